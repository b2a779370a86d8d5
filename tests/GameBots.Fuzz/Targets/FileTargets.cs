using GameBots.Geometry;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Navigating;
using GameBots.Navigation;

namespace GameBots.Fuzz;

internal static class FileTargets
{
    public const string MapName = "Test";

    private const string Name = Target.FileName;

    private static readonly Lazy<MapContent> Sample = new(() => new MapContent
    {
        Mesh = NavMeshFile.Parse(FileSeeds.Read("Rooms.navmesh"), Name),
        Graph = GraphFile.Parse(FileSeeds.Read("Rooms.graph.json"), Name),
    });

    private static readonly Lazy<NavigationData> SampleNavigation = new(() => Navigation(Sample.Value));

    public static NavigationData Rooms => SampleNavigation.Value;

    public static void NavMesh(byte[] input) => Use(Sample.Value with { Mesh = NavMeshFile.Parse(TextFile.Decode(input), Name) });

    /// <summary>The first line is the .scale, the second the .centre, and the rest the .obj.</summary>
    public static void Obj(byte[] input)
    {
        string[] files = [.. TextFile.Decode(input).Split('\n', 3), "", ""];
        Use(new() { Geometry = ObjFile.Parse(files[2], Name, ObjFrame.Parse(files[0], Name, files[1], Name)) });
    }

    public static void Xml(byte[] input) => Use(new() { Geometry = UShockFile.Parse(TextFile.Decode(input), Name) });

    public static void T3d(byte[] input) => Use(T3dFile.Parse(TextFile.Decode(input), Name, MapName, GameFolder.None));

    public static void Ut2(byte[] input) => Use(Ut2File.Read(new MemoryStream(input), Name, MapName, GameFolder.None));

    /// <summary>A graph file has its points before any fact of a level.</summary>
    public static void Json(byte[] input)
    {
        string text = TextFile.Decode(input);
        bool isGraph = text.Contains("\"points\"", StringComparison.Ordinal) && !text.Contains("\"meshLinks\"", StringComparison.Ordinal);
        Use(isGraph ? Sample.Value with { Graph = GraphFile.Parse(text, Name) } : LevelFile.Parse(text, Name) with { Mesh = Sample.Value.Mesh, Graph = Sample.Value.Graph });
    }

    public static void Queries(byte[] input) => Plan(Rooms.CreatePlanner(), QueryFile.Parse(TextFile.Decode(input), Name).Take(2));

    public static void Links(byte[] input)
    {
        var graph = LinkCorrections.Apply(LinkCorrections.Parse(TextFile.Decode(input), Name), Rooms.Graph, MapName);
        Plan(new NavigationData(null, graph).CreatePlanner(), [(graph.Points[0].Location, graph.Points[^1].Location)]);
    }

    /// <summary>Unlike the other caches, this one is read before its checksum is known.</summary>
    public static void Processed(byte[] input) => ProcessedMeshFile.TryRead(new MemoryStream(input), ProcessedMeshFile.KeyOf(Rooms.Network), Rooms.Network);

    /// <summary>What loading a map does, short of building a mesh, and then a ray and a few paths.</summary>
    private static void Use(MapContent content)
    {
        content = content with { Facts = content.AllFacts() };
        if (content.Geometry is { } level)
        {
            new LevelGeometry(level.Vertices, level.Indices).Cast(level.Vertices[0] + Vector3.One, level.Vertices[^1], out _);
        }

        var navigation = Navigation(content);
        Vector3[] spots = [.. content.Mesh?.Vertices ?? [], .. navigation.Graph.Points.Select(point => point.Location)];
        foreach (var kind in spots.Length > 0 ? Enum.GetValues<PlannerKind>() : [])
        {
            Plan(navigation.CreatePlanner(kind), [(spots[0], spots[^1]), (spots[^1], spots[spots.Length / 2]), (spots[spots.Length / 3], spots[0])]);
        }
    }

    private static NavigationData Navigation(MapContent content) => new(
        content.Mesh is { } mesh ? new NavMesh(mesh.Vertices, mesh.Polygons) : null,
        content.Graph?.ToNavGraph(content.Facts),
        content.MeshLinks?.ToNavGraph(LevelFacts.None));

    private static void Plan(IPathPlanner planner, IEnumerable<(Vector3 From, Vector3 To)> queries)
    {
        var path = new NavPath();
        foreach (var (from, to) in queries)
        {
            planner.FindPath(from, to, path);
        }
    }
}
