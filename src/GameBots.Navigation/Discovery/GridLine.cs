namespace GameBots.Navigation.Discovery;

/// <summary>
/// The half-plane <c>Ax + By + C ≥ 0</c>, in sixteenths of a unit and in lowest terms. A region is a list of these, and its corners are
/// never rounded, so every test is exact however often it is cut. Within the world's limits the products fit 128 bits.
/// </summary>
internal readonly record struct GridLine(long A, long B, long C)
{
    public const double StepsPerUnit = 16;

    public GridLine Opposite => new(-A, -B, -C);

    public static (long X, long Y) Snap(Vector3 point) => ((long)Math.Round(point.X * StepsPerUnit), (long)Math.Round(point.Y * StepsPerUnit));

    /// <summary>What is on the left of the way from one point to another.</summary>
    public static GridLine Through((long X, long Y) from, (long X, long Y) to)
    {
        long a = from.Y - to.Y, b = to.X - from.X, divisor = Math.Abs(a);
        for (long rest = Math.Abs(b); rest != 0;)
        {
            (divisor, rest) = (rest, divisor % rest);
        }

        (a, b) = (a / divisor, b / divisor);
        return new(a, b, -((a * from.X) + (b * from.Y)));
    }

    /// <summary>Positive if the second line turns left from the first.</summary>
    public static long Turn(GridLine first, GridLine second) => (first.A * second.B) - (first.B * second.A);

    /// <summary>Where two lines meet, in steps of the grid.</summary>
    public static Point2 Meet(GridLine first, GridLine second)
    {
        var (x, y) = Numerators(first, second);
        double turn = Turn(first, second);
        return new((double)x / turn, (double)y / turn);
    }

    public long ValueAt((long X, long Y) point) => (A * point.X) + (B * point.Y) + C;

    /// <summary>1, 0 or -1 as the corner of two lines that turn left is inside, on or outside this one.</summary>
    public int SideOf(Point2 roughly, in GridLine first, in GridLine second)
    {
        double alongX = A * roughly.X, alongY = B * roughly.Y, value = alongX + alongY + C;
        if (Math.Abs(value) > 1e-14 * (Math.Abs(alongX) + Math.Abs(alongY) + Math.Abs(C)))
        {
            return Math.Sign(value);
        }

        var (x, y) = Numerators(first, second);
        return Int128.Sign((A * x) + (B * y) + ((Int128)C * Turn(first, second)));
    }

    private static (Int128 X, Int128 Y) Numerators(GridLine first, GridLine second) =>
        (Math.BigMul(first.B, second.C) - Math.BigMul(first.C, second.B), Math.BigMul(first.C, second.A) - Math.BigMul(first.A, second.C));
}
