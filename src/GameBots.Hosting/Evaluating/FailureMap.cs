using System.Globalization;
using System.Net;
using System.Text;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Hosting.Evaluating;

/// <summary>Draws the map from above as SVG, with a mark wherever a bot failed.</summary>
internal static class FailureMap
{
    private const float Size = 1000;
    private const float Margin = 30;

    // Failures this near to each other, in Unreal units, share a mark.
    private const float Cell = 100;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Draw(GameMap map, IReadOnlyList<Request> requests)
    {
        var graph = map.Graph ?? NavGraph.Empty;

        // A mesh often reaches far outside the part that is played in.
        var failedAt = requests.SelectMany(request => new[] { request.Graph.FailedAt, request.Mesh.FailedAt }).OfType<Vector3>();
        Vector3[] shown = [.. graph.Points.Select(point => point.Location), .. failedAt];
        var (low, high) = (shown.Aggregate(Vector3.Min) - new Vector3(300), shown.Aggregate(Vector3.Max) + new Vector3(300));
        float scale = Size / MathF.Max(high.X - low.X, high.Y - low.Y);
        Vector2 Place(Vector3 point) => ((point - low).AsVector2() * scale) + new Vector2(Margin);
        string Point(Vector3 point) => string.Create(Invariant, $"{Place(point).X:F1},{Place(point).Y:F1}");

        var corner = Place(high) + new Vector2(Margin);
        var svg = new StringBuilder();
        svg.AppendLine(Invariant, $"""<svg viewBox="0 0 {corner.X:F0} {corner.Y:F0}" role="img" aria-label="The map from above, with the failures">""");
        foreach (var polygon in Polygons(map.Mesh).OrderBy(polygon => polygon[0].Z))
        {
            int grey = (int)float.Lerp(175, 235, Math.Clamp((polygon[0].Z - low.Z) / (high.Z - low.Z), 0, 1));
            svg.AppendLine(Invariant, $"""<polygon points="{string.Join(' ', polygon.Select(Point))}" fill="#{grey:x2}{grey:x2}{grey:x2}"/>""");
        }

        svg.Append("""<path class="links" d=" """)
            .AppendJoin("", graph.Links.Select(link => $"M{Point(link.From.Location)}L{Point(link.To.Location)}")).AppendLine("\"/>");
        foreach (var point in graph.Points)
        {
            Circle(svg, "navpoint", Place(point.Location), 2.5f, point.Id);
        }

        foreach (var (name, walks) in new[] { ("graph", requests.Select(request => request.Graph)), ("mesh", requests.Select(request => request.Mesh)) })
        {
            foreach (var failures in walks.Where(walk => walk.FailedAt is not null).GroupBy(walk => Vector3.Round(walk.FailedAt!.Value / Cell)))
            {
                var (first, at) = (failures.First(), failures.First().FailedAt!.Value);
                string title = string.Create(Invariant, $"{failures.Count()} of the {name} bot at {at.X:F0},{at.Y:F0},{at.Z:F0}. {first.Failure}");
                Circle(svg, name, Place(at), MathF.Min(28, 4 + (3 * MathF.Sqrt(failures.Count()))), title);
            }
        }

        return svg.Append("</svg>").ToString();
    }

    private static IEnumerable<Vector3[]> Polygons(NavMesh? mesh) =>
        Enumerable.Range(0, mesh?.PolygonCount ?? 0).Select(index => Array.ConvertAll(mesh!.GetPolygon(index).ToArray(), corner => mesh.Vertices[corner]));

    private static void Circle(StringBuilder svg, string kind, Vector2 centre, float radius, string title) => svg.AppendLine(
        Invariant, $"""<circle class="{kind}" cx="{centre.X:F1}" cy="{centre.Y:F1}" r="{radius:F1}"><title>{WebUtility.HtmlEncode(title)}</title></circle>""");
}
