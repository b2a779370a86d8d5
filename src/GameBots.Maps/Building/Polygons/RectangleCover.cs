using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>
/// Makes the first, fine surface. Four joined spots with room for the pawn form a square; squares in one plane grow into
/// rectangles; each rectangle is cut into triangles that meet every corner on its sides.
/// </summary>
internal sealed class RectangleCover
{
    private const int MaxSide = 64;
    private const float PlaneTolerance = 5;

    private readonly Spot[] _spots;
    private readonly bool[] _isFreeSquare;

    // By spot, its point's index plus one.
    private readonly int[] _pointOf;
    private readonly List<GridPoint> _points = [];
    private readonly List<int> _corners = [];

    private RectangleCover(Spot[] spots) => (_spots, _isFreeSquare, _pointOf) = (spots, new bool[spots.Length], new int[spots.Length]);

    public static Surface Triangulate(FloorGrid grid)
    {
        var cover = new RectangleCover(grid.Spots);
        List<int> lower = [], upper = [];
        foreach (var (spot, width, height) in cover.FindRectangles())
        {
            cover.Follow(cover.Follow(spot, Spot.East, width, lower), Spot.North, height, lower);
            cover.Follow(cover.Follow(spot, Spot.North, height, upper), Spot.East, width, upper);
            cover.Zip(cover._pointOf[spot] - 1, lower, upper);
            lower.Clear();
            upper.Clear();
        }

        return new Surface(cover._points, [.. cover._corners]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<(int Spot, int Width, int Height)> FindRectangles()
    {
        var spots = _spots;
        for (int spot = 0; spot < spots.Length; spot++)
        {
            int east = spots[spot].Next[Spot.East], north = spots[spot].Next[Spot.North];
            if (!spots[spot].IsCramped && (east | north) != Spot.None && !spots[east].IsCramped && !spots[north].IsCramped)
            {
                int across = spots[east].Next[Spot.North];
                _isFreeSquare[spot] = across != Spot.None && across == spots[north].Next[Spot.East] && !spots[across].IsCramped;
            }
        }

        var rectangles = new List<(int, int, int)>();
        for (int spot = 0; spot < spots.Length; spot++)
        {
            if (!_isFreeSquare[spot])
            {
                continue;
            }

            float floor = spots[spot].Floor;
            float slopeX = spots[spots[spot].Next[Spot.East]].Floor - floor, slopeY = spots[spots[spot].Next[Spot.North]].Floor - floor;
            int width = Math.Max(1, FitRow(spot, MaxSide, floor, slopeX, slopeY)), height = 0, row = spot;
            do
            {
                for (int x = 0, square = row; x < width; x++, square = spots[square].Next[Spot.East])
                {
                    _isFreeSquare[square] = false;
                }

                row = spots[row].Next[Spot.North];
            }
            while (++height < MaxSide && FitRow(row, width, floor + (height * slopeY), slopeX, slopeY) == width);

            rectangles.Add((spot, width, height));
            AddSide(spot, width);
            AddSide(row, width);
        }

        return rectangles;
    }

    // How many free squares in a row lie in the plane.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FitRow(int square, int limit, float floor, float slopeX, float slopeY)
    {
        if (!_isFreeSquare[square] || Math.Abs(_spots[_spots[square].Next[Spot.North]].Floor - floor - slopeY) > PlaneTolerance)
        {
            return 0;
        }

        int count = 0;
        for (; count < limit && _isFreeSquare[square]; count++)
        {
            square = _spots[square].Next[Spot.East];
            floor += slopeX;
            if (Math.Abs(_spots[square].Floor - floor) > PlaneTolerance
                || Math.Abs(_spots[_spots[square].Next[Spot.North]].Floor - floor - slopeY) > PlaneTolerance)
            {
                break;
            }
        }

        return count;
    }

    private void AddSide(int spot, int width)
    {
        AddPoint(spot);
        for (int x = 0; x < width; x++)
        {
            spot = _spots[spot].Next[Spot.East];
        }

        AddPoint(spot);
    }

    private void AddPoint(int spot)
    {
        if (_pointOf[spot] == 0)
        {
            _points.Add(new GridPoint(_spots[spot].X, _spots[spot].Y, _spots[spot].Floor));
            _pointOf[spot] = _points.Count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Follow(int spot, int direction, int cells, List<int> passed)
    {
        for (int i = 0; i < cells; i++)
        {
            spot = _spots[spot].Next[direction];
            if (_pointOf[spot] != 0)
            {
                passed.Add(_pointOf[spot] - 1);
            }
        }

        return spot;
    }

    // Both chains run from the first corner to the opposite one, so no triangle with a foot on each can be flat.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Zip(int first, List<int> lower, List<int> upper)
    {
        int Progress(int point) => _points[point].X + _points[point].Y;

        AddTriangle(first, lower[0], upper[0]);
        int low = 0, up = 0;
        while (low < lower.Count - 2 || up < upper.Count - 2)
        {
            if (up == upper.Count - 2 || (low < lower.Count - 2 && Progress(lower[low + 1]) <= Progress(upper[up + 1])))
            {
                AddTriangle(lower[low], lower[++low], upper[up]);
            }
            else
            {
                AddTriangle(lower[low], upper[up + 1], upper[up++]);
            }
        }

        AddTriangle(lower[low], lower[^1], upper[up]);
    }

    private void AddTriangle(int a, int b, int c)
    {
        _corners.Add(a);
        _corners.Add(b);
        _corners.Add(c);
    }
}
