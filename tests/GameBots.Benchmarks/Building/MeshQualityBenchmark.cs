using GameBots.Maps;
using GameBots.Maps.Tests;
using GameBots.Navigation;

namespace GameBots.Benchmarks;

internal sealed class MeshQualityBenchmark : IBenchmark
{
    private const int Samples = 50_000;
    private const int MaxPairs = 5_000;

    public string Name => "mesh-quality";

    public string Description => "Built meshes against the real ones, and completed graphs. Arguments: maps";

    public void Run(string[] arguments)
    {
        var maps = MeshBuildBenchmark.Maps(arguments).ToList();
        Console.WriteLine("| Map | Polygons (real) | Covered | Pairs joined | Path length | Can stand | Can be placed | Links |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var (name, map) in maps.Where(map => map.Content is { Mesh: not null, Graph: not null }))
        {
            var found = MeshComparison.Of(map, Samples, MaxPairs);
            Console.WriteLine(
                $"| {name} | {found.Polygons:N0} ({found.RealPolygons:N0}) | {100 * found.Covered:F2}% | {found.Joined:N0} of {found.Pairs:N0} " +
                $"| {found.LengthRatio:F4} | {100 * found.Standable:F2}% | {100 * found.Placeable:F2}% | {found.Links} |");
        }

        Console.WriteLine("\n| Map | Links in the file | Walks | Drops | Jumps | Proscribed | Pairs with a route |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var (name, map) in maps.Where(map => map.Content.Graph is { IsComplete: false }))
        {
            var graph = GraphCompleter.Complete(map.Graph, BuildSite.Of(map, new()));
            int Count(NavLinkFlags flags, bool takesOff = false) =>
                graph.Links.Count(link => (link.Flags & ~NavLinkFlags.Door) == flags && link.NeededJump.HasValue == takesOff);
            const NavLinkFlags Leap = NavLinkFlags.Walk | NavLinkFlags.Jump;
            Console.WriteLine(
                $"| {name} | {map.Graph.Links.Count} | {Count(NavLinkFlags.Walk)} | {Count(Leap)} | {Count(Leap, takesOff: true)} " +
                $"| {Count(NavLinkFlags.Proscribed)} | {100 * GraphReach.ShareOfPairs(graph):F1}% |");
        }
    }
}
