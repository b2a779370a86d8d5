using GameBots.Maps;
using nietras.SeparatedValues;

namespace GameBots.Hosting;

/// <summary>Reads the start and goal points of a CSV with the columns sx, sy, sz, gx, gy and gz, however a spreadsheet saved it.</summary>
internal static class QueryFile
{
    private const int MaxBytes = 128 * BoundedFile.Megabyte;
    private const int MaxRows = 1_000_000;
    private const int MaxRowLength = 64 * 1024;
    private const int MostLinesAboveHeader = 20;
    private const string Separators = ",;\t|";
    private static readonly string[] Columns = ["sx", "sy", "sz", "gx", "gy", "gz"];

    public static (Vector3 From, Vector3 To)[] Read(string path) => Parse(TextFile.Read(path, MaxBytes), path);

    public static (Vector3 From, Vector3 To)[] Parse(string text, string path)
    {
        var header = FindHeader(text, path);
        CheckRows(text.AsSpan(header.Offset), header.Line, path);
        var cells = ReadCells(text[header.Offset..], header, path);
        var numbers = new SpreadsheetNumbers(cells.Select(cell => cell.Text), header.Separator);
        float[] values = new float[cells.Count];
        for (int i = 0; i < values.Length; i++)
        {
            if (!numbers.TryRead(cells[i].Text, out values[i], out string? problem))
            {
                throw new InvalidDataException($"{path}:{cells[i].Line}: {Columns[i % Columns.Length]} {problem}");
            }
        }

        return [.. values.Chunk(Columns.Length).Select(row => (new Vector3(row), new Vector3(row.AsSpan(3))))];
    }

    private static Header FindHeader(string text, string path)
    {
        string[] nearest = [];
        int line = 0, offset = 0;
        while (offset < text.Length && line++ < MostLinesAboveHeader)
        {
            int length = text.AsSpan(offset).IndexOfAny('\r', '\n') is >= 0 and var end ? end : text.Length - offset;
            string candidate = length <= MaxRowLength ? text.Substring(offset, length) : throw RowTooLong(path, line);
            foreach (char separator in Separators)
            {
                string[] names = SplitNames(candidate, separator);
                string[] present = [.. Columns.Intersect(names)];
                if (present.Length == Columns.Length)
                {
                    return Array.Find(Columns, column => names.Count(name => name == column) > 1) is { } repeated
                        ? throw new InvalidDataException($"{path}:{line}: there are two columns named {repeated}. Remove or rename one.")
                        : new Header(offset, line, separator, [.. Columns.Select(column => Array.IndexOf(names, column))], names.Length);
                }

                nearest = present.Length > nearest.Length ? present : nearest;
            }

            offset += length + (text.AsSpan(offset + length).StartsWith("\r\n") ? 2 : 1);
        }

        string missing = nearest.Length == 0 ? "there is no header" : $"the header lacks {string.Join(", ", Columns.Except(nearest))}";
        throw new InvalidDataException($"{path}:1: {missing}. The first line must name the columns {string.Join(',', Columns)}.");
    }

    private static string[] SplitNames(string line, char separator)
    {
        using var reader = Open(line, separator);
        return reader.MoveNext() ? [.. reader.Current[..].ToStringsArray().Select(name => Clean(name).ToLowerInvariant())] : [];
    }

    /// <summary>One quick pass before any cell is made. A row goes on over line ends for as long as a quote is open.</summary>
    private static void CheckRows(ReadOnlySpan<char> text, int line, string path)
    {
        for (int rows = 0; !text.IsEmpty; rows++)
        {
            int first = rows <= MaxRows ? line : throw BadFile.At(path, line, $"the limit is {MaxRows} rows. Split the file.");
            int length = 0, quotes = 0;
            do
            {
                var part = WordReader.TakeLine(ref text);
                (line, length, quotes) = (line + 1, length + part.Length + 1, quotes + part.Count('"'));
            }
            while (quotes % 2 != 0 && !text.IsEmpty && length <= MaxRowLength);

            if (quotes % 2 != 0)
            {
                throw BadFile.At(path, first, "a quote is opened and never closed. Close or remove it.");
            }

            if (length > MaxRowLength)
            {
                throw RowTooLong(path, first);
            }
        }
    }

    private static InvalidDataException RowTooLong(string path, int line) =>
        BadFile.At(path, line, $"the limit is {MaxRowLength} characters in a row. Check that it is the right file.");

    private static List<(string Text, int Line)> ReadCells(string text, Header header, string path)
    {
        var cells = new List<(string, int)>();
        using var reader = Open(text, header.Separator);
        foreach (var row in reader)
        {
            int line = header.Line + row.LineNumberFrom - 1;
            string[] all = [.. row[..].ToStringsArray().Select(Clean)];
            int used = Array.FindLastIndex(all, cell => cell.Length > 0) + 1;
            if (used == 0 || IsComment(row.Span, header) || IsHeader(all, header))
            {
                continue;
            }

            if (used > header.Width || all.Length <= header.Indices.Max())
            {
                throw new InvalidDataException(
                    $"{path}:{line}: the row has {used} cells and the header {header.Width}. Give each row a cell per column, with decimal points.");
            }

            cells.AddRange(header.Indices.Select(index => (all[index], line)));
        }

        return cells;
    }

    // A spreadsheet's error values, such as #REF!, and row labels, such as #1, are not comments.
    private static bool IsComment(ReadOnlySpan<char> row, Header header) => row.StartsWith('#') && row.Count(header.Separator) < header.Indices.Max();

    // Joining files repeats the header.
    private static bool IsHeader(string[] cells, Header header) =>
        header.Indices.Zip(Columns).All(column => column.Second.Equals(cells.ElementAtOrDefault(column.First), StringComparison.OrdinalIgnoreCase));

    private static SepReader Open(string text, char separator) =>
        Sep.New(separator).Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).FromText(text);

    private static string Clean(string cell) => cell.Trim().Trim('"', '\uFEFF', '\u200B', '\u001A').Trim();

    private sealed record Header(int Offset, int Line, char Separator, int[] Indices, int Width);
}
