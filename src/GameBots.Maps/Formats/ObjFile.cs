using System.Globalization;

namespace GameBots.Maps;

/// <summary>
/// Wavefront OBJ, y up. Only vertices and faces matter here. Swapping y and z mirrors a level, so corners are
/// read and written the other way round, which keeps floors facing up.
/// </summary>
internal static class ObjFile
{
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> OtherKeywords = new HashSet<string>(
        [
            "vt", "vn", "vp", "o", "g", "s", "l", "p", "mg", "mtllib", "usemtl", "maplib", "usemap", "lod", "bevel", "c_interp", "d_interp",
            "shadow_obj", "trace_obj", "cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm", "trim", "hole", "scrv", "sp", "end",
        ],
        StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public static Triangles Read(string path, ObjFrame frame) => Parse(TextFile.Read(path, MapLimits.GeometryBytes), path, frame);

    public static Triangles Parse(string text, string path, ObjFrame frame)
    {
        var vertices = new List<Vector3>();
        var indices = new List<int>();
        var corners = new List<int>();
        var words = new WordReader(text, path);
        while (words.NextLine())
        {
            var keyword = words.Word();
            if (keyword is "v" or "V")
            {
                var vertex = frame.ToGame(words.Number(), words.Number(), words.Number());
                vertices.Add(MapLimits.Holds(vertex) ? vertex : throw words.Error($"{MapLimits.OutsideWorld} Check the .scale file."));
            }
            else if (keyword is "f" or "F")
            {
                ReadFace(ref words, vertices.Count, corners);
                corners.Reverse(1, corners.Count - 1);
                Triangulator.Add(vertices, corners, indices);
            }
            else if (!OtherKeywords.Contains(keyword))
            {
                throw words.Error($"a line starts with {BadFile.Quote(keyword)}, which is not an OBJ keyword. Check that it is the right file.");
            }

            if (indices.Count / 3 > MapLimits.Triangles || vertices.Count > MapLimits.Triangles)
            {
                throw words.Error($"the limit is {MapLimits.Triangles} triangles, and as many vertices.");
            }
        }

        var level = ExporterMarkers.Drop(new Triangles([.. vertices], [.. indices]));
        return level.Count > 0 ? level : throw BadFile.Whole(path, "the file has no faces. It may be cut short.");
    }

    private static void ReadFace(ref WordReader words, int vertexCount, List<int> corners)
    {
        corners.Clear();
        while (words.HasWord && corners.Count <= MapLimits.PolygonCorners)
        {
            var word = words.Word();
            int slash = word.IndexOf('/');
            int number = words.Integer(slash < 0 ? word : word[..slash]);
            int index = number < 0 ? vertexCount + number : number - 1;
            corners.Add((uint)index < vertexCount
                ? index
                : throw words.Error($"a face uses vertex {number}, but only {vertexCount} come before it, counted from 1."));
        }

        if (corners.Count is < 3 or > MapLimits.PolygonCorners)
        {
            throw words.Error($"a face needs from 3 to {MapLimits.PolygonCorners} corners. The file may be cut short.");
        }
    }

    public static void Write(TextWriter writer, Triangles level, ObjFrame frame)
    {
        foreach (var vertex in level.Vertices)
        {
            var (a, b, c) = frame.FromGame(vertex);
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"v {a:F9} {b:F9} {c:F9}"));
        }

        int[] indices = level.Indices;
        for (int i = 0; i < indices.Length; i += 3)
        {
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"f {indices[i] + 1} {indices[i + 2] + 1} {indices[i + 1] + 1}"));
        }
    }
}
