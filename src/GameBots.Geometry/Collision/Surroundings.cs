using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GameBots.Geometry;

/// <summary>
/// What lies near one pawn for one move, and the sweeps of its cylinder up and down against that.
/// Coordinates are relative to an origin at the pawn, so that precision is the same everywhere on a map.
/// </summary>
internal sealed class Surroundings(LevelGeometry level)
{
    private readonly List<TriangleTree> _trees = new(8) { level.Tree };
    private readonly List<NearLeaf> _leaves = new(256);
    private readonly List<Obstacle> _cylinders = new(8);

    public ReadOnlySpan<Obstacle> Cylinders => CollectionsMarshal.AsSpan(_cylinders);

    /// <summary>Starts a search among what was gathered, for what a disc may touch on its way between two heights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FacetSearch Search(Vector2 position, Vector2 way, float radius, float bottom, float top)
    {
        var search = new FacetSearch(CollectionsMarshal.AsSpan(_trees), CollectionsMarshal.AsSpan(_leaves)) { Bottom = bottom, Top = top };
        search.Aim(position, way, radius);
        return search;
    }

    /// <summary>False if a body is sure to touch nothing on a way from the origin.</summary>
    public bool MayTouch(Vector2 way, float radius, float bottom, float top) =>
        _cylinders.Count > 0 || Search(default, way, radius, bottom, top).Next(out _);

    /// <summary>Collects all that touches a box, which is given relative to the origin.</summary>
    public void Gather(Vector3 origin, Box reach, ReadOnlySpan<Obstacle> obstacles)
    {
        _trees.RemoveRange(1, _trees.Count - 1);
        _leaves.Clear();
        _cylinders.Clear();
        var box = reach.Moved(origin);
        var collector = new Collector(_leaves, 0, -origin, Obstacle.Level);
        level.Tree.VisitLeaves(box, ref collector);
        foreach (ref readonly var obstacle in obstacles)
        {
            if (!obstacle.Bounds.Touches(box))
            {
                continue;
            }

            if (obstacle.Shape is { } shape)
            {
                collector = new Collector(_leaves, _trees.Count, obstacle.Location - origin, obstacle.Id);
                _trees.Add(shape.Tree);
                shape.Tree.VisitLeaves(box.Moved(-obstacle.Location), ref collector);
            }
            else
            {
                _cylinders.Add(obstacle with { Location = obstacle.Location - origin });
            }
        }
    }

    /// <summary>
    /// The highest contact of the body's underside between two heights, among those whose normal has at least the given z.
    /// A triangle that rises past the upper height is a wall or a ceiling, and is left out.
    /// </summary>
    public Contact FindFloor(Vector2 centre, float radius, float lowest, float highest, float minNormalZ = 0)
    {
        radius -= Tolerance.Inset;
        var best = Contact.None;
        for (var search = Search(centre, default, radius, lowest, highest); search.Next(out var facet);)
        {
            if (facet.Max.Z < lowest || facet.Min.Z > highest
                || (best.Normal.Z == 1 && facet.Max.Z <= best.Height && facet.Owner == best.Owner)
                || !facet.TryFindHighest(centre, radius, out float height, out var normal)
                || height < lowest || height > highest || normal.Z < minNormalZ)
            {
                continue;
            }

            // Triangles that meet at the contact tie. The flattest speaks for them, and a lift wins against the floor that it is flush with.
            bool wins = height > best.Height + Tolerance.Level || normal.Z > best.Normal.Z || (normal.Z == best.Normal.Z && facet.Owner > best.Owner);
            float top = MathF.Max(height, best.Height);
            best = wins ? new Contact(top, normal, facet.Owner) : best with { Height = top };
            search.Bottom = lowest = MathF.Max(lowest, top - Tolerance.Level);
        }

        return best;
    }

    /// <summary>The lowest point, under the upper height, of the triangles that rise past the lower one; else the upper height.</summary>
    public float FindCeiling(Vector2 centre, float radius, float lowest, float highest)
    {
        radius -= Tolerance.Inset;
        for (var search = Search(centre, default, radius, lowest, highest); search.Next(out var facet);)
        {
            if (facet.Max.Z > lowest && facet.Min.Z < highest
                && facet.Lowest(centre, radius, out _) is var height && height < highest
                && (height > lowest || (facet.TryFindHighest(centre, radius, out float top, out _) && top > lowest)))
            {
                search.Top = highest = height;
            }
        }

        return highest;
    }

    /// <summary>Which way the ceiling found at a height faces; the flattest, where several triangles meet there.</summary>
    public Vector3 CeilingNormal(Vector2 centre, float radius, float ceiling)
    {
        var flattest = Vector3.Zero;
        for (var search = Search(centre, default, radius, ceiling, ceiling); search.Next(out var facet);)
        {
            if (MathF.Abs(facet.Lowest(centre, radius - Tolerance.Inset, out var normal) - ceiling) <= Tolerance.Level && normal.Z < flattest.Z)
            {
                flattest = normal;
            }
        }

        return flattest == Vector3.Zero ? -Vector3.UnitZ : flattest;
    }

    private readonly struct Collector(List<NearLeaf> leaves, int tree, Vector3 offset, int owner) : ILeafVisitor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Visit(int leaf)
        {
            leaves.Add(new NearLeaf(tree, leaf, offset, owner));
            return true;
        }
    }
}

/// <summary>Where a body's underside rests, and on which <see cref="Obstacle.Id"/>.</summary>
internal readonly record struct Contact(float Height, Vector3 Normal, int Owner)
{
    public static Contact None => new(float.NegativeInfinity, Vector3.Zero, Obstacle.Level);

    public bool Exists => Height > float.NegativeInfinity;
}
