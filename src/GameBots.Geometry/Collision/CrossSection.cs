using System.Runtime.InteropServices;

namespace GameBots.Geometry;

/// <summary>
/// The surroundings between two heights, seen from above. There an upright cylinder is a circle and each triangle an outline
/// of a few lines, so a sweep across is exact, and a body that starts in a wall can leave it but go no deeper.
/// </summary>
internal sealed class CrossSection
{
    private const int MaxSlides = 5;

    // A slide leans this far off its wall, so that rounding does not bring it back against the same wall or its next seam.
    private const float Lean = 1e-3f;

    private readonly List<Outline> _outlines = new(256);

    /// <summary>Starts afresh with the triangles between two heights that come within a distance of a point.</summary>
    public void Cut(Surroundings surroundings, Vector2 centre, float reach, float bottom, float top)
    {
        _outlines.Clear();
        var facets = surroundings.Facets;
        for (int i = 0; i < facets.Length; i++)
        {
            ref readonly var facet = ref facets[i];
            if (facet.Max.Z > bottom && facet.Min.Z < top && facet.MayReach(centre, reach))
            {
                AddFacet(facet, bottom, top);
            }
        }
    }

    /// <summary>Adds the other pawns that reach between two heights.</summary>
    public void AddCylinders(Surroundings surroundings, float bottom, float top)
    {
        foreach (ref readonly var cylinder in surroundings.Cylinders)
        {
            if (cylinder.Location.Z + cylinder.HalfHeight > bottom && cylinder.Location.Z - cylinder.HalfHeight < top)
            {
                var centre = cylinder.Location.AsVector2();
                _outlines.Add(new Outline(centre, centre, cylinder.Radius, 0, cylinder.Id));
            }
        }
    }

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
            foreach (ref readonly var outline in CollectionsMarshal.AsSpan(_outlines))
            {
                var away = outline.AwayFrom(position);
                if (outline.Thickness == 0 && away.LengthSquared() < nearest.LengthSquared() && away.LengthSquared() > 1e-8f)
                {
                    (nearest, isInside) = (away, true);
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
        float nearest = 1, length = way.Length();
        foreach (ref readonly var outline in CollectionsMarshal.AsSpan(_outlines))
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

        if (!wall.Exists)
        {
            return false;
        }

        wall = wall with { Fraction = MathF.Max(0, nearest - Tolerance.Skin / MathF.Max(-Vector2.Dot(way, wall.Normal), 1e-6f)) };
        return true;
    }

    private void AddFacet(in Facet facet, float bottom, float top)
    {
        // Sorted by height, each plane cuts the long edge and one of the two short ones.
        Vector3 low = facet.A, middle = facet.B, high = facet.C;
        (low, middle) = low.Z > middle.Z ? (middle, low) : (low, middle);
        (middle, high) = middle.Z > high.Z ? (high, middle) : (middle, high);
        (low, middle) = low.Z > middle.Z ? (middle, low) : (low, middle);
        float slope = low.Z < bottom || high.Z > top ? facet.UpwardNormal().Z : 0;
        if (low.Z < bottom)
        {
            var end = middle.Z < bottom ? At(middle, high, bottom) : At(low, middle, bottom);
            _outlines.Add(new Outline(At(low, high, bottom), end, 0, slope, facet.Owner));
        }

        if (high.Z > top)
        {
            var end = middle.Z > top ? At(low, middle, top) : At(middle, high, top);
            _outlines.Add(new Outline(At(low, high, top), end, 0, -slope, facet.Owner));
        }

        AddEdge(low, high, bottom, top, facet.Owner);
        AddEdge(low, middle, bottom, top, facet.Owner);
        AddEdge(middle, high, bottom, top, facet.Owner);
    }

    private void AddEdge(Vector3 low, Vector3 high, float bottom, float top, int owner)
    {
        if (high.Z >= bottom && low.Z <= top)
        {
            var start = low.Z < bottom ? At(low, high, bottom) : low.AsVector2();
            _outlines.Add(new Outline(start, high.Z > top ? At(low, high, top) : high.AsVector2(), 0, 0, owner));
        }
    }

    private static Vector2 At(Vector3 low, Vector3 high, float height) => (low + (high - low) * ((height - low.Z) / (high.Z - low.Z))).AsVector2();

    /// <summary>A line, or with thickness another pawn. NormalZ is that of the slope, where the line is the cut through one.</summary>
    private readonly record struct Outline(Vector2 Start, Vector2 End, float Thickness, float NormalZ, int Owner)
    {
        /// <summary>From the line's nearest point to the position.</summary>
        public Vector2 AwayFrom(Vector2 position)
        {
            Vector2 along = End - Start, offset = position - Start;
            float progress = Vector2.Dot(offset, along), lengthSquared = along.LengthSquared();
            var across = new Vector2(-along.Y, along.X);
            return progress <= 0 ? offset : progress >= lengthSquared ? position - End : across * (Vector2.Dot(offset, across) / lengthSquared);
        }

        /// <summary>The fraction of the way at which a point that starts farther off comes within reach; infinity if it never does.</summary>
        public float FirstTouch(Vector2 position, Vector2 way, float reach)
        {
            Vector2 along = End - Start, offset = position - Start;
            float length = along.Length();
            if (length > 1e-4f)
            {
                var across = new Vector2(-along.Y, along.X) / length;
                float side = Vector2.Dot(offset, across), approach = side > 0 ? -Vector2.Dot(way, across) : Vector2.Dot(way, across);
                float fraction = MathF.Max(0, (MathF.Abs(side) - reach) / approach), progress = Vector2.Dot(offset + way * fraction, along);
                if (approach > 0 && progress >= 0 && progress <= length * length)
                {
                    return fraction;
                }
            }

            return MathF.Min(FirstTouchOfPoint(offset, way, reach), FirstTouchOfPoint(position - End, way, reach));
        }

        private static float FirstTouchOfPoint(Vector2 offset, Vector2 way, float reach)
        {
            float approach = -Vector2.Dot(offset, way), gap = offset.LengthSquared() - reach * reach;
            float discriminant = approach * approach - way.LengthSquared() * gap;
            return approach > 0 && discriminant >= 0 ? MathF.Max(0, gap / (approach + MathF.Sqrt(discriminant))) : float.PositiveInfinity;
        }
    }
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
