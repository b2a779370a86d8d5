using Microsoft.Extensions.Logging;

namespace GameBots.Client.Tests.Support;

internal sealed record Logged(string Category, LogLevel Level, string Text, Exception? Error);

/// <summary>Keeps all that is logged, at every level.</summary>
internal sealed class LogSink : ILoggerProvider
{
    public Journal<Logged> Entries { get; } = new();

    public Logged[] Problems => [.. Entries.Items.Where(entry => entry.Level >= LogLevel.Warning)];

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void Dispose()
    {
    }

    private sealed class Logger(LogSink sink, string category) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            sink.Entries.Add(new(category, logLevel, formatter(state, exception), exception));
    }
}
