using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GameBots.Navigation.Planning;

/// <summary>
/// Eases a taut run away from the mesh's edge. It pins the run wherever it passes a corner too closely, pushes each pin and bend
/// out as far as is asked or to the middle of the passage, and drops those that do not help. Every move is checked against the mesh.
/// </summary>
internal sealed class Clearance(Surface surface)
{
    /// <summary>A wider berth than this is no longer a clearance, and would have each corner look at half of the map.</summary>
    private const float Widest = 512;

    /// <summary>Straight segments only approach the arc round a corner. This share of the clearance is near enough.</summary>
    private const double Enough = 0.95;

    private const int Rounds = 4;
    private const double Touching = 0.05;

    private readonly int[] _visited = new int[surface.Faces.Length];
    private readonly List<int> _triangles = [], _walls = [];
    private readonly List<double> _pins = [];
    private int _visit;
    private double _wanted;

    /// <summary>Changes all but the first and the last of the places.</summary>
    public void Widen(List<Place> run, float clearance)
    {
        _wanted = Math.Min(clearance, Widest);
        for (var (round, moved) = (0, true); round < Rounds && moved; round++)
        {
            for (int i = run.Count - 2; i >= 0; i--)
            {
                // At first, corners that the moving bends might swing a segment into are pinned too.
                Pin(run, i, round == 0 ? _wanted : Enough * _wanted);
            }

            moved = false;
            for (int i = 1; i < run.Count - 1; i++)
            {
                moved |= PushOut(run, i);
            }
        }

        for (int i = 1; i < run.Count - 1; i++)
        {
            double kept = Math.Min(Enough * _wanted, Math.Min(GapOf(run[i - 1], run[i]), GapOf(run[i], run[i + 1])));
            if (GapOf(run[i - 1], run[i + 1]) >= kept - Touching && surface.Connects(run[i - 1], run[i + 1]))
            {
                run.RemoveAt(i);
                i = Math.Max(0, i - 2);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pin(List<Place> run, int segment, double within)
    {
        var from = run[segment];
        Point2 a = new(from.Point), b = new(run[segment + 1].Point);
        double length = (b - a).Length, previous = 0;
        FindWalls(from.Triangle, a, b, _wanted);
        _pins.Clear();
        foreach (int wall in _walls)
        {
            if (surface.StartOf(wall).DistanceTo(a, b) < within)
            {
                _pins.Add(surface.StartOf(wall).ShareAlong(a, b) * length);
            }
        }

        CollectionsMarshal.AsSpan(_pins).Sort();
        foreach (double along in _pins)
        {
            if (along > previous + 1 && along < length - 1 && surface.Trace(from, a + ((b - a) * (along / length)), out var pin))
            {
                run.Insert(++segment, pin);
                (from, previous) = (pin, along);
            }
        }
    }

    private bool PushOut(List<Place> run, int index)
    {
        var at = new Point2(run[index].Point);
        FindWalls(run[index].Triangle, at, at, 2 * _wanted);
        double gap = GapAt(at);
        if (gap >= _wanted - Touching)
        {
            return false;
        }

        Point2 away = default;
        foreach (int wall in _walls)
        {
            var offset = at - at.NearestOn(surface.StartOf(wall), surface.EndOf(wall));
            if (offset.Length <= gap + Touching)
            {
                away += offset.Length > Touching ? offset.Unit : (surface.EndOf(wall) - surface.StartOf(wall)).Left.Unit;
            }
        }

        // The middle of a passage is where going further no longer adds to the gap.
        away = away.Unit;
        double step = _wanted - gap, tooFar = step;
        if (!Gains(step))
        {
            for (step = 0; tooFar - step > Touching;)
            {
                double middle = (step + tooFar) / 2;
                (step, tooFar) = Gains(middle) ? (middle, tooFar) : (step, middle);
            }
        }

        for (; step > 2 * Touching; step /= 2)
        {
            if (surface.Trace(run[index], at + (away * step), out var moved) && surface.Connects(run[index - 1], moved) && surface.Connects(moved, run[index + 1]))
            {
                run[index] = moved;
                return true;
            }
        }

        return false;

        bool Gains(double distance) => GapAt(at + (away * distance)) >= gap + (0.98 * distance) - Touching;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double GapAt(Point2 point)
    {
        double gap = double.PositiveInfinity;
        foreach (int wall in _walls)
        {
            gap = Math.Min(gap, point.DistanceTo(surface.StartOf(wall), surface.EndOf(wall)));
        }

        return gap;
    }

    /// <summary>How near a segment passes to a corner, leaving out those beyond its ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double GapOf(Place from, Place to)
    {
        Point2 a = new(from.Point), b = new(to.Point);
        FindWalls(from.Triangle, a, b, _wanted);
        double gap = _wanted;
        foreach (int wall in _walls)
        {
            gap = surface.StartOf(wall).ShareAlong(a, b) is > 0 and < 1 ? Math.Min(gap, surface.StartOf(wall).DistanceTo(a, b)) : gap;
        }

        return gap;
    }

    /// <summary>Spreads over the floor near a segment, so walls on other floors do not count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindWalls(int triangle, Point2 a, Point2 b, double radius)
    {
        _walls.Clear();
        _triangles.Clear();
        _triangles.Add(triangle);
        _visited[triangle] = ++_visit;
        for (int i = 0; i < _triangles.Count; i++)
        {
            for (int edge = 3 * _triangles[i]; edge < (3 * _triangles[i]) + 3; edge++)
            {
                int twin = surface.Twin[edge];
                if ((twin != Surface.Wall && _visited[twin / 3] == _visit) || !AreNear(a, b, surface.StartOf(edge), surface.EndOf(edge), radius))
                {
                    continue;
                }

                if (twin == Surface.Wall)
                {
                    _walls.Add(edge);
                }
                else
                {
                    _visited[twin / 3] = _visit;
                    _triangles.Add(twin / 3);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreNear(Point2 a, Point2 b, Point2 c, Point2 d, double radius)
    {
        // Most edges lie well to one side of the line, or cross it.
        double first = Point2.Cross(b - a, c - a), second = Point2.Cross(b - a, d - a);
        if (first * second > 0 && double.MinNative(first * first, second * second) > radius * radius * Point2.Dot(b - a, b - a))
        {
            return false;
        }

        return (first * second < 0 && Point2.Cross(d - c, a - c) * Point2.Cross(d - c, b - c) < 0)
            || a.DistanceTo(c, d) <= radius || (a != b && (c.DistanceTo(a, b) <= radius || d.DistanceTo(a, b) <= radius || b.DistanceTo(c, d) <= radius));
    }
}
