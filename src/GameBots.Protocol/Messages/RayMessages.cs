namespace GameBots.Protocol.Messages;

/// <summary>What a standing ray met in this batch.</summary>
[Wire("ATR")]
public sealed partial record AutoTraceMessage : ServerMessage
{
    /// <summary>The ray's name.</summary>
    public string Id { get; set; } = "";

    /// <summary>The ray's start, in Unreal units.</summary>
    public Vector3 From { get; set; }

    /// <summary>The ray's end, in Unreal units.</summary>
    public Vector3 To { get; set; }

    /// <summary>Whether the ray tells only if it is blocked, not where or by what.</summary>
    public bool FastTrace { get; set; }

    /// <summary>Whether the ray tilts with the floor.</summary>
    public bool FloorCorrection { get; set; }

    /// <summary>Whether something is in the way.</summary>
    public bool Result { get; set; }

    /// <summary>The normal of the surface met; valid only for a hit by a full trace.</summary>
    public Vector3 HitNormal { get; set; }

    /// <summary>The point met, in Unreal units; valid only for a hit by a full trace.</summary>
    public Vector3 HitLocation { get; set; }

    /// <summary>Whether bodies and objects block the ray too.</summary>
    public bool TraceActors { get; set; }

    /// <summary>What was met.</summary>
    public ObjectId HitId { get; set; }
}

/// <summary>What a single ray met.</summary>
[Wire("TRC")]
public sealed partial record TraceMessage : ServerMessage
{
    /// <summary>The label of the request.</summary>
    public string Id { get; set; } = "";

    /// <summary>The ray's start, in Unreal units.</summary>
    public Vector3 From { get; set; }

    /// <summary>The ray's end, in Unreal units.</summary>
    public Vector3 To { get; set; }

    /// <summary>Whether something is in the way.</summary>
    public bool Result { get; set; }

    /// <summary>What was met.</summary>
    public ObjectId HitId { get; set; }

    /// <summary>The point met, in Unreal units; valid only for a hit by a full trace.</summary>
    public Vector3 HitLocation { get; set; }

    /// <summary>The normal of the surface met; valid only for a hit by a full trace.</summary>
    public Vector3 HitNormal { get; set; }
}

/// <summary>Whether a single ray met the level.</summary>
[Wire("FTR")]
public sealed partial record FastTraceMessage : ServerMessage
{
    /// <summary>The label of the request.</summary>
    public string Id { get; set; } = "";

    /// <summary>The ray's start, in Unreal units.</summary>
    public Vector3 From { get; set; }

    /// <summary>The ray's end, in Unreal units.</summary>
    public Vector3 To { get; set; }

    /// <summary>Whether something is in the way.</summary>
    public bool Result { get; set; }
}
