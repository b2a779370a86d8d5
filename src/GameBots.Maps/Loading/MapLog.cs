using Microsoft.Extensions.Logging;

namespace GameBots.Maps;

internal static partial class MapLog
{
    [LoggerMessage(LogLevel.Information, "{Map}: {Work}. This is done once, and then cached.")]
    public static partial void Building(this ILogger logger, string map, string work);

    [LoggerMessage(LogLevel.Warning, "{Map}: the result could not be cached, so it will be built again next time. {Cause} Set GAMEBOTS_CACHE to a writable folder.")]
    public static partial void NotCached(this ILogger logger, string map, string cause);

    [LoggerMessage(LogLevel.Warning, "{Map}: {Count} parts of the level were left out, and `gamebots map info` lists them. The first: {First}")]
    public static partial void LeftOut(this ILogger logger, string map, int count, string first);
}
