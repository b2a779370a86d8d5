namespace GameBots.Maps;

/// <summary>Writes a map as Pogamut's files, with ours beside them.</summary>
internal static class MapWriter
{
    /// <summary>Returns the paths written. Geometry, a mesh or a graph is never written over the file that it was read from.</summary>
    public static List<string> Write(GameMap map, string folder)
    {
        var content = map.Content;
        var written = new List<string>();
        string[] present = Directory.Exists(folder) ? Directory.GetFiles(folder) : [];

        // A second file that differed only in letter case would make the name ambiguous.
        string PathOf(MapFileKind kind) =>
            MapFiles.Match(present, map.Name + MapFiles.ExtensionOf(kind)) ?? Path.Combine(folder, map.Name + MapFiles.ExtensionOf(kind));
        bool IsSource(MapFileKind kind) => map.Sources.Any(source => Path.GetFullPath(source) == Path.GetFullPath(PathOf(kind)));
        void Save(MapFileKind kind, Action<TextWriter> write)
        {
            AtomicFile.WriteText(PathOf(kind), write);
            written.Add(PathOf(kind));
        }

        if (content.Geometry is { } geometry && !IsSource(MapFileKind.Obj))
        {
            var frame = ObjFrame.Around(geometry.Vertices);
            Save(MapFileKind.Obj, writer => ObjFile.Write(writer, geometry, frame));
            Save(MapFileKind.Scale, writer => writer.Write(frame.ScaleText));
            Save(MapFileKind.Centre, writer => writer.Write(frame.CentreText));
        }

        if (content.Mesh is { } mesh && !IsSource(MapFileKind.NavMesh))
        {
            Save(MapFileKind.NavMesh, mesh.Write);
        }

        if (content.Graph is null ? !File.Exists(PathOf(MapFileKind.Graph)) : !IsSource(MapFileKind.Graph))
        {
            Save(MapFileKind.Graph, writer => writer.Write(GraphFile.Format(map.Name, content.Graph ?? new([], [], IsComplete: false))));
        }

        // An OBJ tells nothing of movers or hazards, so those in a level file that is already there are kept.
        bool knowsFacts = map.Sources.Count == 0 || map.Sources.Any(MapFiles.StatesFacts);
        var level = knowsFacts || !File.Exists(PathOf(MapFileKind.Level)) ? content : LevelFile.Read(PathOf(MapFileKind.Level));
        level = map.MeshPath is null ? level with { MeshLinks = content.MeshLinks } : level;
        Save(MapFileKind.Level, writer => writer.Write(LevelFile.Format(level)));
        return written;
    }
}
