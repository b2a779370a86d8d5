using System.CommandLine;
using Microsoft.Extensions.Logging;

namespace GameBots.Hosting;

/// <summary>One run of a command: its flags and settings, and where results, logs and progress go.</summary>
internal sealed class Invocation : IDisposable
{
    private readonly ParseResult _parsed;

    public Invocation(ParseResult parsed, ToolCommand command, Terminal terminal, bool verbose, CancellationToken cancellation)
    {
        _parsed = parsed;
        Terminal = terminal;
        IsVerbose = verbose;
        Cancellation = cancellation;
        WantsJson = command.Json is { } json && parsed.GetValue(json);
        Settings = Settings.Load(terminal.SettingsFolders, parsed.GetValue(command.Set) ?? []);
        Loggers = new LoggerFactory([new TerminalLoggerProvider(terminal, verbose)], Settings.LogFilter(verbose));
        Log = Loggers.CreateLogger("GameBots");
        if (WantsJson)
        {
            terminal.ReserveOutput();
        }

        foreach (string warning in Settings.Warnings)
        {
            Note($"warning: {warning}");
        }
    }

    public Terminal Terminal { get; }

    /// <summary>Standard output, for results only.</summary>
    public TextWriter Output => Terminal.Output;

    /// <summary>Writes to standard error; debug messages only with --verbose.</summary>
    public ILogger Log { get; }

    public ILoggerFactory Loggers { get; }

    public Settings Settings { get; }

    public bool WantsJson { get; }

    public bool IsVerbose { get; }

    /// <summary>Signalled by Ctrl+C and SIGTERM.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>The command line, for starting the same command again.</summary>
    public IEnumerable<string> Words => _parsed.Tokens.Select(token => token.Value);

    public T? Get<T>(Option<T> option) => _parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => _parsed.GetValue(argument)!;

    public bool Has(Option option) => _parsed.GetResult(option) is { Implicit: false };

    /// <summary>Throws a usage error if <paramref name="option"/> was given together with any of the others.</summary>
    public void RefuseTogether(Option option, params Option[] others)
    {
        if (Has(option) && Array.Find(others, Has) is { } other)
        {
            throw new UsageException($"{option.Name} and {other.Name} cannot be used together. Leave one out.");
        }
    }

    /// <summary>A line for the user on standard error.</summary>
    public void Note(string text) => Terminal.WriteError(Terminal.OneLine(text));

    /// <summary>Prints an object, anonymous ones included, with camel-case names and points as [x,y,z].</summary>
    public void WriteJson(object result) => Output.WriteLine(JsonOutput.Format(result));

    public void WriteTable(string[] headers, IEnumerable<string[]> rows) => TextTable.Write(Output, headers, rows);

    public ProgressLine StartProgress(string label) => new(Terminal, label);

    public void Dispose() => Loggers.Dispose();
}
