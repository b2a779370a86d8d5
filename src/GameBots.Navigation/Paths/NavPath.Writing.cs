using System.Runtime.CompilerServices;

namespace GameBots.Navigation;

public sealed partial class NavPath
{
    /// <summary>A bend that strays less than this from the straight line is an artefact of rounding.</summary>
    private const double Straight = 0.01;

    private int[] _triangles = new int[64];

    internal Place PlaceAt(int index) => new(_triangles[index], _steps[index].Location);

    /// <summary>Whether a step is reached by running over the mesh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsOverMesh(int index) => (_triangles[index - 1] | _triangles[index]) >= 0 && _steps[index].Link is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Add(in PathStep step, int triangle)
    {
        if (Count == _steps.Length)
        {
            Grow();
        }

        _triangles[Count] = triangle;
        _steps[Count++] = step;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Add(Place place) => Add(new PathStep(place.Point) { IsOnMesh = true }, place.Triangle);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Add(in Stop stop, in Hop by) =>
        Add(new PathStep(stop.Location, by.Travel, by.Link) { NavPoint = stop.NavPoint, IsOnMesh = stop.IsOnMesh }, stop.Triangle);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddEnd(PathEnd end, bool onMesh) =>
        Add(new PathStep(onMesh ? end.Place.Point : end.Point) { NavPoint = end.NavPoint, IsOnMesh = onMesh }, onMesh ? end.Place.Triangle : -1);

    internal void RemoveAt(int index)
    {
        Count--;
        Array.Copy(_steps, index + 1, _steps, index, Count - index);
        Array.Copy(_triangles, index + 1, _triangles, index, Count - index);
    }

    /// <summary>Removes steps that go nowhere and bends that are straight. The start and the goal stay two steps, even if they are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void DropNeedlessSteps()
    {
        var steps = _steps;
        int kept = 1;
        for (int i = 1; i < Count; i++)
        {
            ref var last = ref steps[kept - 1];
            var (before, here) = (new Point2(last.Location), new Point2(steps[i].Location));
            bool isLast = i == Count - 1;
            if (steps[i].Link is null)
            {
                if (Point2.Dot(here - before, here - before) <= Straight * Straight && !(isLast && kept == 1) && Math.Abs(last.Location.Z - steps[i].Location.Z) <= 150)
                {
                    // The later of the two knows the floor that the path goes on from.
                    if (steps[i].IsOnMesh)
                    {
                        last = last with { Location = steps[i].Location, IsOnMesh = true };
                        _triangles[kept - 1] = _triangles[i];
                    }

                    last = last with { NavPoint = last.NavPoint ?? steps[i].NavPoint };
                    continue;
                }

                if (!isLast && _triangles[kept - 1] >= 0 && _triangles[i] >= 0 && IsOverMesh(i + 1) && IsStraight(before, here, new(steps[i + 1].Location)))
                {
                    continue;
                }
            }

            if (kept != i)
            {
                (steps[kept], _triangles[kept]) = (steps[i], _triangles[i]);
            }

            kept++;
        }

        Count = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsStraight(Point2 before, Point2 here, Point2 after)
    {
        double cross = Point2.Cross(here - before, after - before);
        return cross * cross <= Straight * Straight * Point2.Dot(after - before, after - before) && Point2.Dot(here - before, after - here) > 0;
    }

    private void Grow()
    {
        Array.Resize(ref _steps, 2 * Count);
        Array.Resize(ref _triangles, 2 * Count);
    }
}
