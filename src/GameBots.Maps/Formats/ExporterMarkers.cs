namespace GameBots.Maps;

/// <summary>Pogamut's exporter ends an OBJ with a pyramid at each jump pad, jump spot and flag base. They are not in the game.</summary>
internal static class ExporterMarkers
{
    private const int IndicesEach = 6 * 3;
    private const float HalfWidth = 75;
    private const float Height = 200;
    private const float Tolerance = 1;

    public static Triangles Drop(Triangles level)
    {
        int end = level.Indices.Length;
        while (end >= IndicesEach && IsMarker([.. level.Indices[(end - IndicesEach)..end].Select(index => level.Vertices[index]).Distinct()]))
        {
            end -= IndicesEach;
        }

        if (end == level.Indices.Length)
        {
            return level;
        }

        int[] kept = level.Indices[..end];
        return new Triangles(level.Vertices[..(end == 0 ? 0 : kept.Max() + 1)], kept);
    }

    private static bool IsMarker(Vector3[] corners)
    {
        var apex = corners.MaxBy(corner => corner.Z);
        var fromApex = new Vector3(HalfWidth, HalfWidth, Height);
        return corners.Length == 5 && corners.Count(corner => Vector3.Distance(Vector3.Abs(corner - apex), fromApex) < Tolerance) == 4;
    }
}
