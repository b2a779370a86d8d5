namespace GameBots.Geometry.Tests;

/// <summary>Puts a small level together from boxes and ramps.</summary>
internal sealed class Shapes
{
    private readonly List<Vector3> _corners = [];

    /// <summary>A wide floor at height 0.</summary>
    public static Shapes OnFloor() => new Shapes().Ramp(-5000, 0, 5000, 0);

    /// <summary>A surface, wide in y, between two points given by x and z.</summary>
    public Shapes Ramp(float fromX, float fromZ, float toX, float toZ) =>
        Quad(new(fromX, -5000, fromZ), new(toX, -5000, toZ), new(toX, 5000, toZ), new(fromX, 5000, fromZ));

    /// <summary>A box, wide in y.</summary>
    public Shapes Block(float fromX, float toX, float bottom, float top) => Box(new(fromX, -5000, bottom), new(toX, 5000, top));

    public Shapes Box(Vector3 min, Vector3 max)
    {
        Vector3 At(int bits) => new((bits & 1) == 0 ? min.X : max.X, (bits & 2) == 0 ? min.Y : max.Y, (bits & 4) == 0 ? min.Z : max.Z);
        foreach (var (u, v, w) in new[] { (1, 2, 4), (2, 4, 1), (4, 1, 2) })
        {
            Quad(At(0), At(u), At(u | v), At(v)).Quad(At(w), At(w | u), At(7), At(w | v));
        }

        return this;
    }

    public Shapes Quad(Vector3 a, Vector3 b, Vector3 c, Vector3 d) => Triangle(a, b, c).Triangle(a, c, d);

    public Shapes Triangle(Vector3 a, Vector3 b, Vector3 c)
    {
        _corners.AddRange([a, b, c]);
        return this;
    }

    public LevelGeometry Build() => new([.. _corners], [.. Enumerable.Range(0, _corners.Count)]);
}
