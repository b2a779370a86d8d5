namespace GameBots.Client.Tests.Support;

/// <summary>A list that other threads add to, and that a test can wait on without sleeping.</summary>
internal sealed class Journal<T>
{
    private readonly List<T> _items = [];
    private TaskCompletionSource _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public T[] Items
    {
        get
        {
            lock (_items)
            {
                return [.. _items];
            }
        }
    }

    public void Add(T item)
    {
        lock (_items)
        {
            _items.Add(item);
            _changed.SetResult();
            _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }
    }

    /// <summary>The <paramref name="count"/>th item that matches, once there is one.</summary>
    public async Task<T> WaitForAsync(Func<T, bool> matches, int count = 1)
    {
        while (true)
        {
            Task changed;
            lock (_items)
            {
                if (_items.Where(matches).Skip(count - 1).Take(1).ToList() is [var found])
                {
                    return found;
                }

                changed = _changed.Task;
            }

            try
            {
                await changed.WaitAsync(TimeSpan.FromSeconds(60));
            }
            catch (TimeoutException)
            {
                Assert.Fail($"Waited in vain. So far: {string.Join("\n", Items.TakeLast(30))}");
            }
        }
    }
}
