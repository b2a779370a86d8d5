using System.Collections.Concurrent;

namespace GameBots;

/// <summary>One copy of each item class's description for the whole process: they are large, and every bot is told the same.</summary>
internal static class SharedDescriptions
{
    private const int MaxClasses = 1024;

    private static readonly ConcurrentDictionary<ObjectId, ItemClassMessage> Known = new();

    public static ItemClassMessage Of(ItemClassMessage message)
    {
        if (Known.TryGetValue(message.PickupType, out var known) && known.Equals(message))
        {
            return known;
        }

        var copy = message with { };
        return Known.Count < MaxClasses ? Known[message.PickupType] = copy : copy;
    }
}
