namespace GameBots.Maps;

/// <summary>Reads a map's files and puts together what they hold.</summary>
internal static class MapReader
{
    public static MapContent Read(MapFiles files)
    {
        var level = files[MapFileKind.Level] is { } levelPath ? LevelFile.Read(levelPath) : new MapContent();
        return level with
        {
            Geometry = files[MapFileKind.Obj] is { } obj ? ObjFile.Read(obj, ObjFrame.Read(obj, files[MapFileKind.Scale], files[MapFileKind.Centre])) : null,
            Mesh = files[MapFileKind.NavMesh] is { } mesh ? NavMeshFile.Read(mesh) : null,
            Graph = files[MapFileKind.Graph] is { } graph ? GraphFile.Read(graph) : null,
        };
    }
}
