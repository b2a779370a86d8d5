using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GameBots.Navigation.Planning;

/// <summary>Finds what can be seen from a point by pushing cones of sight from triangle to triangle.</summary>
/// <remarks>It goes by which side of a ray each vertex is on and nothing else, so triangles that are flat or folded let sight through.</remarks>
internal sealed class ConeCaster
{
    private readonly LinkNetwork _network;
    private readonly Surface _surface;
    private readonly Corners _corners;
    private readonly int[] _nodeAt, _cellEntered, _lastWindow;
    private readonly Buckets<int> _stopsIn;
    private readonly Stack<Cone> _waiting = new();
    private Point2 _eye;

    public ConeCaster(LinkNetwork network, Corners corners)
    {
        (_network, _surface, _corners) = (network, network.Surface!, corners);
        _nodeAt = new int[_surface.Origin.Length];
        Array.Fill(_nodeAt, Corners.None);
        for (int i = 0; i < corners.All.Length; i++)
        {
            for (int edge = corners.All[i].First; edge != Surface.Wall; edge = _surface.NextInFan(edge, corners.All[i].First))
            {
                _nodeAt[edge] = corners.StopCount + i;
            }
        }

        _cellEntered = new int[_nodeAt.Length];
        for (int edge = 0; edge < _nodeAt.Length; edge++)
        {
            int cell = _surface.Cell[edge / 3];
            _cellEntered[edge] = _surface.Twin[edge] != Surface.Wall && _surface.Cell[_surface.Twin[edge] / 3] != cell ? cell : -1;
        }

        _lastWindow = new int[_surface.Faces.Length];
        var standing = Enumerable.Range(0, corners.StopCount).Where(stop => network.Stops[stop].IsOnMesh);
        _stopsIn = Buckets.Of(_surface.Faces.Length, [.. standing.Select(stop => (_surface.Cell[network.Stops[stop].Triangle], stop))]);
    }

    /// <summary>The nodes that the last cast saw along lines that graze them. One may be listed twice.</summary>
    public List<int> Seen { get; } = [];

    /// <summary>The parts of convex cells that the last cast saw, each between two rays. Rays through the eye itself mean the whole cell.</summary>
    public List<Window> Windows { get; } = [];

    /// <summary>Looks all round from a point inside a triangle.</summary>
    public void CastFrom(int triangle, Point2 eye, int eyePoint = 0)
    {
        Begin(eye);
        for (int edge = 3 * triangle; edge < (3 * triangle) + 3; edge++)
        {
            See(edge);
            Push(_surface.Twin[edge], _surface.Origin[edge], _surface.Origin[Surface.Next(edge)]);
        }

        SeeStops();
        Seen.AddRange(_stopsIn[_surface.Cell[triangle]]);
        Windows.Add(new Window(_surface.Cell[triangle], eyePoint, eyePoint));
    }

    /// <summary>Looks from a node, and from a corner only in the directions that graze it.</summary>
    public void CastFrom(int node)
    {
        if (node < _corners.StopCount)
        {
            CastFrom(_network.Stops[node].Triangle, _corners.Nodes[node].At, _corners.FirstExtraPoint + node);
            return;
        }

        Begin(_corners.Nodes[node].At);
        var (first, last) = _corners.All[node - _corners.StopCount];
        for (int edge = first; edge != Surface.Wall; edge = _surface.NextInFan(edge, first))
        {
            See(Surface.Next(edge));
            See(Surface.Previous(edge));
            int right = _surface.Origin[Surface.Next(edge)], left = _surface.Origin[Surface.Previous(edge)];
            if (last != Corners.None)
            {
                int beyond = _corners.BeyondWalls(node);
                LeaveWithin(edge, right, left, _surface.Origin[Surface.Next(first)], beyond + 1);
                LeaveWithin(edge, right, left, beyond, _surface.Origin[Surface.Previous(last)]);
            }
            else if (Point2.Cross(Ray(right), Ray(left)) > 0 || Point2.Dot(Ray(right), Ray(left)) < 0)
            {
                Leave(edge, right, left);
            }
        }

        SeeStops();
    }

    private void Begin(Point2 eye)
    {
        _eye = eye;
        Seen.Clear();
        Windows.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point2 Ray(int point) => _corners.Points[point] - _eye;

    private bool IsBetween(int right, int left, Point2 ray) => Point2.Cross(Ray(right), ray) >= 0 && Point2.Cross(ray, Ray(left)) >= 0;

    private void LeaveWithin(int edge, int right, int left, int rightmost, int leftmost)
    {
        int from = IsBetween(rightmost, leftmost, Ray(right)) ? right : IsBetween(right, left, Ray(rightmost)) ? rightmost : -1;
        int to = IsBetween(rightmost, leftmost, Ray(left)) ? left : IsBetween(right, left, Ray(leftmost)) ? leftmost : -1;
        if (from >= 0 && to >= 0 && Point2.Cross(Ray(from), Ray(to)) > 0)
        {
            Leave(edge, from, to);
        }
    }

    private void Leave(int edge, int right, int left)
    {
        Record(_surface.Cell[edge / 3], right, left);
        Push(_surface.Twin[Surface.Next(edge)], right, left);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Push(int edge, int right, int left)
    {
        var (gates, origin, eye) = (_surface.Gates, _surface.Origin, _eye);
        var cone = new Cone(edge, right, left, StepsLeft: _surface.Faces.Length);
        do
        {
            (edge, right, left, int stepsLeft) = cone;
            Point2 rightRay = Ray(right), leftRay = Ray(left);
            while (edge != Surface.Wall && --stepsLeft >= 0)
            {
                if (_cellEntered[edge] >= 0)
                {
                    Record(_cellEntered[edge], right, left);
                }

                ref readonly var gate = ref gates[edge];
                var apex = new Point2(gate.ApexX, gate.ApexY) - eye;
                double pastRight = Point2.Cross(rightRay, apex), beforeLeft = Point2.Cross(apex, leftRay);
                if (pastRight >= 0 && beforeLeft >= 0)
                {
                    See(Surface.Previous(edge));
                }

                if (pastRight > 0 && beforeLeft > 0)
                {
                    int split = origin[Surface.Previous(edge)];
                    if (gate.Left != Surface.Wall)
                    {
                        _waiting.Push(new Cone(gate.Left, split, left, stepsLeft));
                    }

                    (left, leftRay) = (split, apex);
                }

                edge = pastRight > 0 ? gate.Right : beforeLeft > 0 ? gate.Left : Surface.Wall;
            }
        }
        while (_waiting.TryPop(out cone));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void See(int edge)
    {
        if (_nodeAt[edge] is not Corners.None and var node && _corners.Nodes[node].IsGrazedBy(_corners.Nodes[node].At - _eye))
        {
            Seen.Add(node);
        }
    }

    /// <summary>Cones come in order from right to left, so those that a vertex in open floor split can be joined again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record(int cell, int right, int left)
    {
        var windows = CollectionsMarshal.AsSpan(Windows);
        int last = _lastWindow[cell];
        if (last < windows.Length && windows[last].Cell == cell && windows[last].Left == right && Point2.Cross(Ray(windows[last].Right), Ray(left)) > 0)
        {
            windows[last] = windows[last] with { Left = left };
            return;
        }

        _lastWindow[cell] = windows.Length;
        Windows.Add(new Window(cell, right, left));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SeeStops()
    {
        foreach (var window in _stopsIn.Items.Length > 0 ? CollectionsMarshal.AsSpan(Windows) : [])
        {
            foreach (int stop in _stopsIn[window.Cell])
            {
                if (IsBetween(window.Right, window.Left, _corners.Nodes[stop].At - _eye))
                {
                    Seen.Add(stop);
                }
            }
        }
    }

    /// <summary>The rays are indices into <see cref="Corners.Points"/>.</summary>
    internal readonly record struct Window(int Cell, int Right, int Left);

    private readonly record struct Cone(int Edge, int Right, int Left, int StepsLeft);
}
