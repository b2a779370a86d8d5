using GameBots.Navigation.Tests.Discovery;

namespace GameBots.Benchmarks;

internal sealed class NmadBenchmark : IBenchmark
{
    public string Name => "nmad";

    public string Description => "Both NMAD experiments, beside frontier exploration and more agents. Argument: the plot's file (nmad.svg).";

    public void Run(string[] arguments)
    {
        Console.WriteLine("| Experiment | Agents | Runs at zero error | Mean seconds | Least to most | Paths cut |\n| --- | --- | --- | --- | --- | --- |");
        Sandbox[] oneWorld = [.. Enumerable.Repeat(new Sandbox(seed: 0, cubes: 9), 10)];
        Sandbox[] fiveWorlds = [.. Enumerable.Range(1, 5).Select(seed => new Sandbox(seed, cubes: new Random(seed).Next(6, 13)))];
        int[] teams = [1, 2, 4];
        List<Plot.Line> walks = [.. teams.Select(agents => Series(oneWorld, Roaming.RandomWalk, 1.25f, agents))];
        List<Plot.Line> frontiers = [.. teams.Select(agents => Series(oneWorld, Roaming.Frontier, 1.25f, agents))];
        List<Plot.Line> spirals = [Series(fiveWorlds, Roaming.Spiral, 3.6f, 1), .. teams.Select(agents => Series(fiveWorlds, Roaming.Frontier, 3.6f, agents))];
        string path = arguments.FirstOrDefault("nmad.svg");
        Plot.Write(path, ("Random walks at 1.25 m/s, mean of ten", 4500, 225, walks), ("The same world by its frontier", 750, 225, frontiers),
            ("Five worlds at 3.6 m/s, mean", 250, 90, spirals));
        Console.WriteLine($"\nThe plot is {Path.GetFullPath(path)}.");
    }

    private static Plot.Line Series(Sandbox[] worlds, Roaming roaming, float speed, int agents)
    {
        var runs = worlds.Select((world, seed) => world.Run(roaming, speed, agents, seed)).ToList();
        string name = roaming == Roaming.RandomWalk ? "Random walk" : roaming.ToString();
        Console.WriteLine($"| {name}, {speed} m/s | {agents} | {runs.Count(run => run.Errors[^1] == 0)} of {runs.Count} | {runs.Average(run => run.Seconds):F0} "
            + $"| {runs.Min(run => run.Seconds):F0} to {runs.Max(run => run.Seconds):F0} | {runs.Sum(run => run.Replans)} |");
        return new($"{name}, {agents} agent{(agents == 1 ? "" : "s")}", seconds => runs.Average(run => run.ErrorAt(seconds)));
    }
}
