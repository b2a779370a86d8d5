using System.Runtime.Intrinsics;

namespace GameBots.Geometry;

/// <summary>
/// A level's triangles, ready for rays. Both sides of a triangle block, and no ray slips between two that share an edge.
/// It never changes, so any number of threads may use it at once.
/// </summary>
public sealed class LevelGeometry
{
    // Sixteen times the engine's own world. Far beyond it, single precision cannot tell a floor from a step.
    private const float MaxCoordinate = 4_194_304;

    private readonly Vector3[] _vertices;
    private readonly int[] _indices;

    /// <summary>Indexes the triangles. The arrays are kept, not copied: do not change them afterwards.</summary>
    /// <param name="vertices">Positions in Unreal units, z up.</param>
    /// <param name="indices">Three zero-based vertex indices for each triangle. Triangles without area are ignored.</param>
    /// <exception cref="ArgumentException">An index is out of range, or a corner is not a number within 4,194,304 of the origin.</exception>
    public LevelGeometry(Vector3[] vertices, int[] indices)
    {
        ArgumentNullException.ThrowIfNull(vertices);
        ArgumentNullException.ThrowIfNull(indices);
        Bounds = CheckedBounds(vertices, indices);
        _vertices = vertices;
        _indices = indices;
        Tree = TreeBuilder.Build(vertices, indices);
    }

    /// <summary>Takes back the bounds and the tree that were stored for these triangles.</summary>
    internal LevelGeometry(Vector3[] vertices, int[] indices, Box bounds, TriangleTree tree) =>
        (_vertices, _indices, Bounds, Tree) = (vertices, indices, bounds, tree);

    /// <summary>The triangles' corners, in Unreal units.</summary>
    public ReadOnlySpan<Vector3> Vertices => _vertices;

    /// <summary>Three indices into <see cref="Vertices"/> for each triangle.</summary>
    public ReadOnlySpan<int> Indices => _indices;

    /// <summary>How many triangles there are.</summary>
    public int TriangleCount => _indices.Length / 3;

    /// <summary>The smallest box round all triangles.</summary>
    public Box Bounds { get; }

    internal TriangleTree Tree { get; }

    /// <summary>Finds the first surface on the way from one point to another. A ray of no length hits nothing.</summary>
    /// <returns>Whether there is one.</returns>
    public bool Cast(Vector3 from, Vector3 to, out RayHit hit) => Vector256.IsHardwareAccelerated
        ? RayTraversal<Lanes256>.Closest(Tree, from, to, out hit)
        : RayTraversal<Lanes128>.Closest(Tree, from, to, out hit);

    /// <summary>Whether any surface lies between two points. Quicker than finding the first.</summary>
    public bool IsBlocked(Vector3 from, Vector3 to) => Vector256.IsHardwareAccelerated
        ? RayTraversal<Lanes256>.Any(Tree, from, to)
        : RayTraversal<Lanes128>.Any(Tree, from, to);

    /// <summary>Casts each ray, and writes its first hit, or null, at the same index of <paramref name="hits"/>.</summary>
    public void Cast(ReadOnlySpan<Segment> rays, Span<RayHit?> hits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(hits.Length, rays.Length);
        for (int i = 0; i < rays.Length; i++)
        {
            hits[i] = Cast(rays[i].From, rays[i].To, out var hit) ? hit : null;
        }
    }

    /// <summary>Writes whether each ray is blocked at the same index of <paramref name="blocked"/>.</summary>
    public void IsBlocked(ReadOnlySpan<Segment> rays, Span<bool> blocked)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(blocked.Length, rays.Length);
        for (int i = 0; i < rays.Length; i++)
        {
            blocked[i] = IsBlocked(rays[i].From, rays[i].To);
        }
    }

    internal Triangle TriangleAt(int index) =>
        new(_vertices[_indices[3 * index]], _vertices[_indices[3 * index + 1]], _vertices[_indices[3 * index + 2]]);

    /// <summary>Adds, once each and in order, the index of each triangle that touches the box, and of some that only come near.</summary>
    internal void FindTriangles(Box box, List<int> found)
    {
        int start = found.Count, kept = start;
        var collector = new IndexCollector(found);
        Tree.Visit(box, ref collector);
        found.Sort(start, found.Count - start, null);
        for (int i = start; i < found.Count; i++)
        {
            if (i == start || found[i] != found[kept - 1])
            {
                found[kept++] = found[i];
            }
        }

        found.RemoveRange(kept, found.Count - kept);
    }

    /// <summary>Whether a triangle reaches into an upright cylinder. Resting on a floor or against a wall does not count.</summary>
    internal bool Overlaps(Vector3 centre, float radius, float halfHeight)
    {
        var test = new OverlapTest(centre, radius - Tolerance.Inset, halfHeight - 2 * Tolerance.Inset);
        return !Tree.Visit(Box.Around(centre, new Vector3(radius, radius, halfHeight)), ref test);
    }

    private static Box CheckedBounds(Vector3[] vertices, int[] indices)
    {
        if (indices.Length % 3 != 0)
        {
            throw new ArgumentException($"There are {indices.Length} indices; each triangle needs three.", nameof(indices));
        }

        Vector3 min = new(float.MaxValue), max = new(float.MinValue);
        for (int i = 0; i < indices.Length; i++)
        {
            if ((uint)indices[i] >= (uint)vertices.Length)
            {
                throw new ArgumentException($"Triangle {i / 3} uses vertex {indices[i]}, but there are {vertices.Length}.", nameof(indices));
            }

            var corner = vertices[indices[i]];
            if (!Vector3.LessThanOrEqualAll(Vector3.Abs(corner), new Vector3(MaxCoordinate)))
            {
                throw new ArgumentException($"Vertex {indices[i]} is not a number within 4,194,304 units of the origin.", nameof(vertices));
            }

            min = Vector3.MinNative(min, corner);
            max = Vector3.MaxNative(max, corner);
        }

        return indices.Length == 0 ? default : new Box(min, max);
    }

    private readonly struct IndexCollector(List<int> found) : ITriangleVisitor
    {
        public bool Visit(int index, in Triangle triangle)
        {
            found.Add(index);
            return true;
        }
    }

    private readonly struct OverlapTest(Vector3 centre, float radius, float halfHeight) : ITriangleVisitor
    {
        public bool Visit(int index, in Triangle triangle)
        {
            var facet = new Facet(triangle.Moved(-centre), Obstacle.Level);
            return !facet.TryFindHighest(Vector2.Zero, radius, out float top, out _)
                || top <= -halfHeight
                || facet.Lowest(Vector2.Zero, radius, out _) >= halfHeight;
        }
    }
}
