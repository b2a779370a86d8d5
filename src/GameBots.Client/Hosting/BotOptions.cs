namespace GameBots;

/// <summary>One bot's own settings. Bound from <c>GameBots:Bots:ClassName</c>, after which the code given to AddBot has its say.</summary>
public sealed class BotOptions
{
    internal const string Section = "GameBots:Bots";

    /// <summary>The name that players see, up to 64 characters. Defaults to the class's name; a repeated name gets a number.</summary>
    public string? Name { get; set; }

    /// <summary>
    /// The team to ask for. With the default, <see cref="Team.None"/>, a process's bots are dealt to the teams evenly, and a lone bot
    /// joins the smaller team.
    /// </summary>
    public Team Team { get; set; } = Team.None;

    /// <summary>How well the server aims for the bot, above 0 up to 7. Defaults to 7, the best.</summary>
    public float Skill { get; set; } = 7;

    /// <summary>The character to wear, such as <c>HumanMaleA.MercMaleA</c>. Defaults to the server's choice.</summary>
    public string? Skin { get; set; }

    /// <summary>The team that was dealt to a bot with no <see cref="Team"/>, in case the game has teams.</summary>
    internal Team DealtTeam { get; set; } = Team.None;
}
