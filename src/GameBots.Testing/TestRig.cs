using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace GameBots.Testing;

/// <summary>
/// What matches, replays and situations have in common. Each is set up first, and starts when it is first run. It runs on the
/// test's own thread, reads no settings file and no environment, and throws a <see cref="BotTestException"/> if a bot throws.
/// </summary>
public abstract class TestRig : IDisposable
{
    private readonly Dictionary<string, string?> _settings = new(StringComparer.OrdinalIgnoreCase);
    private readonly ServiceCollection _services = [];
    private LoggerFactory? _loggers;

    private protected TestRig()
    {
    }

    /// <summary>The bots' services. Add what their constructors take, or a stand-in for one of ours, such as the path planner.</summary>
    public IServiceCollection Services => _services;

    /// <summary>Gets each line that the bots log, such as a test framework's <c>WriteLine</c>. Defaults to nothing.</summary>
    public Action<string>? Log { get; set; }

    /// <summary>Changes a setting before the start, as <c>--set</c> does: <c>Set("Arena:Latency", 100)</c>.</summary>
    /// <exception cref="ArgumentException">The key is in a section of ours and means nothing there, or the value does not suit it.</exception>
    public void Set(string key, object? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        RequireUnstarted();
        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        if (SettingsSchema.Covers(key)
            && (SettingsSchema.TypeOf(key, out string unknown) is { } type ? SettingsSchema.Complaint(key, text, type) : unknown) is { } problem)
        {
            throw new ArgumentException(problem, nameof(key));
        }

        _settings[key] = text;
    }

    /// <summary>Stops the bots and releases their services.</summary>
    public void Dispose()
    {
        Stop();
        _loggers?.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected abstract void Stop();

    private protected IConfiguration Configuration() => new ConfigurationBuilder().AddInMemoryCollection(_settings).Build();

    /// <summary>Ends the setting up.</summary>
    private protected Lineup CloseLineup(IEnumerable<BotEntry> bots)
    {
        _services.MakeReadOnly();
        var terminal = new Terminal(TextWriter.Null, new LineForwarder(this), []);
        _loggers ??= new LoggerFactory([new TerminalLoggerProvider(terminal, verbose: true)], new LoggerFilterOptions { MinLevel = LogLevel.Information });
        var lineup = new Lineup(Configuration(), _loggers);
        lineup.Bots.AddRange(bots);
        foreach (var service in _services)
        {
            lineup.Services.Add(service);
        }

        return lineup;
    }

    private protected void RequireUnstarted()
    {
        if (_services.IsReadOnly)
        {
            throw new InvalidOperationException("It has already started. Add bots and change settings before the first run or tick.");
        }
    }

    private sealed class LineForwarder(TestRig rig) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void WriteLine(string? value) => rig.Log?.Invoke(value ?? "");
    }
}
