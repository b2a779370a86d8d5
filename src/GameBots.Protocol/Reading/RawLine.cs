using System.Text;

namespace GameBots.Protocol;

/// <summary>A line split into its name and attributes, all still text.</summary>
/// <param name="Name">Everything before the first attribute.</param>
/// <param name="Attributes">In order of first appearance; of repeated ones, the last value.</param>
/// <param name="IsCutShort">Whether the last attribute lacks its closing brace.</param>
internal sealed record RawLine(string Name, OrderedDictionary<string, string> Attributes, bool IsCutShort)
{
    public static RawLine Split(ReadOnlySpan<byte> line)
    {
        var splitter = new AttributeSplitter(line);
        var attributes = new OrderedDictionary<string, string>();
        while (splitter.TryRead(out var name, out var value))
        {
            attributes[Encoding.Latin1.GetString(name)] = Encoding.Latin1.GetString(value);
        }

        return new(Encoding.Latin1.GetString(splitter.LineName), attributes, splitter.IsCutShort);
    }
}
