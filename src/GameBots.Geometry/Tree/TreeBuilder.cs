using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static GameBots.Geometry.TriangleTree;

namespace GameBots.Geometry;

/// <summary>Builds a <see cref="TriangleTree"/> by merging a <see cref="BinaryTree"/>'s nodes into the wide nodes of least total area.</summary>
internal sealed class TreeBuilder
{
    private readonly Vector3[] _vertices;
    private readonly int[] _indices;
    private readonly BinaryTree _binary;

    // By node and by the number of its parent's lanes that it may fill, less one: how many go to its first child; 0 if it stays whole.
    private readonly byte[] _firstLanes;
    private readonly TriangleTree _tree;
    private int _nextNode;
    private int _nextLeaf;

    private TreeBuilder(Vector3[] vertices, int[] indices)
    {
        (_vertices, _indices, _binary) = (vertices, indices, new BinaryTree(vertices, indices));
        _firstLanes = new byte[_binary.Nodes.Count * Width];
        ChooseLanes();

        // Nodes lie together, ahead of the leaves, since they are what the caches should keep.
        int root = _binary.Nodes.Count - 1, leaves = (_binary.Nodes.Count + 1) / 2;
        _nextLeaf = (CountNodes(root) + 1) / 2 * 2 * NodeSize;
        var bounds = _binary.Nodes[root].Bounds;
        var reach = bounds.IsEmpty ? default : Vector128.Max(Vector128.Abs(bounds.Min), Vector128.Abs(bounds.Max));
        _tree = new TriangleTree(checked(_nextLeaf + leaves * LeafSize), MathF.Max(reach[0], MathF.Max(reach[1], reach[2])));
        WriteNode(root);
    }

    public static TriangleTree Build(Vector3[] vertices, int[] indices) => new TreeBuilder(vertices, indices)._tree;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseLanes()
    {
        var nodes = CollectionsMarshal.AsSpan(_binary.Nodes);
        float[] costs = new float[nodes.Length * Width];
        for (int index = 0; index < nodes.Length; index++)
        {
            ref readonly var node = ref nodes[index];
            float whole = 0;
            for (int lanes = Width; lanes > 1 && !node.IsLeaf; lanes--)
            {
                var (cost, firstLanes) = (float.PositiveInfinity, 1);
                for (int first = 1; first < lanes; first++)
                {
                    float shared = costs[node.First * Width + first - 1] + costs[node.Second * Width + lanes - first - 1];
                    (cost, firstLanes) = shared < cost ? (shared, first) : (cost, firstLanes);
                }

                whole = lanes == Width ? cost + node.Bounds.Area : whole;
                costs[index * Width + lanes - 1] = MathF.Min(cost, whole);
                _firstLanes[index * Width + lanes - 1] = (byte)(cost <= whole ? firstLanes : 0);
            }

            costs[index * Width] = whole;
        }
    }

    /// <summary>Writes the nodes that stand for one node in so many lanes, and returns how many they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Spread(int node, Span<int> lanes)
    {
        int firstLanes = _firstLanes[node * Width + lanes.Length - 1];
        if (firstLanes == 0)
        {
            lanes[0] = node;
            return 1;
        }

        int used = Spread(_binary.Nodes[node].First, lanes[..firstLanes]);
        return used + Spread(_binary.Nodes[node].Second, lanes.Slice(used, lanes.Length - firstLanes));
    }

    private int CountNodes(int node)
    {
        Span<int> children = stackalloc int[Width];
        int count = 1;
        foreach (int child in children[..Spread(node, children)])
        {
            count += _binary.Nodes[child].IsLeaf ? 0 : CountNodes(child);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WriteNode(int node)
    {
        Span<int> children = stackalloc int[Width];
        int count = Spread(node, children), offset = _nextNode;
        _nextNode += NodeSize;
        SortForAnyHit(children[..count]);
        var rows = _tree.Rows.Slice(offset, NodeSize);
        for (int lane = 0; lane < Width; lane++)
        {
            var child = lane < count ? _binary.Nodes[children[lane]] : new(Extent.Empty, 0, 0, 0);
            for (int axis = 0; axis < 3; axis++)
            {
                rows[2 * axis * Width + lane] = child.Bounds.Min[axis];
                rows[(2 * axis + 1) * Width + lane] = child.Bounds.Max[axis];
            }

            MemoryMarshal.Cast<float, int>(rows)[ChildRow + lane] = lane >= count ? 0 : child.IsLeaf ? ~WriteLeaf(child) : WriteNode(children[lane]);
        }

        return offset;
    }

    /// <summary>A search for any hit tries the last lane first. Few triangles in a big box are a wall: quick to test, and likely to block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortForAnyHit(Span<int> children)
    {
        Span<float> areaPerPiece = stackalloc float[Width];
        for (int i = 0; i < children.Length; i++)
        {
            var child = _binary.Nodes[children[i]];
            areaPerPiece[i] = child.Bounds.Area / child.Pieces;
        }

        areaPerPiece[..children.Length].Sort(children);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WriteLeaf(in BinaryTree.Node node)
    {
        var leaf = _tree.Rows.Slice(_nextLeaf, LeafSize);
        leaf.Fill(float.NaN);
        for (int lane = 0; lane < node.Pieces; lane++)
        {
            int index = _binary.Triangles[node.First + lane];
            MemoryMarshal.Cast<float, int>(leaf)[IndexRow + lane] = index;
            for (int corner = 0; corner < 3; corner++)
            {
                var vertex = _vertices[_indices[3 * index + corner]];
                int x = corner * CornerSize + lane;
                (leaf[x], leaf[x + Width], leaf[x + 2 * Width]) = (vertex.X, vertex.Y, vertex.Z);
            }
        }

        _nextLeaf += LeafSize;
        return _nextLeaf - LeafSize;
    }
}
