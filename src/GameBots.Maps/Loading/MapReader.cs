namespace GameBots.Maps;

/// <summary>Reads a map's files and puts together what they hold. A file that holds one part of a map replaces that part of the level.</summary>
internal static class MapReader
{
    public static MapContent Read(MapFiles files, GameFolder game, CancellationToken cancellation)
    {
        var level = ReadLevel(files, game, cancellation);
        var stated = files[MapFileKind.Level] is { } levelPath ? LevelFile.Read(levelPath) : level;
        var graph = files[MapFileKind.Graph] is { } graphPath ? GraphFile.Read(graphPath) : null;
        return stated with
        {
            Geometry = files[MapFileKind.Obj] is { } obj
                ? ObjFile.Read(obj, ObjFrame.Read(obj, files[MapFileKind.Scale], files[MapFileKind.Centre]))
                : level.Geometry ?? (files[MapFileKind.Xml] is { } xml ? UShockFile.Read(xml) : null),
            Mesh = files[MapFileKind.NavMesh] is { } mesh ? NavMeshFile.Read(mesh) : null,

            // The game's own links are better than those that we would find for a partial graph.
            Graph = graph is null || graph.Points.Count == 0 || (!graph.IsComplete && level.Graph is { IsComplete: true }) ? level.Graph : WithJumpRules(graph, level.Graph),
        };
    }

    /// <summary>A graph file may leave out how a navpoint has to be jumped to, which a server would tell and the level knows.</summary>
    private static LevelGraph WithJumpRules(LevelGraph graph, LevelGraph? level)
    {
        var known = (level?.Points ?? []).ToLookup(point => point.Id, LevelGraph.IdComparer);
        LevelPoint Completed(LevelPoint point) => known[point.Id].FirstOrDefault() is not { } same ? point : point with
        {
            IsLiftJumpExit = point.IsLiftJumpExit || same.IsLiftJumpExit,
            NoDoubleJump = point.NoDoubleJump || same.NoDoubleJump,
            ForceDoubleJump = point.ForceDoubleJump || same.ForceDoubleJump,
            OnlyTranslocator = point.OnlyTranslocator || same.OnlyTranslocator,
        };
        return level is null ? graph : graph with { Points = [.. graph.Points.Select(Completed)] };
    }

    private static MapContent ReadLevel(MapFiles files, GameFolder game, CancellationToken cancellation)
    {
        if (files[MapFileKind.Package] is { } package)
        {
            using var stream = BoundedFile.Open(package, MapLimits.PackageBytes);
            return Ut2File.Read(stream, package, files.Name, game);
        }

        return files[MapFileKind.T3d] is { } text
            ? T3dFile.Parse(TextFile.Read(text, MapLimits.T3dBytes), text, files.Name, game, cancellation)
            : new MapContent();
    }
}
