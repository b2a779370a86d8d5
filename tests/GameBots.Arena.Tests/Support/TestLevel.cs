using GameBots.Geometry;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Arena.Tests;

/// <summary>Builds a level named T from boxes, on a floor that reaches 3000 each way with nothing beyond.</summary>
internal sealed class TestLevel
{
    private readonly List<Vector3> _vertices = [];
    private readonly List<int> _indices = [];
    private readonly List<LevelPoint> _points = [];
    private readonly List<LevelLink> _links = [];

    public TestLevel(float floor = 0) => Solid(new(-3000, -3000, floor - 20), new(3000, 3000, floor)).Point("PlayerStart0", -2000, -2000).Point("PlayerStart1", 2000, -2000);

    /// <summary>The floor with a wall 400 high across x = 1000 to 1050, from y = 500 to 1500.</summary>
    public static GameMap Hall { get; } = new TestLevel().Wall().Build();

    public static GameMap Bases { get; } = new TestLevel().Wall().Point("xRedFlagBase0", -1000, 0).Point("xBlueFlagBase0", 1000, 0)
        .Link("PlayerStart0", "xRedFlagBase0").Build();

    public LevelFacts Facts { get; init; } = LevelFacts.None;

    public static LevelMover Mover(string state, Vector3 min, Vector3 max, Vector3 travel)
    {
        var box = Hazard.Box("", default, 0, min, max);
        return new() { Id = "T.Mover0", Location = (min + max) / 2, KeyOffsets = [default, travel], State = state, StayOpenTime = 2, Vertices = box.Vertices, Indices = box.Indices };
    }

    public TestLevel Wall() => Solid(new(1000, 500, 0), new(1050, 1500, 400));

    public TestLevel Solid(Vector3 min, Vector3 max)
    {
        var box = Hazard.Box("", default, 0, min, max);
        return Surface(box.Vertices, box.Indices);
    }

    public TestLevel Surface(Vector3[] vertices, int[] indices)
    {
        _indices.AddRange(indices.Select(index => index + _vertices.Count));
        _vertices.AddRange(vertices);
        return this;
    }

    /// <summary>The class is the name without its digits.</summary>
    public TestLevel Point(string name, float x, float y, float z = 44, Func<LevelPoint, LevelPoint> change = null)
    {
        var point = new LevelPoint("T." + name, new(x, y, z), name.TrimEnd("0123456789".ToCharArray()));
        _points.Add(change?.Invoke(point) ?? point);
        return this;
    }

    public TestLevel Item(string className, float x, float y) =>
        Point($"InventorySpot{_points.Count}", x, y, 40, point => point with { Item = new($"T.{className}{_points.Count}", point.Location, className) });

    public TestLevel Link(string from, string to, NavLinkFlags flags = NavLinkFlags.Walk)
    {
        _links.Add(new LevelLink("T." + from, "T." + to) { Flags = flags });
        return this;
    }

    public GameMap Build()
    {
        var graph = new LevelGraph(_points, _links, IsComplete: true);
        var facts = GraphFacts.Complete(Facts, graph);
        return new GameMap("T", new LevelGeometry([.. _vertices], [.. _indices]), null, graph.ToNavGraph(facts), facts);
    }
}
