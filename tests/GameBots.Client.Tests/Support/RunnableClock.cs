using Microsoft.Extensions.Time.Testing;

namespace GameBots.Client.Tests.Support;

internal sealed class RunnableClock : FakeTimeProvider
{
    private static readonly TimeSpan Stride = TimeSpan.FromSeconds(2);

    private volatile bool _isRunning;

    /// <summary>From now on each look at the clock finds it later, so whatever is waited for times out.</summary>
    public void Run()
    {
        _isRunning = true;
        Advance(Stride);
    }

    public override long GetTimestamp()
    {
        Advance(_isRunning ? Stride : TimeSpan.Zero);
        return base.GetTimestamp();
    }
}
