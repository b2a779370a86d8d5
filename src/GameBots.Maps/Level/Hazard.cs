namespace GameBots.Maps;

internal enum HazardKind
{
    Lava,
    Pit,
    Water,
}

/// <summary>A space that the mesh leaves out. It hurts a pawn whose centre is inside; deep water has no damage, and drowns.</summary>
/// <param name="Name">The volume's name in the level.</param>
/// <param name="Kind">What it is.</param>
/// <param name="DamagePerSecond">Health lost in a second inside.</param>
/// <param name="Vertices">Corners of the closed surface round it, which need not be convex.</param>
/// <param name="Indices">That surface's triangles.</param>
internal sealed record Hazard(string Name, HazardKind Kind, float DamagePerSecond, Vector3[] Vertices, int[] Indices)
{
    public Vector3 Min { get; } = Vertices.Aggregate(new Vector3(float.MaxValue), Vector3.Min);

    public Vector3 Max { get; } = Vertices.Aggregate(new Vector3(float.MinValue), Vector3.Max);

    public static Hazard Box(string name, HazardKind kind, float damagePerSecond, Vector3 min, Vector3 max)
    {
        var corners = Enumerable.Range(0, 8)
            .Select(i => new Vector3((i & 1) == 0 ? min.X : max.X, (i & 2) == 0 ? min.Y : max.Y, (i & 4) == 0 ? min.Z : max.Z));
        int[] faces = [0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5];
        return new Hazard(name, kind, damagePerSecond, [.. corners], faces);
    }

    public bool Contains(Vector3 point)
    {
        if (Vector3.Clamp(point, Min, Max) != point)
        {
            return false;
        }

        // The surface fills the whole sphere of directions from inside and none of it from outside. Unlike a count
        // of ray crossings, this has no unlucky edges and stands small gaps between the faces.
        float solidAngle = 0;
        for (int i = 0; i < Indices.Length; i += 3)
        {
            Vector3 a = Vertices[Indices[i]] - point, b = Vertices[Indices[i + 1]] - point, c = Vertices[Indices[i + 2]] - point;
            float la = a.Length(), lb = b.Length(), lc = c.Length();
            float across = (la * lb * lc) + (Vector3.Dot(a, b) * lc) + (Vector3.Dot(b, c) * la) + (Vector3.Dot(c, a) * lb);
            solidAngle += 2 * MathF.Atan2(Vector3.Dot(a, Vector3.Cross(b, c)), across);
        }

        return MathF.Abs(solidAngle) > MathF.Tau;
    }
}
