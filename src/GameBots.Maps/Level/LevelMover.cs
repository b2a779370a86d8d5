namespace GameBots.Maps;

/// <summary>A lift or a door. The defaults are those of the game's Mover class.</summary>
internal sealed record LevelMover
{
    /// <summary>The id on the wire, which the navpoints of a lift or door give as their mover.</summary>
    public required string Id { get; init; }

    public string Class { get; init; } = "Mover";

    /// <summary>Where the mover stands at its first key, which is where it rests.</summary>
    public required Vector3 Location { get; init; }

    /// <summary>Its stops, as offsets from <see cref="Location"/>. The first is zero.</summary>
    public IReadOnlyList<Vector3> KeyOffsets { get; init; } = [Vector3.Zero];

    /// <summary>Seconds from one key to the next.</summary>
    public float MoveTime { get; init; } = 1;

    /// <summary>Seconds at the last key before it returns.</summary>
    public float StayOpenTime { get; init; } = 4;

    /// <summary>Seconds from being triggered to setting off.</summary>
    public float DelayTime { get; init; }

    /// <summary>What sets it off: <c>StandOpenTimed</c>, <c>BumpOpenTimed</c>, <c>TriggerOpenTimed</c> and so on.</summary>
    public string State { get; init; } = "BumpOpenTimed";

    /// <summary>Corners of its collision triangles, in the world, at the first key. Empty if the shape is not known.</summary>
    public Vector3[] Vertices { get; init; } = [];

    public int[] Indices { get; init; } = [];

    /// <summary>Where touching sets it off, for the states that wait for a trigger.</summary>
    public IReadOnlyList<MoverTrigger> Triggers { get; init; } = [];
}

/// <summary>An upright cylinder round a location.</summary>
internal sealed record MoverTrigger(Vector3 Location, float Radius, float HalfHeight);
