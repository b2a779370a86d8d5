using System.Drawing;
using GameBots.Geometry;

namespace GameBots;

/// <summary>Runs the game from outside: places bots, pauses, changes the map, and draws in the level. It watches all players ten times a second.</summary>
public sealed class ControlConnection : ServerConnection
{
    private ControlConnection(RequestChannel channel)
        : base(channel)
    {
    }

    /// <summary>Connects to a server's control port.</summary>
    /// <exception cref="ServerConnectionException">The message names the step that failed and the likely cause.</exception>
    public static Task<ControlConnection> ConnectAsync(string host, int port = 3001, string? password = null, CancellationToken cancellationToken = default) =>
        OpenAsync(host, port, password, TimeProvider.System, cancellationToken);

    /// <summary>Kills a bot and brings it back: with its centre at a location, in Unreal units, or else at a player start.</summary>
    public Task RespawnAsync(ObjectId bot, Vector3? location = null, Rotation? rotation = null, CancellationToken cancellationToken = default) =>

        // The server takes the origin for no location.
        SendAsync(new Respawn { Id = bot, StartLocation = location == Vector3.Zero ? new(0, 0, 0.01f) : location, StartRotation = rotation }, cancellationToken);

    /// <summary>Stops the game's clock.</summary>
    public Task PauseAsync(CancellationToken cancellationToken = default) => SendAsync(new Pause { PauseAll = true }, cancellationToken);

    /// <summary>Ends a pause of the game or of its bots.</summary>
    public Task ResumeAsync(CancellationToken cancellationToken = default) => SendAsync(new Pause { PauseAll = false, PauseBots = false }, cancellationToken);

    /// <summary>Runs the game at a multiple of its normal speed, 0.01 to 50. A real server keeps this in its ini.</summary>
    public Task SetGameSpeedAsync(float speed, CancellationToken cancellationToken = default) => speed is >= 0.01f and <= 50
        ? SendAsync(new SetGameSpeed { Speed = speed }, cancellationToken)
        : throw new ArgumentOutOfRangeException(nameof(speed), speed, "The server takes speeds from 0.01 to 50.");

    /// <summary>Removes a bot from the game. The server does not kick humans.</summary>
    public Task KickAsync(ObjectId bot, CancellationToken cancellationToken = default) => SendAsync(new KickPlayer { Id = bot }, cancellationToken);

    /// <summary>Lists the maps that the server has for its game type.</summary>
    public async Task<IReadOnlyList<string>> GetMapsAsync(CancellationToken cancellationToken = default) =>
        [.. (await SendAsync(new GetMaps(), cancellationToken).ConfigureAwait(false)).OfType<MapMessage>().Select(map => map.Name)];

    /// <summary>Changes to a map, named in any letter case. That ends every connection, this one too.</summary>
    /// <exception cref="ArgumentException">The server has no such map.</exception>
    public async Task ChangeMapAsync(string map, CancellationToken cancellationToken = default)
    {
        // The server ignores a name that is not exactly its own.
        var maps = await GetMapsAsync(cancellationToken).ConfigureAwait(false);
        string exact = maps.FirstOrDefault(name => name.Equals(map, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException($"The server has no map {map}. It has: {string.Join(", ", maps)}.", nameof(map));
        try
        {
            await SendAsync(new ChangeMap { MapName = exact }, cancellationToken).ConfigureAwait(false);
        }
        catch (ServerConnectionException) when (Channel.WasClosedByServer)
        {
            // The ports may close before the PONG, and even before MAPCHANGE arrives.
        }
    }

    /// <summary>Draws lines that stay until <see cref="ClearDrawingAsync"/>, for the humans who are in the game now.</summary>
    public Task DrawAsync(IEnumerable<Segment> lines, Color color, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(lines);
        return DrawAsync(lines.Select(line => new DrawnLine(line, color)), cancellationToken);
    }

    /// <summary>Erases all lines, whoever drew them.</summary>
    public Task ClearDrawingAsync(CancellationToken cancellationToken = default) => SendAsync(new DrawLines { ClearAll = true }, cancellationToken);

    internal static async Task<ControlConnection> OpenAsync(string host, int port, string? password, TimeProvider time, CancellationToken cancellation) =>
        new(await RequestChannel.OpenAsync<ControlHelloMessage>(host, port, password, Patience, time, cancellation).ConfigureAwait(false));

    internal async Task DrawAsync(IEnumerable<DrawnLine> lines, CancellationToken cancellation)
    {
        // The server passes the text to each human in one network packet, which holds about 500 bytes.
        const int LinesPerCommand = 8;
        const int CommandsPerRequest = 16;
        static string Text(Vector3 point) => FormattableString.Invariant($"{point.X:F0},{point.Y:F0},{point.Z:F0}");

        var commands =
            from line in lines
            where float.IsFinite(line.Segment.From.LengthSquared() + line.Segment.To.LengthSquared())
            group $"{Text(line.Segment.From)};{Text(line.Segment.To)}" by new Vector3(line.Color.R, line.Color.G, line.Color.B) into ofColor
            from chunk in ofColor.Chunk(LinesPerCommand)
            select new DrawLines { Vectors = string.Join(';', chunk), Color = ofColor.Key };
        foreach (var request in commands.Chunk(CommandsPerRequest))
        {
            await Channel.AskAsync(request, cancellation).ConfigureAwait(false);
        }
    }
}
