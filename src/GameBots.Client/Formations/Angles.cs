using GameBots.Navigating;

namespace GameBots.Formations;

/// <summary>Yaws in radians: 0 is +x, and more is to the right.</summary>
internal static class Angles
{
    public static float Of(Vector2 direction) => MathF.Atan2(direction.Y, direction.X);

    public static float Of(Rotation rotation) => Between(0, float.DegreesToRadians(rotation.YawDegrees));

    public static Vector2 Direction(float yaw) => new(MathF.Cos(yaw), MathF.Sin(yaw));

    /// <summary>The shorter turn from one yaw to another.</summary>
    public static float Between(float from, float to) => MathF.IEEERemainder(to - from, MathF.Tau);

    public static float Toward(float from, float to, float most) => Between(0, from + Math.Clamp(Between(from, to), -most, most));

    /// <summary>An offset of x ahead and y to the right, as an offset in the world.</summary>
    public static Vector2 Turned(Vector2 offset, float yaw) => (Direction(yaw) * offset.X) + (Flat.RightOf(Direction(yaw)) * offset.Y);
}
