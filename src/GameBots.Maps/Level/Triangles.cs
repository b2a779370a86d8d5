namespace GameBots.Maps;

/// <summary>A triangle soup in game coordinates, before it is indexed for rays.</summary>
internal sealed record Triangles(Vector3[] Vertices, int[] Indices)
{
    public int Count => Indices.Length / 3;
}
