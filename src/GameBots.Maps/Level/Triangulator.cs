namespace GameBots.Maps;

internal static class Triangulator
{
    /// <summary>Cuts a polygon into triangles by clipping ears, since a fan would cover the notch of a concave one.</summary>
    /// <param name="vertices">The points that the corners number.</param>
    /// <param name="corners">The polygon; it is used up.</param>
    /// <param name="indices">Receives three numbers for each triangle.</param>
    public static void Add(IReadOnlyList<Vector3> vertices, List<int> corners, List<int> indices)
    {
        var normal = Vector3.Zero;
        for (int i = 2; i < corners.Count && corners.Count > 3; i++)
        {
            normal += Vector3.Cross(vertices[corners[i - 1]] - vertices[corners[0]], vertices[corners[i]] - vertices[corners[0]]);
        }

        // A polygon that crosses itself may have no ear; after a whole round without one, any corner will do.
        for (int at = 1, refused = 0; corners.Count >= 3;)
        {
            at %= corners.Count;
            int a = corners[(at + corners.Count - 1) % corners.Count], b = corners[at], c = corners[(at + 1) % corners.Count];
            if (corners.Count == 3 || refused >= corners.Count || IsEar(vertices, corners, vertices[a], vertices[b], vertices[c], normal))
            {
                indices.AddRange([a, b, c]);
                corners.RemoveAt(at);
                refused = refused >= corners.Count + 1 ? refused : 0;
            }
            else
            {
                at++;
                refused++;
            }
        }
    }

    private static bool IsEar(IReadOnlyList<Vector3> vertices, List<int> corners, Vector3 a, Vector3 b, Vector3 c, Vector3 normal)
    {
        float Side(Vector3 from, Vector3 to, Vector3 point) => Vector3.Dot(Vector3.Cross(to - from, point - from), normal);

        if (Side(a, b, c) <= 0)
        {
            return false;
        }

        foreach (int corner in corners)
        {
            var point = vertices[corner];
            if (point != a && point != b && point != c && Side(a, b, point) >= 0 && Side(b, c, point) >= 0 && Side(c, a, point) >= 0)
            {
                return false;
            }
        }

        return true;
    }
}
