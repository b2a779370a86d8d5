using System.Text;

namespace GameBots.Hosting.Evaluating;

/// <summary>The six CSV files. They are written afresh from the earlier requests, and grow with each new one.</summary>
internal sealed class CsvReports
{
    // Less than this is the rounding of two equal paths, and the spacing of position updates.
    private const float LengthNoise = 1;
    private const float TimeNoise = 0.1f;

    private static readonly string[] WalkColumns = ["planned", "length", "reached", "seconds", "failure", "x", "y", "z"];

    private static readonly Sheet[] Sheets =
    [
        new("stats.graph", WalkColumns, request => Cells(request.Graph)),
        new("stats.mesh", WalkColumns, request => Cells(request.Mesh)),
        new("worseBuild", ["graphLength", "meshFailure"], request => IsWorseBuild(request) ? [request.Graph.Length, request.Mesh.Failure] : null),
        new("worseLength", ["graphLength", "meshLength"], request => IsWorseLength(request) ? [request.Graph.Length, request.Mesh.Length] : null),
        new("worseSuccess", ["meshFailure", "x", "y", "z"], request => IsWorseSuccess(request) ? Cells(request.Mesh)[4..] : null),
        new("worseTime", ["graphSeconds", "meshSeconds"], request => IsWorseTime(request) ? [request.Graph.Seconds, request.Mesh.Seconds] : null),
    ];

    private readonly string _stem;

    /// <param name="stem">The folder and the map's name.</param>
    /// <param name="earlier">What earlier runs have done.</param>
    public CsvReports(string stem, IReadOnlyList<Request> earlier)
    {
        _stem = stem;
        foreach (var sheet in Sheets)
        {
            var csv = new CsvWriter(["from", "to", .. sheet.Columns]);
            foreach (var row in earlier.Select(sheet.RowOf).OfType<object?[]>())
            {
                csv.Add(row);
            }

            csv.Save(PathOf(sheet));
        }
    }

    public static bool IsWorseBuild(Request request) => request.Graph.Planned && !request.Mesh.Planned;

    public static bool IsWorseLength(Request request) => request.Mesh.Length > request.Graph.Length + LengthNoise;

    public static bool IsWorseSuccess(Request request) => request.Graph.Reached && request.Mesh.IsFailure;

    public static bool IsWorseTime(Request request) => request.BothReached && request.Mesh.Seconds > request.Graph.Seconds + TimeNoise + 1e-3f;

    public void Append(Request request)
    {
        foreach (var sheet in Sheets)
        {
            if (sheet.RowOf(request) is { } row)
            {
                File.AppendAllBytes(PathOf(sheet), Encoding.UTF8.GetBytes(CsvWriter.Line(row)));
            }
        }
    }

    private static object?[] Cells(Walk walk) =>
        [walk.Planned, walk.Length, walk.Reached, walk.Seconds, walk.Failure, walk.FailedAt?.X, walk.FailedAt?.Y, walk.FailedAt?.Z];

    private string PathOf(Sheet sheet) => $"{_stem}.{sheet.Name}.csv";

    private sealed record Sheet(string Name, string[] Columns, Func<Request, object?[]?> Cells)
    {
        public object?[]? RowOf(Request request) => Cells(request) is { } cells ? [request.From, request.To, .. cells] : null;
    }
}
