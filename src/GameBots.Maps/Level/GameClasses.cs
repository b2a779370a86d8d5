using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>What the game's class names mean. A map holds only the names, and mods derive their own, so families go by a part of the name.</summary>
internal static class GameClasses
{
    private static readonly (string Part, NavPointKind Kind)[] NavPointFamilies =
    [
        ("PathNode", NavPointKind.PathNode), ("AssaultPath", NavPointKind.PathNode), ("NavigationPoint", NavPointKind.PathNode),
        ("PlayerStart", NavPointKind.PlayerStart), ("InventorySpot", NavPointKind.InventorySpot), ("DomPoint", NavPointKind.DominationPoint),
        ("LiftCenter", NavPointKind.LiftCenter), ("LiftExit", NavPointKind.LiftExit), ("AIMarker", NavPointKind.AIMarker),
        ("JumpSpot", NavPointKind.JumpSpot), ("FlagBase", NavPointKind.JumpSpot), ("BombDelivery", NavPointKind.JumpSpot),
        ("BombSpawn", NavPointKind.JumpSpot), ("JumpDest", NavPointKind.JumpDestination), ("JumpPad", NavPointKind.JumpPad),
        ("Teleporter", NavPointKind.Teleporter), ("AmbushPoint", NavPointKind.PathNode), ("DefensePoint", NavPointKind.PathNode),
    ];

    private static readonly Dictionary<string, string> Pickups = ListPickups();

    /// <summary>Null for a class that is not known to be a navpoint.</summary>
    public static NavPointKind? KindOf(string className)
    {
        foreach (var (part, kind) in NavPointFamilies)
        {
            if (Has(className, part))
            {
                return kind;
            }
        }

        return Is(className, "Door") ? NavPointKind.Door : null;
    }

    public static bool IsFlagBase(string className) => Has(className, "FlagBase");

    /// <summary>The pickup class, as on the wire, of an item or of what a base gives. Null if it is not one of the game's.</summary>
    public static string? PickupOf(string className, string? gives = null) => Pickups.GetValueOrDefault(WithoutPackage(gives ?? className));

    public static string WithoutPackage(string name) => name[(name.LastIndexOf('.') + 1)..];

    public static bool Is(string? name, string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static bool Has(string name, string part) => name.Contains(part, StringComparison.OrdinalIgnoreCase);

    private static Dictionary<string, string> ListPickups()
    {
        var pickups = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        void Add(string package, string pickup, params ReadOnlySpan<string> givers)
        {
            foreach (string name in (ReadOnlySpan<string>)[pickup, .. givers])
            {
                pickups[name] = $"{package}.{pickup}";
            }
        }

        void AddWeapons(string package, string names)
        {
            foreach (string name in names.Split(' '))
            {
                Add(package, $"{name}Pickup", name);
            }
        }

        Add("XPickups", "HealthPack", "HealthCharger", "NewHealthCharger");
        Add("XPickups", "SuperHealthPack", "SuperHealthCharger", "NewSuperHealthCharger");
        Add("XPickups", "ShieldPack", "ShieldCharger", "NewShieldCharger");
        Add("XPickups", "SuperShieldPack", "SuperShieldCharger", "NewSuperShieldCharger");
        Add("XPickups", "UDamagePack", "UDamageCharger", "NewUDamageCharger");
        Add("XPickups", "MiniHealthPack");
        Add("XPickups", "AdrenalinePickup");
        AddWeapons("XWeapons", "ShieldGun AssaultRifle BioRifle ShockRifle LinkGun Minigun FlakCannon RocketLauncher SniperRifle Redeemer Painter");
        AddWeapons("XWeapons", "AssaultAmmo BioAmmo ShockAmmo LinkAmmo MinigunAmmo FlakAmmo RocketAmmo SniperAmmo");
        AddWeapons("UTClassic", "ClassicSniperRifle ClassicSniperAmmo");
        AddWeapons("Onslaught", "ONSAVRiL ONSAVRiLAmmo ONSGrenadeAmmo ONSMineAmmo");
        Add("Onslaught", "ONSGrenadePickup", "ONSGrenadeLauncher");
        Add("Onslaught", "ONSMineLayerPickup", "ONSMineLayer");
        return pickups;
    }
}
