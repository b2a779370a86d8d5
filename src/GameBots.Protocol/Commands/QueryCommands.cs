namespace GameBots.Protocol.Commands;

/// <summary>Sets up a ray from the body's centre that is cast in each batch, while auto-trace is on.</summary>
[Wire("ADDRAY")]
public sealed partial record AddRay : Command
{
    /// <summary>The ray's name. "Default" swaps all rays for the server's own three.</summary>
    public string Id { get; set; } = "";

    /// <summary>The way it points, with x to the bot's front, y to its right and z up.</summary>
    public Vector3? Direction { get; set; }

    /// <summary>Its length, in Unreal units.</summary>
    public float? Length { get; set; }

    /// <summary>Whether the ray tells only if it is blocked, not where or by what.</summary>
    public bool? FastTrace { get; set; }

    /// <summary>Whether bodies and objects block the ray too.</summary>
    public bool? TraceActors { get; set; }

    /// <summary>Whether the ray tilts with the floor.</summary>
    public bool? FloorCorrection { get; set; }
}

/// <summary>Stops casting a standing ray.</summary>
[Wire("REMOVERAY")]
public sealed partial record RemoveRay : Command
{
    /// <summary>The ray's name, or "All".</summary>
    public string Id { get; set; } = "";
}

/// <summary>Casts a single ray, to learn what it meets and where.</summary>
[Wire("TRACE")]
public sealed partial record TraceRay : Command
{
    /// <summary>A label that the answer repeats.</summary>
    public string? Id { get; set; }

    /// <summary>The start, in Unreal units; on the bot port, the body's centre by default.</summary>
    public Vector3? From { get; set; }

    /// <summary>The ray's end, in Unreal units.</summary>
    public Vector3 To { get; set; }

    /// <summary>Whether bodies and objects block the ray too.</summary>
    public bool? TraceActors { get; set; }
}

/// <summary>Casts a single ray, to learn only whether the level is in the way.</summary>
[Wire("FTRACE")]
public sealed partial record FastTraceRay : Command
{
    /// <summary>A label that the answer repeats.</summary>
    public string? Id { get; set; }

    /// <summary>The start, in Unreal units; on the bot port, the body's centre by default.</summary>
    public Vector3? From { get; set; }

    /// <summary>The ray's end, in Unreal units.</summary>
    public Vector3 To { get; set; }
}

/// <summary>Asks the server's own planner for the first 16 navpoints of a route.</summary>
[Wire("GETPATH")]
public sealed partial record GetPath : Command
{
    /// <summary>A label that the answer repeats.</summary>
    public string? Id { get; set; }

    /// <summary>The navpoint to go to.</summary>
    public ObjectId? Target { get; set; }

    /// <summary>The point to go to without a target, in Unreal units.</summary>
    public Vector3? Location { get; set; }
}

/// <summary>Asks whether the bot could run directly to a place.</summary>
[Wire("CHECKREACH")]
public sealed partial record CheckReach : Command
{
    /// <summary>A label that the answer repeats.</summary>
    public string? Id { get; set; }

    /// <summary>The player or object to reach.</summary>
    public ObjectId? Target { get; set; }

    /// <summary>The point to reach without a target, in Unreal units.</summary>
    public Vector3? Location { get; set; }
}

/// <summary>Asks for the list of navpoints and their links.</summary>
[Wire("GETNAVS")]
public sealed partial record GetNavPoints : Command;

/// <summary>Asks for the list of pickups.</summary>
[Wire("GETINVS")]
public sealed partial record GetItems : Command;

/// <summary>Asks about one class of pickup or, on the observer port, about all.</summary>
[Wire("GETITC")]
public sealed partial record GetItemClass : Command
{
    /// <summary>The pickup class.</summary>
    public ObjectId? Type { get; set; }
}

/// <summary>Asks for the list of players, on the control or observer port.</summary>
[Wire("GETPLRS")]
public sealed partial record GetPlayers : Command;

/// <summary>Asks for the maps that suit the game, on the control port.</summary>
[Wire("GETMAPS")]
public sealed partial record GetMaps : Command;
