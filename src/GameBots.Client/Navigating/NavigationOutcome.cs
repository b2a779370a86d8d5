using System.Globalization;

namespace GameBots;

/// <summary>The ways in which a trip of the <see cref="Navigator"/> can end.</summary>
public enum NavigationResult
{
    /// <summary>The bot is at the goal.</summary>
    Arrived,

    /// <summary>The planner knows no way from where the bot is.</summary>
    NoPath,

    /// <summary>There is a way on the map, but the bot failed on it again and again.</summary>
    Stuck,

    /// <summary>The bot died on the way.</summary>
    Died,

    /// <summary>The bot was stopped or sent elsewhere, or its target is gone.</summary>
    Cancelled,
}

/// <summary>How a trip of the <see cref="Navigator"/> ended.</summary>
public sealed class NavigationOutcome
{
    internal NavigationOutcome(NavigationResult result, string reason, Vector3 goal, Entity? target, Vector3 location, GameTime time) =>
        (Result, Reason, Goal, Target, Location, Time) = (result, reason, goal, target, location, time);

    /// <summary>What happened.</summary>
    public NavigationResult Result { get; }

    /// <summary>Why, in a few words for a log. The wording may change.</summary>
    public string Reason { get; }

    /// <summary>Where the bot was going, in Unreal units.</summary>
    public Vector3 Goal { get; }

    /// <summary>The player or thing that it was going to, if it was one.</summary>
    public Entity? Target { get; }

    /// <summary>Where the bot was at the end, in Unreal units.</summary>
    public Vector3 Location { get; }

    /// <summary>When the trip ended.</summary>
    public GameTime Time { get; }

    /// <summary>Returns the result, the place and the reason.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Result} at {Location.X:F0},{Location.Y:F0},{Location.Z:F0}: {Reason}");
}
