using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>The nodes that one end of a path gets to in a straight line, each with the distance.</summary>
internal sealed class Outlook(ProcessedMesh mesh, bool isStart)
{
    private readonly Surface _surface = mesh.Network.Surface!;
    private readonly Corners.Node[] _nodes = mesh.Corners.Nodes;
    private readonly Point2[] _points = mesh.Corners.Points;
    private readonly Buckets<Sight> _sights = mesh.Sights.GetValueOrDefault();
    private readonly ConeCaster? _caster = mesh.Sights is null ? new ConeCaster(mesh.Network, mesh.Corners) : null;
    private Leg[] _legs = new Leg[64];
    private int _count;

    public ReadOnlySpan<Leg> Legs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_legs, 0, _count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(PathEnd end)
    {
        _count = 0;
        if (end.Place.IsOnMesh)
        {
            if (_caster is null)
            {
                LookUp(end);
            }
            else
            {
                Look(end, _caster);
            }

            if (mesh.Corners.StopCount > 0)
            {
                DropDeadEnds();
            }
        }

        for (int i = 0; i < end.Anchors.Count; i++)
        {
            Reserve(_count + 1);
            _legs[_count++] = new Leg(end.Anchors[i].Stop, end.Anchors[i].Cost, IsAnchor: true);
        }
    }

    /// <summary>Gives each leg the least that a path by way of it can cost, and returns the least of those.</summary>
    /// <param name="otherEnd">The path's other end.</param>
    /// <param name="byShortcut">The least that a path through a pad or a teleporter can cost.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Bound(Point2 otherEnd, float byShortcut)
    {
        float least = float.PositiveInfinity;
        foreach (ref var leg in _legs.AsSpan(0, _count))
        {
            var rest = _nodes[leg.Node].At - otherEnd;
            leg.Bound = float.MinNative(leg.Cost + MathF.Sqrt((float)Point2.Dot(rest, rest)), byShortcut);
            least = float.MinNative(least, leg.Bound);
        }

        return least;
    }

    /// <summary>Moves the legs that are bound by a limit to just after the first few, and returns how many those make together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Promote(int first, float limit)
    {
        var legs = _legs.AsSpan(0, _count);
        for (int i = first; i < legs.Length; i++)
        {
            var leg = legs[i];
            (legs[i], legs[first]) = (legs[first], leg);
            first += leg.Bound <= limit ? 1 : 0;
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LookUp(PathEnd end)
    {
        var sights = _sights[_surface.Cell[end.Place.Triangle]];
        Reserve(sights.Length);
        var (legs, nodes, points, eye) = (_legs, _nodes, _points, end.Inside);
        int count = 0;
        foreach (ref readonly var sight in sights)
        {
            // No branch: whether a node is in sight cannot be predicted.
            var at = nodes[sight.Node].At;
            var ray = eye - at;
            double inside = double.MinNative(Point2.Cross(points[sight.Right] - at, ray), Point2.Cross(ray, points[sight.Left] - at));
            legs[count] = new Leg(sight.Node, MathF.Sqrt((float)Point2.Dot(ray, ray)));
            count += inside >= -1e-7 ? 1 : 0;
        }

        _count = count;
    }

    private void Look(PathEnd end, ConeCaster caster)
    {
        caster.CastFrom(end.Place.Triangle, end.Inside);
        Reserve(caster.Seen.Count);
        foreach (int node in caster.Seen)
        {
            _legs[_count++] = new Leg(node, (float)(_nodes[node].At - end.Inside).Length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DropDeadEnds()
    {
        int kept = 0;
        foreach (var leg in Legs)
        {
            if (isStart ? mesh.Network.LeadsOffMesh(leg.Node) : mesh.Network.LeadsOntoMesh(leg.Node))
            {
                _legs[kept++] = leg;
            }
        }

        _count = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int count)
    {
        if (count > _legs.Length)
        {
            Array.Resize(ref _legs, 2 * count);
        }
    }
}

/// <summary>The straight first or last part of a path: over the mesh, or to one of the end's anchors.</summary>
internal record struct Leg(int Node, float Cost, bool IsAnchor = false, float Bound = 0);
