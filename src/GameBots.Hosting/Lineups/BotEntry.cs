namespace GameBots.Hosting;

/// <summary>One bot of a match. What is left null comes from the settings.</summary>
internal sealed record BotEntry(Type Type)
{
    public Team? Team { get; init; }

    public string? Name { get; init; }

    /// <summary>A sample goes by the name that the user typed, and any other bot by its class's.</summary>
    public string DefaultName => SampleBots.Types.Contains(Type) ? SampleBots.NameOf(Type) : Type.Name;

    /// <summary>Makes the instance for a connection. Null calls the class's constructor with services.</summary>
    public Func<IServiceProvider, Bot>? Create { get; init; }
}
