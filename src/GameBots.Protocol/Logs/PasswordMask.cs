using System.Text;

namespace GameBots.Protocol;

/// <summary>Keeps passwords out of logs and error messages.</summary>
internal static class PasswordMask
{
    /// <summary>The command with its password, and all that follows it, replaced by stars. Other lines are returned as they are.</summary>
    public static ReadOnlySpan<byte> Apply(ReadOnlySpan<byte> command)
    {
        var opening = "{Password "u8;
        int at = 0;
        while (command[at..].IndexOf((byte)'{') is >= 0 and int found && at + found + opening.Length <= command.Length)
        {
            at += found;
            if (Ascii.EqualsIgnoreCase(command.Slice(at, opening.Length), opening))
            {
                return (byte[])[.. command[..(at + opening.Length)], .. "***}"u8];
            }

            at++;
        }

        return command;
    }
}
