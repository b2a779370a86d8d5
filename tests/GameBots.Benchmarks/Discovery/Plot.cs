using System.Text;

namespace GameBots.Benchmarks;

/// <summary>A line chart of shares against time, as SVG.</summary>
internal static class Plot
{
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"];

    public sealed record Line(string Name, Func<double, double> ShareAt);

    /// <summary>Writes the panels side by side. Each has a title, its last second, the time that NMAD's authors report, and its lines.</summary>
    public static void Write(string path, params (string Title, int Seconds, int Reported, List<Line> Lines)[] panels)
    {
        const int Width = 480, Left = 56, Top = 36, Across = 400, Down = 260;
        var svg = new StringBuilder();
        void Add(FormattableString text) => svg.Append(FormattableString.Invariant(text)).Append('\n');
        Add($"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Width * panels.Length} 344" font-family="sans-serif" font-size="12"><rect width="100%" height="100%" fill="white"/>""");
        foreach (var (index, (title, seconds, reported, lines)) in panels.Index())
        {
            Add($"""<g transform="translate({(index * Width) + Left} {Top})"><text y="-14" font-size="14" font-weight="bold">{title}</text>""");
            for (int i = 0; i <= 5; i++)
            {
                Add($"""<path d="M0 {Down * i / 5}H{Across}" stroke="#ddd"/><text x="-6" y="{(Down * i / 5) + 4}" text-anchor="end">{100 - (20 * i)}%</text>""");
                Add($"""<text x="{Across * i / 5}" y="{Down + 16}" text-anchor="middle">{seconds * i / 5}</text>""");
            }

            Add($"""<text x="{Across / 2}" y="{Down + 36}" text-anchor="middle">Seconds</text><text transform="translate(-42 {Down / 2}) rotate(-90)" text-anchor="middle">Error</text>""");
            Add($"""<path d="M{Across * reported / seconds} 0V{Down}" stroke="#888" stroke-dasharray="4 4"/><text x="{(Across * reported / seconds) + 4}" y="14" fill="#555">NMAD: {reported} s</text>""");
            foreach (var (number, line) in lines.Index())
            {
                var points = Enumerable.Range(0, 201).Select(i => FormattableString.Invariant($"{Across * i / 200},{Down * (1 - line.ShareAt(seconds * i / 200.0)):F1}"));
                string colour = Colours[number % Colours.Length];
                Add($"""<polyline points="{string.Join(' ', points)}" fill="none" stroke="{colour}" stroke-width="2"/>""");
                Add($"""<text x="{Across - 4}" y="{32 + (16 * number)}" text-anchor="end" fill="{colour}">{line.Name}</text>""");
            }

            Add($"</g>");
        }

        File.WriteAllText(path, svg.Append("</svg>\n").ToString());
    }
}
