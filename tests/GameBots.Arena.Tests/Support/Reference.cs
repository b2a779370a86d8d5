using System.Text.Json;
using System.Text.RegularExpressions;

namespace GameBots.Arena.Tests;

/// <summary>Holds lines to messages.json: a shape that this port has, in its order, with values printed as their types are.</summary>
internal static partial class Reference
{
    private static readonly string Path = System.IO.Path.Combine(Checkout.SharedFolder, "protocol", "messages.json");
    private static readonly JsonElement? Root = File.Exists(Path) ? JsonDocument.Parse(File.ReadAllText(Path)).RootElement : null;
    private static readonly Dictionary<string, Entry> Messages = Read("messages").ToDictionary(entry => entry.Name);

    public static IEnumerable<Entry> Read(string section) => Root is not { } root ? [] :
        root.GetProperty(section).EnumerateArray().Where(entry => entry.GetProperty("server").GetBoolean()).Select(entry => new Entry(
            entry.GetProperty("name").GetString(),
            entry.GetProperty("attributes").EnumerateArray().ToDictionary(item => item.GetProperty("name").GetString(), item => item.GetProperty("type").GetString()),
            [
                .. from shape in entry.GetProperty("shapes").EnumerateArray()
                   from port in shape.GetProperty("on").EnumerateObject()
                   select new Shape(
                       Enum.Parse<ArenaPort>(port.Name, ignoreCase: true),
                       [.. port.Value.EnumerateArray().Select(phase => phase.GetString())],
                       shape.GetProperty("order").GetString().Split(' ', StringSplitOptions.RemoveEmptyEntries)),
            ]));

    /// <summary>What is wrong with a line, or null. Without the reference nothing is.</summary>
    public static string FaultOf(Line line, ArenaPort port, bool inBatch)
    {
        if (Root is null)
        {
            return null;
        }

        if (!Messages.TryGetValue(line.Name, out var entry))
        {
            return "no such message";
        }

        bool isSync = inBatch || line.Name is "UPD" or "ALIVE";
        if (!entry.Shapes.Any(shape => shape.Port == port && (isSync ? shape.Phases.Contains("sync") : shape.Phases is not ["sync"]) && shape.Fits(line)))
        {
            return $"no such shape on the {port} port {(isSync ? "in" : "outside")} a batch";
        }

        return line.Attributes.Where(attribute => !IsPrintedAs(entry.Types[attribute.Name], attribute.Value))
            .Select(attribute => $"{attribute.Name} is no {entry.Types[attribute.Name]}").FirstOrDefault();
    }

    private static bool IsPrintedAs(string type, string value) => type switch
    {
        "bool" => value is "True" or "False" or "false",
        "int" => Whole().IsMatch(value),
        "float" => TwoDecimals().IsMatch(value),
        "vector" => value.Split(',') is { Length: 3 } parts && parts.All(TwoDecimals().IsMatch),
        "rotator" => value.Split(',') is { Length: 3 } parts && parts.All(Whole().IsMatch),
        "id" or "class" => value == "None" || value.Contains('.'),
        _ => true,
    };

    [GeneratedRegex(@"^-?\d+$")]
    private static partial Regex Whole();

    [GeneratedRegex(@"^-?\d+\.\d\d$")]
    private static partial Regex TwoDecimals();

    public sealed record Entry(string Name, Dictionary<string, string> Types, Shape[] Shapes);

    public sealed record Shape(ArenaPort Port, string[] Phases, string[] Order)
    {
        public bool Fits(Line line)
        {
            int next = 0;
            foreach (string name in Order)
            {
                if (next < line.Attributes.Length && name.AsSpan().TrimEnd('?').SequenceEqual(line.Attributes[next].Name))
                {
                    next++;
                }
                else if (!name.EndsWith('?'))
                {
                    return false;
                }
            }

            return next == line.Attributes.Length;
        }
    }
}
