using System.Globalization;

namespace GameBots.Maps;

internal static class PlainNumber
{
    /// <summary>The shortest digits that read back as the same number, never with an exponent or as minus zero.</summary>
    public static string Of(float value) => MathF.Abs(value) < 1e-4f ? "0" : value.ToString("R", CultureInfo.InvariantCulture);
}
