using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>
/// What is solid over each cell of one square of the grid, as runs from bottom to top. A gap too low for the pawn counts
/// as solid, so the lists stay short and the space over every run is tall enough.
/// </summary>
internal sealed class SolidColumns(int size, float pawnHeight)
{
    public const int None = 0;

    // Faces this near in height are taken as the same surface.
    private const float Flush = 0.5f;

    private readonly int[] _lowest = new int[size * size];
    private readonly float[] _rowLow = new float[size];
    private readonly float[] _rowHigh = new float[size];
    private Run[] _runs = new Run[4 * size * size];
    private int _used;
    private int _free;

    public int Size => size;

    public ref readonly Run this[int run] => ref _runs[run];

    public int Lowest(int column) => _lowest[column];

    public void Clear()
    {
        Array.Clear(_lowest);
        Array.Fill(_rowLow, float.MaxValue);
        Array.Fill(_rowHigh, float.MinValue);
        (_used, _free) = (1, None);
    }

    /// <summary>Adds a triangle to every cell that it touches. Its x and y are in cells, from this square's corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTriangle(Vector3 a, Vector3 b, Vector3 c, bool isFloor, bool facesUp)
    {
        (a, b) = a.Y <= b.Y ? (a, b) : (b, a);
        (b, c) = b.Y <= c.Y ? (b, c) : (c, b);
        (a, b) = a.Y <= b.Y ? (a, b) : (b, a);
        int firstRow = Math.Max(0, Cell(a.Y)), lastRow = Math.Min(size - 1, Cell(c.Y));
        bool level = a.Z == b.Z && b.Z == c.Z;

        // Each row cuts a convex piece from the triangle: between the long side a-c, and the short sides a-b-c.
        Vector3 longFrom = a, shortFrom = a;
        if (a.Y < firstRow && firstRow <= lastRow)
        {
            (longFrom, shortFrom) = (AtY(a, c, firstRow), b.Y < firstRow ? AtY(b, c, firstRow) : AtY(a, b, firstRow));
        }

        for (int row = firstRow; row <= lastRow; row++)
        {
            float end = row + 1;
            Vector3 longTo = c, shortTo = c;
            if (c.Y >= end)
            {
                (longTo, shortTo) = (AtY(a, c, end), b.Y < end ? AtY(b, c, end) : AtY(a, b, end));
            }

            var bend = b.Y >= row && b.Y < end ? b : shortFrom;
            var left = Vector3.MinNative(Vector3.MinNative(longFrom, longTo), Vector3.MinNative(Vector3.MinNative(shortFrom, shortTo), bend));
            var right = Vector3.MaxNative(Vector3.MaxNative(longFrom, longTo), Vector3.MaxNative(Vector3.MaxNative(shortFrom, shortTo), bend));
            int first = Math.Max(0, Cell(left.X)), last = Math.Min(size - 1, Cell(right.X));
            if (level || Cell(left.X) == Cell(right.X))
            {
                for (int x = first; x <= last; x++)
                {
                    Add((row * size) + x, left.Z, right.Z, isFloor, facesUp);
                }
            }
            else if (first <= last)
            {
                // The lowest and highest points of the piece over a cell lie on its outline.
                Trace(longFrom, longTo);
                Trace(longFrom, shortFrom);
                Trace(longTo, shortTo);
                Trace(bend, shortTo);
                if (bend != shortFrom)
                {
                    Trace(shortFrom, bend);
                }

                for (int x = first; x <= last; x++)
                {
                    Add((row * size) + x, _rowLow[x], _rowHigh[x], isFloor, facesUp);
                    (_rowLow[x], _rowHigh[x]) = (float.MaxValue, float.MinValue);
                }
            }

            (longFrom, shortFrom) = (longTo, shortTo);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int column, float bottom, float top, bool isFloor, bool facesUp)
    {
        if (_free == None && _used == _runs.Length)
        {
            Array.Resize(ref _runs, 2 * _used);
        }

        var runs = _runs;
        ref int link = ref _lowest[column];
        while (link != None && runs[link].Top + pawnHeight <= bottom)
        {
            link = ref runs[link].Above;
        }

        float floor = isFloor ? top : float.MinValue, underside = facesUp ? float.MaxValue : bottom;
        if (link == None || runs[link].Bottom - pawnHeight >= top)
        {
            int added = _free != None ? _free : _used++;
            _free = _free != None ? runs[added].Above : None;
            runs[added] = new Run { Bottom = bottom, Top = top, Floor = floor, Underside = underside, Above = link };
            link = added;
            return;
        }

        ref var run = ref runs[link];
        run.Bottom = float.MinNative(run.Bottom, bottom);
        run.Top = float.MaxNative(run.Top, top);
        run.Floor = float.MaxNative(run.Floor, floor);
        run.Underside = float.MinNative(run.Underside, underside);
        while (run.Above != None && runs[run.Above].Bottom - pawnHeight < run.Top)
        {
            int swallowed = run.Above;
            run.Top = float.MaxNative(run.Top, runs[swallowed].Top);
            run.Floor = float.MaxNative(run.Floor, runs[swallowed].Floor);
            run.Above = runs[swallowed].Above;
            (runs[swallowed].Above, _free) = (_free, swallowed);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Cell(float coordinate) => float.ConvertToIntegerNative<int>(MathF.Floor(coordinate));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 AtY(Vector3 from, Vector3 to, float y) => from + ((to - from) * ((y - from.Y) / (to.Y - from.Y)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trace(Vector3 from, Vector3 to)
    {
        (from, to) = from.X <= to.X ? (from, to) : (to, from);
        int firstCell = Cell(from.X), lastCell = Cell(to.X);
        float slope = firstCell == lastCell ? 0 : (to.Z - from.Z) / (to.X - from.X);
        float entry = firstCell < 0 ? from.Z - (from.X * slope) : from.Z;
        for (int x = Math.Max(0, firstCell), last = Math.Min(size - 1, lastCell); x <= last; x++)
        {
            float exit = x == lastCell ? to.Z : from.Z + ((x + 1 - from.X) * slope);
            _rowLow[x] = float.MinNative(_rowLow[x], float.MinNative(entry, exit));
            _rowHigh[x] = float.MaxNative(_rowHigh[x], float.MaxNative(entry, exit));
            entry = exit;
        }
    }

    internal struct Run
    {
        // A bevel or trim may stand this far proud of a floor without making it too steep.
        private const float Roughness = 4;

        public float Bottom;
        public float Top;

        /// <summary>The top of the highest face in the run that is not too steep.</summary>
        public float Floor;

        /// <summary>The bottom of the lowest face in the run that is not known to face upwards.</summary>
        public float Underside;
        public int Above;

        public readonly bool IsFloor => Top - Floor <= Roughness;

        /// <summary>Whether what is under this run sees the back of a face, and so is inside a solid.</summary>
        public readonly bool CoversSolid => Underside > Bottom + Flush;
    }
}
