using GameBots.Navigation;

namespace GameBots.Maps;

internal static class ProcessedMeshCache
{
    public static void Process(NavigationData data, string? navmeshPath, CancellationToken cancellation = default) => data.Process(cancellation);
}
