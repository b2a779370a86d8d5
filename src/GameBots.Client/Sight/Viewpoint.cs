using GameBots.Geometry;

namespace GameBots;

/// <summary>An eye that looks some way.</summary>
/// <param name="Eye">Where it is, in Unreal units.</param>
/// <param name="Facing">Where it looks.</param>
/// <param name="FieldOfView">The full angle of its cone, in degrees. The default of 215 is how widely the game's bots see players.</param>
/// <param name="Range">How far it sees, in Unreal units. There is no limit by default.</param>
public readonly record struct Viewpoint(Vector3 Eye, Rotation Facing, float FieldOfView = 215, float Range = float.PositiveInfinity)
{
    /// <summary>A player's view, as it was when last seen.</summary>
    public static Viewpoint Of(Player player)
    {
        ArgumentNullException.ThrowIfNull(player);
        return new(EyeOf(player.Location, player.IsCrouched), player.Rotation);
    }

    /// <summary>The bot's own view.</summary>
    public static Viewpoint Of(Self self)
    {
        ArgumentNullException.ThrowIfNull(self);
        return new(EyeOf(self.Location, self.IsCrouched), self.Rotation);
    }

    /// <summary>Whether a location is within the range and the field of view, whatever is in the way.</summary>
    public bool IsInView(Vector3 location)
    {
        float distance = Vector3.Distance(Eye, location);
        return distance <= Range && (FieldOfView >= 360 || Vector3.Dot(location - Eye, Facing.ToDirection()) >= distance * float.CosPi(FieldOfView / 360));
    }

    internal static Vector3 EyeOf(Vector3 centre, bool isCrouched = false) =>
        centre + Vector3.UnitZ * (HalfHeight(isCrouched) - PawnPhysics.Default.HalfHeight + PawnPhysics.Default.EyeHeight);

    internal static float HalfHeight(bool isCrouched) => isCrouched ? PawnPhysics.Default.CrouchedHalfHeight : PawnPhysics.Default.HalfHeight;
}
