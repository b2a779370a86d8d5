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
    private Arc[] _arcs = new Arc[64];
    private int _count;

    /// <summary>Those seen over the mesh, and then the end's anchors.</summary>
    public ReadOnlySpan<Arc> Arcs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_arcs, 0, _count);
    }

    public int CountOverMesh { get; private set; }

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

        CountOverMesh = _count;
        for (int i = 0; i < end.Anchors.Count; i++)
        {
            Reserve(_count + 1);
            _arcs[_count++] = new Arc(end.Anchors[i].Stop, end.Anchors[i].Cost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LookUp(PathEnd end)
    {
        var sights = _sights[_surface.Cell[end.Place.Triangle]];
        Reserve(sights.Length);
        var (arcs, nodes, points, eye) = (_arcs, _nodes, _points, end.Inside);
        int count = 0;
        foreach (ref readonly var sight in sights)
        {
            // No branch: whether a node is in sight cannot be predicted.
            var at = nodes[sight.Node].At;
            var ray = eye - at;
            double inside = double.MinNative(Point2.Cross(points[sight.Right] - at, ray), Point2.Cross(ray, points[sight.Left] - at));
            arcs[count] = new Arc(sight.Node, MathF.Sqrt((float)Point2.Dot(ray, ray)));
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
            _arcs[_count++] = new Arc(node, (float)(_nodes[node].At - end.Inside).Length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DropDeadEnds()
    {
        int kept = 0;
        foreach (var arc in Arcs)
        {
            if (isStart ? mesh.Network.LeadsOffMesh(arc.To) : mesh.Network.LeadsOntoMesh(arc.To))
            {
                _arcs[kept++] = arc;
            }
        }

        _count = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int count)
    {
        if (count > _arcs.Length)
        {
            Array.Resize(ref _arcs, 2 * count);
        }
    }
}
