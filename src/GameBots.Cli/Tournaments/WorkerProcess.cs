using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace GameBots.Cli;

/// <summary>
/// A copy of the tool that plays the matches it is told to. A thread cannot be stopped and a stack overflow cannot be caught, so
/// only a process of its own keeps a bad bot from taking the tournament with it.
/// </summary>
internal sealed class WorkerProcess : IDisposable
{
    private const int PollsPerHang = 20;

    private readonly TurnBoard _board = TurnBoard.Create();
    private readonly Process _process;
    private volatile string? _lastError;

    public WorkerProcess(Invocation run, string workerFlag)
    {
        string dotnet = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        string[] words = [.. run.Words];
        _process = Process.Start(new ProcessStartInfo(Path.GetFullPath(dotnet), [typeof(WorkerProcess).Assembly.Location, words[0], workerFlag, _board.Path, .. words[1..]])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        })!;
        _process.ErrorDataReceived += (_, line) =>
        {
            _lastError = line.Data?.StartsWith("error: ", StringComparison.Ordinal) == true ? line.Data["error: ".Length..] : _lastError;
            if (run.IsVerbose && line.Data is not null)
            {
                run.Note(line.Data);
            }
        };
        _process.BeginErrorReadLine();
    }

    /// <summary>Whether the last match ended the process, so that it can play no more.</summary>
    public bool IsSpent { get; private set; }

    /// <summary>Whether it ended without being killed for a hang.</summary>
    public bool HasCrashed { get; private set; }

    public async Task<MatchOutcome> PlayAsync(int match, double hangSeconds, CancellationToken cancellation)
    {
        var answer = AskAsync(match);

        // Polls are counted instead of seconds, so that a suspended machine forfeits nobody.
        long stamp = _board.Stamp;
        for (int stillPolls = 0; !answer.IsCompleted; stamp = _board.Stamp)
        {
            await ((Task)answer).WaitAsync(TimeSpan.FromSeconds(hangSeconds / PollsPerHang), cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancellation.ThrowIfCancellationRequested();
            var side = _board.Side;
            stillPolls = side != Team.None && stamp == _board.Stamp ? stillPolls + 1 : 0;
            if (stillPolls >= PollsPerHang)
            {
                IsSpent = true;
                return MatchOutcome.Forfeited(match, side, FormattableString.Invariant($"hung for {hangSeconds} s"));
            }
        }

        if (await answer is { } line)
        {
            return ResultsFile.Parse<MatchOutcome>(line);
        }

        await _process.WaitForExitAsync(cancellation);
        IsSpent = HasCrashed = true;
        return _board.Side != Team.None
            ? MatchOutcome.Forfeited(match, _board.Side, "ended its process, as by a stack overflow")
            : throw new CommandFailedException($"Match {match} could not be played. {_lastError ?? $"Its process ended with code {_process.ExitCode}."}");
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit(TimeSpan.FromSeconds(5));
        _process.Dispose();
        _board.Dispose();
    }

    private async Task<string?> AskAsync(int match)
    {
        try
        {
            await _process.StandardInput.WriteLineAsync(FormattableString.Invariant($"{match}"));
            await _process.StandardInput.FlushAsync();
            return await _process.StandardOutput.ReadLineAsync();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            return null;
        }
    }
}
