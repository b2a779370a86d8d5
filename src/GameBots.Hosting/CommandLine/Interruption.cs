using System.Runtime.InteropServices;

namespace GameBots.Hosting;

/// <summary>Turns the first Ctrl+C or SIGTERM into a cancellation. A second one, or work that will not stop, ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(8);

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _signals;
    private readonly Timer _deadline = new(_ => Environment.Exit(CommandRunner.Failed));

    public Interruption() =>
        _signals = [PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop)];

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        Array.ForEach(_signals, signal => signal.Dispose());
        _deadline.Dispose();
        _source.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        if (!_source.IsCancellationRequested)
        {
            signal.Cancel = true;
            _deadline.Change(Patience, Timeout.InfiniteTimeSpan);
            _ = _source.CancelAsync();
        }
    }
}
