namespace GameBots.Maps;

/// <summary>Reads a map's files and puts together what they hold.</summary>
internal static class MapReader
{
    public static Triangles? NoMeshes(string path, out string cause)
    {
        cause = "text does not hold it";
        return null;
    }

    public static MapContent Read(MapFiles files)
    {
        if (files[MapFileKind.T3d] is { } text)
        {
            return T3dFile.Parse(TextFile.Read(text, MapLimits.T3dBytes), text, files.Name, NoMeshes);
        }

        var level = files[MapFileKind.Level] is { } levelPath ? LevelFile.Read(levelPath) : new MapContent();
        return level with
        {
            Geometry = files[MapFileKind.Obj] is { } obj ? ObjFile.Read(obj, ObjFrame.Read(obj, files[MapFileKind.Scale], files[MapFileKind.Centre])) : null,
            Mesh = files[MapFileKind.NavMesh] is { } mesh ? NavMeshFile.Read(mesh) : null,
            Graph = files[MapFileKind.Graph] is { } graph ? GraphFile.Read(graph) : null,
        };
    }
}
