using System.Net;
using System.Text;
using GameBots.Maps;
using static System.FormattableString;

namespace GameBots.Hosting.Evaluating;

/// <summary>One page that stands alone: the totals, where the mesh did worse, and the failures by kind and on the map.</summary>
internal static class HtmlReport
{
    public const string Extension = ".report.html";

    private const int MostListed = 200;

    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c2128; background: #fff; max-width: 1060px; margin: 2em auto; padding: 0 1em; }
        table { border-collapse: collapse; margin: 1em 0; }
        th, td { padding: .3em 1.4em .3em 0; border-bottom: 1px solid #d8dee4; text-align: left; overflow-wrap: anywhere; }
        .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
        svg { width: 100%; max-height: 90vh; border: 1px solid #d8dee4; }
        .links { fill: none; stroke: #57606a; stroke-opacity: .25; stroke-width: .7; }
        .navpoint { fill: #24292f; }
        .mesh { fill: #d1242f; fill-opacity: .6; stroke: #d1242f; color: #d1242f; }
        .graph { fill: #0969da; fill-opacity: .1; stroke: #0969da; stroke-width: 2; color: #0969da; }
        """;

    public static string[] TotalsHeaders { get; } = ["Planner", "Requests", "Planned", "Reached", "Mean length", "Mean seconds"];

    public static string[][] TotalsRows(Evaluation evaluation) => [Row("mesh", evaluation.Mesh), Row("graph", evaluation.Graph)];

    public static void Write(string path, GameMap map, Evaluation evaluation, string origin, IReadOnlyDictionary<string, string> conditions)
    {
        var requests = evaluation.Requests;
        var walks = requests
            .SelectMany(request => new[] { (Planner: "mesh", request, Walk: request.Mesh), (Planner: "graph", request, Walk: request.Graph) }).ToList();
        var failures = walks.Where(entry => entry.Walk.IsFailure).OrderBy(entry => entry.Planner == "graph").ToList();
        var page = new StringBuilder($"""
            <!doctype html>
            <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Navigation on {Text(map.Name)}</title>
            <style>{Style}</style>
            <h1>Navigation on {Text(map.Name)}</h1>
            <p>{Text(Invariant($"{requests.Count:N0} of {evaluation.PairCount:N0} pairs of navpoints, walked {origin}."))}
            Reached means alive within 70 units across and 70 in height, as a share of the paths planned.
            Lengths are seen from above. The means are over the pairs that both bots reached.</p>

            """);
        Table(page, null, TotalsHeaders, TotalsRows(evaluation));
        Table(page, "Where the mesh did worse than the graph", ["In", "Pairs", "File"], new (string Aspect, string File, Func<Request, bool> IsWorse)[]
        {
            ("Finding a path", "worseBuild", CsvReports.IsWorseBuild), ("Length", "worseLength", CsvReports.IsWorseLength),
            ("Reaching the goal", "worseSuccess", CsvReports.IsWorseSuccess), ("Time", "worseTime", CsvReports.IsWorseTime),
        }.Select(row => new[] { row.Aspect, Count(requests.Count(row.IsWorse)), $"{map.Name}.{row.File}.csv" }));
        page.AppendLine("""<h2>Where bots failed</h2><p><span class="mesh">&#9679; mesh</span> &nbsp; <span class="graph">&#9675; graph</span>""")
            .AppendLine("&nbsp; Seen from above; lighter floor is higher, and a larger mark is more failures. Point at a mark for its cause.</p>")
            .AppendLine(FailureMap.Draw(map, requests));
        Table(page, "Pairs not reached, by cause", ["Cause", "Mesh", "Graph"], walks.Where(entry => entry.Walk.Failure is not null)
            .GroupBy(entry => entry.Walk.Failure!).OrderByDescending(kind => kind.Count())
            .Select(kind => new[] { kind.Key, Count(kind.Count(entry => entry.Planner == "mesh")), Count(kind.Count(entry => entry.Planner == "graph")) }));
        Table(page, failures.Count > MostListed ? Invariant($"The first {MostListed} failed walks") : "Failed walks", ["Planner", "From", "To", "Cause", "At"],
            failures.Take(MostListed).Select(entry =>
                new[] { entry.Planner, entry.request.From, entry.request.To, entry.Walk.Failure ?? "", Place(entry.Walk.FailedAt) }));
        Table(page, "Conditions", ["Setting", "Value"], conditions.Select(condition => new[] { condition.Key, condition.Value }));
        AtomicFile.WriteAllText(path, page.AppendLine("</html>").ToString());
    }

    private static string[] Row(string planner, Totals totals) =>
    [
        planner, Count(totals.Requests), Share(totals.Planned, totals.Requests), Share(totals.Reached, totals.Planned),
        Invariant($"{totals.MeanLength:N0}"), Invariant($"{totals.MeanSeconds:F2}"),
    ];

    private static string Count(int count) => Invariant($"{count:N0}");

    // Rounded down, so that 100% means all.
    private static string Share(int part, int whole) => whole == 0 ? "0" : Invariant($"{part:N0} ({part * 1000L / whole / 10.0:F1}%)");

    private static string Place(Vector3? place) => place is { } at ? Invariant($"{at.X:F0},{at.Y:F0},{at.Z:F0}") : "";

    private static bool IsNumber(string cell) => cell.All(character => char.IsAsciiDigit(character) || "-.,% ()".Contains(character));

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private static void Table(StringBuilder page, string? heading, string[] headers, IEnumerable<string[]> rows)
    {
        var cells = rows.ToList();
        if (cells.Count == 0)
        {
            return;
        }

        string[] kinds = [.. headers.Select((_, column) => cells.TrueForAll(row => IsNumber(row[column])) ? " class=\"number\"" : "")];
        string Line(string tag, string[] row) => $"<tr>{string.Concat(row.Select((cell, column) => $"<{tag}{kinds[column]}>{Text(cell)}</{tag}>"))}</tr>";
        page.AppendLine(heading is null ? "" : $"<h2>{Text(heading)}</h2>").AppendLine("<table>").AppendLine(Line("th", headers));
        cells.ForEach(row => page.AppendLine(Line("td", row)));
        page.AppendLine("</table>");
    }
}
