using Microsoft.Extensions.Time.Testing;

namespace GameBots.Client.Tests.Support;

internal sealed class RunnableClock : FakeTimeProvider
{
    private static readonly TimeSpan Stride = TimeSpan.FromSeconds(2);

    // The fake clock skips its timers when two threads advance it at once.
    private readonly Lock _gate = new();
    private bool _isRunning;

    /// <summary>From now on each look at the clock finds it later, so whatever is waited for times out.</summary>
    public void Run()
    {
        lock (_gate)
        {
            _isRunning = true;
            Advance(Stride);
        }
    }

    public override long GetTimestamp()
    {
        lock (_gate)
        {
            Advance(_isRunning ? Stride : TimeSpan.Zero);
            return base.GetTimestamp();
        }
    }
}
