namespace GameBots.Client.Tests;

public sealed class WorldTests : IDisposable
{
    private const string Spot = "NAV {Id DM-Test.InventorySpot1} {Location 300.00,0.00,44.00} {Visible false} {InvSpot True} {Item DM-Test.Health1} {ItemClass XPickups.HealthPack} {ItemSpawned True}";
    private const string Listed = "INV {Id DM-Test.Health1} {Location 300.00,0.00,30.00} {Amount 25} {Dropped False} {Type XPickups.HealthPack} {Visible false} {NavPointId DM-Test.InventorySpot1}";
    private const string Seen = "INV {Id DM-Test.Health1} {Location 300.00,0.00,30.00} {Amount 25} {Visible True} {Dropped False} {Type XPickups.HealthPack}";
    private const string Dropped = "INV {Id DM-Test.MinigunPickup} {Location 500.00,0.00,30.00} {Amount 50} {Visible True} {Dropped True} {Type XWeapons.MinigunPickup}";

    private readonly ScriptedGame<Listener> _game = new();

    private World World => _game.World;

    public void Dispose() => _game.Dispose();

    [Fact]
    public void A_player_that_a_batch_leaves_out_is_remembered_but_not_visible()
    {
        _game.Join();
        _game.Tick(Lines.Player("Eve", new(500, 0, 44)));
        _game.Tick();

        var eve = Assert.Single(World.Players);
        Assert.Equal((false, new GameTime(10.25), new Vector3(500, 0, 44)), (eve.IsVisible, eve.LastSeen, eve.Location));
        Assert.Equal(["start", "spawned", "seen Eve", "tick", "lost Eve", "tick"], _game.Bot.Heard);
    }

    [Fact]
    public void Half_a_batch_changes_nothing()
    {
        _game.Join();
        _game.Tick();
        string[] batch = Lines.Batch(11, _game.Me with { Health = 20 }, Lines.Player("Eve", new(500, 0, 44)));

        _game.Feed(batch[..3]);
        Assert.Equal((100, 0, 10.25), (World.Self.Health, World.Players.Count, World.Time.Seconds));

        _game.Feed(batch[3..]);
        Assert.Equal((20, 1, 11), (World.Self.Health, World.Players.Count, World.Time.Seconds));
    }

    [Fact]
    public void A_slow_bot_ticks_once_on_the_newest_batch_and_loses_no_event()
    {
        _game.Join();
        _game.Tick();
        _game.Bot.Heard.Clear();

        _game.Feed([.. Lines.Batch(11, _game.Me), "VMS {Id DM-Test.Eve} {Name Eve} {ControlServer False} {Text one}", .. Lines.Batch(11.25, _game.Me),
            "VMT {Id DM-Test.Eve} {Name Eve} {ControlServer False} {Text Private:two}", .. Lines.Batch(11.5, _game.Me)]);

        Assert.Equal(["Everyone one", "Private two", "tick"], _game.Bot.Heard);
        Assert.Equal((11.5, 2), (World.Time.Seconds, _game.Session.Runner.Totals.SkippedTicks));
    }

    [Fact]
    public void Death_hides_everything_and_stops_the_ticks_until_the_next_body()
    {
        _game.Join(Spot, "SNGP", "ENGP", Listed);
        _game.Tick(Lines.Player("Eve", new(500, 0, 44)), Seen);
        _game.Bot.Heard.Clear();

        _game.Feed(Lines.Died);
        Assert.Equal((false, 0, 0), (World.Self.IsAlive, World.VisiblePlayers.Count, World.VisibleItems.Count));

        _game.Feed("SPW", "IPK {Id DM-Test.ShieldGunPickup3} {InventoryId DM-Test.ShieldGun} {Location 0.00,0.00,44.00} {Dropped False} {Type XWeapons.ShieldGunPickup} {Amount 100} {AmountSec 100}");
        _game.Tick();
        Assert.Equal(["lost Eve", "died Engine.Fell", "spawned", "tick"], _game.Bot.Heard);
    }

    [Fact]
    public void An_item_is_gone_only_when_its_spot_says_so()
    {
        _game.Join(Spot, "SNGP", "ENGP", Listed);
        var item = Assert.Single(World.Items);
        Assert.Equal((ItemCategory.Health, "DM-Test.InventorySpot1"), (item.Category, item.NavPoint.Id));

        _game.Tick(Seen);
        _game.Tick();
        Assert.True(item.IsAvailable);

        _game.Tick("NAV {Id DM-Test.InventorySpot1} {Visible True} {ItemSpawned False}");
        Assert.False(item.IsAvailable);
    }

    [Fact]
    public void A_dropped_weapon_and_a_projectile_are_forgotten()
    {
        _game.Join();
        _game.Tick(Dropped, "PRJ {Id DM-Test.RocketProjProID1} {ImpactTime 0.35} {Direction -1.00,0.00,0.00} {Speed 1350.00} {Velocity -1350.00,0.00,0.00} "
            + "{Location 300.00,0.00,44.00} {Origin 0.00,0.00,0.00} {DamageRadius 220.00} {Type XWeapons.RocketProj}");
        Assert.Null(Assert.Single(World.Projectiles).ShooterLocation);

        _game.Tick();
        Assert.Equal((1, 0), (World.Items.Count, World.Projectiles.Count));

        _game.Time += 20;
        _game.Tick();
        Assert.Empty(World.Items);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void A_carried_flag_that_goes_home_is_a_capture_unless_the_bot_died(bool dies, int captures)
    {
        _game.Me = _game.Me with { Team = Team.Red };
        _game.Join(Lines.CaptureTheFlag);
        _game.Tick($"FLG {{Id DM-Test.xBlueFlag}} {{Team 1}} {{State held}} {{Visible True}} {{Location 0.00,0.00,44.00}} {{Holder {Lines.BotId}}}");
        Assert.True(World.EnemyFlag.IsCarriedByMe);

        _game.Feed(dies ? [Lines.Died, "SPW"] : []);
        _game.Tick("FLG {Id DM-Test.xBlueFlag} {Team 1} {State Home} {Visible False}");

        Assert.Equal((captures, new Vector3(1000, 0, 44)), (_game.Session.Runner.Totals.Captures, World.EnemyFlag.Location));
    }

    [Fact]
    public void Domination_points_and_the_ball_are_current_out_of_sight()
    {
        _game.Join("NAV {Id DM-Test.xDomPointA0} {Location 9.00,0.00,44.00} {Visible false} {DomPoint True} {DomPointController 255}", "SNGP", "ENGP");
        _game.Tick("NAV {Id DM-Test.xDomPointA0} {Visible False} {DomPointController 1}", "BOM {Id DM-Test.xBombFlag} {State Dropped} {Visible False}");

        Assert.Equal((Team.Blue, FlagState.Dropped), (Assert.Single(World.DominationPoints).Owner, World.Ball.State));
    }

    [Fact]
    public void A_lift_centre_is_where_the_lift_rests_whenever_the_bot_joins()
    {
        _game.Join(
            "NAV {Id DM-Test.LiftCenter0} {Location 0.00,0.00,250.00} {Visible false} {LiftCenter True} {Mover DM-Test.Mover0} {LiftOffset 0.00,0.00,50.00}", "SNGP", "ENGP",
            "MOV {Id DM-Test.Mover0} {Location 0.00,0.00,200.00} {DamageTrig False} {Type Engine.Mover} {IsMoving True} {Velocity 0.00,0.00,90.00} {MoveTime 1.00} "
            + "{OpenTime 4.00} {State StandOpenTimed} {BasePos 0.00,0.00,8.00} {BaseRot 0,0,0} {DelayTime 0.00}");

        Assert.Equal(new Vector3(0, 0, 58), Assert.Single(World.NavPoints).Location);
    }

    [Fact]
    public void Bots_that_are_told_the_same_graph_share_it_and_others_do_not()
    {
        using var same = new ScriptedGame<Puppet>();
        using var other = new ScriptedGame<Puppet>();
        _game.Join([.. Lines.NavPoint("A", new(1, 2, 3), "B"), .. Lines.NavPoint("B", new(400, 2, 3))]);
        same.Join([.. Lines.NavPoint("A", new(1, 2, 3), "B"), .. Lines.NavPoint("B", new(400, 2, 3))]);
        other.Join([.. Lines.NavPoint("A", new(1, 2, 3)), .. Lines.NavPoint("B", new(400, 2, 3), "A")]);

        Assert.Same(World.Graph, same.World.Graph);
        Assert.Equal("DM-Test.B", Assert.Single(other.World.Graph.Links).From.Id);
    }

    [Fact]
    public void A_malformed_line_costs_that_line_and_one_warning()
    {
        _game.Join();
        int before = _game.Log.Problems.Length;

        _game.Tick("PLR {Id DM-Test.Bad} {Location north}", Lines.Player("Eve", new(500, 0, 44)), "NEWS {From a mod}");

        Assert.Equal("Eve", Assert.Single(World.Players).Name);
        Assert.Contains("Location", Assert.Single(_game.Log.Problems[before..]).Text);
        Assert.Equal(1, _game.Session.Runner.Totals.Errors);
        Assert.Contains("NEWS a mod", _game.Bot.Heard);
    }

    [Fact]
    public void Distance_leaves_out_teleports_and_respawns()
    {
        _game.Join();
        _game.Tick();
        foreach (float x in new[] { 22f, 44, 3000, 3022 })
        {
            _game.Me = _game.Me with { Location = new(x, 0, 44), Velocity = new(440, 0, 0) };
            _game.Update();
        }

        _game.Feed(Lines.Died, "SPW");
        _game.Me = _game.Me with { Location = new(3050, 0, 44) };
        _game.Tick();

        Assert.Equal(66, _game.Session.Runner.Totals.Distance, 0.01);
    }

    [Fact]
    public void A_steady_tick_allocates_nothing()
    {
        using var game = new ScriptedGame<Puppet>();
        game.Join(Spot, "SNGP", "ENGP", Listed);
        byte[][] batches = [.. Enumerable.Range(0, 200).Select(i => Lines.ToBytes(
            [.. Lines.Batch(10 + (i * 0.25), game.Me with { Location = new(i, 0, 44) }, Lines.Player("Eve", new(500, i, 44)), Seen), "PONG {Time 10.00}"]))];
        long before = 0;
        for (int i = 0; i < batches.Length; i++)
        {
            before = i == 100 ? GC.GetAllocatedBytesForCurrentThread() : before;
            game.Session.Receive(batches[i]);
            game.Session.Act();
            game.Session.ClearOutput();
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(200, game.Session.Runner.Totals.Ticks);
    }

    internal sealed class Listener : Bot
    {
        public List<string> Heard { get; } = [];

        protected override void OnStart()
        {
            Heard.Add("start");
            On<UnknownMessage>(message => Heard.Add($"{message.WireName} {message.UnknownAttributes["From"]}"));
        }

        protected override void OnTick() => Heard.Add("tick");

        protected override void OnSpawned() => Heard.Add("spawned");

        protected override void OnDied(Death death) => Heard.Add($"died {death.DamageClass}");

        protected override void OnPickedUp(Item item) => Heard.Add($"took {item}");

        protected override void OnPlayerSeen(Player player) => Heard.Add($"seen {player}");

        protected override void OnPlayerLost(Player player) => Heard.Add($"lost {player}");

        protected override void OnChat(Chat chat) => Heard.Add($"{chat.Audience} {chat.Text}");
    }
}
