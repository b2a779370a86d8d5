using System.Text;
using GameBots.Arena;

namespace GameBots.Testing;

/// <summary>The game's pickups, as the arena knows them.</summary>
internal static class KnownPickups
{
    private static readonly PickupCatalog Catalog = new(new Arsenal(new ArenaOptions()));

    /// <summary>Takes a pickup's class or a weapon's. A server would ignore a misspelt one, and the test would fail far from the cause.</summary>
    public static PickupType Find(string pickupClass) => Catalog.Find(pickupClass) ?? Catalog.Find($"{pickupClass}Pickup")
        ?? throw new ArgumentException(
            $"{pickupClass} is not a pickup of the game. Give a class such as XPickups.HealthPack or XWeapons.MinigunPickup.", nameof(pickupClass));

    /// <summary>The ITC line that describes a class.</summary>
    public static string Describe(PickupType type)
    {
        var bytes = new ByteQueue();
        ItemClassLine.Print(new LinePrinter(bytes), type);
        return Encoding.Latin1.GetString(bytes.Span).TrimEnd();
    }
}
