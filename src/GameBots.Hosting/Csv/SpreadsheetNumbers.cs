using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;
using GameBots.Maps;

namespace GameBots.Hosting;

/// <summary>Reads the numbers of one file. Whether 1,234 has a decimal comma or a thousands mark is decided by all its cells together.</summary>
internal sealed partial class SpreadsheetNumbers
{
    // Null while no cell shows which mark is the decimal one.
    private readonly char? _decimalMark;
    private readonly char _separator;

    public SpreadsheetNumbers(IEnumerable<string> cells, char separator)
    {
        _separator = separator;
        _decimalMark = cells.Select(Normalize).Select(DecimalMarkShownBy).FirstOrDefault(mark => mark is not null);
    }

    public bool TryRead(string cell, out float value, [NotNullWhen(false)] out string? problem)
    {
        string text = Normalize(cell);
        value = 0;

        // Only in a file separated by commas is 1.234 beyond doubt.
        if (_decimalMark is null && Grouped().IsMatch(text) && (text.Contains(',') || _separator == ';'))
        {
            problem = $"is {BadFile.Quote(cell)}, which may have decimals or a thousands mark. Write it as 1234 or 1.2340.";
            return false;
        }

        bool comma = _decimalMark == ',';
        if ((comma ? GroupedByPoints() : GroupedByCommas()).IsMatch(text))
        {
            text = text.Replace(comma ? "." : ",", "", StringComparison.Ordinal);
        }

        if (text.Contains(comma ? '.' : ','))
        {
            problem = $"is {BadFile.Quote(cell)}, but other cells have a decimal {(comma ? "comma" : "point")}. Use one kind in the whole file.";
            return false;
        }

        bool read = float.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && float.IsFinite(value);
        problem = read ? null : cell.Length == 0 ? "is empty. Fill it in or remove the row." : $"is {BadFile.Quote(cell)}. It must be a number, such as -120.5.";
        return read;
    }

    private static string Normalize(string cell) => GroupingSpace().Replace(cell.Replace('\u2212', '-'), "");

    private static char? DecimalMarkShownBy(string text)
    {
        int last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || Grouped().IsMatch(text))
        {
            return null;
        }

        // A mark that comes twice groups thousands, so the other one is the decimal mark.
        return text.IndexOf(text[last]) == last ? text[last] : text[last] == '.' ? ',' : '.';
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex GroupedByCommas();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?$")]
    private static partial Regex GroupedByPoints();

    [GeneratedRegex(@"(?<=[0-9])[ \u00A0\u202F'\u2019](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex GroupingSpace();
}
