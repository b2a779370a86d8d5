using System.Globalization;

namespace GameBots;

/// <summary>A way of facing, in the game's angular units: 65536 make a full turn.</summary>
/// <param name="Pitch">The angle upwards from level. Downwards is negative or, as the server prints it, above 32767.</param>
/// <param name="Yaw">The angle to the right, from +x (0) towards +y (16384).</param>
/// <param name="Roll">The angle about the line of sight.</param>
public readonly record struct Rotation(int Pitch, int Yaw, int Roll)
{
    /// <summary>The angular units in 360 degrees.</summary>
    public const int FullTurn = 65536;

    private const double UnitsPerDegree = FullTurn / 360.0;
    private const double UnitsPerRadian = FullTurn / Math.Tau;

    /// <summary>The pitch in degrees, from -180 up to 180; positive is upwards.</summary>
    public float PitchDegrees => ToDegrees(Pitch);

    /// <summary>The yaw in degrees, from -180 up to 180; positive is from +x towards +y.</summary>
    public float YawDegrees => ToDegrees(Yaw);

    /// <summary>The roll in degrees, from -180 up to 180.</summary>
    public float RollDegrees => ToDegrees(Roll);

    /// <summary>A rotation from angles in degrees.</summary>
    public static Rotation FromDegrees(float pitch, float yaw, float roll = 0) =>
        new(Wrap(pitch * UnitsPerDegree), Wrap(yaw * UnitsPerDegree), Wrap(roll * UnitsPerDegree));

    /// <summary>The rotation that looks along a vector of any length. A zero vector gives the zero rotation.</summary>
    public static Rotation FromDirection(Vector3 direction)
    {
        double level = double.Hypot(direction.X, direction.Y);
        double yaw = level == 0 ? 0 : Math.Atan2(direction.Y, direction.X);
        return new(Wrap(Math.Atan2(direction.Z, level) * UnitsPerRadian), Wrap(yaw * UnitsPerRadian), 0);
    }

    /// <summary>The unit vector along which this rotation looks.</summary>
    public Vector3 ToDirection()
    {
        var (sinPitch, cosPitch) = double.SinCosPi(Pitch / (FullTurn / 2.0));
        var (sinYaw, cosYaw) = double.SinCosPi(Yaw / (FullTurn / 2.0));
        return new((float)(cosPitch * cosYaw), (float)(cosPitch * sinYaw), (float)sinPitch);
    }

    /// <summary>The same way of facing, with each angle from 0 to 65535.</summary>
    public Rotation Normalized() => new((ushort)Pitch, (ushort)Yaw, (ushort)Roll);

    /// <summary>Pitch, yaw and roll with commas between them, as on the wire.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Pitch},{Yaw},{Roll}");

    private static float ToDegrees(int units) => (float)((short)units / UnitsPerDegree);

    private static int Wrap(double units) => (ushort)(long)Math.Round(units);
}
