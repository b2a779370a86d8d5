namespace GameBots.Hosting;

internal static class OutputFolder
{
    /// <summary>Makes the folder that a flag names, before the work whose results it is to hold.</summary>
    public static void Create(string path, string flag)
    {
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandFailedException($"{path}: this cannot be a folder. {error.Message} Give {flag} another path.", error);
        }
    }
}
