namespace GameBots;

/// <summary>One bot's own settings. Bound from <c>GameBots:Bots:ClassName</c>, after which the code given to AddBot has its say.</summary>
public sealed class BotOptions
{
    internal const string Section = "GameBots:Bots";

    /// <summary>The name that players see, up to 64 characters. Defaults to the class's name; a repeated name gets a number.</summary>
    public string? Name { get; set; }

    /// <summary>The team to ask for. Defaults to <see cref="Team.None"/>, which lets the server choose.</summary>
    public Team Team { get; set; } = Team.None;

    /// <summary>How well the server aims for the bot, above 0 up to 7. Defaults to 7, the best.</summary>
    public float Skill { get; set; } = 7;

    /// <summary>The character to wear, such as <c>HumanMaleA.MercMaleA</c>. Defaults to the server's choice.</summary>
    public string? Skin { get; set; }
}
