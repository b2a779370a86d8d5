using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Client.Tests;

public sealed class SquadTests
{
    private static readonly ItemTests.Spot Shield = new("Shield", "XPickups.ShieldPack", 50, new(900, 0, 44));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_message_reaches_each_teammate_once_on_the_next_tick_whoever_acts_first(bool isOneHost)
    {
        using var table = new Table(isOneHost ? [0, 0, 0, 0] : [0, 1, 0, 0]);
        var heard = new List<string>();
        foreach (var game in table.Games)
        {
            game.Bot.Squad.On<Order>((from, order) => heard.Add($"{from}>{game.World.Self.Name} {order.Text} {game.World.Time - order.Sent}"));
        }

        table.Play(ticks: 1);
        foreach (int sender in new[] { 0, 2 })
        {
            var bot = table.Games[sender].Bot;
            bot.Ticked = _ => bot.Squad.Send(new Order("go", bot.World.Time));
            table.Play(ticks: 1);
            bot.Ticked = null;
            table.Play(ticks: 12);
        }

        Assert.Equal(["A>B go 0.25", "A>C go 0.25", "C>A go 0.25", "C>B go 0.25"], heard.Select(line => line.Replace(',', '.')));
    }

    [Fact]
    public void One_hosts_bots_stop_using_chat_once_they_have_met()
    {
        using var table = new Table([0, 0, 0, 0]);
        Array.ForEach(table.Games, game => game.Bot.Ticked = bot => bot.Squad.Send(new Order("go", default)));
        table.Play(ticks: 3);
        table.Said.Clear();
        table.Play(ticks: 10);
        Assert.Empty(table.Said);
    }

    [Fact]
    public void Any_text_and_the_worlds_objects_survive_the_games_chat()
    {
        using var table = new Table([0, 1]);
        Report got = null;
        table.Games[1].Bot.Squad.On<Report>((_, report) => got = report);
        const string Text = "} {Team <1> \"é\"\r\n_";
        table.Games[0].Bot.Squad.Send(new Report(Text, new(1.5f, -2, 3), Shield.In(table.Games[0])));
        table.Play(ticks: 2);
        Assert.Equal(new Report(Text, new(1.5f, -2, 3), Shield.In(table.Games[1])), got);
    }

    [Fact]
    public void A_version_1_line_is_read_and_anything_broken_or_from_an_enemy_is_skipped()
    {
        using var table = new Table([0, 1, 1, 1]);
        var (game, got) = (table.Games[0], new List<string>());
        game.Bot.Squad.On<Report>((_, report) => got.Add(report.Text));
        string Chat(string from, string text) => $"VMT {{Id DM-Test.{from}}} {{Name {from}}} {{ControlServer False}} {{Text ~gb1 {text}}}";
        const string Good = """Report <"Text":"hi","At":[1,2,3],"Item":"DM-Test.Shield">""";
        game.Feed(
            Chat("B", Good + " FadeOut=0.00 s."), Chat("D", Good), Chat("Nobody", Good), Chat("B", ""), Chat("B", "Report "), Chat("B", "Report 5"),
            Chat("B", "Report null"), Chat("B", "Report <>"), Chat("B", Good.Replace("[1,", "[1e38,", StringComparison.Ordinal)),
            Chat("B", Good[..30]), Chat("B", Good.Replace("[1,2,3]", "[1]", StringComparison.Ordinal)),
            Chat("B", Good.Replace("Shield", "Other", StringComparison.Ordinal)), Chat("B", Good.Replace("\"DM-Test.Shield\"", "7", StringComparison.Ordinal)));
        game.Tick();
        Assert.Equal(["hi"], got);
        Assert.Single(game.Log.Problems);
    }

    [Fact]
    public void A_message_that_chat_could_not_carry_is_refused_even_within_a_host()
    {
        using var table = new Table([0, 0]);
        var error = Assert.Throws<ArgumentException>(() => table.Games[0].Bot.Squad.Send(new Order(new string('x', 300), default)));
        Assert.Contains("a line of chat holds 250", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Members_agree_on_ranks_and_close_up_when_one_leaves(int secondHost)
    {
        using var table = new Table([0, secondHost, 0, 0]);
        Array.ForEach(table.Games, game => _ = game.Bot.Squad);
        table.Play(ticks: 3);
        Assert.Equal([0, 1, 2, 0], table.Games.Select(game => game.Bot.Squad.Rank));
        table.Games[2].Feed("LEFT {Id DM-Test.A} {Name A}");
        table.Games[2].Tick();
        Assert.Equal(1, table.Games[2].Bot.Squad.Rank);
    }

    [Fact]
    public void A_teammates_sighting_tells_where_it_and_an_enemy_are()
    {
        using var table = new Table([0, 0, 0, 0]);
        Array.ForEach(table.Games, game => game.Bot.Squad.SharesSightings = true);
        table.Play(ticks: 3);
        table.Games[0].Tick(Lines.Player("D", new(700, 80, 44), team: Team.Blue));
        table.Play(ticks: 2);
        var senses = table.Games[1].Bot.Senses;
        Assert.Equal(new Vector3(700, 80, 44), senses.Locate(senses.LastEnemy));
        Assert.Equal(table.Games[0].Me.Location, senses.Locate(table.Games[1].Bot.Squad.Members[0]));
    }

    [Fact]
    public void Of_two_who_claim_an_item_at_once_the_nearer_keeps_it_until_it_stops_asking()
    {
        using var table = new Table([0, 0]);
        var (far, near) = (table.Games[0], table.Games[1]);
        near.Me.Location = new(500, 0, 44);
        Array.ForEach(table.Games, game => game.Bot.Ticked = bot => bot.Squad.Claim(Shield.In(game)));
        table.Play(ticks: 40);
        Assert.Null(far.World.NearestAvailableItem);
        Assert.Same(Shield.In(near), near.World.NearestAvailableItem);

        near.Bot.Ticked = null;
        table.Play(ticks: 20);
        Assert.Same(Shield.In(far), far.World.NearestAvailableItem);
    }

    private sealed record Order(string Text, GameTime Sent);

    private sealed record Report(string Text, Vector3 At, Item Item);

    /// <summary>Bots A, B and C of the red team and D of the blue, each in a numbered host, and a server that passes team chat on.</summary>
    private sealed class Table : IDisposable
    {
        public Table(int[] hosts)
        {
            SharedState[] shared = [new(), new()];
            Games = [.. hosts.Select(host => new ScriptedGame<Puppet>(Fights.Platform(2000), services => services.AddSingleton(shared[host])))];
            var seats = hosts.Select((_, i) => (Name: "ABCD"[i..(i + 1)], Team: i == 3 ? Team.Blue : Team.Red)).ToList();
            foreach (var (game, (name, team)) in Games.Zip(seats))
            {
                game.Me = game.Me with { BotId = Fights.Id(name), Name = name, Team = team };
                game.Join([Lines.CaptureTheFlag, .. Shield.Listed, .. seats.Where(seat => seat.Name != name).Select(seat => Fights.Listed(seat.Name, seat.Team))]);
            }
        }

        public ScriptedGame<Puppet>[] Games { get; }

        public List<string> Said { get; } = [];

        public void Play(int ticks)
        {
            for (int tick = 0; tick < ticks; tick++)
            {
                foreach (var (from, say) in Games.SelectMany(game => game.Tick().OfType<Say>().Select(say => (game, say))).ToList())
                {
                    Said.Add(say.Text);
                    foreach (var game in Games.Where(game => game != from && game.Me.Team == say.TeamIndex))
                    {
                        game.Feed($"VMT {{Id {from.Me.BotId}}} {{Name {from.Me.Name}}} {{ControlServer False}} {{Text {say.Text}}}");
                    }
                }
            }
        }

        public void Dispose() => Array.ForEach(Games, game => game.Dispose());
    }
}
