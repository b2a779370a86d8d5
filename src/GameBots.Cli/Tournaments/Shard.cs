using System.Globalization;

namespace GameBots.Cli;

/// <summary>One of some equal shares of a tournament, counted from 1.</summary>
internal sealed record Shard(int Index, int Count)
{
    public static Shard Whole { get; } = new(1, 1);

    /// <summary>Goes into its files' names, so that all shards can write to one folder.</summary>
    public string Suffix => Count == 1 ? "" : FormattableString.Invariant($".{Index}of{Count}");

    /// <summary>Reads I/N. Job arrays count from 0 or from 1, so 0/N is taken for N/N.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/').Select(part => int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1).ToArray()
            is [>= 0 and var index, > 0 and var count] && index <= count
            ? new(index == 0 ? count : index, count)
            : null;

    public bool Holds(int match) => (match - 1) % Count == Index - 1;
}
