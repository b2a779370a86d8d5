namespace GameBots.Hosting;

/// <summary>Progress on standard error: one changing line on a screen, a line every few seconds in a file. Quick work shows nothing.</summary>
internal sealed class ProgressLine(Terminal terminal, string label) : IProgress<double>, IDisposable
{
    private readonly long _intervalMilliseconds = terminal.IsInteractive ? 200 : 5000;
    private long _shownAt = Environment.TickCount64;

    /// <param name="value">The share that is done, from 0 to 1.</param>
    public void Report(double value)
    {
        if (IsDue())
        {
            Show(FormattableString.Invariant($"{label}: {value * 100:F0}%"));
        }
    }

    public void Report(long done, long total)
    {
        if (IsDue())
        {
            Show(FormattableString.Invariant($"{label}: {done} of {total}"));
        }
    }

    public void Dispose() => terminal.ShowStatus("");

    private bool IsDue()
    {
        long shownAt = Volatile.Read(ref _shownAt), now = Environment.TickCount64;
        return now - shownAt >= _intervalMilliseconds && Interlocked.CompareExchange(ref _shownAt, now, shownAt) == shownAt;
    }

    private void Show(string line)
    {
        if (terminal.IsInteractive)
        {
            terminal.ShowStatus(line);
        }
        else
        {
            terminal.WriteError(line);
        }
    }
}
