using System.Collections.Concurrent;

namespace GameBots;

/// <summary>
/// What the bots of one host have in common, one object per type. It is not static, so that matches in one process stay apart.
/// </summary>
internal sealed class SharedState
{
    private readonly ConcurrentDictionary<Type, object> _objects = new();

    public T Get<T>()
        where T : class, new() => (T)_objects.GetOrAdd(typeof(T), static _ => new T());
}
