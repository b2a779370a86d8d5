namespace GameBots.Navigation.Planning;

/// <summary>A point of the floor, with the triangle that tells it from the floors above and below.</summary>
internal readonly record struct Place(int Triangle, Vector3 Point)
{
    public static Place Nowhere => new(-1, default);

    public bool IsOnMesh => Triangle >= 0;
}
