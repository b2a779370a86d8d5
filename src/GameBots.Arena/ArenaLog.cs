using Microsoft.Extensions.Logging;

namespace GameBots.Arena;

internal static partial class ArenaLog
{
    [LoggerMessage(LogLevel.Warning, "The arena dropped {Peer}: {Cause}.")]
    public static partial void Dropped(this ILogger logger, string peer, string cause);

    [LoggerMessage(LogLevel.Warning, "The arena stays on {Map}, as it could not change to {Wanted}: {Cause}")]
    public static partial void MapNotChanged(this ILogger logger, string map, string wanted, string cause);
}
