using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>A point or direction seen from above. Products of float differences fit a double, so a cross product's sign is exact.</summary>
internal readonly record struct Point2(double X, double Y)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point2(Vector3 point)
        : this(point.X, point.Y)
    {
    }

    public double Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Sqrt((X * X) + (Y * Y));
    }

    /// <summary>Turned a quarter anticlockwise.</summary>
    public Point2 Left => new(-Y, X);

    public Point2 Unit => Length is > 0 and var length ? this * (1 / length) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator +(Point2 a, Point2 b) => new(a.X + b.X, a.Y + b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator -(Point2 a, Point2 b) => new(a.X - b.X, a.Y - b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 operator *(Point2 a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>Positive if <paramref name="b"/> points to the left of <paramref name="a"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Cross(Point2 a, Point2 b) => (a.X * b.Y) - (a.Y * b.X);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(Point2 a, Point2 b) => (a.X * b.X) + (a.Y * b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Distance(Vector3 a, Vector3 b) => (float)(new Point2(a) - new Point2(b)).Length;

    /// <summary>How far from <paramref name="a"/> to <paramref name="b"/>, from 0 to 1, the segment is nearest to this point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShareAlong(Point2 a, Point2 b) => Dot(b - a, b - a) is > 0 and var square ? Math.Clamp(Dot(this - a, b - a) / square, 0, 1) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point2 NearestOn(Point2 a, Point2 b) => a + ((b - a) * ShareAlong(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DistanceTo(Point2 a, Point2 b) => (this - NearestOn(a, b)).Length;

    public Vector3 At(double height) => new((float)X, (float)Y, (float)height);
}
