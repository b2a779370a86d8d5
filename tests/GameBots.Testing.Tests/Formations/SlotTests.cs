using GameBots.Protocol;

namespace GameBots.Testing.Tests.Formations;

public sealed class SlotTests
{
    [Theory]
    [InlineData(FormationShape.Line, new float[] { 0, -200, 0, 200, 0, -400, 0, 400 })]
    [InlineData(FormationShape.Column, new float[] { -200, 0, -400, 0, -600, 0, -800, 0 })]
    [InlineData(FormationShape.Wedge, new float[] { -200, -100, -200, 100, -400, -200, -400, 200 })]
    [InlineData(FormationShape.Circle, new float[] { 141, -141, -141, -141, -141, 141, 141, 141 })]
    public void Followers_deal_out_the_places_of_a_shape_and_hold_them_standing_and_running(FormationShape shape, float[] offsets)
    {
        using var parade = new Parade(followers: 4);
        parade.Hold((formation, leader) => formation.Hold(leader, shape));
        void AssertShape(float within) => Assert.All(parade.Followers, (bot, place) => parade.AssertAt(bot, offsets[2 * place], offsets[(2 * place) + 1], within));

        parade.Outing.Run(6);
        AssertShape(within: 60);
        Assert.Equal(parade.Followers.Select(bot => bot.Self.Id), parade.Leader.Formation.Followers.Select(player => player.Id));

        parade.Leader.Navigator.GoTo(new Vector3(1300, 0, 44));
        parade.Outing.Until(() => parade.Leader.Self.Location.X > 900, 10);
        AssertShape(within: 60);
    }

    [Theory]
    [InlineData(FormationFrame.Facing, -250, 0)]
    [InlineData(FormationFrame.Course, 250, 0)]
    [InlineData(FormationFrame.World, 0, 250)]
    public void The_right_hand_side_depends_on_the_frame(FormationFrame frame, float x, float y)
    {
        using var parade = new Parade(followers: 1);
        parade.Followers[0].Formation.Frame = frame;
        parade.Hold((formation, leader) => formation.Hold(leader, new Vector2(0, 3), 250));

        // It runs toward -y, facing +y.
        parade.Leader.Movement.Face(new Vector3(0, 1e5f, 44));
        parade.Leader.Movement.MoveTo(new(0, -500, 44));
        parade.Outing.Run(7);

        parade.AssertAt(parade.Followers[0], x, y);
    }

    [Fact]
    public void A_slot_over_a_drop_moves_to_the_edge_and_is_shown_in_the_viewer()
    {
        using var parade = new Parade(followers: 1);
        var follower = parade.Followers[0];
        parade.Outing.Place(parade.Leader, new(0, 600, 46));
        parade.Hold((formation, leader) => formation.Hold(leader, Vector2.UnitY, 800));

        parade.Outing.Run(7);

        parade.AssertAt(follower, 0, Parade.HalfWidth - 600);
        Assert.InRange(follower.Formation.Slot.Value.Y, Parade.HalfWidth - 30, Parade.HalfWidth);
        Assert.Equal(follower.Formation.Slot, follower.Draw.Slot);
    }

    [Fact]
    public void A_slot_round_a_corner_is_reached_by_a_path()
    {
        using var parade = new Parade(followers: 1);
        var follower = parade.Followers[0];
        parade.Outing.Place(parade.Leader, new(3600, -700, 46));
        int deaths = follower.Deaths;
        parade.Hold((formation, leader) => formation.Hold(leader, FormationShape.Column));

        parade.Outing.Run(14);

        parade.AssertAt(follower, -200, 0);
        Assert.Equal(deaths, follower.Deaths);
    }

    [Theory]
    [InlineData(FormationShape.Wedge, 0)]
    [InlineData(FormationShape.Line, 0)]
    [InlineData(FormationShape.Circle, 0)]
    [InlineData(FormationShape.Wedge, 100)]
    public void Followers_cross_a_causeway_in_file_and_spread_out_again(FormationShape shape, int latency)
    {
        using var parade = new Parade(followers: 4, new() { Latency = latency, Jitter = latency / 2 });
        parade.Hold((formation, leader) => formation.Hold(leader, shape));
        parade.Outing.Run(5);
        float lowest = 0;
        void Watch() => lowest = MathF.Min(lowest, parade.Followers.Min(bot => bot.Self.Location.Z));

        parade.Leader.Navigator.GoTo(parade.Leader["East"]);
        parade.Outing.Until(() => { Watch(); return parade.Leader.Self.Location.X > 2600; }, 30);
        float[] file = [.. parade.Followers.Append(parade.Leader).Select(bot => bot.Self.Location.X).Order()];
        Assert.All(file.Zip(file.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 55, 400));

        Assert.Equal(NavigationResult.Arrived, parade.Outing.Finish(30, Watch).Result);
        parade.Outing.Run(3, Watch);
        Assert.Equal(0, lowest);
        Assert.All(parade.Followers, bot => Assert.InRange(bot.Self.DistanceTo(bot.Formation.Slot.Value), 0, 60));
        Assert.InRange(parade.Followers.Max(bot => bot.Self.Location.Y) - parade.Followers.Min(bot => bot.Self.Location.Y), 200, 900);
    }

    [Fact]
    public void A_follower_runs_round_the_leader_to_a_slot_on_its_far_side()
    {
        using var parade = new Parade(followers: 1);
        var follower = parade.Followers[0];
        parade.Outing.Place(follower, new(-500, 0, 46));
        parade.Hold((formation, leader) => formation.Hold(leader, Vector2.UnitX, 300));
        float nearest = float.PositiveInfinity;

        parade.Outing.Run(4, () => nearest = MathF.Min(nearest, follower.Self.DistanceTo(parade.Leader.Self.Location)));

        parade.AssertAt(follower, 300, 0);
        Assert.InRange(nearest, 54, 200);
    }

    [Fact]
    public void A_formation_at_rest_sends_no_moves()
    {
        using var parade = new Parade(followers: 4, new() { Game = Arena.ArenaGameType.TeamDeathmatch });
        parade.Hold((formation, leader) => formation.Hold(leader, FormationShape.Wedge));
        parade.Outing.Run(8);
        parade.AssertAt(parade.Followers[3], -400, 200);
        parade.Outing.Sent.Clear();

        parade.Outing.Run(5);

        Assert.All(parade.Outing.Sent, line => Assert.StartsWith("PING", line, StringComparison.Ordinal));
    }

    [Fact]
    public void Without_a_mesh_it_follows_in_file_by_the_graph_and_says_so_once()
    {
        var log = new List<string>();
        using var situation = new Situation<Escort>(new() { HasFiles = false }) { Log = log.Add };
        situation.AddTeammate(new(600, 0, 44));
        situation.Tick(8);
        Assert.Single(log, line => line.Contains("navpoint graph", StringComparison.Ordinal) && line.Contains("formation", StringComparison.Ordinal));

        using var parade = new Parade(followers: 2, hasMesh: false);
        parade.Hold((formation, leader) => formation.Hold(leader, FormationShape.Wedge));
        int deaths = parade.Followers.Sum(bot => bot.Deaths);
        parade.Outing.Run(2);
        parade.Outing.Arrive(parade.Leader["East"]);
        parade.Outing.Run(3);

        parade.AssertAt(parade.Followers[0], -200, 0, within: 80);
        parade.AssertAt(parade.Followers[1], -290, 0, within: 80);
        Assert.Equal(deaths, parade.Followers.Sum(bot => bot.Deaths));
    }

    [Fact]
    public void Slots_that_make_no_sense_are_refused()
    {
        using var situation = new Situation<Escort>();
        situation.AddTeammate(new(600, 0, 44));
        situation.Tick();
        var (formation, leader) = (situation.Bot.Formation, situation.World.Players[0]);

        Assert.Throws<ArgumentNullException>("leader", () => formation.Hold(null, FormationShape.Line));
        Assert.Throws<ArgumentOutOfRangeException>("shape", () => formation.Hold(leader, (FormationShape)9));
        Assert.Throws<ArgumentOutOfRangeException>("spacing", () => formation.Hold(leader, FormationShape.Line, float.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("place", () => formation.Hold(leader, FormationShape.Line, place: -1));
        Assert.Throws<ArgumentOutOfRangeException>("direction", () => formation.Hold(leader, Vector2.Zero, 200));
        Assert.Throws<ArgumentOutOfRangeException>("distance", () => formation.Hold(leader, Vector2.One, 10));
        Assert.Throws<ArgumentOutOfRangeException>(() => formation.Frame = (FormationFrame)9);
        Assert.Same(leader, formation.Leader);
    }

    [Theory]
    [InlineData("""FormationCall <"Time":NOW,"At":[900,0,44],"Velocity":[0,0,0],"Turn":[0,0,0.5],"Way":[[1200,0,44]],"Leaps":false>""", true)]
    [InlineData("""FormationCall <"Time":NOW,"At":[1e30,0,44],"Velocity":[0,0,0],"Turn":[0,0,0.5],"Way":[],"Leaps":false>""", false)]
    [InlineData("""FormationCall <"Time":"NaN","At":[900,0,44],"Velocity":[0,0,0],"Turn":[0,0,0.5],"Way":[],"Leaps":false>""", false)]
    [InlineData("""FormationCall <"Time":NOW,"At":[900,0,44],"Velocity":[0,0,0],"Turn":[3e38,-3e38,1],"Way":[],"Leaps":false>""", false)]
    [InlineData("""FormationCall <"Time":NOW>""", false)]
    [InlineData("""FormationReport <"Time":NOW,"Lag":[]>""", false)]
    public void A_leader_of_another_process_is_heard_through_chat_unless_it_talks_nonsense(string text, bool isHeard)
    {
        using var situation = new Situation<Escort>();
        var leader = situation.AddTeammate(new(900, 0, 44));
        leader.IsVisible = false;
        situation.Tick(2);

        situation.Receive($"VMT {{Id {leader.Id}}} {{Name Teammate}} {{Text ~gb1 {text.Replace("NOW", situation.World.Time.ToString(), StringComparison.Ordinal)}}}");
        situation.Tick(2);

        Assert.Equal(isHeard ? [leader.Id] : Array.Empty<ObjectId>(), situation.Bot.Formation.Leaders.Select(player => player.Id));
        Assert.Equal(isHeard, situation.Bot.Formation.IsHolding);
    }

    private sealed class Escort : Bot
    {
        public bool HasFiles { get; init; } = true;

        protected override bool UsesMapFiles => HasFiles;

        protected override void OnTick() => Formation.Hold(World.Players[0], FormationShape.Column);
    }
}
