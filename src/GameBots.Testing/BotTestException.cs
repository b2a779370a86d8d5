namespace GameBots.Testing;

/// <summary>Fails a test: a bot threw, a condition never held, or a replay's commands differ. A bot's own exception is the inner one.</summary>
public sealed class BotTestException : Exception
{
    internal BotTestException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal static void ThrowIfBotThrew(BotRunner runner)
    {
        if (runner.Errors.LastException is { } error)
        {
            throw new BotTestException(
                FormattableString.Invariant($"{runner.Name} threw {error.GetType().Name} at tick {runner.Totals.Ticks}: {error.Message}"), error);
        }
    }
}
