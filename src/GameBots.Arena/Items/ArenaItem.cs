namespace GameBots.Arena;

/// <summary>A pickup: one of the map's own, which comes back, or a dropped one, which does not.</summary>
internal sealed class ArenaItem(string id, PickupType type, Vector3 location, float size) : Actor
{
    private byte[]? _seenLine;

    public override ActorName WireName => new(id);

    public PickupType Type => type;

    public override Vector3 Location => location;

    public override float HalfHeight => size;

    /// <summary>Null for a dropped one.</summary>
    public string? NavPointId { get; init; }

    public bool IsDropped => NavPointId is null;

    public int Amount { get; init; } = type.Amount;

    /// <summary>A weapon's rounds for its second mode, if that has ammunition of its own.</summary>
    public int AltAmount { get; init; } = type.AltAmount;

    public bool IsAvailable { get; set; } = true;

    /// <summary>The game time at which a taken one comes back, or a dropped one vanishes.</summary>
    public double ChangesAt { get; set; }

    /// <summary>Its INV in a batch, which never changes.</summary>
    public byte[] SeenLine => _seenLine ??= LinePrinter.Prepare(output =>
        output.Begin("INV"u8).Add("Id"u8, Id).Add("Location"u8, Location).Add("Amount"u8, Amount).Add("Visible"u8, true)
            .Add("Dropped"u8, IsDropped).Add("Type"u8, Type.Class).End());
}
