namespace GameBots.Cli;

/// <summary>One assumption about the game, beside what a server did. The properties are JSON fields.</summary>
/// <param name="Name">What was looked at.</param>
/// <param name="Expected">What we assume.</param>
/// <param name="Measured">Null where there was no chance to measure it.</param>
/// <param name="Unit">What the numbers count.</param>
/// <param name="Differs">Whether the two are further apart than the way of measuring explains.</param>
/// <param name="Detail">Examples, or why it was not measured.</param>
internal sealed record Measurement(string Name, double Expected, double? Measured, string Unit, bool Differs, string? Detail)
{
    /// <summary>Half of the 10% that a check must notice.</summary>
    private const double Tolerance = 0.05;

    public static Measurement Near(string name, double expected, double? measured, string unit, string whyNot = "the bot had no chance; give it more --seconds") =>
        measured is { } value && double.IsFinite(value)
            ? new(name, expected, Math.Round(value, 3), unit, Math.Abs(value - expected) > Tolerance * Math.Abs(expected), null)
            : new(name, expected, null, unit, false, whyNot);

    /// <summary>Something of which there should be none.</summary>
    public static Measurement None(string name, IReadOnlyCollection<string> found, string unit) =>
        new(name, 0, found.Count, unit, found.Count > 0, found.Count > 0 ? string.Join(", ", found.Take(10)) : null);
}
