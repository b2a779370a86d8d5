using System.Buffers;
using System.Globalization;
using System.Text;
using GameBots.Maps;

namespace GameBots.Hosting;

/// <summary>Builds a CSV in which text stays text: a spreadsheet never runs a cell as a formula.</summary>
internal sealed class CsvWriter
{
    // Semicolons and tabs separate cells in some countries' spreadsheets.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private readonly StringBuilder _text = new();

    public CsvWriter(params string[] headers) => Add([.. headers]);

    /// <summary>Adds a row. Numbers are written in the invariant culture; null and numbers that are not finite leave the cell empty.</summary>
    public void Add(params object?[] cells) => _text.Append(Line(cells));

    /// <summary>One row with its line end, for appending to a file.</summary>
    public static string Line(object?[] cells) => string.Join(',', cells.Select(Format)) + "\r\n";

    /// <summary>Writes the file, in UTF-8, whole or not at all.</summary>
    public void Save(string path) => AtomicFile.WriteAllText(path, ToString());

    public override string ToString() => _text.ToString();

    private static string Format(object? cell) => cell switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        double number when !double.IsFinite(number) => "",
        float number when !float.IsFinite(number) => "",
        int or long or float or double => ((IFormattable)cell).ToString(null, CultureInfo.InvariantCulture),
        _ => Escape(Convert.ToString(cell, CultureInfo.InvariantCulture) ?? ""),
    };

    private static string Escape(string text)
    {
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..])
        {
            text = $"'{text}";
        }

        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
