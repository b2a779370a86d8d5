using System.Globalization;
using System.Text;
using GameBots.Navigation;
using GameBots.Testing.Tests.Formations;

namespace GameBots.Benchmarks;

/// <summary>Draws walks from above as SVG, a panel each: the leader in black, a colour for each wingman, and a red line to each missed slot.</summary>
internal static class TrackDrawing
{
    private const float Panel = 640;
    private const int Columns = 3;
    private const int TicksBetweenPoses = 12;

    private static readonly string[] Colours = ["#1f77b4", "#2ca02c", "#9467bd", "#e08a00"];
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Draw(NavMesh mesh, IReadOnlyList<(int Number, March.Walk Walk)> walks)
    {
        var svg = new StringBuilder();
        float width = Panel * Math.Min(Columns, walks.Count), height = Panel * ((walks.Count + Columns - 1) / Columns);
        svg.AppendLine(Invariant, $"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif"><rect width="100%" height="100%" fill="white"/>""");
        for (int i = 0; i < walks.Count; i++)
        {
            svg.AppendLine(Invariant, $"""<svg x="{Panel * (i % Columns)}" y="{Panel * (i / Columns)}" width="{Panel - 8}" height="{Panel - 8}">""");
            DrawWalk(svg, mesh, walks[i].Walk);
            svg.AppendLine(Invariant, $"""<text x="6" y="18">Route {walks[i].Number}: {walks[i].Walk.Length:N0} units in {walks[i].Walk.Seconds:F0} s</text></svg>""");
        }

        return svg.Append("</svg>").ToString();
    }

    private static void DrawWalk(StringBuilder svg, NavMesh mesh, March.Walk walk)
    {
        Vector3[] shown = [walk.Goal.Location, .. walk.Ticks.Select(tick => tick.Leader), .. walk.Standings.Select(standing => standing.Location)];
        var (low, high) = (shown.Aggregate(Vector3.Min) - new Vector3(250), shown.Aggregate(Vector3.Max) + new Vector3(250));
        float scale = Panel / MathF.Max(high.X - low.X, high.Y - low.Y);
        Vector2 Place(Vector3 point) => (point - low).AsVector2() * scale;
        void Line(string style, params IEnumerable<Vector3> points) =>
            svg.AppendLine(Invariant, $"""<polyline points="{string.Join(' ', points.Select(point => string.Create(Invariant, $"{Place(point).X:F1},{Place(point).Y:F1}")))}" {style}/>""");
        void Dot(Vector3 point, string colour) =>
            svg.AppendLine(Invariant, $"""<circle cx="{Place(point).X:F1}" cy="{Place(point).Y:F1}" r="{MathF.Max(2, Body.Radius * scale):F1}" fill="{colour}"/>""");

        var polygons = Enumerable.Range(0, mesh.PolygonCount).Select(index => Array.ConvertAll(mesh.GetPolygon(index).ToArray(), corner => mesh.Vertices[corner]));
        foreach (var polygon in polygons.Where(polygon => polygon.Any(corner => corner.Z > low.Z && corner.Z < high.Z)).OrderBy(polygon => polygon[0].Z))
        {
            int grey = (int)float.Lerp(195, 235, Math.Clamp((polygon[0].Z - low.Z) / (high.Z - low.Z), 0, 1));
            Line($"""fill="#{grey:x2}{grey:x2}{grey:x2}" """, polygon);
        }

        foreach (var standing in walk.Standings.Where(standing => standing is { Slot: not null, IsNear: false }))
        {
            Line("""stroke="red" stroke-opacity="0.5" """, standing.Location, standing.Slot!.Value);
        }

        Line("""fill="none" stroke="black" stroke-width="1.5" """, walk.Ticks.Select(tick => tick.Leader));
        for (int place = 0; place < March.Wingmen; place++)
        {
            Line($"""fill="none" stroke="{Colours[place]}" """, walk.Ticks.Select(tick => tick.Wingmen[place].Location));
        }

        foreach (var tick in walk.Ticks.Where((_, index) => index % TicksBetweenPoses == 0))
        {
            Dot(tick.Leader, "black");
            for (int place = 0; place < March.Wingmen; place++)
            {
                Dot(tick.Wingmen[place].Location, Colours[place]);
            }
        }
    }
}
