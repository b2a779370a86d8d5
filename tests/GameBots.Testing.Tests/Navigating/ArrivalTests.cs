using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Hosting.Evaluating;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Testing.Tests.Navigating;

/// <summary>A small seeded part of the benchmark "arrival", and the evaluator's own rules.</summary>
public sealed class ArrivalTests
{
    [Theory]
    [InlineData("DM-Workshop", 0)]
    [InlineData("DM-Workshop", 100)]
    [InlineData("CTF-Bridges", 100)]
    [InlineData("maps/DM-TrainingDay", 100)]
    [InlineData("maps/DM-1on1-Roughinery-FPS", 0)]
    public void Both_bots_reach_what_they_plan_and_the_mesh_bot_is_quicker(string name, int latency)
    {
        var map = MapLoader.Load(name.Contains('/', StringComparison.Ordinal) ? SharedData.PathTo(name) : name);
        var evaluation = Run(map, PairOrder.Draw(map.Graph, 30, seed: 0), new() { Latency = latency, Jitter = latency / 2 });
        var (mesh, graph) = (evaluation.Mesh, evaluation.Graph);

        Assert.InRange(mesh.Planned, Math.Max(27, graph.Planned), 30);
        Assert.Equal((mesh.Planned, graph.Planned), (mesh.Reached, graph.Reached));
        Assert.True(mesh.MeanLength < graph.MeanLength && mesh.MeanSeconds < graph.MeanSeconds);
    }

    [Theory]
    [InlineData("Walled", true, "Stuck")]
    [InlineData("Unlinked", false, "NotPlanned")]
    public void A_goal_that_the_bot_does_not_get_to_is_not_counted(string goal, bool isPlanned, string cause)
    {
        // The wall keeps the body's centre 75 units from the navpoint behind it.
        var map = Playground.Field().Block(500, 520, 600, halfWidth: 900).Point("Walled", 550).Link("Start", "Walled").Point("Unlinked", 0, 700).Build();
        var request = Assert.Single(Run(map, [(map.Graph.Points[0], map.Graph.Find($"DM-Playground.{goal}"))], new()).Requests);

        Assert.Equal((isPlanned, false, cause), (request.Graph.Planned, request.Graph.Reached, request.Graph.Failure.Split(':')[0]));
    }

    [Fact]
    public void Every_ordered_pair_is_drawn_once_and_a_shorter_draw_is_the_start_of_a_longer()
    {
        var graph = MapLoader.Load("DM-Yard").Graph;
        var all = PairOrder.Draw(graph, int.MaxValue, seed: 3);

        Assert.Equal(graph.Points.Count * (graph.Points.Count - 1), all.Where(pair => pair.From != pair.To).Distinct().Count());
        Assert.Equal(all.Take(20), PairOrder.Draw(graph, 20, seed: 3));
        Assert.NotEqual(all.Take(20), PairOrder.Draw(graph, 20, seed: 4));
    }

    private static Evaluation Run(GameMap map, List<(NavPoint, NavPoint)> pairs, ArenaOptions arena)
    {
        var evaluation = new Evaluation(map.Name, pairs);
        using var match = new EmbeddedMatch(map, arena, new Lineup { Bots = { evaluation.Bot } });
        Assert.True(match.RunUntil(() => evaluation.IsOver, seconds: 3000));
        Assert.Null(match.Runners[0].Errors.LastException);
        return evaluation;
    }
}
