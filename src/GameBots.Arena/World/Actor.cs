using System.Globalization;

namespace GameBots.Arena;

/// <summary>Anything that has an id and a place, and so can be seen, faced or shot at.</summary>
internal abstract class Actor
{
    public abstract ActorName WireName { get; }

    public string Id => WireName.ToString();

    public abstract Vector3 Location { get; }

    public virtual float HalfHeight => 0;

    /// <summary>Changes when the thing is destroyed, since its object serves again for the next life or the next shot.</summary>
    public int Generation { get; protected set; }
}

/// <summary>An id, with its number kept apart so that a new projectile needs no new string.</summary>
internal readonly record struct ActorName(string Stem, int? Number = null)
{
    public bool Matches(ReadOnlySpan<char> id) => Number is { } number
        ? id.StartsWith(Stem) && int.TryParse(id[Stem.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out int given) && given == number
        : id.SequenceEqual(Stem);

    public override string ToString() => Number is { } number ? Stem + number.ToString(CultureInfo.InvariantCulture) : Stem;
}

/// <summary>A reference that turns null when its actor is destroyed, as the engine's do.</summary>
internal readonly struct Tracked(Actor actor)
{
    private readonly Actor? _actor = actor;
    private readonly int _generation = actor.Generation;

    public Actor? Current => _actor?.Generation == _generation ? _actor : null;
}

/// <summary>A navpoint, or a point that a bot was told to face or to shoot at.</summary>
internal sealed class Landmark(string id) : Actor
{
    public override ActorName WireName => new(id);

    public Vector3 Home { get; set; }

    /// <summary>The lift that it rides on.</summary>
    public ArenaMover? Lift { get; init; }

    public bool IsNavPoint { get; init; }

    public override Vector3 Location => Lift is null ? Home : Home + Lift.Offset;

    public override float HalfHeight => IsNavPoint ? Cylinder.NavPoint.HalfHeight : 0;
}
