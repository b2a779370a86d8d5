namespace GameBots.Client.Tests.Support;

/// <summary>Server lines in the reference's shapes, for a map named DM-Test.</summary>
internal static class Lines
{
    public const string BotId = "DM-Test.ObservedRemoteBot1";

    public const string DeathMatch = "NFO {Gametype BotDeathMatch} {WeaponStay False} {GamePaused False} {BotsPaused False} {Level DM-Test} {FragLimit 25} {TimeLimit 20}";

    public const string CaptureTheFlag = "NFO {Gametype BotCTFGame} {WeaponStay True} {GamePaused False} {BotsPaused False} {Level DM-Test} {GoalTeamScore 3} {TimeLimit 1188} "
        + "{MaxTeams 2} {MaxTeamSize 16} {RedBaseLocation -1000.00,0.00,44.00} {BlueBaseLocation 1000.00,0.00,44.00}";

    public const string Died = "DIE {Killer None} {DamageType Engine.Fell} {DeathString %o fell.} {Flaming False} {CausedByWorld True} {DirectDamage False} {BulletHit False} {VehicleHit False}";

    public static string[] Initialized { get; } =
    [
        $"CONFCH {{Id {BotId}_CONFCH}} {{BotId {BotId}}} {{ManualSpawn False}} {{AutoTrace False}} {{Invulnerable False}} {{Name Test}} {{SpeedMultiplier 1.00}} "
            + "{RotationRate 3072,60000,2048} {VisionTime 0.25} {LocUpdateMultiplier 5} {ShowDebug False} {ShowFocalPoint False} {DrawTraceLines False} "
            + "{SynchronousOff False} {AutoPickupOff False} {SyncNavpoints True} {VisionFOV 90.00}",
        $"INITED {{BotId {BotId}}} {{HealthStart 100}} {{HealthFull 100}} {{HealthMax 199}} {{AdrenalineStart 0}} {{AdrenalineMax 100}} {{ShieldStrengthStart 0}} "
            + "{ShieldStrengthMax 150} {MaxMultiJump 1} {DamageScaling 1.00} {GroundSpeed 440.00} {WaterSpeed 220.00} {AirSpeed 440.00} {LadderSpeed 200.00} "
            + "{AccelRate 2048.00} {JumpZ 340.00} {MultiJumpBoost 25} {MaxFallSpeed 1150.00} {DodgeSpeedFactor 1.50} {DodgeSpeedZ 210.00} {AirControl 0.35}",
        "SPW",
    ];

    /// <summary>From SHS to EHS. Each given line (NFO, ITC, NAV with its links, MOV, INV, PLR) goes into its list.</summary>
    public static string[] Lists(params string[] content)
    {
        IEnumerable<string> Named(params string[] names) => content.Where(line => names.Contains(line.Split(' ')[0]));
        return
        [
            "SHS", Named("NFO").FirstOrDefault() ?? DeathMatch, "SMUT", "EMUT", "SITC", .. Named("ITC"), "EITC",
            "SNAV", .. Named("NAV", "SNGP", "INGP", "ENGP"), "ENAV", "SMOV", .. Named("MOV"), "EMOV",
            "SINV", .. Named("INV"), "EINV", "SPLR", .. Named("PLR"), "EPLR", "EHS",
        ];
    }

    /// <summary>A listed navpoint with walking links to others, all named without the map's prefix.</summary>
    public static string[] NavPoint(string name, Vector3 location, params string[] linksTo) =>
    [
        $"NAV {{Id DM-Test.{name}}} {{Location {Text(location)}}} {{Visible false}}", "SNGP",
        .. linksTo.Select(target => $"INGP {{Id DM-Test.{target}}} {{Flags 1}} {{CollisionR 72}} {{CollisionH 100}}"), "ENGP",
    ];

    public static string Player(string name, Vector3 location, Vector3 velocity = default, Team team = Team.None) =>
        $"PLR {{Id DM-Test.{name}}} {{Spectator False}} {{Rotation 0,0,0}} {{Location {Text(location)}}} {{Velocity {Text(velocity)}}} {{Name {name}}} "
        + FormattableString.Invariant($"{{Team {(int)team}}} {{Crouched False}} {{Weapon XWeapons.AssaultRifle}} {{Firing 0}}");

    /// <summary>A living bot at the origin; change it with <c>with</c>.</summary>
    public static SelfMessage Self() => (SelfMessage)ServerMessage.Parse(
        $"SLF {{Id SELF_{BotId}}} {{BotId {BotId}}} {{Vehicle False}} {{Location 0.00,0.00,44.00}} {{Rotation 0,0,0}} {{Velocity 0.00,0.00,0.00}} {{Name Test}} "
        + "{Team 255} {Health 100} {Weapon DM-Test.AssaultRifle} {Shooting False} {Armor 0} {SmallArmor 0} {Adrenaline 0} {Crouched False} {Walking False} "
        + "{FloorLocation 0.00,0.00,0.00} {FloorNormal 0.00,0.00,1.00} {Combo None} {UDamageTime 0.00} {PrimaryAmmo 100} {SecondaryAmmo 4} {AltFiring False}");

    /// <summary>A batch that shows <paramref name="seen"/>, and the UPD that follows it.</summary>
    public static string[] Batch(double time, SelfMessage self, params string[] seen) =>
        [$"BEG {{Time {new GameTime(time)}}}", self.ToString(), .. seen, $"END {{Time {new GameTime(time)}}}", Update(self)];

    public static string Update(SelfMessage self) => $"UPD {{Loc {Text(self.Location)}}} {{Rot {self.Rotation}}} {{Vel {Text(self.Velocity)}}}";

    public static string Text(Vector3 vector) => FormattableString.Invariant($"{vector.X:F2},{vector.Y:F2},{vector.Z:F2}");

    public static byte[] ToBytes(params IEnumerable<string> lines) => System.Text.Encoding.Latin1.GetBytes(string.Concat(lines.Select(line => line + "\r\n")));
}
