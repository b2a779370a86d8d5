using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

internal sealed partial class Surface
{
    /// <summary>A line that passes this near to a vertex touches it. Floats are 0.004 apart at the rim of a large map.</summary>
    private const double Touch = 0.02;

    /// <summary>Whether the straight line between two points, each strictly inside its triangle, stays on the mesh. It may miss a line that grazes a corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Sees(int fromTriangle, Point2 from, int toTriangle, Point2 to)
    {
        if (Cell[fromTriangle] == Cell[toTriangle])
        {
            return true;
        }

        var direction = to - from;
        var gates = Gates;
        int edge = ExitOf(fromTriangle, from, direction);
        edge = edge == Wall ? Wall : Twin[edge];

        // Only a mesh that is folded into a closed shape could lead a line round for ever.
        for (int steps = gates.Length; edge != Wall && steps > 0; steps--)
        {
            if ((uint)(edge - (3 * toTriangle)) < 3)
            {
                return true;
            }

            ref readonly var gate = ref gates[edge];
            edge = Point2.Cross(direction, new Point2(gate.ApexX, gate.ApexY) - from) > 0 ? gate.Right : gate.Left;
        }

        return false;
    }

    /// <summary>Whether a straight line leads from one place to the other, touching corners and running along walls if need be.</summary>
    public bool Connects(Place from, Place to, List<Place>? crossings = null) =>
        Trace(from, new(to.Point), out var end, crossings) && IsSameFloor(end, to);

    /// <summary>Follows the floor in a straight line. Returns whether it got to the target, and where it got to.</summary>
    /// <param name="from">The start.</param>
    /// <param name="target">Where to head for.</param>
    /// <param name="end">The floor at the target, or where a wall is in the way.</param>
    /// <param name="crossings">Receives each point at which the line leaves a triangle.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Trace(Place from, Point2 target, out Place end, List<Place>? crossings = null)
    {
        var start = Faces[from.Triangle].Inside(from.Point);
        var (direction, length) = ((target - start).Unit, (target - start).Length);
        end = from;
        if (length <= Touch)
        {
            return true;
        }

        int exit = ExitOf(from.Triangle, start, direction);
        double pivoted = double.NegativeInfinity;
        for (int steps = Origin.Length; exit != Wall && steps > 0; steps--)
        {
            Point2 right = StartOf(exit) - start, left = EndOf(exit) - start;
            double rightSide = Point2.Cross(direction, right), leftSide = Point2.Cross(direction, left);
            double share = leftSide > rightSide ? Math.Clamp(rightSide / (rightSide - leftSide), 0, 1) : 0;
            double reached = Point2.Dot(direction, right + ((left - right) * share));
            if (reached >= length - Touch && Faces[exit / 3].DoubleArea > 0)
            {
                end = new Place(exit / 3, target.At(Faces[exit / 3].Nearest(target).Z));
                return true;
            }

            end = PlaceOf(exit, (float)share);
            if (Twin[exit] is not Wall and var entry)
            {
                crossings?.Add(end);
                exit = Point2.Cross(direction, StartOf(Previous(entry)) - start) > 0 ? Next(entry) : Previous(entry);
                continue;
            }

            // A wall stops the line unless it only touches it: at one end, or all along.
            bool touchesRight = Math.Abs(rightSide) <= Touch, touchesLeft = Math.Abs(leftSide) <= Touch;
            int pivot = touchesLeft && (!touchesRight || Point2.Dot(direction, left - right) > 0) ? Next(exit) : exit;
            if (!(touchesLeft || touchesRight) || Point2.Dot(direction, StartOf(pivot) - start) <= pivoted)
            {
                return IsAlongWall(exit, target, ref end);
            }

            var blocked = end;
            if (Pivot(pivot, start, target, ref pivoted, ref end, out exit, crossings))
            {
                return true;
            }

            end = exit == Wall && pivoted < reached ? blocked : end;
        }

        return false;
    }

    /// <summary>The edge through which a ray from inside a triangle leaves it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ExitOf(int triangle, Point2 from, Point2 direction)
    {
        ref readonly var face = ref Faces[triangle];
        bool a = Point2.Cross(direction, new Point2(face.A) - from) > 0;
        bool b = Point2.Cross(direction, new Point2(face.B) - from) > 0;
        bool c = Point2.Cross(direction, new Point2(face.C) - from) > 0;
        return !a & b ? 3 * triangle : !b & c ? (3 * triangle) + 1 : !c & a ? (3 * triangle) + 2 : Wall;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsAlongWall(int wall, Point2 target, ref Place end)
    {
        if (target.DistanceTo(StartOf(wall), EndOf(wall)) > Touch)
        {
            return false;
        }

        end = PlaceOf(wall, (float)target.ShareAlong(StartOf(wall), EndOf(wall)));
        return true;
    }

    /// <summary>Carries a line on from a vertex that it touches: along edges that lie on it, until it enters a triangle or gets to the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Pivot(int pivot, Point2 start, Point2 target, ref double pivoted, ref Place end, out int exit, List<Place>? crossings)
    {
        var direction = (target - start).Unit;
        exit = Wall;
        for (int coincident = 0; pivot != Wall && exit == Wall && coincident < 4;)
        {
            var here = StartOf(pivot);
            pivoted = Point2.Dot(direction, here - start);
            end = PlaceOf(pivot, 0);
            if (pivoted > 0)
            {
                crossings?.Add(end);
            }

            int first = FirstInFan(pivot), onward = Wall;
            double furthest = -Touch;
            for (int edge = first; edge != Wall; edge = NextInFan(edge, first))
            {
                if (IsAlongWall(edge, target, ref end) || IsAlongWall(Previous(edge), target, ref end))
                {
                    return true;
                }

                double rightSide = Point2.Cross(direction, EndOf(edge) - start), leftSide = Point2.Cross(direction, StartOf(Previous(edge)) - start);
                exit = rightSide < -Touch && leftSide > Touch ? Next(edge) : exit;
                foreach (var (other, side) in (ReadOnlySpan<(int, double)>)[(Next(edge), rightSide), (Previous(edge), leftSide)])
                {
                    if (Math.Abs(side) <= Touch && Point2.Dot(direction, StartOf(other) - here) is var gain && gain > furthest)
                    {
                        (onward, furthest) = (other, gain);
                    }
                }
            }

            coincident = furthest > Touch ? 0 : coincident + 1;
            pivot = onward;
        }

        return false;
    }

    /// <summary>Whether two places at one spot are on one floor, and not stacked or on either side of a pinch.</summary>
    private bool IsSameFloor(Place a, Place b) => a.Triangle == b.Triangle || Reaches(a.Triangle, Wall, b, depth: 24);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Reaches(int triangle, int entry, Place goal, int depth)
    {
        for (int edge = 3 * triangle; edge < (3 * triangle) + 3 && depth > 0; edge++)
        {
            if (edge != entry && Twin[edge] is not Wall and var twin && new Point2(goal.Point).DistanceTo(StartOf(edge), EndOf(edge)) <= 3 * Touch)
            {
                // A speck of a triangle leads on through both of its other edges, so it may not lead far.
                bool forks = entry != Wall && Math.Abs(Faces[twin / 3].DoubleArea) < 1;
                if (twin / 3 == goal.Triangle || Reaches(twin / 3, twin, goal, depth - (forks ? 3 : 1)))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
