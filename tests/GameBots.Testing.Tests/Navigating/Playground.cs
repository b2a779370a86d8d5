using GameBots.Geometry;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Testing.Tests.Navigating;

/// <summary>A level made of blocks, with the navpoints and links that a test wants, true or not. It has no mesh.</summary>
internal sealed class Playground
{
    private readonly List<Vector3> _vertices = [];
    private readonly List<int> _indices = [];
    private readonly NavGraphBuilder _graph = new();

    /// <summary>A floor at height 0 from x = -300 to 2300, with Start at x = 0 and Goal at x = 2000, linked both ways.</summary>
    public static Playground Field() => new Playground().Block(-300, 2300, top: 0, halfWidth: 800).Point("Start", 0).Point("Goal", 2000).Link("Start", "Goal").Link("Goal", "Start");

    public Playground Block(float fromX, float toX, float top, float bottom = -400, float halfWidth = 300, float y = 0)
    {
        var box = Hazard.Box("", default, 0, new(fromX, y - halfWidth, bottom), new(toX, y + halfWidth, top));
        _indices.AddRange(box.Indices.Select(index => index + _vertices.Count));
        _vertices.AddRange(box.Vertices);
        return this;
    }

    /// <summary>A navpoint over a floor. The first is where bots spawn.</summary>
    public Playground Point(string name, float x, float y = 0, float floor = 0)
    {
        _graph.AddPoint(new NavPointData($"DM-Playground.{name}", new(x, y, floor + 44), _graph.PointCount == 0 ? NavPointKind.PlayerStart : NavPointKind.PathNode));
        return this;
    }

    public Playground Link(string from, string to, NavLinkFlags flags = NavLinkFlags.Walk)
    {
        _graph.AddLink(new NavLinkData($"DM-Playground.{from}", $"DM-Playground.{to}", flags));
        return this;
    }

    public GameMap Build()
    {
        var graph = _graph.Build();
        var facts = new LevelFacts { Starts = [new StartSpot(graph.Points[0].Id, graph.Points[0].Location, 0, LevelFacts.NoTeam)], KillZ = -1500 };
        return new GameMap("DM-Playground", new LevelGeometry([.. _vertices], [.. _indices]), null, graph, facts);
    }
}
