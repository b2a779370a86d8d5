using System.Text;
using System.Text.Json.Nodes;

namespace GameBots.Protocol.Tests;

/// <summary>Holds the declarations to the wire reference.</summary>
public sealed class ReferenceTests
{
    [Theory]
    [InlineData("messages")]
    [InlineData("commands")]
    public void Every_line_of_the_real_server_is_declared_with_exactly_its_attributes(string kind)
    {
        var wrong = new List<string>();
        foreach (var entry in OnServer(Reference()[kind]))
        {
            string name = (string)entry["name"];
            WireLine declared = kind == "messages" ? WireCatalog.CreateMessage(name) : WireCatalog.CreateCommand(name);
            string[] expected = [.. OnServer(entry["attributes"]).Select(attribute => (string)attribute["name"]).Order(StringComparer.Ordinal)];

            // Lockstep is the arena's own addition to the greeting.
            if (declared is null || !declared.AttributeNames.Except(["Lockstep"]).Order(StringComparer.Ordinal).SequenceEqual(expected))
            {
                wrong.Add($"{name}: {string.Join(' ', declared?.AttributeNames ?? [])} instead of {string.Join(' ', expected)}");
            }
        }

        Assert.Empty(wrong);
    }

    [Fact]
    public void Every_shape_of_every_message_is_read_and_keeps_its_values()
    {
        var reader = new MessageReader();
        int shapes = 0;
        foreach (var entry in OnServer(Reference()["messages"]))
        {
            var types = OnServer(entry["attributes"]).ToDictionary(attribute => (string)attribute["name"], attribute => (string)attribute["type"]);
            foreach (var shape in entry["shapes"].AsArray())
            {
                string[] names = ((string)shape["order"]).Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => name.TrimEnd('?', '*')).ToArray();
                string line = entry["name"] + string.Concat(names.Select(name => $" {{{name} {Example(types[name])}}}"));
                Assert.True(reader.TryRead(Encoding.Latin1.GetBytes(line), out var message, out string problem), problem);

                var written = RawLine.Split(Encoding.Latin1.GetBytes(message.ToString())).Attributes;
                Assert.Empty(message.UnknownAttributes);
                Assert.All(names, name => Assert.Equal(Example(types[name]), written[name], ignoreCase: true));
                shapes++;
            }
        }

        Assert.InRange(shapes, 100, 1000);
    }

    [Fact]
    public void The_traps_are_split_as_the_reference_expects_and_all_can_be_read()
    {
        string[] expected = File.ReadAllLines(SharedData.PathTo("protocol/traps.expected.jsonl"));
        var entries = LogReader.ReadAll(SharedData.PathTo("protocol/traps.log")).ToList();
        var reader = new MessageReader();

        Assert.Equal(expected.Length, entries.Count);
        foreach (var (entry, json) in entries.Zip(expected.Select(line => JsonNode.Parse(line))))
        {
            var line = RawLine.Split(entry.Bytes);
            Assert.Equal((string)json["name"], line.Name);
            Assert.Equal(json["attributes"].AsObject().Select(pair => (pair.Key, (string)pair.Value)), line.Attributes.Select(pair => (pair.Key, pair.Value)));
            Assert.True(reader.TryRead(entry.Bytes, out _, out string problem), problem);
        }
    }

    [Fact]
    public void Every_command_of_Pogamuts_client_is_understood()
    {
        Command[] commands = [.. File.ReadAllLines(SharedData.PathTo("protocol/client-commands.log")).Select(Command.Parse)];

        Assert.All(commands, command => Assert.True(command is not UnknownCommand && command.IsComplete && command.UnknownAttributes.Count == 0, command.ToString()));
        Assert.Contains(new Move { FirstLocation = new(1 / 3f, 1e-5f, 12345679f) }, commands);
        Assert.Contains(new TurnTo { Rotation = new(0, 16384, 0) }, commands);
        Assert.Contains(new Jump { DoubleJump = true, Delay = 0.39f, Force = 680 }, commands);
        Assert.Contains(new Configure { RotationRate = new(3072, 60000, 2048) }, commands);
    }

    private static JsonNode Reference() => JsonNode.Parse(File.ReadAllText(SharedData.PathTo("protocol/messages.json")));

    private static IEnumerable<JsonNode> OnServer(JsonNode? list) => list?.AsArray().Where(entry => (bool?)entry["server"] != false) ?? [];

    private static string Example(string type) => type switch
    {
        "bool" => "True",
        "int" => "1",
        "float" => "-2.50",
        "vector" => "1.00,-2.25,3.50",
        "rotator" => "257,16384,0",
        _ => "DM-Test.Thing7",
    };
}
