using System.Globalization;
using GameBots.Maps;

namespace GameBots.Navigation.Tests;

public sealed class RealMapTests
{
    [Theory]
    [InlineData("DM-TrainingDay")]
    [InlineData("CTF-1on1-Joust")]
    [InlineData("DM-Oceanic")]
    [InlineData("DM-1on1-Idoma")]
    [InlineData("CTF-Geothermal")]
    [InlineData("DM-Flux2")]
    [InlineData("DM-1on1-Albatross")]
    [InlineData("CTF-Citadel")]
    [InlineData("CTF-FaceClassic")]
    [InlineData("ONS-Primeval")]
    [InlineData("CTF-Lostfaith")]
    [InlineData("CTF-Grassyknoll")]
    public void Every_known_query_gets_its_true_length_or_is_unreachable(string map)
    {
        var mesh = Routes.RealMesh(map);
        var (exact, plain) = (mesh.Planner(), mesh.Planner(PlannerKind.Plain));
        foreach (string line in File.ReadLines(SharedData.PathTo($"queries/{map}.csv")).Skip(1))
        {
            float[] row = Array.ConvertAll(line.Split(','), cell => cell.Length > 0 ? float.Parse(cell, CultureInfo.InvariantCulture) : float.PositiveInfinity);
            var (start, goal, shortest) = (new Vector3(row), new Vector3(row.AsSpan(3)), row[6]);
            var (path, rough) = (exact.Plan(start, goal), plain.Plan(start, goal));

            Assert.Equal(float.IsFinite(shortest) ? PathStatus.Complete : PathStatus.Unreachable, path.Status);
            Assert.Equal(path.Status, rough.Status);
            Routes.AssertLength(shortest, exact.Distance(start, goal), line);
            if (path.Count > 0)
            {
                Routes.AssertLength(shortest, path.Length2D, line);
                Assert.InRange(rough.Length2D, (shortest * 0.9999) - 0.01, shortest * 1.6);
                Assert.All(path.Zip(path.Skip(1)).Concat(rough.Zip(rough.Skip(1))), leg =>
                    Assert.True(mesh.IsWalkable(leg.First.Location, leg.Second.Location), $"{line}: {leg.First.Location} to {leg.Second.Location}"));
            }
        }
    }

    [Theory]
    [InlineData("DM-1on1-Albatross")]
    [InlineData("DM-Flux2")]
    [InlineData("ONS-ArcticStronghold")]
    public void Ends_on_vertices_and_edges_of_flawed_meshes_are_joined_both_ways_alike(string map)
    {
        var (mesh, random) = (Routes.RealMesh(map), new Random(1));
        var (exact, plain) = (mesh.Planner(), mesh.Planner(PlannerKind.Plain));
        for (int i = 0; i < 600; i++)
        {
            var polygon = mesh.GetPolygon(random.Next(mesh.PolygonCount));
            var start = Vector3.Lerp(mesh.Vertices[polygon[0]], mesh.Vertices[polygon[1]], i % 2 * 0.5f);
            var goal = mesh.RandomPoint(random, start).Value;
            var path = exact.Plan(start, goal);
            if (plain.Plan(start, goal) is { Status: PathStatus.Complete } rough)
            {
                Assert.True(path.Status == PathStatus.Complete && path.Cost <= (rough.Cost * 1.0001) + 0.01, $"{start} to {goal}: {path.Cost} and {rough.Cost}");
                Assert.InRange(Vector2.Distance(start.AsVector2(), path[0].Location.AsVector2()), 0, 0.1);
            }

            Routes.AssertLength(path.Cost, exact.Distance(goal, start), $"{start} to {goal}");
        }
    }

    [Theory]
    [InlineData("DM-1on1-Roughinery-FPS", 1)]
    [InlineData("DM-Flux2", 5)]
    [InlineData("CTF-FaceClassic", 7)]
    public void Between_navpoints_the_mesh_costs_no_more_than_the_graph(string name, int stride)
    {
        var graph = MapLoader.Load(SharedData.PathTo($"maps/{name}.graph.json")).Graph;
        var data = new NavigationData(Routes.RealMesh(name), graph);
        var (onMesh, onGraph) = (data.CreatePlanner(), data.CreatePlanner(PlannerKind.Graph));
        var (path, linked, cheaper) = (new NavPath(), 0, 0);
        foreach (var (from, to) in graph.Points.SelectMany(from => graph.Points.Where(to => (from.Index + to.Index) % stride == 0).Select(to => (from, to))))
        {
            float alongLinks = onGraph.Distance(from.Location, to.Location);
            if (float.IsFinite(alongLinks))
            {
                onMesh.FindPath(from.Location, to.Location, path);
                if (path.Status != PathStatus.Complete || path.Cost > (alongLinks * 1.00001) + 0.01 || !AreLinksWhole(path))
                {
                    Assert.Fail($"{from} to {to}: {path.Status}, {path.Cost} against {alongLinks}.");
                }

                (linked, cheaper) = (linked + 1, cheaper + (path.Cost < alongLinks - 1 ? 1 : 0));
            }
        }

        Assert.InRange(cheaper, Math.Max(50, linked / 4), linked);
    }

    [Fact]
    public void A_real_lift_is_boarded_from_an_exit_and_ridden_up()
    {
        var graph = MapLoader.Load(SharedData.PathTo("maps/DM-1on1-Roughinery-FPS.graph.json")).Graph;
        var centre = graph.Points.Single(point => point.Kind == NavPointKind.LiftCenter);
        var exits = centre.Links.Select(link => link.To).OrderBy(exit => exit.Location.Z).ToList();

        var path = Routes.RealMesh("DM-1on1-Roughinery-FPS").Planner(graph: graph).Plan(exits[0].Location, exits[1].Location);

        Assert.Equal([exits[0], centre, exits[1]], path.Select(step => step.NavPoint));
        Assert.Equal([Travel.Lift, Travel.Lift], path.Skip(1).Select(step => step.Travel));
    }

    private static bool AreLinksWhole(NavPath path) => Enumerable.Range(1, path.Count - 1).All(i =>
        path[i].Travel == Travel.Walk || (path[i].Link.To == path[i].NavPoint && Vector2.Distance(path[i].Link.From.Location.AsVector2(), path[i - 1].Location.AsVector2()) < 1));
}
