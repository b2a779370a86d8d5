namespace GameBots;

/// <summary>How a bot learns a level.</summary>
public sealed record DiscoveryOptions
{
    /// <summary>The most rays to put to the server in a tick, 1 to 1,024. Defaults to 64.</summary>
    public int RaysPerTick
    {
        get;
        init => field = value is >= 1 and <= 1024 ? value : throw new ArgumentOutOfRangeException(nameof(RaysPerTick), value, "From 1 to 1,024 rays can be cast in a tick.");
    } = 64;

    /// <summary>Whether each team has a mesh of its own, kept in a subfolder <c>red</c> or <c>blue</c>. By default all bots of a process share one.</summary>
    public bool PerTeam { get; init; }

    /// <summary>Where what is learned is saved, and where the next run goes on from. Defaults to <see cref="GameBotsOptions.RecordFolder"/>.</summary>
    public string? Folder { get; init; }
}
