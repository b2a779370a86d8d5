using System.Diagnostics;

namespace GameBots.Fuzz;

/// <summary>The fuzzing loop: change an input from the corpus, run it, and keep it if it reached new code.</summary>
internal sealed class Worker(Target target)
{
    public const string Flag = "--worker";

    private const int HangSeconds = 10;
    private const int ShrinkingRuns = 150;

    private readonly List<(byte[] Input, long Cost)> _corpus = [];
    private readonly HashSet<string> _faults = [];
    private readonly Random _random = new();

    public void RunUntil(DateTime end)
    {
        using var workspace = new Workspace(target);
        using var watchdog = Watch(workspace);
        foreach (var file in new DirectoryInfo(workspace.Corpus).GetFiles().OrderBy(file => file.Length).TakeWhile(_ => DateTime.UtcNow < end))
        {
            Try(File.ReadAllBytes(file.FullName), workspace, isKept: true);
        }

        var mutator = new Mutator(_random, target.IsBinary);
        while (DateTime.UtcNow < end)
        {
            // The cheaper of two, since a quick input explores as much as a slow one.
            var (one, other) = (Pick(), Pick());
            Try(mutator.Mutate(one.Cost < other.Cost ? one.Input : other.Input, donor: Pick().Input), workspace, isKept: false);
        }
    }

    // A hang is measured in CPU time, so a busy machine causes none. The supervisor reports the input.
    private static Timer Watch(Workspace workspace)
    {
        var (executions, since) = (-1L, TimeSpan.Zero);
        void Check(object? state)
        {
            var now = Environment.CpuUsage.TotalTime;
            (executions, since) = workspace.Executions == executions ? (executions, since) : (workspace.Executions, now);
            if ((now - since).TotalSeconds > HangSeconds)
            {
                Console.Error.WriteLine($"One input has taken over {HangSeconds} CPU seconds.");
                Environment.Exit(3);
            }
        }

        return new Timer(Check, null, dueTime: 1000, period: 1000);
    }

    /// <summary>Faults of one type from one method of ours count as one.</summary>
    private static string KindOf(Exception fault) => $"{fault.GetType()} "
        + fault.StackTrace?.Split('\n').FirstOrDefault(frame => frame.Contains("at GameBots.", StringComparison.Ordinal));

    private (byte[] Input, long Cost) Pick() => _corpus[_random.Next(_corpus.Count)];

    private Exception? Run(byte[] input, Workspace workspace)
    {
        workspace.Current = input;
        workspace.Executions++;
        Coverage.Reset();
        return target.FaultOf(input);
    }

    private void Try(byte[] input, Workspace workspace, bool isKept)
    {
        long start = Stopwatch.GetTimestamp();
        if (Run(input, workspace) is { } fault)
        {
            if (_faults.Add(KindOf(fault)))
            {
                workspace.Report(Shrink(input, KindOf(fault), workspace), fault.ToString());
            }
        }
        else if (Coverage.IsNew())
        {
            _corpus.Add((input, Stopwatch.GetTimestamp() - start));
            workspace.Edges = Math.Max(workspace.Edges, Coverage.Edges);
            if (!isKept)
            {
                workspace.Keep(input);
            }
        }
    }

    /// <summary>Drops ever smaller runs of lines for as long as the fault stays.</summary>
    private byte[] Shrink(byte[] input, string kind, Workspace workspace)
    {
        int runs = 0;
        for (int size = target.IsBinary ? 0 : input.Length / 2; size > 8; size /= 2)
        {
            for (int from = 0; from < input.Length && runs++ < ShrinkingRuns;)
            {
                int to = Array.IndexOf(input, (byte)'\n', Math.Min(from + size, input.Length)) is >= 0 and int end ? end + 1 : input.Length;
                byte[] shorter = [.. input[..from], .. input[to..]];
                (input, from) = Run(shorter, workspace) is { } fault && KindOf(fault) == kind ? (shorter, from) : (input, to);
            }
        }

        return input;
    }
}
