namespace GameBots;

/// <summary>One call of AddBot.</summary>
/// <param name="BotType">The bot's class.</param>
/// <param name="Index">Its place among all bots of the process.</param>
/// <param name="Create">Makes an instance from a connection's services.</param>
internal sealed record BotRegistration(Type BotType, int Index, Func<IServiceProvider, Bot> Create)
{
    /// <summary>The name of this bot's <see cref="BotOptions"/>.</summary>
    public string OptionsName => FormattableString.Invariant($"{BotType.Name}#{Index}");

    public static string ClassNameIn(string? optionsName) => optionsName?.Split('#')[0] ?? "";
}
