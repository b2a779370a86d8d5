namespace GameBots.Maps;

/// <summary>The wording of errors in users' files.</summary>
internal static class BadFile
{
    private const int MaxQuoted = 60;

    public static InvalidDataException At(string path, long line, string cause) => new($"{path}:{line}: {cause}");

    public static InvalidDataException Whole(string path, string cause) => new($"{path}: {cause}");

    /// <summary>A piece of the file, short and free of control characters, so that it is safe to print.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{Printable(text[..Math.Min(text.Length, MaxQuoted)].ToString())}{(text.Length > MaxQuoted ? "..." : "")}'";

    public static string Printable(string text) => text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? '?' : c)) : text;

    public static string NotANumber(ReadOnlySpan<char> word) =>
        $"{Quote(word)} is not a number.{(word.Contains(',') ? " Write decimals with a point, not a comma." : "")}";
}
