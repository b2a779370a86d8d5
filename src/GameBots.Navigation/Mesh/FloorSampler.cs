namespace GameBots.Navigation.Planning;

/// <summary>Picks points of the floor, uniform by area seen from above.</summary>
internal sealed class FloorSampler
{
    private readonly Surface _surface;
    private readonly double[] _areaBefore;

    public FloorSampler(Surface surface)
    {
        _surface = surface;
        var floors = Enumerable.Range(0, surface.Faces.Length).Where(triangle => surface.Faces[triangle].DoubleArea > 0);
        Triangles = Buckets.Of(surface.IslandCount, [.. floors.Select(triangle => (surface.Island[triangle], triangle))]);
        _areaBefore = new double[Triangles.Items.Length + 1];
        for (int i = 0; i < Triangles.Items.Length; i++)
        {
            _areaBefore[i + 1] = _areaBefore[i] + (surface.Faces[Triangles.Items[i]].DoubleArea / 2);
        }
    }

    /// <summary>The triangles of each island that can be stood on.</summary>
    public Buckets<int> Triangles { get; }

    public double AreaOf(int island) => _areaBefore[Triangles.Starts[island + 1]] - _areaBefore[Triangles.Starts[island]];

    public Place Pick(Random random) => Pick(random, 0, Triangles.Items.Length);

    public Place Pick(Random random, int island) => Pick(random, Triangles.Starts[island], Triangles.Starts[island + 1]);

    private Place Pick(Random random, int first, int end)
    {
        if (first == end)
        {
            return Place.Nowhere;
        }

        int found = Array.BinarySearch(_areaBefore, double.Lerp(_areaBefore[first], _areaBefore[end], random.NextDouble()));
        int triangle = Triangles.Items[Math.Clamp(found >= 0 ? found : ~found - 1, first, end - 1)];
        var face = _surface.Faces[triangle];
        (float u, float v) = (random.NextSingle(), random.NextSingle());
        (u, v) = u + v > 1 ? (1 - u, 1 - v) : (u, v);
        return new Place(triangle, face.A + ((face.B - face.A) * u) + ((face.C - face.A) * v));
    }
}
