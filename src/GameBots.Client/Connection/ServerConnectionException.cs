namespace GameBots;

/// <summary>A connection to the server could not be made or kept. The message names the step, the likely cause and the remedy.</summary>
public sealed class ServerConnectionException : IOException
{
    internal ServerConnectionException(string message, bool isPermanent = false, Exception? cause = null)
        : base(message, cause)
    {
        IsPermanent = isPermanent;
    }

    /// <summary>True when trying again cannot help, as after a wrong password.</summary>
    public bool IsPermanent { get; }
}
