using GameBots.Arena;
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

    private static readonly Lazy<Triangles> Floor = new(() => UShockFile.Parse(FileSeeds.Read("Room.xml"), Name));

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
        var content = isGraph ? new MapContent { Graph = GraphFile.Parse(text, Name) } : LevelFile.Parse(text, Name) with { Graph = Sample.Value.Graph };
        Use(content with { Mesh = Sample.Value.Mesh, Geometry = Floor.Value });
    }

    public static void Queries(byte[] input) => Plan(Rooms.CreatePlanner(), QueryFile.Parse(TextFile.Decode(input), Name).Take(2));

    public static void Links(byte[] input)
    {
        var graph = LinkCorrections.Apply(LinkCorrections.Parse(TextFile.Decode(input), Name), Rooms.Graph, MapName);
        Plan(new NavigationData(null, graph).CreatePlanner(), [(graph.Points[0].Location, graph.Points[^1].Location)]);
    }

    /// <summary>Unlike the other caches, this one is read before its checksum is known.</summary>
    public static void Processed(byte[] input) => ProcessedMeshFile.TryRead(new MemoryStream(input), ProcessedMeshFile.KeyOf(Rooms.Network), Rooms.Network);

    /// <summary>What loading a map does, short of building a mesh, and then a ray, a few paths and the start of a match.</summary>
    private static void Use(MapContent content)
    {
        content = content with { Facts = content.AllFacts() };
        var geometry = content.Geometry is { } level ? new LevelGeometry(level.Vertices, level.Indices) : null;
        geometry?.Cast(geometry.Vertices[0] + Vector3.One, geometry.Vertices[^1], out _);

        var navigation = Navigation(content);
        Vector3[] spots = [.. content.Mesh?.Vertices ?? [], .. navigation.Graph.Points.Select(point => point.Location)];
        foreach (var kind in spots.Length > 0 ? Enum.GetValues<PlannerKind>() : [])
        {
            Plan(navigation.CreatePlanner(kind), [(spots[0], spots[^1]), (spots[^1], spots[spots.Length / 2]), (spots[spots.Length / 3], spots[0])]);
        }

        if (geometry is not null && content.Facts.Starts.Count > 0)
        {
            Play(new GameMap(Name, geometry, navigation.Mesh, navigation.Graph, content.Facts) { Content = content });
        }
    }

    private static void Play(GameMap map)
    {
        const int Steps = 6;

        var game = new ArenaGame(map, new() { Game = map.Facts.Flags.Count > 0 ? ArenaGameType.CaptureTheFlag : ArenaGameType.TeamDeathmatch });
        game.Connect(ArenaPort.Bot).Receive("READY\r\nINIT\r\nCMOVE\r\n"u8);
        for (int step = 0; step < Steps; step++)
        {
            game.Step();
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
