namespace GameBots.Navigation.Planning;

/// <summary>A place where a link starts or ends, or a path bends.</summary>
/// <param name="Location">On the floor if it is on the mesh, else at the height of a body's centre.</param>
/// <param name="Triangle">The triangle that it stands on, or -1.</param>
/// <param name="NavPoint">The server's navpoint there, if any.</param>
internal readonly record struct Stop(Vector3 Location, int Triangle = -1, NavPoint? NavPoint = null)
{
    public bool IsOnMesh => Triangle >= 0;

    public Vector3 BodyLocation => IsOnMesh ? Location with { Z = Location.Z + Body.HalfHeight } : Location;

    public Place Place => new(Triangle, Location);
}

/// <summary>A one-way move between two stops that is not a run over the mesh.</summary>
internal readonly record struct Hop(int From, int To, float Cost, Travel Travel = Travel.Walk, NavLink? Link = null);
