namespace GameBots.Hosting;

/// <summary>The command line itself is wrong. The message is printed and the exit code is 2.</summary>
internal sealed class UsageException(string message) : Exception(message);
