using System.Globalization;

namespace GameBots;

/// <summary>A moment on the game's clock, which stands still in a pause and normally runs 1.1 times as fast as a real one.</summary>
/// <param name="Seconds">Game seconds since the map was loaded.</param>
public readonly record struct GameTime(double Seconds) : IComparable<GameTime>
{
    /// <summary>The moment some game seconds later.</summary>
    public static GameTime operator +(GameTime time, double seconds) => new(time.Seconds + seconds);

    /// <summary>The moment some game seconds earlier.</summary>
    public static GameTime operator -(GameTime time, double seconds) => new(time.Seconds - seconds);

    /// <summary>The game seconds between two moments.</summary>
    public static double operator -(GameTime later, GameTime earlier) => later.Seconds - earlier.Seconds;

    /// <summary>Whether the left moment is earlier.</summary>
    public static bool operator <(GameTime left, GameTime right) => left.Seconds < right.Seconds;

    /// <summary>Whether the left moment is later.</summary>
    public static bool operator >(GameTime left, GameTime right) => left.Seconds > right.Seconds;

    /// <summary>Whether the left moment is earlier or the same.</summary>
    public static bool operator <=(GameTime left, GameTime right) => left.Seconds <= right.Seconds;

    /// <summary>Whether the left moment is later or the same.</summary>
    public static bool operator >=(GameTime left, GameTime right) => left.Seconds >= right.Seconds;

    /// <inheritdoc/>
    public int CompareTo(GameTime other) => Seconds.CompareTo(other.Seconds);

    /// <summary>The seconds with two decimals, as the server prints them.</summary>
    public override string ToString() => Seconds.ToString("F2", CultureInfo.InvariantCulture);
}
