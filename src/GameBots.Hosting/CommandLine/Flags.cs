using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace GameBots.Hosting;

/// <summary>The kinds of flag that commands declare. An absent flag reads as null; a bad value is a usage error that names the flag.</summary>
internal static class Flags
{
    public static Argument<string> Map() => new("MAP")
    {
        Description = "A built-in level's name, or a path. A path without an extension loads every file of that name.",
        Validators = { RefuseEmpty },
    };

    public static Argument<string> Log() => Word("LOG", "A log made with --record, or a file of server lines. It may be gzipped.");

    public static Argument<string> Word(string name, string description) => new(name) { Description = description, Validators = { RefuseEmpty } };

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Text(string name, string valueName, string description, bool required = false)
    {
        var option = Parsed(name, valueName, description, "a value that is not empty", text => text.Length > 0 ? text : null);
        option.Required = required;
        return option;
    }

    /// <summary>One of some lower-case words, typed in any case.</summary>
    public static Option<string?> Choice(string name, string description, params string[] words) =>
        Parsed(name, string.Join('|', words), description, string.Join(" or ", words),
            text => Array.Find(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase)));

    public static Option<int?> Integer(string name, string description, int min, int max = int.MaxValue) =>
        Parsed<int?>(name, "N", description, $"a whole number{Range(min, max)}",
            text => int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= min && value <= max ? value : null);

    public static Option<double?> Number(string name, string description, double min, double max = int.MaxValue, string valueName = "N") =>
        Parsed<double?>(name, valueName, description, $"a number{Range(min, max)}",
            text => ReadNumber(text) is { } value && value >= min && value <= max ? value : null);

    public static Option<Vector3?> Point(string name, string description) =>
        Parsed<Vector3?>(name, "x,y,z", description, "a point as x,y,z, such as 100,-250.5,0",
            text => text.Split(',').Select(ReadNumber).ToArray() is [{ } x, { } y, { } z] ? new Vector3((float)x, (float)y, (float)z) : null);

    /// <summary>A flag whose value is read by <paramref name="read"/>, which returns null for anything but what is <paramref name="expected"/>.</summary>
    public static Option<T?> Parsed<T>(string name, string valueName, string description, string expected, Func<string, T?> read) => new(name)
    {
        Description = description,
        HelpName = valueName,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            var value = text.StartsWith("--", StringComparison.Ordinal) ? default : read(text);
            if (value is null)
            {
                result.AddError($"{name} needs {expected}, not '{text}'.");
            }

            return value;
        },
    };

    private static double? ReadNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && float.IsFinite((float)value) ? value : null;

    private static string Range(double min, double max) =>
        min <= int.MinValue ? ""
        : max >= int.MaxValue ? FormattableString.Invariant($" of {min} or more")
        : FormattableString.Invariant($" from {min} to {max}");

    private static void RefuseEmpty(ArgumentResult result)
    {
        if (result.Tokens is [{ Value: "" }])
        {
            result.AddError($"{result.Argument.Name} is empty.");
        }
    }
}
