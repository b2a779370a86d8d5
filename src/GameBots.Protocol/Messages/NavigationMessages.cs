namespace GameBots.Protocol.Messages;

/// <summary>A node of the navigation graph. A list describes it in full; a batch gives only what changes.</summary>
[Wire("NAV")]
[Shape(nameof(IsListed), LowerCase = nameof(Visible))]
public sealed partial record NavPointMessage : ServerMessage
{
    /// <summary>The navpoint's id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Where a body's centre is when it stands here, in Unreal units.</summary>
    public Vector3? Location { get; set; }

    /// <summary>Whether it is in sight; meaningless in a list.</summary>
    public bool? Visible { get; set; }

    /// <summary>True for a domination point.</summary>
    public bool? DomPoint { get; set; }

    /// <summary>The team that holds the domination point.</summary>
    public Team? DomPointController { get; set; }

    /// <summary>True where an item appears.</summary>
    public bool? InvSpot { get; set; }

    /// <summary>The pickup that belongs here.</summary>
    public ObjectId? Item { get; set; }

    /// <summary>The class of that pickup.</summary>
    public ObjectId? ItemClass { get; set; }

    /// <summary>Whether the pickup is lying here now.</summary>
    public bool? ItemSpawned { get; set; }

    /// <summary>True where players spawn.</summary>
    public bool? PlayerStart { get; set; }

    /// <summary>The team that spawns here.</summary>
    public Team? TeamNumber { get; set; }

    /// <summary>True in a doorway.</summary>
    public bool? Door { get; set; }

    /// <summary>True on a lift's platform.</summary>
    public bool? LiftCenter { get; set; }

    /// <summary>True where a lift is entered or left.</summary>
    public bool? LiftExit { get; set; }

    /// <summary>The door or lift that this node serves.</summary>
    public ObjectId? Mover { get; set; }

    /// <summary>From the lift's own location to this node, in Unreal units.</summary>
    public Vector3? LiftOffset { get; set; }

    /// <summary>Whether getting here takes a jump from the lift as it goes up.</summary>
    public bool? LiftJumpExit { get; set; }

    /// <summary>Whether a double jump from the lift is ruled out.</summary>
    public bool? NoDoubleJump { get; set; }

    /// <summary>True for a place that the mapper marked as tactical.</summary>
    public bool? AIMarker { get; set; }

    /// <summary>The way to look from the marked place.</summary>
    public Rotation? Rotation { get; set; }

    /// <summary>Whether the marked place is meant for patrols.</summary>
    public bool? RoamingSpot { get; set; }

    /// <summary>Whether the marked place is meant for snipers.</summary>
    public bool? SnipingSpot { get; set; }

    /// <summary>The weapon class that suits the marked place.</summary>
    [Wire("PreferedWeapon")]
    public ObjectId? PreferredWeapon { get; set; }

    /// <summary>True for a place that may need a special jump, and for game objectives.</summary>
    public bool? JumpSpot { get; set; }

    /// <summary>True for the landing place of a jump.</summary>
    public bool? JumpDest { get; set; }

    /// <summary>True for a pad that launches players.</summary>
    public bool? JumpPad { get; set; }

    /// <summary>True for a teleporter.</summary>
    public bool? Teleporter { get; set; }

    /// <summary>Set to write the line as a list has it, rather than as a batch does.</summary>
    internal bool IsListed { get => UsesOtherShape; set => UsesOtherShape = value; }
}

/// <summary>A one-way link from the navpoint that was listed last.</summary>
[Wire("INGP")]
public sealed partial record NavLinkMessage : ServerMessage
{
    /// <summary>The navpoint it leads to, which may come later in the list.</summary>
    public ObjectId Id { get; set; }

    /// <summary>
    /// The sum of 1 walk, 2 fly, 4 swim, 8 jump, 16 door, 32 special, 64 ladder, 128 proscribed, 256 forced and 512 players
    /// only.
    /// </summary>
    public int Flags { get; set; }

    /// <summary>The largest body radius that gets through, in Unreal units.</summary>
    [Wire("CollisionR")]
    public int CollisionRadius { get; set; }

    /// <summary>The largest half-height that gets through, in Unreal units.</summary>
    [Wire("CollisionH")]
    public int CollisionHeight { get; set; }

    /// <summary>Whether the mapper wants the far end reached by a double jump.</summary>
    public bool? ForceDoubleJump { get; set; }

    /// <summary>The gravity for which the jump was planned, in units per game second squared.</summary>
    public float? CalculatedGravityZ { get; set; }

    /// <summary>The velocity to leave the ground with, in units per game second.</summary>
    public Vector3? NeededJump { get; set; }

    /// <summary>Whether boosting with the shield gun is forbidden.</summary>
    public bool? NeverImpactJump { get; set; }

    /// <summary>Whether the jump is forbidden in low gravity.</summary>
    public bool? NoLowGrav { get; set; }

    /// <summary>Whether only a translocator gets there.</summary>
    public bool? OnlyTranslocator { get; set; }

    /// <summary>The tag of what to aim the translocator at.</summary>
    public string? TranslocTargetTag { get; set; }

    /// <summary>How far above that to aim, in Unreal units.</summary>
    public float? TranslocZOffset { get; set; }
}

/// <summary>A lift, a door or another part of the level that moves.</summary>
[Wire("MOV")]
public sealed partial record MoverMessage : ServerMessage
{
    /// <summary>The mover's id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }

    /// <summary>True in a batch, even behind a wall.</summary>
    public bool? Visible { get; set; }

    /// <summary>Whether shooting it sets it going.</summary>
    public bool DamageTrig { get; set; }

    /// <summary>The mover's class.</summary>
    public ObjectId Type { get; set; }

    /// <summary>Whether it is under way.</summary>
    public bool IsMoving { get; set; }

    /// <summary>Its velocity, in units per game second.</summary>
    public Vector3 Velocity { get; set; }

    /// <summary>How long it takes from one stop to the next, in game seconds.</summary>
    public float MoveTime { get; set; }

    /// <summary>How long it rests before it goes back, in game seconds.</summary>
    public float OpenTime { get; set; }

    /// <summary>What sets it going, such as StandOpenTimed.</summary>
    public string State { get; set; } = "";

    /// <summary>Its resting place, in Unreal units.</summary>
    public Vector3? BasePos { get; set; }

    /// <summary>Its resting rotation.</summary>
    public Rotation? BaseRot { get; set; }

    /// <summary>How long it hesitates once set going, in game seconds.</summary>
    public float? DelayTime { get; set; }

    /// <summary>The navpoint that marks it.</summary>
    public ObjectId? NavPointMarker { get; set; }
}

/// <summary>A route from the server's own planner starts here.</summary>
[Wire("SPTH")]
public sealed partial record PathBeginMessage : ServerMessage
{
    /// <summary>The label of the request.</summary>
    public string MessageId { get; set; } = "";
}

/// <summary>The next navpoint of a route, which the server cuts off after 16.</summary>
[Wire("IPTH")]
public sealed partial record PathNodeMessage : ServerMessage
{
    /// <summary>The navpoint.</summary>
    public ObjectId RouteId { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }
}

/// <summary>The route is complete.</summary>
[Wire("EPTH")]
public sealed partial record PathEndMessage : ServerMessage;

/// <summary>Says whether a place can be run to directly.</summary>
[Wire("RCH")]
public sealed partial record ReachMessage : ServerMessage
{
    /// <summary>The label of the request.</summary>
    public string Id { get; set; } = "";

    /// <summary>Whether the way is free.</summary>
    public bool Reachable { get; set; }

    /// <summary>Where the bot stood, in Unreal units.</summary>
    public Vector3 From { get; set; }

    /// <summary>Where the target stood, if the request named one, in Unreal units.</summary>
    public Vector3? To { get; set; }
}
