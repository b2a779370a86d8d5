using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>Finds the navpoint that a place belongs to. A map has a few hundred, so testing several at a time beats a tree.</summary>
internal sealed class NavPointFinder
{
    /// <summary>Height counts for more than distance, to keep to the floor that the place is on.</summary>
    private const float HeightWeight = 3;

    private readonly NavPoint[] _points;
    private readonly Vector<float>[] _x, _y, _z;

    public NavPointFinder(NavGraph graph)
    {
        _points = [.. graph.Points.Where(point => NavMesh.IsInWorld(point.Location))];
        (_x, _y, _z) = (Column(at => at.X), Column(at => at.Y), Column(at => at.Z * HeightWeight));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NavPoint? Nearest(Vector3 point)
    {
        Vector<float> least = new(float.PositiveInfinity), x = new(point.X), y = new(point.Y), z = new(point.Z * HeightWeight);
        Vector<int> best = default, indices = Vector<int>.Indices;
        for (int i = 0; i < _x.Length; i++, indices += new Vector<int>(Vector<int>.Count))
        {
            Vector<float> dx = _x[i] - x, dy = _y[i] - y, dz = _z[i] - z, square = (dx * dx) + (dy * dy) + (dz * dz);
            best = Vector.ConditionalSelect(Vector.LessThan(square, least), indices, best);
            least = Vector.MinNative(least, square);
        }

        // A tie goes to the first navpoint, however wide the machine's vectors are.
        long winner = long.MaxValue;
        for (int lane = 0; lane < Vector<int>.Count; lane++)
        {
            winner = Math.Min(winner, ((long)BitConverter.SingleToInt32Bits(least[lane]) << 32) | (uint)best[lane]);
        }

        return _points.Length > 0 ? _points[(int)winner] : null;
    }

    private Vector<float>[] Column(Func<Vector3, float> coordinate) =>
    [
        .. _points.Select(point => coordinate(point.Location)).Chunk(Vector<float>.Count)
            .Select(chunk => new Vector<float>((float[])[.. chunk, .. Enumerable.Repeat(float.PositiveInfinity, Vector<float>.Count)])),
    ];
}
