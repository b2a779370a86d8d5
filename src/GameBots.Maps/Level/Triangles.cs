namespace GameBots.Maps;

/// <summary>A triangle soup in game coordinates, before it is indexed for rays.</summary>
internal sealed record Triangles(Vector3[] Vertices, int[] Indices)
{
    public int Count => Indices.Length / 3;

    /// <summary>Every right-handed normal points into open space, as after CSG. Then the top of a ceiling is known not to be a floor.</summary>
    public bool FacesOpenSpace { get; init; }
}
