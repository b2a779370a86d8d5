using Microsoft.Extensions.Logging;

namespace GameBots.Hosting;

/// <summary>Logs one line a message to standard error, so that standard output holds results only.</summary>
internal sealed class TerminalLoggerProvider(Terminal terminal, bool verbose) : ILoggerProvider
{
    public ILogger CreateLogger(string categoryName) => new Logger(
        terminal,
        verbose,
        categoryName.StartsWith(BotRunner.LogCategoryPrefix, StringComparison.Ordinal) ? $"{categoryName[BotRunner.LogCategoryPrefix.Length..]}: " : "");

    public void Dispose()
    {
        // The terminal belongs to the caller.
    }

    private sealed class Logger(Terminal terminal, bool verbose, string speaker) : ILogger
    {
        public bool IsEnabled(LogLevel logLevel) => logLevel != LogLevel.None;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            // The client logs these two for other hosts. Here the narrator shows a status, and the command's own error a failure.
            if (!verbose && speaker.Length > 0 && eventId.Name is "LogStatus" or "LogGaveUp")
            {
                return;
            }

            string level = logLevel switch
            {
                >= LogLevel.Error => "error: ",
                LogLevel.Warning => "warning: ",
                _ => "",
            };
            string message = formatter(state, exception);
            string cause = exception is null || verbose ? ""
                : message.Contains(exception.Message, StringComparison.Ordinal) ? " (--verbose shows where)"
                : $" {exception.GetType().Name}: {exception.Message}";
            terminal.WriteError(Terminal.OneLine(level + speaker + message + cause));
            if (exception is not null && verbose)
            {
                terminal.WriteError(exception.ToString());
            }
        }
    }
}
