using System.Globalization;
using System.Text;
using GameBots.Arena;
using GameBots.Protocol.Commands;

namespace GameBots.Testing;

/// <summary>Who and what a situation holds, and the lines in which a server would tell of it.</summary>
internal sealed class Scene
{
    private const double TickSeconds = 0.25;
    private const int UpdatesPerTick = 5;
    private const string StartId = $"{OpenFloor.Name}.PlayerStart0";

    private static readonly string[] StartingWeapons = ["XWeapons.ShieldGunPickup", "XWeapons.AssaultRiflePickup"];
    private static readonly string[] BatchMessages = ["PLS", "TES", "PLR", "INV", "MOV", "PRJ", "NAV", "BOM", "FLG", "HRN", "HRP", "ATR"];

    private readonly StringBuilder _events = new();
    private readonly StringBuilder _sightings = new();
    private readonly HashSet<PickupType> _described = [];
    private readonly Dictionary<ObjectId, Arena.WeaponType> _weapons = [];
    private Arena.WeaponType? _held;
    private double _time = 10;
    private int _gifts;

    public Scene()
    {
        Array.ForEach(StartingWeapons, weapon => Give(KnownPickups.Find(weapon)));
        Hold(KnownPickups.Find(StartingWeapons[^1]).Weapon!);
    }

    public StagedPlayer Me { get; } = new(new($"{OpenFloor.Name}.ObservedRemoteBot0"), "Me", Team.Red, new(0, 0, 44));

    public List<StagedPlayer> Others { get; } = [];

    public List<StagedItem> Items { get; } = [];

    public bool IsTeamGame => Others.Exists(player => player.Team == Me.Team);

    public static string Text(Vector3 vector) => FormattableString.Invariant($"{vector.X:F2},{vector.Y:F2},{vector.Z:F2}");

    /// <summary>Queues a line for where a server would print it: within the next batch, or before it.</summary>
    public void Add(string line) => (BatchMessages.Contains(line.Split(' ')[0]) ? _sightings : _events).Append(line).Append("\r\n");

    public void Give(PickupType type)
    {
        if (_described.Add(type))
        {
            Add(KnownPickups.Describe(type));
        }

        var inventory = type.InventoryClass is { } inventoryClass ? InventoryId(inventoryClass) : ObjectId.None;
        if (type.Weapon is { } weapon && _weapons.TryAdd(inventory, weapon))
        {
            Add($"AIN {{Id {inventory}}} {{Type {weapon.Class}}} {{PickupType {type.Class}}}");
        }

        string second = type.Weapon is { } gun ? $" {{AmountSec {Number(gun.UsesAltAmmo ? gun.Secondary.Ammo!.Initial : 0)}}}" : "";
        Add($"IPK {{Id {OpenFloor.Name}.Gift{Number(_gifts++)}}} {{InventoryId {inventory}}} {{Location {Text(Me.Location)}}} {{Dropped False}} " +
            $"{{Type {type.Class}}} {{Amount {Number(type.Amount)}}}{second}");
    }

    /// <summary>The one command that takes effect here, since a bot may not shoot until it holds the weapon that it asked for.</summary>
    public void Obey(Command command)
    {
        if (command is ChangeWeapon change && _weapons.TryGetValue(new(change.Id.ToString()), out var weapon))
        {
            Hold(weapon);
        }
    }

    public string Handshake(string name)
    {
        var points = Items.Select(item => (Id: item.SpotId, item.Location, Marker: $"{{InvSpot True}} {{Item {item.Id}}} {{ItemClass {item.Type.Class}}} {{ItemSpawned {item.IsThere}}}"))
            .Prepend((Id: StartId, Me.Location, Marker: "{PlayerStart True}")).ToList();
        string[] lines =
        [
            "HELLO_BOT", "SHS",
            $"NFO {{Gametype {(IsTeamGame ? "BotTeamGame" : "BotDeathMatch")}}} {{WeaponStay False}} {{GamePaused False}} {{BotsPaused False}} {{Level {OpenFloor.Name}}}",
            "SITC", .. Items.Select(item => item.Type).Concat(_described).Distinct().Select(KnownPickups.Describe), "EITC",
            "SNAV",
            .. points.SelectMany(point => (string[])
            [
                $"NAV {{Id {point.Id}}} {{Location {Text(point.Location)}}} {{Visible false}} {point.Marker}", "SNGP",
                .. points.Where(other => other.Id != point.Id).Select(other => $"INGP {{Id {other.Id}}} {{Flags 1}} {{CollisionR 72}} {{CollisionH 100}}"),
                "ENGP",
            ]),
            "ENAV",
            "SINV", .. Items.Select(item => $"{ItemLine(item)} {{Visible false}} {{NavPointId {item.SpotId}}}"), "EINV",
            "SPLR", .. Others.Select(player => $"PLR {{Id {player.Id}}} {{Spectator False}} {{Name {player.Name}}} {{Team {TeamOf(player)}}}"), "EPLR",
            "EHS",
            $"CONFCH {{Id {Me.Id}_CONFCH}} {{BotId {Me.Id}}} {{Name {name}}} {{SpeedMultiplier 1.00}} {{RotationRate 3072,60000,2048}} {{VisionTime 0.25}} " +
                "{LocUpdateMultiplier 5} {SyncNavpoints True} {VisionFOV 90.00}",
            $"INITED {{BotId {Me.Id}}} {{HealthStart 100}} {{HealthFull 100}} {{HealthMax 199}} {{AdrenalineMax 100}} {{ShieldStrengthMax 150}} " +
                "{MaxMultiJump 1} {DamageScaling 1.00} {GroundSpeed 440.00} {WaterSpeed 220.00} {AirSpeed 440.00} {LadderSpeed 200.00} {AccelRate 2048.00} " +
                "{JumpZ 340.00} {MultiJumpBoost 25} {MaxFallSpeed 1150.00} {DodgeSpeedFactor 1.50} {DodgeSpeedZ 210.00} {AirControl 0.35}",
            "SPW", "",
        ];
        return string.Join("\r\n", lines);
    }

    /// <summary>The events since the last tick, a batch, and the position updates that follow it.</summary>
    public string Tick(string name)
    {
        string time = (_time += TickSeconds).ToString("F2", CultureInfo.InvariantCulture);
        var seen = Items.Where(item => item.IsVisible).ToList();
        string[] batch =
        [
            $"BEG {{Time {time}}}",
            $"SLF {{Id SELF_{Me.Id}}} {{BotId {Me.Id}}} {{Vehicle False}} {Motion(Me)} {{Name {name}}} {{Team {TeamOf(Me)}}} {{Health {Number(Me.Health)}}} " +
                $"{{Weapon {InventoryId(_held!.Class)}}} {{Shooting {Me.IsFiring}}} {{Armor {Number(Me.Armor)}}} {{SmallArmor 0}} {{Adrenaline 0}} " +
                $"{{Crouched False}} {{Walking False}} {{FloorLocation {Text(Me.Location with { Z = 0 })}}} {{FloorNormal 0.00,0.00,1.00}} {{Combo None}} " +
                $"{{UDamageTime 0.00}} {Ammunition(_held)} {{AltFiring False}}",
            .. Others.Where(player => player.IsVisible).Select(player =>
                $"PLR {{Id {player.Id}}} {{Spectator False}} {Motion(player)} {{Name {player.Name}}} {{Team {TeamOf(player)}}} {{Crouched False}} " +
                $"{{Weapon XWeapons.AssaultRifle}} {{Firing {(player.IsFiring ? "1" : "0")}}}"),
            .. seen.Where(item => item.IsThere).Select(item => $"{ItemLine(item)} {{Visible True}}"),
            .. seen.Select(item => $"NAV {{Id {item.SpotId}}} {{Visible True}} {{ItemSpawned {item.IsThere}}}"),
            $"{_sightings}END {{Time {time}}}",
            .. Enumerable.Repeat($"UPD {{Loc {Text(Me.Location)}}} {{Rot {Me.Rotation}}} {{Vel {Text(Me.Velocity)}}}", UpdatesPerTick),
            "",
        ];
        string lines = _events + string.Join("\r\n", batch);
        _events.Clear();
        _sightings.Clear();
        return lines;
    }

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static ObjectId InventoryId(string inventoryClass) => new($"{OpenFloor.Name}.{PickupType.ShortName(inventoryClass)}");

    private static string Motion(StagedPlayer player) =>
        $"{{Location {Text(player.Location)}}} {{Rotation {player.Rotation}}} {{Velocity {Text(player.Velocity)}}}";

    private static string ItemLine(StagedItem item) =>
        $"INV {{Id {item.Id}}} {{Location {Text(item.Location)}}} {{Amount {Number(item.Type.Amount)}}} {{Dropped False}} {{Type {item.Type.Class}}}";

    private static string Ammunition(Arena.WeaponType weapon) =>
        $"{{PrimaryAmmo {Number(weapon.Primary.Ammo?.Initial ?? 0)}}} {{SecondaryAmmo {Number(weapon.Secondary.Ammo?.Initial ?? 0)}}}";

    private string TeamOf(StagedPlayer player) => Number((int)(IsTeamGame ? player.Team : Team.None));

    private void Hold(Arena.WeaponType weapon)
    {
        _held = weapon;
        Add($"CWP {{Id {InventoryId(weapon.Class)}}} {Ammunition(weapon)} {{Type {weapon.Class}}}");
    }
}
