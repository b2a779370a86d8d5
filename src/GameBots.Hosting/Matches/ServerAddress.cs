using System.Globalization;

namespace GameBots.Hosting;

internal sealed record ServerAddress(string Host, int? Port)
{
    /// <summary>Reads host, host:port, an IPv6 address, or [IPv6]:port. Null for anything else.</summary>
    public static ServerAddress? Parse(string text)
    {
        text = text.Trim();
        int colon = text.LastIndexOf(':');
        bool hasPort = colon >= 0 && (text.IndexOf(':') == colon || text[..colon].EndsWith(']'));
        string host = (hasPort ? text[..colon] : text).TrimStart('[').TrimEnd(']');
        if (Uri.CheckHostName(host) == UriHostNameType.Unknown)
        {
            return null;
        }

        return !hasPort ? new(host, null)
            : ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out ushort port) && port > 0 ? new(host, port)
            : null;
    }
}
