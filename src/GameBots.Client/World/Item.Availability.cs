namespace GameBots;

public sealed partial class Item
{
    private RespawnClock _clock;
    private GameTime? _shunnedUntil;

    /// <summary>Whether it is probably there now: it was when last seen or heard of, or it has had time to come back.</summary>
    public bool IsAvailable => RespawnsIn == 0;

    /// <summary>The game seconds until it is probably back: 0 if it is there, and infinity for a dropped weapon that is gone.</summary>
    public double RespawnsIn => !_clock.IsGone ? 0 : IsDropped ? double.PositiveInfinity : _clock.SecondsLeft(_world.Time);

    /// <summary>Whether taking it now would give the bot anything; see <see cref="Worth"/>.</summary>
    public bool IsUseful => Worth > 0;

    /// <summary>
    /// What it would do for the bot now, in about points of health: 1 for a trifle, 100 or more for a first good weapon.
    /// It is 0 if the game would not let the bot take it, and for 20 game seconds after the bot has failed to.
    /// </summary>
    public float Worth => _world.Time < _shunnedUntil ? 0 : Appraiser.WorthOf(this);

    /// <summary>The weapon that it gives, if it is one.</summary>
    public WeaponType? Weapon => Appraiser.FactsOf(this).Weapon;

    /// <summary>Whether a teammate is going for it; see <see cref="Squad.Claim"/>.</summary>
    public bool IsClaimed => _world.Time < ClaimedUntil;

    internal double SecondsToWait => _clock.SecondsToWait(_world.Time);

    internal GameTime? ClaimedUntil { get; set; }

    internal ItemAppraiser.Facts? Facts { get; set; }

    /// <summary>Whether it is a weapon that stays when taken, and that those who have it cannot take again.</summary>
    internal bool Stays => _world.Game.WeaponsStay && !IsDropped && Appraiser.FactsOf(this) is { Weapon: not null, Type.NeverStays: false };

    private ItemAppraiser Appraiser => _world.ItemFinder.Appraiser;

    private float RespawnSeconds => Appraiser.FactsOf(this).Type.RespawnSeconds;

    /// <summary>Makes it worthless for some game seconds, so that the bot does not try for ever what it cannot have.</summary>
    internal void Shun(double seconds) => _shunnedUntil = _world.Time + seconds;

    internal void NotePresent(GameTime time) => _clock.NotePresent(time);

    internal void NoteMissing(GameTime time) => _clock.NoteMissing(time, RespawnSeconds);

    internal void NoteTaken(GameTime time)
    {
        if (!Stays)
        {
            _clock.NoteTaken(time, RespawnSeconds);
        }
    }

    internal void NoteHeard(GameTime time)
    {
        if (LastSeen != time && !_clock.Explains(time))
        {
            NoteTaken(time);
        }
    }
}
