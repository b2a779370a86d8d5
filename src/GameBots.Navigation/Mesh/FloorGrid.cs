using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>Lists the triangles over each square of the map. It wraps round, so a sky box far away does not coarsen it.</summary>
internal sealed class FloorGrid
{
    /// <summary>How far outside a triangle a point still finds it.</summary>
    public const float Margin = 0.05f;

    private const int EntriesPerTriangle = 14;

    private readonly Buckets<int> _squares;
    private readonly Point2 _corner;
    private readonly double _scale;
    private readonly int _columns = 1, _rows = 1;

    public FloorGrid(Face[] faces)
    {
        Vector3 low = new(NavMesh.MaxCoordinate), high = -low;
        double area = 0, span = 1;
        foreach (var face in faces)
        {
            Vector3 min = Vector3.Min(face.A, Vector3.Min(face.B, face.C)), max = Vector3.Max(face.A, Vector3.Max(face.B, face.C));
            (low, high) = (Vector3.Min(low, min), Vector3.Max(high, max));
            area += Math.Abs(face.DoubleArea) / 2;
            span += max.X - min.X + max.Y - min.Y;
        }

        // The triangles cover about area * scale^2 + span * scale squares.
        double budget = EntriesPerTriangle * (faces.Length + 1.0);
        _scale = Math.Min(1, 2 * budget / (span + Math.Sqrt((span * span) + (4 * area * budget))));
        _corner = new Point2(low);
        while (_columns * (double)_rows < budget / 2)
        {
            bool widen = (high.X - low.X) / _columns > (high.Y - low.Y) / _rows;
            (_columns, _rows) = widen ? (2 * _columns, _rows) : (_columns, 2 * _rows);
        }

        var entries = new List<(int, int)>((int)budget + faces.Length);
        for (int triangle = 0; triangle < faces.Length; triangle++)
        {
            if (faces[triangle].DoubleArea > 0)
            {
                Cover(faces[triangle], triangle, entries);
            }
        }

        _squares = Buckets.Of(_columns * _rows, entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> At(Point2 point) => At(Column(point.X), Row(point.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> At(int column, int row) => _squares[Key(column, row)];

    /// <summary>The squares within a distance of a point, each at most once.</summary>
    public (int Left, int Right, int Bottom, int Top) Around(Point2 point, double radius)
    {
        radius = Math.Min(radius, 4 * NavMesh.MaxCoordinate);
        int left = Column(point.X - radius), bottom = Row(point.Y - radius);
        return (left, Math.Min(Column(point.X + radius), left + _columns - 1), bottom, Math.Min(Row(point.Y + radius), bottom + _rows - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Column(double x) => double.ConvertToIntegerNative<int>((x - _corner.X) * _scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Row(double y) => double.ConvertToIntegerNative<int>((y - _corner.Y) * _scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Key(int column, int row) => ((row & (_rows - 1)) * _columns) + (column & (_columns - 1));

    private void Cover(in Face face, int triangle, List<(int, int)> entries)
    {
        ReadOnlySpan<Point2> ring = [new(face.A), new(face.B), new(face.C), new(face.A)];
        int top = Row(Math.Max(face.A.Y, Math.Max(face.B.Y, face.C.Y)) + Margin);
        for (int row = Row(Math.Min(face.A.Y, Math.Min(face.B.Y, face.C.Y)) - Margin); row <= top; row++)
        {
            double below = _corner.Y + (row / _scale) - Margin, above = below + (1 / _scale) + (2 * Margin);
            double left = double.PositiveInfinity, right = double.NegativeInfinity;
            for (int i = 0; i < 3; i++)
            {
                var (a, b) = ring[i].Y < ring[i + 1].Y ? (ring[i], ring[i + 1]) : (ring[i + 1], ring[i]);
                if (a.Y <= above && b.Y >= below)
                {
                    double from = a.Y >= below ? a.X : a.X + ((b.X - a.X) * (below - a.Y) / (b.Y - a.Y));
                    double to = b.Y <= above ? b.X : a.X + ((b.X - a.X) * (above - a.Y) / (b.Y - a.Y));
                    (left, right) = (Math.Min(left, Math.Min(from, to)), Math.Max(right, Math.Max(from, to)));
                }
            }

            for (int column = Column(left - Margin); left <= right && column <= Column(right + Margin); column++)
            {
                entries.Add((Key(column, row), triangle));
            }
        }
    }
}
