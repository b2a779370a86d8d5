namespace GameBots.Protocol.Messages;

/// <summary>Somebody has spoken to everybody.</summary>
[Wire("VMS")]
public sealed partial record GlobalChatMessage : ServerMessage
{
    /// <summary>The speaker.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The player's name, which need not be unique.</summary>
    public string Name { get; set; } = "";

    /// <summary>Whether the speaker is a control connection.</summary>
    public bool ControlServer { get; set; }

    /// <summary>What was said.</summary>
    [Wire(Writer = nameof(MessageWriter.WriteChat))]
    public string Text { get; set; } = "";
}

/// <summary>Somebody has spoken to the team, or to this player alone.</summary>
[Wire("VMT")]
public sealed partial record TeamChatMessage : ServerMessage
{
    /// <summary>The speaker.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The player's name, which need not be unique.</summary>
    public string Name { get; set; } = "";

    /// <summary>Whether the speaker is a control connection.</summary>
    public bool ControlServer { get; set; }

    /// <summary>What was said, after "Private:" if it was for this player alone.</summary>
    [Wire(Writer = nameof(MessageWriter.WriteChat))]
    public string Text { get; set; } = "";
}

/// <summary>Values passed between a bot and a control connection, which players do not see.</summary>
[Wire("CTRLMSG")]
public sealed partial record ControlDataMessage : ServerMessage
{
    /// <summary>A label that the sender chose.</summary>
    public string Type { get; set; } = "";

    /// <summary>Slot 1 for text.</summary>
    public string? PS1 { get; set; }

    /// <summary>Slot 2 for text.</summary>
    public string? PS2 { get; set; }

    /// <summary>Slot 3 for text.</summary>
    public string? PS3 { get; set; }

    /// <summary>Slot 1 for a whole number, as text.</summary>
    public string? PI1 { get; set; }

    /// <summary>Slot 2 for a whole number, as text.</summary>
    public string? PI2 { get; set; }

    /// <summary>Slot 3 for a whole number, as text.</summary>
    public string? PI3 { get; set; }

    /// <summary>Slot 1 for a number, as text.</summary>
    public string? PF1 { get; set; }

    /// <summary>Slot 2 for a number, as text.</summary>
    public string? PF2 { get; set; }

    /// <summary>Slot 3 for a number, as text.</summary>
    public string? PF3 { get; set; }

    /// <summary>Slot 1 for true or false, as text.</summary>
    public string? PB1 { get; set; }

    /// <summary>Slot 2 for true or false, as text.</summary>
    public string? PB2 { get; set; }

    /// <summary>Slot 3 for true or false, as text.</summary>
    public string? PB3 { get; set; }
}

/// <summary>The bot's dialog is on a human's screen.</summary>
[Wire("DOK")]
public sealed partial record DialogShownMessage : ServerMessage
{
    /// <summary>The id from the request.</summary>
    public string Id { get; set; } = "";
}

/// <summary>The bot's dialog did not reach a screen.</summary>
[Wire("DFAIL")]
public sealed partial record DialogFailedMessage : ServerMessage
{
    /// <summary>The id from the request.</summary>
    public string Id { get; set; } = "";
}

/// <summary>A human has chosen from the bot's dialog.</summary>
[Wire("PLI")]
public sealed partial record PlayerInputMessage : ServerMessage
{
    /// <summary>The human.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The number of the key.</summary>
    public int Key { get; set; }

    /// <summary>A label by which the bot knows the dialog.</summary>
    public string? DialogId { get; set; }
}

/// <summary>A human has used the keyboard.</summary>
[Wire("KEYEVENT")]
public sealed partial record KeyEventMessage : ServerMessage
{
    /// <summary>The human.</summary>
    public ObjectId PlayerId { get; set; }

    /// <summary>The human's name.</summary>
    public string PlayerName { get; set; } = "";

    /// <summary>The key's name.</summary>
    public string Key { get; set; } = "";

    /// <summary>What happened to it, such as PRESS or RELEASE.</summary>
    public string Action { get; set; } = "";

    /// <summary>What the human's camera follows.</summary>
    public ObjectId? ViewTarget { get; set; }
}

/// <summary>A human has pointed at an object and selected it.</summary>
[Wire("SEL")]
public sealed partial record SelectionMessage : ServerMessage
{
    /// <summary>The human.</summary>
    public ObjectId PlayerId { get; set; }

    /// <summary>The human's name.</summary>
    public string PlayerName { get; set; } = "";

    /// <summary>The object.</summary>
    public ObjectId ObjectId { get; set; }

    /// <summary>Where the object is, in Unreal units.</summary>
    public Vector3? ObjectLocation { get; set; }

    /// <summary>The point on it that was picked, in Unreal units.</summary>
    public Vector3? ObjectHitLocation { get; set; }
}
