namespace GameBots.Navigation.Tests;

/// <summary>Builds meshes. Polygons share a vertex wherever they name the same point.</summary>
internal sealed class Floors
{
    public const float Tile = 100;

    private readonly List<Vector3> _vertices = [];

    public List<int[]> Polygons { get; } = [];

    public static NavMesh Of(params string[] rows) => new Floors().Draw(0, rows).Build();

    /// <summary>The middle of a tile.</summary>
    public static Vector3 At(float column, float row, float z = 0) => new((column + 0.5f) * Tile, (row + 0.5f) * Tile, z);

    /// <summary>Adds a square for each character that is not a space, with the first row at y = 0.</summary>
    public Floors Draw(float z, params string[] rows)
    {
        for (int y = 0; y < rows.Length; y++)
        {
            for (int x = 0; x < rows[y].Length; x++)
            {
                if (rows[y][x] != ' ')
                {
                    Add(At(x - 0.5f, y - 0.5f, z), At(x - 0.5f, y + 0.5f, z), At(x + 0.5f, y + 0.5f, z), At(x + 0.5f, y - 0.5f, z));
                }
            }
        }

        return this;
    }

    public Floors Add(params Vector3[] corners)
    {
        _vertices.AddRange(corners.Distinct().Except(_vertices).ToList());
        Polygons.Add([.. corners.Select(corner => _vertices.IndexOf(corner))]);
        return this;
    }

    public NavMesh Build() => new(_vertices, Polygons);

    /// <summary>A hilly grid with holes, pinches and mixed windings. Without jitter, many of its vertices lie in line.</summary>
    public static NavMesh Generate(Random random, int size, bool jitter)
    {
        var floors = new Floors();
        var points = new Vector3[size + 1, size + 1];
        for (int i = 0; i < points.Length; i++)
        {
            (int x, int y) = Math.DivRem(i, size + 1);
            points[x, y] = new Vector3((x * Tile) + Shift(), (y * Tile) + Shift(), random.Next(40));
        }

        double holes = 0.1 + (0.25 * random.NextDouble());
        for (int i = 0; i < size * size; i++)
        {
            (int x, int y) = Math.DivRem(i, size);
            Vector3[] square = [points[x, y], points[x, y + 1], points[x + 1, y + 1], points[x + 1, y]];
            foreach (var piece in random.Next(2) == 0 ? [square] : (Vector3[][])[square[..3], [square[2], square[3], square[0]]])
            {
                if (random.NextDouble() > holes)
                {
                    floors.Add(random.Next(8) == 0 ? [.. Enumerable.Reverse(piece)] : piece);
                }
            }
        }

        return floors.Build();

        float Shift() => jitter ? random.Next(-24, 25) : 0;
    }
}
