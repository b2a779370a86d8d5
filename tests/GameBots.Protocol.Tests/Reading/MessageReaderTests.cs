using System.Globalization;
using System.Text;

namespace GameBots.Protocol.Tests;

public sealed class MessageReaderTests
{
    [Theory]
    [InlineData("{TAG}Bob")]
    [InlineData("Eve:-}")]
    [InlineData("two  spaces ")]
    [InlineData("line\nfeed")]
    [InlineData("Zo\u00eb")]
    [InlineData("")]
    public void A_name_is_kept_as_printed(string name)
    {
        var player = (PlayerMessage)ServerMessage.Parse($"PLR {{Id A}} {{Spectator False}} {{Name {name}}} {{Team 1}}");

        Assert.Equal((name, Team.Blue), (player.Name, player.Team));
    }

    [Fact]
    public void Unknown_messages_and_attributes_are_kept()
    {
        var known = (PongMessage)ServerMessage.Parse("PONG {Mood good} {Time 1.50}");
        var unknown = ServerMessage.Parse("WEATHER {Rain True}");

        Assert.Equal((new GameTime(1.5), "good"), (known.Time, known.UnknownAttributes["Mood"]));
        Assert.Equal(("WEATHER", "True"), (unknown.WireName, unknown.UnknownAttributes["Rain"]));
    }

    [Fact]
    public void A_vector_is_kept_small_enough_to_have_a_length()
    {
        var update = (PositionUpdateMessage)ServerMessage.Parse("UPD {Loc 3e38,-475.50,44.00} {Rot 0,0,0} {Vel 1.00,-99999999999999999999,0.00}");

        Assert.Equal((new Vector3(1e9f, -475.5f, 44), new Vector3(1, -1e9f, 0)), (update.Location, update.Velocity));
    }

    [Fact]
    public void A_reused_message_holds_nothing_of_the_line_before()
    {
        var reader = new MessageReader();
        reader.TryRead("FLG {Id A} {Team 0} {State Held} {Visible True} {Location 1.00,2.00,3.00} {Holder B} {Extra 1}"u8, out _, out _);
        reader.TryRead("FLG {Id A} {Team 0} {State Held} {Visible False}"u8, out var second, out _);

        Assert.Equal(new FlagMessage { Id = new("A"), Team = Team.Red, State = "Held", Visible = false }, second);
    }

    [Theory]
    [InlineData("UPD {Loc 1.00,2.00} {Rot 0,0,0} {Vel 0,0,0}", "Loc")]
    [InlineData("UPD {Loc NaN,0,0} {Rot 0,0,0} {Vel 0,0,0}", "Loc")]
    [InlineData("UPD {Loc 1e99,0,0} {Rot 0,0,0} {Vel 0,0,0}", "Loc")]
    [InlineData("BEG {Time 1,50}", "Time")]
    [InlineData("PLS {Id A} {Score 99999999999}", "Score")]
    [InlineData("BEG {Time 1.50", "closing brace")]
    public void A_malformed_line_is_refused_with_its_cause(string line, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => ServerMessage.Parse(line)).Message.Split("\": ")[1]);

    [Theory]
    [InlineData("true", true)]
    [InlineData("FALSE", false)]
    [InlineData("Vrai", true)]
    [InlineData("Falsch", false)]
    public void Bools_are_read_in_any_case_and_in_the_servers_language(string text, bool value) =>
        Assert.Equal(value, ((LedgeMessage)ServerMessage.Parse($"FAL {{Fell {text}}} {{Location 0,0,0}}")).Fell);

    [Fact]
    public void Numbers_equal_those_of_the_plain_parser()
    {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++)
        {
            string text = ((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-3, 18))).ToString(random.GetItems(["F0", "F2", "F6", "R", "E3"], 1)[0], CultureInfo.InvariantCulture);

            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture) + 0, DecimalText.ReadPrefix(Encoding.ASCII.GetBytes(text), out int length));
            Assert.Equal(text.Length, length);
        }
    }

    [Fact]
    public void The_one_pass_reading_agrees_with_the_general_one_on_damaged_lines()
    {
        byte[] whole = "PLR {Id DM-Test.Eve} {Spectator False} {Rotation 0,5,0} {Location 5.00,3.00,44.00} {Name a b} {Team 1} {Crouched False} {Weapon None} {Firing 2}"u8.ToArray();
        var random = new Random(2);
        var practised = new MessageReader();
        practised.TryRead(whole, out _, out _);
        for (int i = 0; i < 20_000; i++)
        {
            byte[] line = whole[..(random.Next(4) == 0 ? random.Next(4, whole.Length) : whole.Length)];
            for (int changes = random.Next(3); changes > 0; changes--)
            {
                line[random.Next(line.Length)] = "{} ,.-0aT"u8[random.Next(9)];
            }

            // A new reader has met no PLR yet, and so takes the general way.
            new MessageReader().TryRead(line, out var general, out _);
            practised.TryRead(line, out var quick, out _);
            Assert.True(Equals(general, quick), Encoding.Latin1.GetString(line));
        }
    }
}
