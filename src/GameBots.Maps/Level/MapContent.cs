namespace GameBots.Maps;

/// <summary>What a map's files hold, or what was built from them, as plain data.</summary>
internal sealed record MapContent
{
    public Triangles? Geometry { get; init; }

    public NavMeshFile? Mesh { get; init; }

    public LevelGraph? Graph { get; init; }

    /// <summary>The drops and jumps that the mesh builder found. Their ends are not navpoints of the game.</summary>
    public LevelGraph? MeshLinks { get; init; }

    public LevelFacts Facts { get; init; } = LevelFacts.None;

    public IReadOnlyList<string> Omissions { get; init; } = [];

    /// <summary>The stated facts, and those that follow from the navpoints.</summary>
    public LevelFacts AllFacts() => Graph is null ? Facts with { JumpPads = [], Teleporters = [] } : GraphFacts.Complete(Facts, Graph);
}
