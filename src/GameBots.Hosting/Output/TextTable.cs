using Spectre.Console;

namespace GameBots.Hosting;

internal static class TextTable
{
    /// <summary>Prints cells as plain text, never as markup. Columns of numbers are aligned on the right.</summary>
    public static void Write(TextWriter output, string[] headers, IEnumerable<string[]> rows)
    {
        var cells = rows.ToList();
        var table = new Table().NoBorder();
        for (int column = 0; column < headers.Length; column++)
        {
            bool numeric = cells.TrueForAll(row => row[column] is "" or ['-' or (>= '0' and <= '9'), ..]);
            table.AddColumn(new TableColumn(new Text(headers[column]))
            {
                Alignment = numeric ? Justify.Right : Justify.Left,
                NoWrap = true,
                Padding = new Padding(0, 0, 2, 0),
            });
        }

        cells.ForEach(row => table.AddRow(row.Select(cell => new Text(Terminal.OneLine(cell)))));
        using var rendered = new StringWriter(output.FormatProvider);
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(rendered),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });

        // A row stays one line, for grep, however narrow the window is.
        console.Profile.Width = short.MaxValue;
        console.Write(table);
        foreach (string line in rendered.ToString().TrimEnd().Split('\n'))
        {
            output.WriteLine(line.TrimEnd());
        }
    }
}
