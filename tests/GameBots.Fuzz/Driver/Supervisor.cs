using System.Diagnostics;
using System.Globalization;
using System.IO.Hashing;

namespace GameBots.Fuzz;

/// <summary>Seeds a target and runs a worker on instrumented assemblies, and another whenever an input ends the last one.</summary>
internal static class Supervisor
{
    private const int MaxRestarts = 10;

    // Geometry parses nothing, and probes in its inner loops would take most of a run.
    private static readonly string[] Instrumented = ["Protocol", "Maps", "Navigation", "Client", "Arena", "Hosting"];

    /// <returns>1 if the target has findings, from this run or an earlier one.</returns>
    public static int Run(Target target, TimeSpan duration)
    {
        using var workspace = new Workspace(target) { Executions = 0, Edges = 0 };
        string program = InstrumentedCopy();
        if (!Directory.EnumerateFiles(workspace.Corpus).Any())
        {
            target.Seeds().Where(seed => seed.Length <= Mutator.MaxBytes).ToList().ForEach(workspace.Keep);
        }

        var (end, processor) = (DateTime.UtcNow + duration, TimeSpan.Zero);
        for (int restarts = 0; DateTime.UtcNow < end && restarts <= MaxRestarts; restarts++)
        {
            if (RunWorker(program, target, end, ref processor) is { } fault)
            {
                workspace.Report(workspace.Current, fault);
            }
        }

        int findings = Directory.GetFiles(workspace.Findings, "*.txt").Length;
        Console.WriteLine(FormattableString.Invariant(
            $"{target.Name}: {workspace.Executions:N0} executions, {processor.TotalSeconds:F0} CPU seconds, {workspace.Edges:N0} edges, {findings} findings"));
        return findings > 0 ? 1 : 0;
    }

    /// <summary>Returns why the worker ended early, or null.</summary>
    private static string? RunWorker(string program, Target target, DateTime end, ref TimeSpan processor)
    {
        var start = new ProcessStartInfo("dotnet", [program, target.Name, Worker.Flag, end.Ticks.ToString(CultureInfo.InvariantCulture)]) { RedirectStandardError = true };
        start.Environment["GAMEBOTS_CACHE"] = Workspace.Cache;
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x40000000";

        // Probes on several threads would blur each other's edges.
        start.Environment["DOTNET_PROCESSOR_COUNT"] = "1";
        using var worker = Process.Start(start)!;
        var errors = worker.StandardError.ReadToEndAsync();
        var used = TimeSpan.Zero;
        try
        {
            while (!worker.WaitForExit(500))
            {
                worker.Refresh();
                used = worker.TotalProcessorTime;
            }
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It ended between the wait and the reading.
            worker.WaitForExit();
        }

        processor += used;
        return worker.ExitCode == 0 ? null : $"The worker ended with code {worker.ExitCode}. {errors.Result}";
    }

    /// <summary>One copy for each build, which runs of several targets share.</summary>
    private static string InstrumentedCopy()
    {
        string[] files = [.. Directory.GetFiles(AppContext.BaseDirectory).Where(file => Path.GetExtension(file) is ".dll" or ".json").Order(StringComparer.Ordinal)];
        var build = new XxHash3();
        foreach (string file in files.Where(file => Path.GetFileName(file).StartsWith("GameBots", StringComparison.Ordinal)))
        {
            build.Append(File.ReadAllBytes(file));
        }

        string folder = Path.Combine(Workspace.Root, "bin", Convert.ToHexStringLower(build.GetCurrentHash()));
        if (!Directory.Exists(folder))
        {
            string draft = Directory.CreateDirectory($"{folder}.{Environment.ProcessId}").FullName;
            Array.ForEach(files, file => File.Copy(file, Path.Combine(draft, Path.GetFileName(file))));
            Array.ForEach(Instrumented, name => SharpFuzz.Fuzzer.Instrument(Path.Combine(draft, $"GameBots.{name}.dll"), _ => true, SharpFuzz.Options.Value));
            try
            {
                Directory.Move(draft, folder);
            }
            catch (IOException) when (Directory.Exists(folder))
            {
                Directory.Delete(draft, recursive: true);
            }
        }

        return Path.Combine(folder, "GameBots.Fuzz.dll");
    }
}
