using System.Runtime.CompilerServices;

namespace GameBots.Geometry;

/// <summary>A triangle near a pawn, and how high it reaches within an upright cylinder of endless height.</summary>
internal readonly struct Facet
{
    public readonly Vector3 A, B, C, Min, Max;

    /// <summary>The <see cref="Obstacle.Id"/> that it is part of.</summary>
    public readonly int Owner;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Facet(in Triangle triangle, int owner)
    {
        (A, B, C, Owner) = (triangle.A, triangle.B, triangle.C, owner);
        Min = Vector3.MinNative(A, Vector3.MinNative(B, C));
        Max = Vector3.MaxNative(A, Vector3.MaxNative(B, C));
    }

    /// <summary>The unit normal on the upper side.</summary>
    public Vector3 UpwardNormal()
    {
        var normal = new Triangle(A, B, C).Normal;
        return normal.Z < 0 ? Vector3.Zero - normal : normal;
    }

    /// <summary>Finds where a flat disc, lowered from above, comes to rest on the triangle, and which way the contact faces.</summary>
    public bool TryFindHighest(Vector2 centre, float radius, out float height, out Vector3 normal)
    {
        var offset = new Vector3(centre, 0);
        return TryFindHighest(new Triangle(A - offset, B - offset, C - offset), radius, out height, out normal);
    }

    /// <summary>Where a disc raised from below stops; infinity if it passes by.</summary>
    public float Lowest(Vector2 centre, float radius, out Vector3 normal)
    {
        Vector3 offset = new(centre, 0), flip = new(1, 1, -1);
        TryFindHighest(new Triangle((A - offset) * flip, (B - offset) * flip, (C - offset) * flip), radius, out float height, out normal);
        normal *= flip;
        return -height;
    }

    // Height is linear over the triangle, so within the disc it is greatest at the rim's uphill point or else on an edge.
    private static bool TryFindHighest(in Triangle triangle, float radius, out float height, out Vector3 normal)
    {
        var (a, b, c) = triangle;
        normal = triangle.Normal;
        normal = normal.Z < 0 ? Vector3.Zero - normal : normal;
        if (normal.Z > 1e-4f)
        {
            float tilt = normal.AsVector2().Length();
            var uphill = tilt > 0 ? normal.AsVector2() * (-radius / tilt) : Vector2.Zero;
            Vector2 toA = a.AsVector2() - uphill, toB = b.AsVector2() - uphill, toC = c.AsVector2() - uphill;
            double shareA = Area(toB, toC), shareB = Area(toC, toA), shareC = Area(toA, toB), whole = shareA + shareB + shareC;
            if (whole > 0 ? shareA >= 0 && shareB >= 0 && shareC >= 0 : whole < 0 && shareA <= 0 && shareB <= 0 && shareC <= 0)
            {
                height = (float)((shareA * a.Z + shareB * b.Z + shareC * c.Z) / whole);
                return true;
            }
        }

        height = float.NegativeInfinity;
        var edgeNormal = Vector3.UnitZ;
        RaiseToEdge(a, b, radius, ref height, ref edgeNormal);
        RaiseToEdge(b, c, radius, ref height, ref edgeNormal);
        RaiseToEdge(c, a, radius, ref height, ref edgeNormal);

        // Whichever is flatter: a body that overhangs the side of a ramp still stands on the ramp.
        normal = edgeNormal.Z > normal.Z ? edgeNormal : normal;
        return height > float.NegativeInfinity;
    }

    private static double Area(Vector2 p, Vector2 q) => (double)p.X * q.Y - (double)p.Y * q.X;

    private static void RaiseToEdge(Vector3 low, Vector3 high, float radius, ref float height, ref Vector3 normal)
    {
        if (low.Z > high.Z)
        {
            (low, high) = (high, low);
        }

        if (high.Z <= height)
        {
            return;
        }

        if (high.AsVector2().LengthSquared() <= radius * radius)
        {
            (height, normal) = (high.Z, Vector3.UnitZ);
            return;
        }

        double runX = (double)high.X - low.X, runY = (double)high.Y - low.Y, runSquared = runX * runX + runY * runY;
        double aside = Area(low.AsVector2(), high.AsVector2()), chordSquared = radius * radius * runSquared - aside * aside;
        if (chordSquared <= 0)
        {
            return;
        }

        double chord = Math.Sqrt(chordSquared), leaving = (chord - low.X * runX - low.Y * runY) / runSquared, rise = (double)high.Z - low.Z;
        float reached = (float)(low.Z + leaving * rise);
        if (leaving >= 0 && leaving <= 1 + 1e-6 && reached > height)
        {
            // Square to both the edge and the rim.
            var contact = new Vector3((float)(-(low.X + leaving * runX) * rise), (float)(-(low.Y + leaving * runY) * rise), (float)chord);
            (height, normal) = (reached, Vector3.Normalize(contact));
        }
    }
}
