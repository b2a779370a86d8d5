using GameBots.Maps;

namespace GameBots;

/// <summary>A map's files joined with a server's graph. The mesh is processed once, by whoever asks first.</summary>
internal sealed class PreparedMap
{
    private readonly Lazy<MapStage> _processed;

    public PreparedMap(GameMap map, SharedGraph graph)
    {
        if (map.Mesh is null)
        {
            Loaded = graph.Alone with { Map = map };
            _processed = new(Loaded);
            return;
        }

        Loaded = new(map, new NavigationData(map.Mesh, graph.Graph, map.MeshLinks), PlannerKind.Plain);
        _processed = new(() =>
        {
            // Data of its own, so that a bot still at the earlier stage sees nothing change under it.
            var data = new NavigationData(map.Mesh, graph.Graph, map.MeshLinks);
            ProcessedMeshCache.Process(data, map.MeshPath);
            return new(map, data, PlannerKind.Mesh);
        });
    }

    public MapStage Loaded { get; }

    public bool IsProcessed => _processed.IsValueCreated;

    /// <summary>Blocks until the mesh is processed.</summary>
    public MapStage Processed => _processed.Value;
}
