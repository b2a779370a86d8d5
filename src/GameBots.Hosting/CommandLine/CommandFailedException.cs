namespace GameBots.Hosting;

/// <summary>The command could not do its job. The message names the cause and the remedy, and the exit code is 1.</summary>
internal sealed class CommandFailedException(string message, Exception? cause = null) : Exception(message, cause);
