namespace GameBots;

// The events that have no public type of their own, as they wait in a session's queue.

internal sealed record Spawned;

internal sealed record Landed;

internal sealed record PickedUp(Item Item);

internal sealed record PlayerJoined(Player Player);

internal sealed record PlayerLeft(Player Player);

internal sealed record PlayerSeen(Player Player);

internal sealed record PlayerLost(Player Player);

internal sealed record FlagChanged(Flag Flag, FlagState State);

/// <summary>The bot brought the enemy's flag home.</summary>
internal sealed record Captured(Flag Flag);

internal sealed record StatusChanged(string Status);
