using System.CommandLine;

namespace GameBots.Hosting;

/// <summary>
/// A command that does something. Its constructor declares the flags, and <see cref="RunAsync"/> reads them from the invocation.
/// Returning means exit code 0; <see cref="UsageException"/> means 2, and any other exception 1.
/// </summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description)
        : base(name, description)
    {
        // Only tells the parser that this command is complete without a subcommand; CommandRunner does the calling.
        SetAction(_ => CommandRunner.Done);
        Options.Add(Set);
    }

    public Option<string[]> Set { get; } = new("--set")
    {
        Description = "Change a setting; may be repeated.",
        HelpName = "Section:Key=Value",
        Arity = ArgumentArity.OneOrMore,
    };

    public Option<bool>? Json { get; private set; }

    public abstract Task RunAsync(Invocation run);

    public T Declare<T>(T option)
        where T : Option
    {
        Options.Insert(Options.Count - 1, option);
        return option;
    }

    protected Argument<T> Declare<T>(Argument<T> argument)
    {
        Arguments.Add(argument);
        return argument;
    }

    /// <summary>Adds --json, which <see cref="Invocation.WantsJson"/> reports.</summary>
    protected void DeclareJson() => Json = Declare(Flags.Switch("--json", "Print the result as JSON."));
}
