using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Arena.Tests;

public class LevelTests
{
    private static readonly LevelMover Lift = TestLevel.Mover("StandOpenTimed", new(400, -100, 0), new(600, 100, 16), new(0, 0, 400));

    private static readonly GameMap WithLift = new TestLevel().Solid(new(602, -300, 0), new(900, 300, 416))
        .Point("LiftCenter0", 500, 0, 60, point => point with { Mover = Lift }).Build();

    [Fact]
    public void A_lift_starts_when_stood_on_carries_its_rider_waits_and_returns()
    {
        var match = new Match(map: WithLift);
        var bot = match.Join(200, 0);
        Assert.Equal("False", bot.NextBatch().Single(line => line.Name == "MOV")["IsMoving"]);

        bot.Send("MOVE {FirstLocation 500,0,60}");
        match.RunUntil(() => bot.Location.Z > 70);
        Assert.InRange(match.RunUntil(() => bot.Location.Z >= 460), 0.8, 1);
        var batch = bot.NextBatch();

        Assert.Equal(new Vector3(500, 0, 408), batch.Single(line => line.Name == "MOV").Vector("Location"));
        Assert.Equal(new Vector3(500, 0, 460), batch.Single(line => line.Name == "NAV").Vector("Location"));
        Assert.Contains(bot.All("MOV"), line => line["IsMoving"] == "True" && line.Vector("Velocity").Z > 100);
        Assert.InRange(match.RunUntil(() => bot.Location.Z <= 60), 2.7, 3.1);
        Assert.InRange(match.RunUntil(() => bot.Location.Z > 60), 1.9, 2.1);
        Assert.Empty(bot.Events);
    }

    [Fact]
    public void A_lift_turns_back_from_one_who_stands_under_it()
    {
        var match = new Match(map: WithLift);
        var (rider, below) = (match.Join(500, 0, z: 60), match.Join(300, 0));
        rider.Send("MOVE {FirstLocation 750,0,460}");
        below.Send("MOVE {FirstLocation 500,0,44}");

        match.Run(12);

        Assert.Equal((460, 44), (rider.Location.Z, below.Location.Z));
        Assert.InRange(below.All("MOV").Skip(4).Min(line => line.Vector("Location").Z), 88, 200);
    }

    [Theory]
    [InlineData("BumpOpenTimed", true)]
    [InlineData("TriggerOpenTimed", false)]
    [InlineData("TriggerControl", false)]
    [InlineData("TriggerToggle", false)]
    public void A_door_blocks_pawns_sight_and_rays_until_it_is_set_off(string state, bool isBumped)
    {
        var door = TestLevel.Mover(state, new(600, -200, 0), new(620, 200, 200), new(0, 0, 200)) with { MoveTime = 0.4f, Triggers = [new(new(610, 0, 44), 300, 100)] };
        var match = new Match(map: new TestLevel { Facts = new() { Movers = [door] } }.Build());
        var bot = match.Join();
        match.Join(1500);
        Assert.Equal("T.Mover0", bot.Ask("TRACE {To 2000,10,44}").Single()["HitId"]);
        Assert.DoesNotContain(bot.NextBatch(), line => line.Name == "PLR");

        bot.Send("MOVE {FirstLocation 1200,10,44}");
        match.Run(4);

        Assert.True(bot.Location.X > 1100);
        Assert.Equal(isBumped ? "T.Mover0" : null, bot.Last("WAL")?["Id"]);
        match.Run(3);
        Assert.Equal(state == "TriggerToggle" ? "False" : "True", bot.Ask("FTRACE {To 0,10,44}").Single()["Result"]);
    }

    [Fact]
    public void A_jump_pad_throws_a_body_onto_its_ledge_and_tells_only_of_the_landing()
    {
        var match = new Match(map: new TestLevel().Solid(new(800, -300, 0), new(1400, 300, 400))
            .Point("UTJumpPad0", 300, 10).Point("PathNode0", 1000, 10, 444).Link("UTJumpPad0", "PathNode0", NavLinkFlags.Forced).Build());
        var bot = match.Join();

        bot.Send("MOVE {FirstLocation 1000,10,444}");
        match.RunUntil(() => bot.Got("LAND"));

        Assert.InRange(Vector3.Distance(bot.Location, new(1000, 10, 444)), 0, 80);
        Assert.Equal("LAND", Peer.Names(bot.Events));
    }

    [Fact]
    public void A_teleporter_moves_a_body_once_in_silence_and_the_old_move_goes_on()
    {
        var match = new Match(map: new TestLevel().Point("Teleporter0", 300, 10).Point("Teleporter1", 300, 2500)
            .Link("Teleporter0", "Teleporter1", NavLinkFlags.Special).Link("Teleporter1", "Teleporter0", NavLinkFlags.Special).Build());
        var bot = match.Join();

        bot.Send("MOVE {FirstLocation 300,10,44}");
        match.RunUntil(() => bot.Location.Y > 2400);
        match.Run(0.8);

        Assert.InRange(bot.Location.Y, 2100, 2300);
        Assert.Empty(bot.Events);
    }

    [Theory]
    [InlineData("Lava", 40, 2, "Engine.FellLava")]
    [InlineData("Pit", 0, 0, "Engine.Fell")]
    [InlineData("Water", 0, 29, "Gameplay.Drowned")]
    public void Hazards_announce_themselves_and_kill(string kind, float damage, double seconds, string cause)
    {
        var hazard = Hazard.Box("Volume0", Enum.Parse<HazardKind>(kind), damage, new(200, -200, 0), new(600, 200, 200));
        var match = new Match(map: new TestLevel { Facts = new() { Hazards = [hazard] } }.Build());
        var bot = match.Join();

        bot.Send("MOVE {FirstLocation 400,10,44}");
        match.RunUntil(() => bot.Got("VCH"));

        Assert.Equal(seconds, match.RunUntil(() => bot.Got("DIE")), 0.06);
        Assert.Equal(("T.Volume0", kind == "Water" ? "True" : "False", cause), (bot.Last("VCH")["Id"], bot.Last("VCH")["WaterVolume"], bot.Last("DIE")["DamageType"]));
    }

    [Fact]
    public void Standing_rays_turn_with_the_body_and_fast_ones_repeat_an_earlier_hit()
    {
        var match = new Match();
        var bot = match.Join(900, 1000, yaw: 16384, init: "{AutoTrace True}");
        Assert.Equal(["StraightAhead False", "45toLeft True", "45toRight False"], Rays(bot).Select(ray => $"{ray["Id"]} {ray["Result"]}"));

        bot.Send("REMOVERAY {Id All}", "ADDRAY {Id fast} {Direction 1,0,0}", "ADDRAY {Id down ray} {Direction 0,0,-1} {Length 100}", "ADDRAY {Id fast} {Direction 0,-1,0} {Length 200} {FastTrace True}");
        var rays = Rays(bot);

        Assert.Equal(["down ray", "fast"], rays.Select(ray => ray["Id"]));
        Assert.Equal(("True", "None", new Vector3(900, 1000, 0)), (rays[1]["Result"], rays[1]["HitId"], rays[1].Vector("HitLocation")));
        bot.Send("CONF {AutoTrace False}");
        Assert.Empty(Rays(bot));
    }

    [Fact]
    public void Floor_correction_lays_a_ray_along_a_ramp_and_shortens_it()
    {
        var ramp = new TestLevel().Surface([new(0, -500, 0), new(1000, -500, 500), new(1000, 500, 500), new(0, 500, 0)], [0, 1, 2, 0, 2, 3]).Build();
        var bot = new Match(map: ramp).Join(300, z: 210);

        bot.Send("CONF {AutoTrace True}", "ADDRAY {Id a} {Direction 1,0,0} {Length 300}", "ADDRAY {Id b} {Direction 1,0,0} {Length 300} {FloorCorrection True}");
        var rays = Rays(bot);

        Assert.Equal(["True", "False"], rays.Select(ray => ray["Result"]));
        Assert.InRange(Vector3.Distance(new(240, 0, 120), rays[1].Vector("To") - rays[1].Vector("From")), 0, 0.1);
    }

    [Theory]
    [InlineData("", false, null)]
    [InlineData("{TraceActors True}", false, 475)]
    [InlineData("{TraceActors True}", true, 0)]
    public void A_trace_hits_players_only_when_asked(string arguments, bool hitsSelf, int? x)
    {
        var match = new Match(new() { TraceHitsSelf = hitsSelf });
        var (bot, other) = (match.Join(), match.Join(500));

        var answer = bot.Ask($"TRACE {{To 900,10,44}} {arguments}").Single();

        Assert.Equal(("", x is null ? "None" : hitsSelf ? bot.Id : other.Id, x ?? 0), (answer["Id"], answer["HitId"], answer.Vector("HitLocation").X));
    }

    [Fact]
    public void A_path_has_at_most_16_nodes_nearest_first_and_is_always_answered()
    {
        var level = new TestLevel().Point("PathNode0", -2500, 10);
        for (int i = 1; i < 20; i++)
        {
            level.Point($"PathNode{i}", -2500 + (i * 200), 10).Link($"PathNode{i - 1}", $"PathNode{i}");
        }

        var bot = new Match(map: level.Link("PathNode0", "PathNode19", NavLinkFlags.Proscribed).Build()).Join(-2600);
        string[] Route(string arguments) => [.. bot.Ask("GETPATH " + arguments).Select(line => line["RouteId"] ?? line.Text)];

        Assert.Equal(["SPTH {MessageId a}", .. Enumerable.Range(0, 16).Select(i => $"T.PathNode{i}"), "EPTH"], Route("{Id a} {Target T.PathNode19}"));
        Assert.Equal(["SPTH {MessageId }", "T.PathNode0", "T.PathNode1", "EPTH"], Route("{Location -2290,100,44}"));
        Assert.Equal(2, Route("{Target t.pathnode19} {Location -2290,100,44}").Length);
        Assert.Equal(2, Route("{Target T.PlayerStart1}").Length);
    }

    [Theory]
    [InlineData("{Location 900,1400,44}", "True")]
    [InlineData("{Location 1200,1000,44}", "False")]
    [InlineData("{Location 500,1000,400}", "False")]
    [InlineData("{Target T.PlayerStart0}", "False")]
    [InlineData("{Target T.Nothing}", null)]
    public void Reach_is_a_straight_run(string arguments, string? answer) =>
        Assert.Equal(answer, new Match().Join(500, 1000).Ask("CHECKREACH " + arguments).SingleOrDefault()?["Reachable"]);

    private static List<Line> Rays(Peer bot) => bot.NextBatch().FindAll(line => line.Name == "ATR");
}
