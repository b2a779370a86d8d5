using System.Text;

namespace GameBots.Hosting;

/// <summary>What surrounds a command: its two output streams and the folders that hold its settings.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, IReadOnlyList<string> settingsFolders, bool isInteractive = false)
{
    private readonly Lock _errorLock = new();
    private int _statusLength;

    public TextWriter Output { get; } = output;

    /// <summary>Searched for appsettings.json; a later folder's file overrides an earlier one's.</summary>
    public IReadOnlyList<string> SettingsFolders { get; } = settingsFolders;

    /// <summary>Whether standard error is a screen, where a status line can be overwritten.</summary>
    public bool IsInteractive { get; } = isInteractive;

    private bool IsConsole { get; init; }

    public static Terminal OfProcess()
    {
        // Redirected results are UTF-8 whatever the console's code page is.
        var output = Console.IsOutputRedirected ? new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16) : Console.Out;
        return new(output, Console.Error, [AppContext.BaseDirectory, Environment.CurrentDirectory], !Console.IsErrorRedirected) { IsConsole = true };
    }

    /// <summary>Names and chat come from other people: their line ends and escape sequences must not reach a terminal.</summary>
    public static string OneLine(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.ReplaceLineEndings(" ").Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    /// <summary>Sends whatever a bot prints with Console.WriteLine to standard error, as a program is reading standard output.</summary>
    public void ReserveOutput()
    {
        if (IsConsole)
        {
            Console.SetOut(error);
        }
    }

    public void WriteError(string line)
    {
        lock (_errorLock)
        {
            ShowStatus("");
            error.WriteLine(line);
        }
    }

    /// <summary>Replaces the line at the bottom of an interactive terminal.</summary>
    public void ShowStatus(string status)
    {
        lock (_errorLock)
        {
            if (status.Length + _statusLength > 0)
            {
                error.Write($"\r{status.PadRight(_statusLength)}\r");
                _statusLength = status.Length;
            }
        }
    }
}
