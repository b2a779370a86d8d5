namespace GameBots.Cli;

internal enum TrialKind
{
    Run,
    Walk,
    Jump,
    DoubleJump,
    Dodge,
}

/// <summary>One exercise of the probe, begun from a standstill, and every position that the server reported during it.</summary>
internal sealed class Trial(TrialKind kind)
{
    public TrialKind Kind { get; } = kind;

    /// <summary>The start, and then one for each position update.</summary>
    public List<(Vector3 Location, Vector3 Velocity)> Updates { get; } = [];

    /// <summary>One for each batch, which alone carries a time, with the count of the updates before it.</summary>
    public List<(GameTime Time, Vector3 Location, int Updates)> Batches { get; } = [];

    /// <summary>A shot's push or a death would be taken for physics.</summary>
    public bool IsSpoilt { get; set; }
}
