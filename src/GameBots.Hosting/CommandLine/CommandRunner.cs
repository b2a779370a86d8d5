using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Net.Sockets;
using System.Reflection;
using Microsoft.Extensions.Options;

namespace GameBots.Hosting;

/// <summary>Parses a command line, runs its command and turns whatever goes wrong into a short message and an exit code.</summary>
internal static class CommandRunner
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;

    // Without these, a file named @x would be expanded, and the point -5,0,0 read as bundled one-letter flags.
    private static readonly ParserConfiguration Parsing = new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null };

    public static string Version =>
        typeof(CommandRunner).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public static async Task<int> RunAsync(Command root, string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        // Scripts read what we print. The setting ends with this call, as it flows with the async context.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        var verbose = new Option<bool>("--verbose") { Description = "Log more, and show stack traces.", Recursive = true };
        var version = new Option<bool>("--version") { Description = "Show the version." };
        root.Options.Add(verbose);
        root.Options.Add(version);
        root.Options.Add(new HelpOption());
        var parsed = root.Parse(arguments, Parsing);
        if (parsed.Action is HelpAction)
        {
            await parsed.InvokeAsync(new InvocationConfiguration { Output = terminal.Output, ProcessTerminationTimeout = null }, cancellation);
            terminal.Output.Flush();
            return Done;
        }

        if (parsed.GetValue(version))
        {
            terminal.Output.WriteLine(Version);
            terminal.Output.Flush();
            return Done;
        }

        try
        {
            var command = Validate(parsed);
            using var invocation = new Invocation(parsed, command, terminal, parsed.GetValue(verbose), cancellation);
            try
            {
                await command.RunAsync(invocation);
            }
            catch (OptionsValidationException error)
            {
                throw invocation.Settings.Refuse(error.Failures.First());
            }

            terminal.Output.Flush();
            return Done;
        }
        catch (UsageException error)
        {
            terminal.WriteError($"error: {Terminal.OneLine(error.Message)}");
            terminal.WriteError($"See '{FullName(parsed.CommandResult)} --help'.");
            return WrongUsage;
        }
        catch (Exception error)
        {
            // What was printed before the failure is still a result.
            FlushQuietly(terminal.Output);
            Report(error, terminal, parsed.GetValue(verbose));
            return Failed;
        }
    }

    private static void FlushQuietly(TextWriter output)
    {
        try
        {
            output.Flush();
        }
        catch (IOException)
        {
            // A full disk is then the very failure that is being reported.
        }
    }

    private static ToolCommand Validate(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var words = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens).Select(token => token.Value);

        // The parser would take a misspelt flag for a bot's or a map's name.
        if (words.Concat(parsed.UnmatchedTokens).FirstOrDefault(word => word.Length > 1 && word[0] == '-' && !char.IsDigit(word[1])) is { } flag)
        {
            string hint = Spelling.Suggest(flag.Split('=')[0], command.Options.Select(option => option.Name));
            throw new UsageException($"{flag.Split('=')[0]} is not a flag of '{FullName(parsed.CommandResult)}'.{hint}");
        }

        if (command is not ToolCommand chosen)
        {
            var names = command.Subcommands.Select(child => child.Name).ToList();
            string problem = parsed.UnmatchedTokens is [var word, ..] ? $"'{word}' is not a command.{Spelling.Suggest(word, names)}" : "Name a command.";
            throw new UsageException($"{problem} The commands are {string.Join(", ", names)}.");
        }

        return parsed.Errors is [var first, ..] ? throw new UsageException(Describe(first)) : chosen;
    }

    private static string Describe(ParseError error) =>
        error.SymbolResult is ArgumentResult { Tokens.Count: 0, Parent: CommandResult } missing ? $"{missing.Argument.Name} is missing." : error.Message;

    private static string FullName(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{FullName(parent)} {result.Command.Name}" : result.Command.Name;

    private static void Report(Exception error, Terminal terminal, bool verbose)
    {
        while (error is AggregateException or TargetInvocationException or TypeInitializationException && error.InnerException is { } inner)
        {
            error = inner;
        }

        bool expected = error is CommandFailedException or InvalidDataException or IOException or UnauthorizedAccessException
            or SocketException or TimeoutException or OperationCanceledException;
        string message = error is OperationCanceledException ? "Interrupted before the work was done." : Terminal.OneLine(error.Message);
        terminal.WriteError(expected ? $"error: {message}" : $"error: {message} ({error.GetType().Name})");
        if (verbose)
        {
            terminal.WriteError(error.ToString());
        }
        else if (!expected)
        {
            terminal.WriteError("Run again with --verbose to see where it happened.");
        }
    }
}
