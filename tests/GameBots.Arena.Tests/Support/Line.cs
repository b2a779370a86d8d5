using System.Globalization;
using System.Text.RegularExpressions;

namespace GameBots.Arena.Tests;

/// <summary>A server line, split by the reference's reading rule with none of the product's code.</summary>
internal sealed partial class Line
{
    public Line(string text)
    {
        int open = text.IndexOf(" {", StringComparison.Ordinal);
        (Text, Name) = (text, open < 0 ? text : text[..open]);
        Attributes = open < 0 ? [] : [.. Cut().Split(text[(open + 2)..^1]).Select(piece => piece.Split(' ', 2)).Select(parts => (parts[0], parts[1]))];
    }

    public string Text { get; }

    public string Name { get; }

    public (string Name, string Value)[] Attributes { get; }

    public string this[string name] => Attributes.LastOrDefault(attribute => attribute.Name == name).Value;

    public double Number(string name) => double.Parse(this[name], CultureInfo.InvariantCulture);

    public Vector3 Vector(string name) => new([.. this[name].Split(',').Select(part => float.Parse(part, CultureInfo.InvariantCulture))]);

    public override string ToString() => Text;

    [GeneratedRegex(@"\} \{(?=[A-Za-z0-9]+ )")]
    private static partial Regex Cut();
}
