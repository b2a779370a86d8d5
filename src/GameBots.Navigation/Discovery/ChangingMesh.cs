using GameBots.Navigation.Discovery;

namespace GameBots.Navigation;

/// <summary>
/// A mesh of convex regions that obstacles are cut out of and given back to. A change rebuilds only the regions that it touches.
/// Any thread may change it or plan on it, and none sees half a change.
/// </summary>
public sealed class ChangingMesh
{
    private readonly Lock _gate = new();
    private readonly RegionIndex _index = new();
    private readonly Dictionary<Blockage, List<FlatFloor>> _obstacles = [];
    private readonly Queue<Region> _unmerged = new();
    private readonly Vector3[] _vertices;

    // Triangles of a loaded mesh that have no area or are folded over. They only join their neighbours, and are never cut.
    private readonly List<int[]> _slivers = [];
    private NavigationData? _snapshot;
    private int _regions;

    /// <summary>Starts as one open, level region between two opposite corners, in Unreal units, at the height of the first.</summary>
    /// <exception cref="ArgumentException">A corner is not a place in the world, or the region has no width or no depth.</exception>
    public ChangingMesh(Vector3 corner, Vector3 opposite)
    {
        var shape = Blockage.Box(corner, opposite).Shape;
        _vertices = Array.ConvertAll(shape.Corners, steps => (steps * (1 / GridLine.StepsPerUnit)).At(corner.Z));
        Replace([], [new(shape, new FlatFloor(shape, new Face(_vertices[0], _vertices[1], _vertices[2], 0), [0, 1, 2, 3]), [])]);
    }

    /// <summary>Starts as a copy of a mesh, with a region for each of its triangles.</summary>
    public ChangingMesh(NavMesh mesh)
    {
        ArgumentNullException.ThrowIfNull(mesh);
        var surface = mesh.Surface;
        _vertices = surface.Vertices;
        var regions = new Region?[surface.Faces.Length];
        foreach (var (triangle, face) in surface.Faces.Index())
        {
            int[] corners = surface.Origin[(3 * triangle)..((3 * triangle) + 3)];
            var (a, b, c) = (GridLine.Snap(face.A), GridLine.Snap(face.B), GridLine.Snap(face.C));
            if (face.DoubleArea <= 0 || a == b || GridLine.Through(a, b).ValueAt(c) <= 0)
            {
                _slivers.Add(corners);
                continue;
            }

            var shape = new ConvexShape([GridLine.Through(a, b), GridLine.Through(b, c), GridLine.Through(c, a)]);
            var region = regions[triangle] = new Region(shape, new FlatFloor(shape, face, corners), []);
            foreach (int twin in surface.Twin.AsSpan(3 * triangle, 3))
            {
                if (twin != Surface.Wall && regions[twin / 3] is { } other && !region.Neighbours.Contains(other))
                {
                    Connect(region, other);
                }
            }

            _index.Add(region);
            _regions++;
        }
    }

    /// <summary>A copy of the free regions, for checks.</summary>
    internal List<Region> FreeRegions
    {
        get
        {
            lock (_gate)
            {
                return [.. _index.All.Where(region => region.IsFree)];
            }
        }
    }

    private NavigationData Snapshot
    {
        get
        {
            lock (_gate)
            {
                return _snapshot ??= new NavigationData(RegionWelder.Weld(FreeRegions, _vertices, _slivers), null);
            }
        }
    }

    /// <summary>Cuts an obstacle out. It may overlap others, and the mesh's edge. False if it is there already.</summary>
    public bool Insert(Blockage obstacle)
    {
        ArgumentNullException.ThrowIfNull(obstacle);
        lock (_gate)
        {
            List<FlatFloor> floors = [];
            if (!_obstacles.TryAdd(obstacle, floors))
            {
                return false;
            }

            foreach (var region in _index.Near(obstacle.Shape))
            {
                if (region.Shape.Intersect(obstacle.Shape) is { } covered && Reaches(obstacle, covered, region.Floor))
                {
                    Cut(region, covered, obstacle);
                    floors.Add(region.Floor);
                    region.Floor.Cuts++;
                }
            }

            return true;
        }
    }

    /// <summary>Gives back the space that an obstacle took and no other takes. False if it is not there.</summary>
    public bool Remove(Blockage obstacle)
    {
        ArgumentNullException.ThrowIfNull(obstacle);
        lock (_gate)
        {
            if (!_obstacles.Remove(obstacle, out var floors))
            {
                return false;
            }

            foreach (var region in _index.Near(obstacle.Shape).Where(region => region.Covers.Contains(obstacle)))
            {
                region.Covers = Array.FindAll(region.Covers, other => other != obstacle);
                MarkChanged(region);
            }

            // Merging in pairs can end in a pinwheel, so a floor that is clear again is simply made whole.
            foreach (var floor in floors)
            {
                if (--floor.Cuts == 0)
                {
                    Replace(_index.Near(floor.Shape).FindAll(region => region.Floor == floor), [new(floor.Shape, floor, [])]);
                }
            }

            return true;
        }
    }

    /// <summary>Merges neighbours whose union is convex, which leaves paths valid and makes planning quicker. Call it when idle.</summary>
    /// <param name="regions">How many changed regions to look at; each takes some microseconds.</param>
    /// <returns>Whether any are left to look at.</returns>
    public bool Merge(int regions = 64)
    {
        lock (_gate)
        {
            while (regions > 0 && _unmerged.TryDequeue(out var region))
            {
                regions -= region.IsGone ? 0 : 1;
                for (int i = 0; !region.IsGone && i < region.Neighbours.Count; i++)
                {
                    var other = region.Neighbours[i];
                    if (other.Floor == region.Floor && other.Covers.SequenceEqual(region.Covers) && region.Shape.Unite(other.Shape) is { } union)
                    {
                        Replace([region, other], [new(union, region.Floor, region.Covers)]);
                    }
                }
            }

            return _unmerged.Count > 0;
        }
    }

    /// <summary>The free space as it is now. It is the same instance until the next change, and making it takes time by the whole mesh's size.</summary>
    public NavMesh ToNavMesh() => Snapshot.Mesh!;

    /// <summary>Makes a planner for one thread, which plans each path on the mesh as it is at that moment.</summary>
    public IPathPlanner CreatePlanner() => new LivePlanner(this);

    private static bool Reaches(Blockage obstacle, ConvexShape part, FlatFloor floor)
    {
        bool isAbove = true, isBelow = true;
        foreach (var corner in part.Corners)
        {
            float height = floor.PointAt(corner).Z;
            (isAbove, isBelow) = (isAbove && height > obstacle.Top, isBelow && height < obstacle.Bottom);
        }

        return !isAbove && !isBelow;
    }

    private static void Connect(Region one, Region other)
    {
        one.Neighbours.Add(other);
        other.Neighbours.Add(one);
    }

    private void Cut(Region region, ConvexShape covered, Blockage obstacle)
    {
        List<Region> pieces = [new(covered, region.Floor, [.. region.Covers, obstacle])];
        var rest = region.Shape;
        foreach (var side in covered.Sides)
        {
            if (rest.Clip(side.Opposite) is { } outside)
            {
                pieces.Add(new(outside, region.Floor, region.Covers));
                rest = rest.Clip(side)!;
            }
        }

        Replace([region], pieces);
    }

    /// <summary>Swaps regions of one floor for others that cover the same space.</summary>
    private void Replace(List<Region> old, List<Region> pieces)
    {
        old.ForEach(region => region.IsGone = true);
        var around = new List<Region>();
        foreach (var region in old)
        {
            _index.Remove(region);
            foreach (var neighbour in region.Neighbours)
            {
                if (!neighbour.IsGone && neighbour.Neighbours.RemoveAll(static other => other.IsGone) > 0)
                {
                    around.Add(neighbour);
                }
            }

            region.Neighbours.Clear();
        }

        _regions += pieces.Count - old.Count;
        foreach (var piece in pieces)
        {
            foreach (var other in around)
            {
                if (piece.Shape.IsNear(other.Shape) && piece.Shape.Borders(other.Shape, out _, out _))
                {
                    Connect(piece, other);
                }
            }

            around.Add(piece);
            _index.Add(piece);
            MarkChanged(piece);
        }
    }

    private void MarkChanged(Region region)
    {
        _snapshot = null;
        _unmerged.Enqueue(region);

        // So that a caller who never merges does not keep every region that there has ever been.
        if (_unmerged.Count > (4 * _regions) + 64)
        {
            Region[] live = [.. _unmerged.Where(waiting => !waiting.IsGone).Distinct()];
            _unmerged.Clear();
            Array.ForEach(live, _unmerged.Enqueue);
        }
    }

    private sealed class LivePlanner(ChangingMesh mesh) : IPathPlanner
    {
        private NavigationData? _plannedOn;
        private IPathPlanner? _planner;

        private IPathPlanner Current
        {
            get
            {
                var snapshot = mesh.Snapshot;
                (_planner, _plannedOn) = (snapshot == _plannedOn ? _planner : snapshot.CreatePlanner(PlannerKind.Plain), snapshot);
                return _planner!;
            }
        }

        public PathStatus FindPath(Vector3 start, Vector3 goal, NavPath path, PathOptions? options = null) => Current.FindPath(start, goal, path, options);

        public float Distance(Vector3 start, Vector3 goal, PathOptions? options = null) => Current.Distance(start, goal, options);

        public int FindNearest(Vector3 start, IReadOnlyList<Vector3> goals, out float distance, PathOptions? options = null) =>
            Current.FindNearest(start, goals, out distance, options);

        public PathSearch StartSearch(Vector3 start, Vector3 goal, PathOptions? options = null) => Current.StartSearch(start, goal, options);

        public Vector3? RandomReachablePoint(Vector3 start, Random random) => Current.RandomReachablePoint(start, random);
    }
}
