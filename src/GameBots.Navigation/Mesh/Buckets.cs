using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>Many short lists in one array.</summary>
internal readonly struct Buckets<T>(int[] starts, T[] items)
{
    /// <summary>Where each list starts in <see cref="Items"/>, and then where the last one ends.</summary>
    public int[] Starts { get; } = starts;

    public T[] Items { get; } = items;

    public int Count => Starts.Length - 1;

    public ReadOnlySpan<T> this[int key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Items, Starts[key], Starts[key + 1] - Starts[key]);
    }
}

internal static class Buckets
{
    /// <summary>Groups items by key, keeping their order.</summary>
    public static Buckets<T> Of<T>(int keyCount, List<(int Key, T Item)> pairs)
    {
        int[] starts = new int[keyCount + 1];
        foreach (var pair in pairs)
        {
            starts[pair.Key]++;
        }

        for (int key = 1; key <= keyCount; key++)
        {
            starts[key] += starts[key - 1];
        }

        var items = new T[pairs.Count];
        for (int i = pairs.Count - 1; i >= 0; i--)
        {
            items[--starts[pairs[i].Key]] = pairs[i].Item;
        }

        return new(starts, items);
    }
}
