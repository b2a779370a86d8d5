using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Net;
using System.Reflection;

namespace GameBots.Arena;

internal enum ArenaGameType
{
    Deathmatch,
    TeamDeathmatch,
    CaptureTheFlag,
}

/// <summary>The settings section <c>Arena</c>. Times are game seconds and lengths Unreal units, unless said otherwise.</summary>
internal sealed record ArenaOptions
{
    public const string Section = "Arena";

    // The match.

    /// <summary>Null plays capture the flag on a map with flag bases, and deathmatch on any other.</summary>
    public ArenaGameType? Game { get; set; }

    public int Seed { get; set; }

    /// <summary>The length of a match; 0 has no limit.</summary>
    [Range(0, 1e9)] public double Seconds { get; set; }

    /// <summary>The frags, or a team's score, that end a match; 0 has no limit.</summary>
    [Range(0, int.MaxValue)] public int ScoreLimit { get; set; }

    /// <summary>The clock does not start before this many bots have joined.</summary>
    [Range(0, 256)] public int WaitForBots { get; set; }

    /// <summary>Null is as the server ships: off in deathmatch, on in team games.</summary>
    public bool? WeaponStay { get; set; }

    /// <summary>The share of its damage that a shot does to a teammate.</summary>
    [Range(0.0, 1)] public float FriendlyFire { get; set; }

    [Range(1, 256)] public int MaxPlayers { get; set; } = 32;

    public string? Password { get; set; }

    public bool AllowCheats { get; set; } = true;

    public bool AllowPause { get; set; } = true;

    /// <summary>Seconds between a bot's batches, until it asks for another period.</summary>
    [Range(0.05, 2)] public float VisionTime { get; set; } = 0.25f;

    // The network.

    public string Address { get; set; } = "127.0.0.1";

    /// <summary>The bots' port; 0 picks a free one.</summary>
    [Range(0, 65535)] public int Port { get; set; } = 3000;

    /// <summary>Null takes the port after the bots', or any free one.</summary>
    [Range(0, 65535)] public int? ControlPort { get; set; }

    /// <summary>Null takes the second port after the bots', or any free one.</summary>
    [Range(0, 65535)] public int? ObserverPort { get; set; }

    /// <summary>Fast mode: the arena waits for every bot's answer, then steps at once.</summary>
    public bool Lockstep { get; set; }

    /// <summary>Wall seconds that a lockstep server waits for a bot's answer before it drops the bot.</summary>
    [Range(0.01, 86400)] public double AnswerTimeout { get; set; } = 60;

    /// <summary>Whether the server starts another match when one ends, as a real one does.</summary>
    public bool Repeat { get; set; }

    /// <summary>Wall seconds for which the ports stay closed between two matches.</summary>
    [Range(0.0, 600)] public double Intermission { get; set; } = 1;

    /// <summary>Milliseconds added to a round trip, half in each direction.</summary>
    [Range(0.0, 5000)] public double Latency { get; set; }

    /// <summary>Up to this many more milliseconds on a round trip, at random. Lines keep their order.</summary>
    [Range(0.0, 5000)] public double Jitter { get; set; }

    // What is not known of the real game.

    /// <summary>Server ticks in a game second.</summary>
    [Range(10, 240)] public int TickRate { get; set; } = 20;

    /// <summary>The most that a tick reads from one socket; 0 has no limit.</summary>
    [Range(0, int.MaxValue)]
    public int ReadBytesPerTick { get; set; }

    /// <summary>How near, seen from above, ends a leg of MOVE.</summary>
    [Range(1.0, 200)] public float ArrivalRadius { get; set; } = 25;

    /// <summary>A leg of MOVE is given up after a second plus this many times the time that it should take.</summary>
    [Range(1.0, 100)] public float MoveTimeFactor { get; set; } = 1.3f;

    /// <summary>Whether a leg of MOVE can end in mid-air. Otherwise the bot steers at its end until it lands.</summary>
    public bool ArriveInAir { get; set; }

    /// <summary>Whether lifts and doors start and stop gently. Otherwise they move at one speed.</summary>
    public bool MoversGlide { get; set; } = true;

    /// <summary>The true run speed over the one that INITED reports.</summary>
    [Range(0.1, 4)] public float SpeedFactor { get; set; } = 1;

    /// <summary>The true acceleration over the one that INITED reports.</summary>
    [Range(0.1, 4)] public float AccelerationFactor { get; set; } = 1;

    /// <summary>The true upward speed of a jump over the one asked for.</summary>
    [Range(0.1, 4)] public float JumpFactor { get; set; } = 1;

    /// <summary>The speed along the ground after a take-off, over the one before it.</summary>
    [Range(0.5, 2)] public float AirSpeedFactor { get; set; } = 1;

    /// <summary>Acceleration in the air, as a share of that on the ground.</summary>
    [Range(0.0, 1)] public float AirControl { get; set; } = 0.35f;

    /// <summary>The speed of a walking or crouching bot, as a share of run speed.</summary>
    [Range(0.05, 1)] public float WalkFactor { get; set; } = 0.4f;

    /// <summary>A dodge's speed along the ground, in run speeds.</summary>
    [Range(0.0, 5)] public float DodgeSpeedFactor { get; set; } = 1.5f;

    [Range(0.0, 1000)] public float DodgeSpeedZ { get; set; } = 210;

    /// <summary>The share of its speed that a bot keeps on landing from a dodge.</summary>
    [Range(0.0, 1)] public float DodgeLandingFactor { get; set; } = 0.1f;

    public bool DodgeInAir { get; set; } = true;

    /// <summary>Whether a bot that has once halted at a ledge, walking, refuses ledges until it dies.</summary>
    public bool LedgeFearLasts { get; set; }

    /// <summary>The fastest landing that does no harm.</summary>
    [Range(1.0, 1e6)] public float MaxFallSpeed { get; set; } = 1150;

    /// <summary>The eye's height above the body's centre.</summary>
    [Range(0.0, 44)] public float EyeHeight { get; set; } = 38;

    /// <summary>The full angle, in degrees, of the cone in which things other than players are seen.</summary>
    [Range(1.0, 360)] public float FieldOfView { get; set; } = 90;

    [Range(1.0, 1e6)] public float PlayerSightRange { get; set; } = 12000;

    /// <summary>How far a shot or an explosion is heard. Other sounds carry a third as far.</summary>
    [Range(0.0, 1e6)] public float HearingRange { get; set; } = 2000;

    /// <summary>Whether a bot is told of the sounds that it makes.</summary>
    public bool HearsItself { get; set; }

    /// <summary>Whether a bot that is not firing changes to a better weapon when it picks one up.</summary>
    public bool SwitchOnPickup { get; set; } = true;

    /// <summary>Whether control's CONF can make a bot invulnerable.</summary>
    public bool ControlCheats { get; set; }

    /// <summary>The radius and the half-height of a pickup.</summary>
    [Range(1.0, 200)] public float PickupSize { get; set; } = 30;

    /// <summary>Scales the time that items take to come back.</summary>
    [Range(0.0, 10)] public double ItemRespawnFactor { get; set; } = 1;

    /// <summary>Scales the cylinders of flags, flag bases, jump pads and teleporters.</summary>
    [Range(0.1, 4)] public float TouchFactor { get; set; } = 1;

    /// <summary>The share of damage that armour takes.</summary>
    [Range(0.0, 1)] public float ArmorAbsorption { get; set; } = 0.75f;

    /// <summary>The share of a blast's damage that is lost between its centre and its edge.</summary>
    [Range(0.0, 1)] public float SplashFalloff { get; set; } = 1;

    [Range(0.0, 10)] public float KnockBackFactor { get; set; } = 1;

    /// <summary>Scales the server's aiming error; 0 aims perfectly.</summary>
    [Range(0.0, 10)] public float AimErrorFactor { get; set; } = 1;

    /// <summary>The widest angle, in degrees, between the way that a bot faces and the way that its shot leaves.</summary>
    [Range(0.0, 180)]
    public float ShotTurnLimit { get; set; } = 180;

    /// <summary>Seconds between the minigun's primary shots. The secondary ones take three times as long.</summary>
    [Range(0.01, 1)] public float MinigunInterval { get; set; } = 0.06f;

    /// <summary>Seconds from a death to the automatic respawn, which is never sooner than the next tick.</summary>
    [Range(0.0, 60)] public double RespawnDelay { get; set; }

    /// <summary>Whether RESPAWN and KILL count as a death, and cost a point as a suicide does.</summary>
    public bool RespawnCountsAsDeath { get; set; } = true;

    /// <summary>Whether TRACE and ADDRAY with TraceActors hit the bot's own body, in which they start.</summary>
    public bool TraceHitsSelf { get; set; }

    /// <summary>Whether batches go on under PauseBots.</summary>
    public bool BatchesWhileBotsPaused { get; set; }

    /// <summary>Whether GETPATH gives no node at all to a bot that already stands at the goal.</summary>
    public bool EmptyPathAtGoal { get; set; } = true;

    /// <summary>Whether CHECKREACH answers an unknown Target about the last known one, instead of keeping silent.</summary>
    public bool StaleReachTarget { get; set; }

    /// <summary>Whether a map pickup's AIN comes before its IPK.</summary>
    public bool InventoryBeforePickup { get; set; } = true;

    /// <summary>Whether a life's first CWP comes before its first batch.</summary>
    public bool WeaponReadyAtSpawn { get; set; }

    /// <summary>Whether a TURNTO outlasts the leg of MOVE that it was sent in.</summary>
    public bool TurnOutlastsLeg { get; set; }

    /// <summary>Whether a socket stays open after its match, until the next begins.</summary>
    public bool HoldSocketsAfterEnd { get; set; } = true;

    /// <summary>Whether a kicked bot gets FIN twice.</summary>
    public bool RepeatFin { get; set; } = true;

    /// <summary>Whether the last lines before a dropped socket, such as PASSWDWRONG, are lost.</summary>
    public bool LoseLastLines { get; set; }

    /// <summary>What is wrong with these settings, one line each.</summary>
    public IEnumerable<string> Problems()
    {
        foreach (var property in typeof(ArenaOptions).GetProperties())
        {
            if (property.GetCustomAttribute<RangeAttribute>() is { } range && property.GetValue(this) is { } value)
            {
                // In single precision, so that a float set to a bound is inside it.
                static float Number(object number) => Convert.ToSingle(number, CultureInfo.InvariantCulture);
                if (!(Number(value) >= Number(range.Minimum) && Number(value) <= Number(range.Maximum)))
                {
                    yield return string.Create(
                        CultureInfo.InvariantCulture, $"{Section}:{property.Name} is {value}; set it from {range.Minimum} to {range.Maximum}.");
                }
            }
        }

        if (Game is { } game && !Enum.IsDefined(game))
        {
            yield return $"{Section}:Game is {game}; set it to one of {string.Join(", ", Enum.GetNames<ArenaGameType>())}.";
        }

        if (!IPAddress.TryParse(Address, out _))
        {
            yield return $"{Section}:Address is '{Address}'; set it to an IP address of this machine, such as 127.0.0.1.";
        }
    }

    // The compiler's own would print the password.
    public override string ToString() => nameof(ArenaOptions);
}
