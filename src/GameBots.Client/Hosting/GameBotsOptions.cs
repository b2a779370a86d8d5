namespace GameBots;

/// <summary>What all bots of a process share. Bound from the settings section <c>GameBots</c> and checked at start.</summary>
public sealed class GameBotsOptions
{
    internal const string Section = "GameBots";

    /// <summary>The server's host name or address. Defaults to 127.0.0.1.</summary>
    public string Host { get; set; } = "127.0.0.1";

    /// <summary>The server's bot port, 1 to 65535. Defaults to 3000.</summary>
    public int Port { get; set; } = 3000;

    /// <summary>The server's control port, 1 to 65535, for what needs one. Defaults to the port after <see cref="Port"/>.</summary>
    public int? ControlPort { get; set; }

    /// <summary>The server's password, if it has one. It is never logged or recorded.</summary>
    public string? Password { get; set; }

    /// <summary>The folder in which a map's files are looked up by its name. Without them, bots plan on the navpoint graph.</summary>
    public string? MapsFolder { get; set; }

    /// <summary>The folder that gets one log per bot, for replay. Defaults to none: nothing is recorded.</summary>
    public string? RecordFolder { get; set; }

    /// <summary>What to draw in the game, for the humans who watch it. This uses the control port. Defaults to nothing.</summary>
    public DrawingLayers DrawInGame { get; set; }

    /// <summary>Seeds every bot's <see cref="Bot.Random"/>, each differently. Defaults to a new seed for each run.</summary>
    public int? Seed { get; set; }

    /// <summary>Real seconds to wait for each step of connecting, 0.1 to 3600. Defaults to 10.</summary>
    public double HandshakeTimeoutSeconds { get; set; } = 10;

    /// <summary>
    /// Real seconds of silence before the server is pinged, and again before it counts as lost, 0.1 to 3600. Defaults to 5.
    /// </summary>
    public double SilenceSeconds { get; set; } = 5;

    /// <summary>How often a bot that has not played yet tries to join before it gives up, at least 1. Defaults to 4.</summary>
    public int JoinAttempts { get; set; } = 4;

    /// <summary>How often a bot that has played tries to come back each time; 0 for never. Defaults to no limit.</summary>
    public int? RejoinAttempts { get; set; }

    /// <summary>Real seconds before the first new attempt, 0 to 3600. Each wait is about twice the last. Defaults to 0.25.</summary>
    public double RetryDelaySeconds { get; set; } = 0.25;

    /// <summary>The longest wait between attempts in real seconds, 0 to 3600. Defaults to 5.</summary>
    public double MaxRetryDelaySeconds { get; set; } = 5;

    /// <summary>Whether the server is in this process. It cannot be lost then, and the viewer may hold it still for any time.</summary>
    internal bool IsServerOurOwn { get; set; }

    internal int ControlPortOrDefault => ControlPort ?? Port + 1;
}
