namespace GameBots.Geometry;

/// <summary>
/// The surroundings between two heights, seen from above. There an upright cylinder is a circle and each triangle an outline
/// of a few lines, so a sweep across is exact, and a body that starts in a wall can leave it but go no deeper.
/// </summary>
internal sealed class CrossSection(Surroundings surroundings)
{
    private const int MaxSlides = 5;

    // A slide leans this far off its wall, so that rounding does not bring it back against the same wall or its next seam.
    private const float Lean = 1e-3f;

    // Those of one triangle: two cuts and three edges.
    private readonly Outline[] _outlines = new Outline[5];
    private int _outlineCount;
    private float _bottom, _top, _feet;

    /// <summary>Chooses the heights between which triangles block. Other pawns cannot be stepped on, so they block from the feet up.</summary>
    public void Cut(float feet, float bottom, float top) => (_feet, _bottom, _top) = (feet, bottom, top);

    /// <summary>Moves a circle as far as it goes, along the walls that it meets, and stops it in a crease.</summary>
    /// <param name="position">Where it starts.</param>
    /// <param name="way">The move that it wants.</param>
    /// <param name="radius">Its radius.</param>
    /// <param name="first">The first thing met; the default if there was none.</param>
    public Vector2 Slide(Vector2 position, Vector2 way, float radius, out WallContact first)
    {
        first = default;
        Vector2 wanted = way, lastNormal = default;
        for (int slide = 0; slide < MaxSlides && way != Vector2.Zero; slide++)
        {
            if (!Sweep(position, way, radius, out var wall))
            {
                return position + way;
            }

            first = slide == 0 ? wall : first;
            position += way * wall.Fraction;
            way *= 1 - wall.Fraction;
            way -= wall.Normal * Vector2.Dot(way, wall.Normal);
            if (Vector2.Dot(way, wanted) <= 0 || (Vector2.Dot(way, lastNormal) < 0 && Vector2.Dot(wall.Normal, lastNormal) <= 0))
            {
                break;
            }

            way += wall.Normal * (Lean * way.Length());
            lastNormal = wall.Normal;
        }

        return position;
    }

    /// <summary>Moves a circle out of the walls that it is in, as when a door has closed on it. It is never pushed through another wall.</summary>
    public Vector2 PushOut(Vector2 position, float radius)
    {
        for (int round = 0; round < 3; round++)
        {
            var nearest = new Vector2(radius - Tolerance.Skin, 0);
            bool isInside = false;
            for (var search = surroundings.Search(position, default, nearest.X - Tolerance.Skin, _bottom, _top); search.Next(out var facet);)
            {
                foreach (ref readonly var outline in OutlinesOf(facet))
                {
                    var away = outline.AwayFrom(position);
                    if (away.LengthSquared() < nearest.LengthSquared() && away.LengthSquared() > 1e-8f)
                    {
                        (nearest, isInside) = (away, true);
                    }
                }
            }

            if (!isInside)
            {
                break;
            }

            position = Slide(position, nearest * ((radius + Tolerance.Skin) / nearest.Length() - 1), radius, out _);
        }

        return position;
    }

    /// <summary>Finds the first thing that a moving circle meets.</summary>
    public bool Sweep(Vector2 position, Vector2 way, float radius, out WallContact wall)
    {
        wall = default;
        float nearest = 1;
        foreach (ref readonly var cylinder in surroundings.Cylinders)
        {
            if (cylinder.Location.Z + cylinder.HalfHeight > _feet && cylinder.Location.Z - cylinder.HalfHeight < _top)
            {
                var centre = cylinder.Location.AsVector2();
                Meet([new Outline(centre, centre, cylinder.Radius, 0, cylinder.Id)], position, way, radius, ref nearest, ref wall);
            }
        }

        for (var search = surroundings.Search(position, way, radius, _bottom, _top); search.Next(out var facet);)
        {
            if (Meet(OutlinesOf(facet), position, way, radius, ref nearest, ref wall))
            {
                search.Aim(position, way * nearest, radius);
            }
        }

        if (!wall.Exists)
        {
            return false;
        }

        wall = wall with { Fraction = MathF.Max(0, nearest - Tolerance.Skin / MathF.Max(-Vector2.Dot(way, wall.Normal), 1e-6f)) };
        return true;
    }

    /// <returns>Whether one of the outlines is met sooner than all before it.</returns>
    private static bool Meet(ReadOnlySpan<Outline> outlines, Vector2 position, Vector2 way, float radius, ref float nearest, ref WallContact wall)
    {
        float length = way.Length(), before = nearest;
        foreach (ref readonly var outline in outlines)
        {
            var away = outline.AwayFrom(position);
            float reach = radius + outline.Thickness, distance = away.Length(), approach = -Vector2.Dot(away, way);

            // Distance to a line is convex along the way, so it never falls faster than it does at the start.
            if (approach <= 1e-5f * distance * length || (distance - reach) * distance > approach * nearest + 1e-3f)
            {
                continue;
            }

            float fraction = distance <= reach ? 0 : outline.FirstTouch(position, way, reach);

            // Where a slope's cut and its edge meet they tie, and the cut knows more.
            if (fraction < nearest + (outline.NormalZ != 0 ? 1e-4f : wall.NormalZ != 0 ? -1e-4f : 0))
            {
                nearest = MathF.Min(fraction, nearest);
                var normal = Vector2.Normalize(outline.AwayFrom(position + way * fraction));
                wall = new WallContact(0, normal, outline.NormalZ, outline.Owner, IsPawn: outline.Thickness > 0);
            }
        }

        return nearest < before;
    }

    private ReadOnlySpan<Outline> OutlinesOf(in Facet facet)
    {
        var (bottom, top) = (_bottom, _top);
        if (facet.Max.Z <= bottom || facet.Min.Z >= top)
        {
            return [];
        }

        _outlineCount = 0;

        // Sorted by height, each plane cuts the long edge and one of the two short ones.
        Vector3 low = facet.A, middle = facet.B, high = facet.C;
        (low, middle) = low.Z > middle.Z ? (middle, low) : (low, middle);
        (middle, high) = middle.Z > high.Z ? (high, middle) : (middle, high);
        (low, middle) = low.Z > middle.Z ? (middle, low) : (low, middle);
        float slope = low.Z < bottom || high.Z > top ? facet.UpwardNormal().Z : 0;
        if (low.Z < bottom)
        {
            var end = middle.Z < bottom ? At(middle, high, bottom) : At(low, middle, bottom);
            _outlines[_outlineCount++] = new Outline(At(low, high, bottom), end, 0, slope, facet.Owner);
        }

        if (high.Z > top)
        {
            var end = middle.Z > top ? At(low, middle, top) : At(middle, high, top);
            _outlines[_outlineCount++] = new Outline(At(low, high, top), end, 0, -slope, facet.Owner);
        }

        AddEdge(low, high, bottom, top, facet.Owner);
        AddEdge(low, middle, bottom, top, facet.Owner);
        AddEdge(middle, high, bottom, top, facet.Owner);
        return _outlines.AsSpan(0, _outlineCount);
    }

    private void AddEdge(Vector3 low, Vector3 high, float bottom, float top, int owner)
    {
        if (high.Z >= bottom && low.Z <= top)
        {
            var start = low.Z < bottom ? At(low, high, bottom) : low.AsVector2();
            _outlines[_outlineCount++] = new Outline(start, high.Z > top ? At(low, high, top) : high.AsVector2(), 0, 0, owner);
        }
    }

    private static Vector2 At(Vector3 low, Vector3 high, float height) => (low + (high - low) * ((height - low.Z) / (high.Z - low.Z))).AsVector2();
}

/// <summary>What stopped a sweep across.</summary>
/// <param name="Fraction">How much of the way is free.</param>
/// <param name="Normal">Seen from above, of unit length.</param>
/// <param name="NormalZ">Above 0 where the feet met a slope, below 0 where the head did.</param>
/// <param name="Owner">The <see cref="Obstacle.Id"/>.</param>
/// <param name="IsPawn">Whether it is a cylinder.</param>
internal readonly record struct WallContact(float Fraction, Vector2 Normal, float NormalZ, int Owner, bool IsPawn)
{
    public bool Exists => Normal != Vector2.Zero;

    public Vector3 SurfaceNormal => new(Normal * MathF.Sqrt(MathF.Max(0, 1 - NormalZ * NormalZ)), NormalZ);
}
