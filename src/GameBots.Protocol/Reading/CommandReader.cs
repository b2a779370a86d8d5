using System.Text;
using GameBots.Protocol.Commands;

namespace GameBots.Protocol;

/// <summary>Turns one connection's lines into commands as the real server does, mistakes included.</summary>
/// <param name="isObserver">Whether this is the observer port, where CONF is read like any other command.</param>
internal sealed class CommandReader(bool isObserver = false)
{
    private const int MaxArguments = 32;

    // The server keeps its table of arguments between commands, and both clears and searches it only up to the first nameless
    // entry. So what follows such an entry is hidden now and can turn up in a later command.
    private readonly Argument[] _arguments = new Argument[MaxArguments];

    /// <summary>Reads a line without its end into a new command.</summary>
    public Command Read(ReadOnlySpan<byte> line)
    {
        Array.Clear(_arguments, 0, CountReachableArguments());
        StoreArguments(line);

        string name = UpperCaseName(line);
        var command = WireCatalog.CreateCommand(name) ?? new UnknownCommand(name);
        bool isAppliedInTurn = command is Configure && !isObserver;
        ulong seen = 0;
        ulong given = 0;
        foreach (var argument in _arguments.AsSpan(0, CountReachableArguments()))
        {
            // The control port looks up which bot is meant in the ordinary way, before it applies the settings.
            bool inTurn = isAppliedInTurn && !Ascii.EqualsIgnoreCase(argument.Name.Span, "Id"u8);
            int index = command.IndexOfAttribute(argument.Name.Span, ignoreCase: !inTurn);
            if (index < 0)
            {
                KeepUnknown(command, argument);
                continue;
            }

            ulong bit = 1UL << index;
            if (inTurn || ((seen & bit) == 0 && !argument.Value.IsEmpty))
            {
                var value = new ArgumentValue(argument.Value.Span);
                command.Assign(index, ref value);
                given |= bit;
            }

            seen |= bit;
        }

        command.IsComplete = (command.RequiredArguments & ~given) == 0;
        return command;
    }

    private static string UpperCaseName(ReadOnlySpan<byte> line)
    {
        var name = line.IndexOf((byte)' ') is >= 0 and int space ? line[..space] : line;
        return string.Create(name.Length, name, static (upper, name) =>
        {
            for (int at = 0; at < upper.Length; at++)
            {
                upper[at] = (char)(char.IsAsciiLetterLower((char)name[at]) ? name[at] - ('a' - 'A') : name[at]);
            }
        });
    }

    private static void KeepUnknown(Command command, Argument argument)
    {
        string name = Encoding.Latin1.GetString(argument.Name.Span);
        if (!command.UnknownAttributes.ContainsKey(name))
        {
            command.SetUnknownAttribute(name, Encoding.Latin1.GetString(argument.Value.Span));
        }
    }

    private int CountReachableArguments() =>
        Array.FindIndex(_arguments, static argument => argument.Name.IsEmpty) is >= 0 and int count ? count : MaxArguments;

    private void StoreArguments(ReadOnlySpan<byte> line)
    {
        ReadOnlyMemory<byte> rest = line.Contains((byte)'{') ? line.ToArray() : [];
        for (int slot = 0; slot < MaxArguments && rest.Span.IndexOf((byte)'{') is >= 0 and int opening; slot++)
        {
            rest = rest[(opening + 1)..];
            var body = rest[..Math.Max(0, rest.Span.IndexOf((byte)'}'))];
            int space = body.Span.IndexOf((byte)' ');
            _arguments[slot] = new(body[..Math.Max(0, space)], body[(space + 1)..]);
        }
    }

    private readonly record struct Argument(ReadOnlyMemory<byte> Name, ReadOnlyMemory<byte> Value);
}
