using Microsoft.Extensions.Logging;

namespace GameBots.Hosting;

/// <summary>Logs one line a message to standard error, so that standard output holds results only.</summary>
internal sealed class TerminalLoggerProvider(Terminal terminal, bool verbose) : ILoggerProvider, ILogger
{
    public ILogger CreateLogger(string categoryName) => this;

    public bool IsEnabled(LogLevel logLevel) => logLevel != LogLevel.None;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        string level = logLevel switch
        {
            >= LogLevel.Error => "error: ",
            LogLevel.Warning => "warning: ",
            _ => "",
        };
        string cause = exception is null || verbose ? "" : $" {exception.GetType().Name}: {exception.Message}";
        terminal.WriteError(Terminal.OneLine(level + formatter(state, exception) + cause));
        if (exception is not null && verbose)
        {
            terminal.WriteError(exception.ToString());
        }
    }

    public void Dispose()
    {
        // The terminal belongs to the caller.
    }
}
