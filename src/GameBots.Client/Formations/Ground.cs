using GameBots.Navigating;
using GameBots.Navigation.Planning;

namespace GameBots.Formations;

/// <summary>The few questions that a formation asks of the mesh. Without a mesh, nothing is on it.</summary>
internal readonly struct Ground(NavMesh? mesh)
{
    // A body can be half its width nearer to a wall than the mesh goes, and more in a corner.
    private const float Beside = 60;

    // A body in a single jump is still over its floor.
    private const float Over = 120;

    public static Vector3 CentreOver(Place floor) => floor.Point with { Z = floor.Point.Z + Body.HalfHeight };

    /// <summary>The floor that a body stands on or just beside, or hops over, if any.</summary>
    public Place Under(Vector3 centre) => Within(centre, Over);

    /// <summary>The floor that a body stands on or just beside. On a ledge that the mesh lacks, the floor below is not it.</summary>
    public Place Footing(Vector3 centre) => Within(centre, Body.HalfHeight + Body.StepHeight);

    /// <summary>Runs straight by an offset. False if the mesh ends first, and <paramref name="end"/> is then its edge.</summary>
    public bool Run(Place from, Vector2 offset, out Place end) => mesh!.Surface.Trace(from, new Point2(Flat.Moved(from.Point, offset)), out end);

    /// <summary>As <see cref="Run"/>, but stops a margin short of the edge.</summary>
    public Place RunShort(Place from, Vector2 offset, float margin)
    {
        var direction = Flat.Unit(offset);
        Run(from, offset + (direction * margin), out var end);
        Run(from, direction * MathF.Max(0, Flat.Distance(from.Point, end.Point) - margin), out end);
        return end;
    }

    public bool Connects(Place from, Place to) => from.IsOnMesh && to.IsOnMesh && mesh!.Surface.Connects(from, to);

    private Place Within(Vector3 centre, float height)
    {
        if (mesh is null)
        {
            return Place.Nowhere;
        }

        var floor = mesh.Surface.FloorUnder(centre);
        floor = mesh.Surface.IsStandingOn(floor, centre, height) ? floor : mesh.Surface.NearestFloor(centre, Beside);
        return floor.IsOnMesh && centre.Z - floor.Point.Z < height ? floor : Place.Nowhere;
    }
}
