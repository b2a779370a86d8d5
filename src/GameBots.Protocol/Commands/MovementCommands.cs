namespace GameBots.Protocol.Commands;

/// <summary>Runs in a straight line to a point, and on to a second if there is one, then stops dead.</summary>
[Wire("MOVE")]
public sealed partial record Move : Command
{
    /// <summary>The point to run to, in Unreal units.</summary>
    public Vector3 FirstLocation { get; set; }

    /// <summary>The point to go on to, in Unreal units.</summary>
    public Vector3? SecondLocation { get; set; }

    /// <summary>Whom or what to keep facing, which must be in sight now.</summary>
    public ObjectId? FocusTarget { get; set; }

    /// <summary>The point to face, in Unreal units, unless there is a <see cref="FocusTarget"/>.</summary>
    public Vector3? FocusLocation { get; set; }
}

/// <summary>Runs the way the bot faces until told otherwise.</summary>
[Wire("CMOVE")]
public sealed partial record MoveContinuously : Command;

/// <summary>Stands still, as soon as the bot is on the ground.</summary>
[Wire("STOP")]
public sealed partial record Stop : Command;

/// <summary>Leaves the ground, keeping the horizontal speed.</summary>
[Wire("JUMP")]
public sealed partial record Jump : Command
{
    /// <summary>Whether to jump again in the air.</summary>
    public bool? DoubleJump { get; set; }

    /// <summary>The wait before the second jump, in game seconds; 0.5 by default.</summary>
    public float? Delay { get; set; }

    /// <summary>
    /// Upward speed of both jumps together, in units per game second; by default the most, 340 for one and 755 for two.
    /// </summary>
    public float? Force { get; set; }
}

/// <summary>Makes a quick, low leap, at most once a game second.</summary>
[Wire("DODGE")]
public sealed partial record Dodge : Command
{
    /// <summary>The way to leap, with x to the bot's front and y to its right.</summary>
    public Vector3 Direction { get; set; }

    /// <summary>Whether to leap again in the air.</summary>
    [Wire("Double")]
    public bool? DoubleDodge { get; set; }

    /// <summary>Whether to kick off a wall behind the leap.</summary>
    public bool? Wall { get; set; }

    /// <summary>The point to face meanwhile, in Unreal units.</summary>
    public Vector3? FocusPoint { get; set; }
}

/// <summary>Turns towards the first of a target, a rotation and a location that is given.</summary>
[Wire("TURNTO")]
public sealed partial record TurnTo : Command
{
    /// <summary>Whom or what to keep facing, which must be in sight now.</summary>
    public ObjectId? Target { get; set; }

    /// <summary>The way to face. Zero is sent as a yaw of 1, because the server takes zero for no rotation.</summary>
    [Wire(Writer = nameof(CommandWriter.WriteFacing))]
    public Rotation? Rotation { get; set; }

    /// <summary>The point to face, in Unreal units.</summary>
    public Vector3? Location { get; set; }
}

/// <summary>Turns from the way the bot faces now.</summary>
[Wire("ROTATE")]
public sealed partial record Rotate : Command
{
    /// <summary>The angle to the right or upwards, at 65536 to a full turn.</summary>
    public int Amount { get; set; }

    /// <summary>"Vertical" to look up or down; otherwise the turn is sideways.</summary>
    public string? Axis { get; set; }
}

/// <summary>Chooses the gait for this life.</summary>
[Wire("SETWALK")]
public sealed partial record SetWalk : Command
{
    /// <summary>True to walk, false to run.</summary>
    public bool Walk { get; set; }
}

/// <summary>Chooses the posture for this life.</summary>
[Wire("SETCROUCH")]
public sealed partial record SetCrouch : Command
{
    /// <summary>True to crouch, false to stand.</summary>
    public bool Crouch { get; set; }
}

/// <summary>Boards a vehicle that is close by.</summary>
[Wire("ENTER")]
public sealed partial record EnterVehicle : Command
{
    /// <summary>The vehicle.</summary>
    public ObjectId Id { get; set; }
}

/// <summary>Steps out of the vehicle.</summary>
[Wire("LEAVE")]
public sealed partial record LeaveVehicle : Command;

/// <summary>Steers for an object of the map.</summary>
[Wire("DRIVETO")]
public sealed partial record DriveTo : Command
{
    /// <summary>The object.</summary>
    public ObjectId Target { get; set; }
}

/// <summary>Works the factory in a scenario game.</summary>
[Wire("USE")]
public sealed partial record UseFactory : Command;
