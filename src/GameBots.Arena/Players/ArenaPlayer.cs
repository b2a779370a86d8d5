using GameBots.Geometry;

namespace GameBots.Arena;

/// <summary>A participant, through all its lives. While it is dead, its body's values are those that it died with.</summary>
internal sealed class ArenaPlayer : Actor
{
    public const int NoTeam = 255;

    public PawnState Pawn;
    public BodySurroundings Surroundings;

    private readonly string _id;

    public ArenaPlayer(ArenaGame game, string id, string name, BotConnection? connection)
    {
        (Game, _id, Name, Connection) = (game, id, name, connection);
        Settings = new BotSettings { VisionTime = game.Options.VisionTime };
        (Legs, Gaze, Hands, Inventory, Vitals, News) = (new(this), new(this), new(this), new(this), new(this), new(this));
        (Ears, SelfId) = (new(this), "SELF_" + id);
    }

    public override ActorName WireName => new(_id);

    public string SelfId { get; }

    /// <summary>Cut to a length, since it is repeated to everybody: a long one would turn a trickle of chat into a flood.</summary>
    public string Name { get; set => field = Shortened(value); }

    /// <summary>0, 1 or <see cref="NoTeam"/>.</summary>
    public int Team { get; set; } = NoTeam;

    public bool IsAlive { get; private set; }

    public override Vector3 Location => Pawn.Location;

    public Vector3 Velocity => Pawn.Velocity;

    /// <summary>As the server prints it.</summary>
    public Rotation Rotation => Gaze.Reported;

    public int Health => Vitals.Health;

    public int Armor => Vitals.Armor;

    public string? WeaponClass => Hands.Weapon?.Type.Class;

    /// <summary>The game's own score, which suicides lower and flags raise.</summary>
    public int Score { get; set; }

    /// <summary>Opponents killed.</summary>
    public int Kills { get; set; }

    public int Deaths { get; set; }

    public int Captures { get; set; }

    /// <summary>Items taken from the map, starting equipment not counted.</summary>
    public int Pickups { get; set; }

    public ArenaGame Game { get; }

    /// <summary>Null for a stock bot, which has a <see cref="Brain"/> instead.</summary>
    public BotConnection? Connection { get; }

    public StockBot? Brain { get; set; }

    public BotSettings Settings { get; }

    public Legs Legs { get; }

    public Gaze Gaze { get; }

    public Ears Ears { get; }

    public Hands Hands { get; }

    public Inventory Inventory { get; }

    public Vitals Vitals { get; }

    public News News { get; }

    /// <summary>The game time of the next try at an automatic spawn.</summary>
    public double SpawnsAt { get; set; }

    public override float HalfHeight => Pawn.IsCrouched ? PawnPhysics.Default.CrouchedHalfHeight : PawnPhysics.Default.HalfHeight;

    public Cylinder Size => new(PawnPhysics.Default.Radius, HalfHeight);

    public Vector3 Eye => Location + new Vector3(0, 0, Game.Options.EyeHeight * HalfHeight / PawnPhysics.Default.HalfHeight);

    public static string Shortened(string text) => text[..Math.Min(text.Length, Protocol.WireText.MaxTextLength)];

    public bool Touches(Vector3 centre, Cylinder size) => Size.Touches(size, centre - Location);

    public bool IsTeammateOf(ArenaPlayer other) => other != this && Team != NoTeam && Team == other.Team;

    public bool HasLineOfSightTo(Actor target) => Game.Scenery.HasLineOfSight(Eye, target);

    /// <summary>Gives it a fresh body, with nothing in its hands yet.</summary>
    public void Embody(PawnState pawn, Rotation rotation)
    {
        (Pawn, Surroundings, IsAlive) = (pawn, default, true);
        Gaze.Reset(rotation);
        Legs.Reset();
        Hands.Reset();
        Inventory.Reset();
        Vitals.Reset();
    }

    public void Disembody()
    {
        (IsAlive, Pawn.Velocity) = (false, default);
        Generation++;
        Vitals.Expire();
        Hands.Reset();
    }
}
