namespace GameBots.Maps;

/// <summary>Turns reports from many threads into one rising share, and is where long work notices a cancellation.</summary>
internal sealed class ProgressMeter(Action<float>? listener, CancellationToken cancellation)
{
    private readonly Lock _gate = new();
    private int _percent = -1;

    /// <summary>Takes a stage's own share, from 0 to 1.</summary>
    public Action<float> Stage(float from, float to) => share => Report(from + ((to - from) * share));

    public void Report(float share)
    {
        cancellation.ThrowIfCancellationRequested();
        lock (_gate)
        {
            if ((int)(100 * share) > _percent)
            {
                _percent = (int)(100 * share);
                listener?.Invoke(_percent / 100f);
            }
        }
    }
}
