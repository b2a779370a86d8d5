using System.Globalization;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>Pogamut's .navmesh: <c>v x y z</c> lines, and <c>p</c> lines of zero-based vertex numbers.</summary>
internal sealed record NavMeshFile(Vector3[] Vertices, int[][] Polygons)
{
    public static NavMeshFile Read(string path) => Parse(TextFile.Read(path, MapLimits.NavMeshBytes), path);

    public static NavMeshFile Parse(string text, string path)
    {
        var vertices = new List<Vector3>();
        var polygons = new List<int[]>();
        var corners = new List<int>();
        var highest = (Vertex: -1, Line: 0);
        var words = new WordReader(text, path);
        while (words.NextLine())
        {
            var keyword = words.Word();
            if (keyword is "v" or "V")
            {
                var vertex = new Vector3((float)words.Number(), (float)words.Number(), (float)words.Number());
                vertices.Add(MapLimits.Holds(vertex) ? vertex : throw words.Error(MapLimits.OutsideWorld));
                if (words.HasWord)
                {
                    throw words.Error("a vertex has more than three numbers.");
                }
            }
            else if (keyword is "p" or "P")
            {
                ReadCorners(ref words, corners);
                polygons.Add(polygons.Count < MapLimits.Polygons ? [.. corners] : throw words.Error($"the limit is {MapLimits.Polygons} polygons."));
                highest = corners.Max() > highest.Vertex ? (corners.Max(), words.LineNumber) : highest;
            }
            else
            {
                throw words.Error($"a line starts with {BadFile.Quote(keyword)}, but a navmesh has only 'v' and 'p' lines.");
            }
        }

        if (highest.Vertex >= vertices.Count)
        {
            throw BadFile.At(path, highest.Line, $"a polygon uses vertex {highest.Vertex}, but there are only {vertices.Count}, counted from 0.");
        }

        return polygons.Count > 0
            ? new NavMeshFile([.. vertices], [.. polygons])
            : throw BadFile.Whole(path, "the file has no polygons. It may be cut short.");
    }

    private static void ReadCorners(ref WordReader words, List<int> corners)
    {
        corners.Clear();
        while (words.HasWord && corners.Count <= NavMesh.MaxPolygonCorners)
        {
            int vertex = words.Integer(words.Word());
            corners.Add(vertex >= 0 ? vertex : throw words.Error($"vertex number {vertex} is negative."));
        }

        if (corners.Count is < 3 or > NavMesh.MaxPolygonCorners)
        {
            throw words.Error($"a polygon needs from 3 to {NavMesh.MaxPolygonCorners} corners.");
        }
    }

    /// <summary>Writes every polygon clockwise, as Pogamut expects.</summary>
    public void Write(TextWriter writer)
    {
        foreach (var vertex in Vertices)
        {
            writer.WriteLine($"v {PlainNumber.Of(vertex.X)} {PlainNumber.Of(vertex.Y)} {PlainNumber.Of(vertex.Z)}");
        }

        foreach (int[] polygon in Polygons)
        {
            var corners = TwiceArea(polygon) > 0 ? Enumerable.Reverse(polygon) : polygon;
            writer.WriteLine($"p {string.Join(' ', corners.Select(corner => corner.ToString(CultureInfo.InvariantCulture)))}");
        }
    }

    private double TwiceArea(int[] polygon)
    {
        double sum = 0;
        for (int i = 0; i < polygon.Length; i++)
        {
            Vector3 a = Vertices[polygon[i]], b = Vertices[polygon[(i + 1) % polygon.Length]];
            sum += ((double)a.X * b.Y) - ((double)b.X * a.Y);
        }

        return sum;
    }
}
