namespace GameBots.Maps;

/// <summary>The files that make up one map: those in a folder that share a name, in any letter case.</summary>
internal sealed class MapFiles
{
    private static readonly (string Extension, int MaxBytes)[] Kinds =
    [
        (".navmesh", MapLimits.NavMeshBytes), (".obj", MapLimits.GeometryBytes), (".scale", MapLimits.ScaleBytes), (".centre", MapLimits.ScaleBytes),
        (".graph.json", MapLimits.JsonBytes), (".level.json", MapLimits.JsonBytes), (".t3d", MapLimits.T3dBytes), (".ut2", MapLimits.PackageBytes),
        (".xml", MapLimits.GeometryBytes),
    ];

    private readonly string?[] _paths;

    private MapFiles(string?[] paths, string? name = null)
    {
        _paths = paths;
        Name = name ?? Path.GetFileName(this[Present.First()])![..^ExtensionOf(Present.First()).Length];
    }

    public string Name { get; }

    public IEnumerable<MapFileKind> Present => Enum.GetValues<MapFileKind>().Where(kind => this[kind] is not null);

    public IEnumerable<string> Paths => _paths.OfType<string>();

    public string? this[MapFileKind kind] => _paths[(int)kind];

    public static string ExtensionOf(MapFileKind kind) => Kinds[(int)kind].Extension;

    public static int MaxBytesOf(MapFileKind kind) => Kinds[(int)kind].MaxBytes;

    /// <summary>Whether the file is of a kind that tells of movers and hazards.</summary>
    public static bool StatesFacts(string path) =>
        new[] { MapFileKind.Level, MapFileKind.T3d, MapFileKind.Package }.Any(kind => path.EndsWith(ExtensionOf(kind), StringComparison.OrdinalIgnoreCase));

    public MapFiles WithoutNavMesh() => new([.. _paths.Select((path, kind) => (MapFileKind)kind == MapFileKind.NavMesh ? null : path)], Name);

    /// <summary>The one file that a path names (an OBJ with its scale and centre), or every file of the name if it has no extension.</summary>
    public static MapFiles? AtPath(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? "", file = Path.GetFileName(path);
        var kind = (MapFileKind)Array.FindIndex(Kinds, kind => file.EndsWith(kind.Extension, StringComparison.OrdinalIgnoreCase));
        if (kind < 0)
        {
            return Named(folder, file) ?? (File.Exists(path) ? throw NotAMap(path) : null);
        }

        if (kind is MapFileKind.Scale or MapFileKind.Centre or MapFileKind.Level)
        {
            throw NotAMap(path);
        }

        bool Wanted(MapFileKind other) => other == kind || (kind == MapFileKind.Obj && other is MapFileKind.Scale or MapFileKind.Centre);
        var paths = List(folder, file[..^ExtensionOf(kind).Length], Wanted);
        paths[(int)kind] = File.Exists(path) ? path : paths[(int)kind];
        return paths[(int)kind] is null ? null : new MapFiles(paths);
    }

    /// <summary>The name is only ever compared with those that the folder lists, so it cannot lead out of the folder.</summary>
    public static MapFiles? Named(string folder, string name)
    {
        var paths = List(folder, name, _ => true);
        return paths.Where((_, kind) => (MapFileKind)kind is not (MapFileKind.Scale or MapFileKind.Centre or MapFileKind.Level)).Any(path => path is not null)
            ? new MapFiles(paths)
            : null;
    }

    /// <summary>The file of that name in the folder, in any letter case.</summary>
    public static string? Match(IEnumerable<string> paths, string fileName)
    {
        var matches = paths.Where(path => GameClasses.Is(Path.GetFileName(path), fileName)).Order(StringComparer.Ordinal).ToList();
        return matches.Count <= 1
            ? matches.FirstOrDefault()
            : matches.Find(path => Path.GetFileName(path) == fileName)
                ?? throw BadFile.Whole(matches[0], $"{Path.GetFileName(matches[1])} has the same name but for letter case. Remove or rename one.");
    }

    private static string?[] List(string folder, string name, Func<MapFileKind, bool> wanted)
    {
        string listed = folder.Length == 0 ? "." : folder;
        string[] candidates = name.Length > 0 && Directory.Exists(listed)
            ? [.. Directory.EnumerateFiles(listed).Select(Path.GetFileName).OfType<string>()
                .Where(file => file.StartsWith(name, StringComparison.OrdinalIgnoreCase)).Select(file => Path.Combine(folder, file))]
            : [];
        return [.. Enum.GetValues<MapFileKind>().Select(kind => wanted(kind) ? Match(candidates, name + ExtensionOf(kind)) : null)];
    }

    private static InvalidDataException NotAMap(string path) =>
        BadFile.Whole(path, "a map is read from a .ut2, .t3d, .obj, .xml, .navmesh or .graph.json file, or from its name with no extension.");
}
