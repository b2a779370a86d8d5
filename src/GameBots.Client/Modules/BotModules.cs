namespace GameBots;

internal static class BotModules
{
    /// <summary>Every bot's modules, in the order in which they act. A module that a bot never uses must cost it next to nothing.</summary>
    public static IBotModule[] Create(BotContext context) =>
    [
        new Movement(context),
        new Navigator(context),
        new Formation(context),
        new Discovery(context),
        new Rays(context),
        new Sight(context),
        new Timers(context),
        new Senses(context),
        new Items(context),
        new Squad(context),
        new Footwork(context),
        new Weapons(context),
        new Drawing(),
    ];
}
