namespace GameBots.Protocol.Commands;

/// <summary>Speaks to one player, a team or everybody.</summary>
[Wire("MESSAGE")]
public sealed partial record Say : Command
{
    /// <summary>What to say, of which 255 characters are sent.</summary>
    public string Text { get; set; } = "";

    /// <summary>The only player to hear it.</summary>
    public ObjectId? Id { get; set; }

    /// <summary>Whether everybody hears it.</summary>
    public bool? Global { get; set; }

    /// <summary>The team that hears it otherwise; red by default, whatever the speaker's team.</summary>
    public Team? TeamIndex { get; set; }

    /// <summary>How long it shows above the bot, in game seconds.</summary>
    public float? FadeOut { get; set; }
}

/// <summary>Passes values between bots and control connections, unseen by players.</summary>
[Wire("SENDCTRLMSG")]
public sealed partial record SendControlData : Command
{
    /// <summary>A label for the receiver.</summary>
    public string? Type { get; set; }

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

    /// <summary>Whether every bot gets it, on the control port.</summary>
    public bool? SendAll { get; set; }

    /// <summary>The one bot that gets it, on the control port.</summary>
    public ObjectId? BotId { get; set; }
}

/// <summary>Has the body act out an animation.</summary>
[Wire("ACT")]
public sealed partial record PlayAnimation : Command
{
    /// <summary>The animation's name.</summary>
    public string Name { get; set; } = "";
}

/// <summary>Offers choices to a human who has selected the bot.</summary>
[Wire("DIALOG")]
public sealed partial record ShowDialog : Command
{
    /// <summary>The human.</summary>
    public ObjectId Id { get; set; }

    /// <summary>A label by which the bot knows the dialog.</summary>
    public string? DialogId { get; set; }

    /// <summary>The question.</summary>
    public string? Text { get; set; }

    /// <summary>The text of choice 0.</summary>
    public string? Option0 { get; set; }

    /// <summary>The text of choice 1.</summary>
    public string? Option1 { get; set; }

    /// <summary>The text of choice 2.</summary>
    public string? Option2 { get; set; }

    /// <summary>The text of choice 3.</summary>
    public string? Option3 { get; set; }

    /// <summary>The text of choice 4.</summary>
    public string? Option4 { get; set; }

    /// <summary>The text of choice 5.</summary>
    public string? Option5 { get; set; }

    /// <summary>The text of choice 6.</summary>
    public string? Option6 { get; set; }

    /// <summary>The text of choice 7.</summary>
    public string? Option7 { get; set; }

    /// <summary>The text of choice 8.</summary>
    public string? Option8 { get; set; }

    /// <summary>The text of choice 9.</summary>
    public string? Option9 { get; set; }
}

/// <summary>Has the server send a text back as a line of its own, which can be mistaken for any message.</summary>
[Wire("SPEECH")]
public sealed partial record Echo : Command
{
    /// <summary>The text.</summary>
    public string Text { get; set; } = "";
}

/// <summary>A remnant in the server that leads nowhere. Bots should not send it.</summary>
[Wire("INCH")]
public sealed partial record Inch : Command;

/// <summary>A remnant in the server that it accepts and ignores.</summary>
[Wire("TEST")]
public sealed partial record DoNothing : Command;
