using System.Globalization;

namespace GameBots.Arena.Tests;

public class MovementTests
{
    [Fact]
    public void The_pawn_repeats_the_recorded_start_top_speed_and_jump_within_three_percent()
    {
        var rows = File.ReadLines(SharedData.PathTo("maps/movement/DM-Curse4.csv")).Skip(1)
            .Select(row => row.Split(',').Select(cell => float.Parse(cell, CultureInfo.InvariantCulture)).ToArray())
            .Select(cells => (Time: cells[0], Height: cells[3], Speed: float.Hypot(cells[7], cells[8]), Rising: cells[9])).ToList();
        var start = rows.Where(row => row.Time is > 10.01f and < 10.23f).ToList();
        var jump = rows.Where(row => row.Time is > 12.4f and < 13.22f).ToList();
        var match = new Match();
        var bot = match.Join();

        bot.Send("MOVE {FirstLocation 2900,10,44}");
        match.Run(0.2);
        double acceleration = bot.Velocity.X / 0.2;
        match.Run(1);
        float top = bot.Velocity.X;
        bot.Send("JUMP");
        double flight = match.RunUntil(() => bot.Got("LAND"));

        Assert.Equal(1, acceleration / (start[^1].Speed / (start[^1].Time - start[0].Time)), 0.03);
        Assert.Equal(1, top / rows.First(row => row.Time > 10.3f).Speed, 0.03);
        Assert.Equal(1, (Apex(bot) - 44) / (jump.Max(row => row.Height) - jump[0].Height), 0.03);
        Assert.Equal(1, flight / (13.21 - 12.47), 0.03);
    }

    [Theory]
    [InlineData(20, 5)]
    [InlineData(20, 50)]
    [InlineData(35, 25)]
    [InlineData(60, 5)]
    public void A_move_runs_through_its_first_point_and_stops_dead_at_its_second(int tickRate, float radius)
    {
        var match = new Match(new() { TickRate = tickRate, ArrivalRadius = radius });
        var bot = match.Join();

        bot.Send("MOVE {FirstLocation 500,10,44} {SecondLocation 900,-200,44}");
        match.Run(4);

        var speeds = bot.All("UPD").Select(line => line.Vector("Vel").Length()).SkipWhile(speed => speed < 439).ToList();
        Assert.All(speeds.TakeWhile(speed => speed > 0), speed => Assert.InRange(speed, 420, 441));
        Assert.Equal(0, speeds[^1]);
        Assert.InRange(Vector3.Distance(bot.Location, new(900, -200, 44)), radius - 23, radius + 23);
        Assert.Empty(bot.Events);
    }

    [Fact]
    public void A_leg_into_a_wall_is_given_up_with_two_wall_messages_a_second_at_most()
    {
        var match = new Match();
        var bot = match.Join(900, 1000);

        bot.Send("MOVE {FirstLocation 1200,1000,44}");
        match.Run(10);

        Assert.Equal(975, bot.Location.X, 0.5);
        Assert.InRange(bot.All("WAL").Count, 6, 8);
        Assert.Equal(("T.LevelInfo0", -Vector3.UnitX), (bot.Last("WAL")["Id"], bot.Last("WAL").Vector("Normal")));
    }

    [Theory]
    [InlineData("JUMP", 60.8, 0.72)]
    [InlineData("JUMP {Force 9000}", 60.8, 0.72)]
    [InlineData("JUMP {Force 300} {DoubleJump True}", 47.4, 0.63)]
    [InlineData("JUMP {DoubleJump True} {Delay 0.39}", 151, 1.39)]
    [InlineData("JUMP {DoubleJump True}", 142, 1.48)]
    [InlineData("DODGE {Direction 0,1,0}", 23, 0.44)]
    public void Leaps_have_the_games_height_and_time(string command, double apex, double seconds)
    {
        var match = new Match();
        var bot = match.Join();

        bot.Send(command);
        match.Step();
        bot.Send("JUMP");

        Assert.InRange(match.RunUntil(() => bot.Got("LAND")) + 0.05, seconds - 0.01, seconds + 0.07);
        Assert.Equal(apex, Apex(bot) - 44, 1.0);
    }

    [Fact]
    public void The_second_jump_comes_even_after_a_landing_and_a_stop()
    {
        var match = new Match();
        var bot = match.Join();

        bot.Send("JUMP {DoubleJump True} {Delay 1}", "STOP");
        match.Run(3);

        Assert.Equal("LAND LAND", Peer.Names(bot.Events));
    }

    [Fact]
    public void A_dodge_is_relative_to_the_body_and_allowed_once_a_second()
    {
        var match = new Match();
        var bot = match.Join(yaw: 16384);

        bot.Send("DODGE {Direction 0,1,0}");
        match.RunUntil(() => bot.Got("LAND"));
        Assert.Equal(-292, bot.Location.X, 6.0);
        bot.Send("DODGE {Direction 0,1,0}");
        match.Run(0.6);
        Assert.Single(bot.All("LAND"));
        bot.Ask("DODGE {Direction 1,0,0} {Double True}");
        Assert.Equal(660, bot.Velocity.AsVector2().Length(), 1.0);
        Assert.InRange(match.RunUntil(() => bot.All("LAND").Count == 2), 0.8, 0.95);
    }

    [Fact]
    public void A_wall_dodge_needs_a_wall_and_a_failed_one_counts()
    {
        var match = new Match();
        var (near, far) = (match.Join(960, 1000), match.Join(900, 700));

        near.Send("DODGE {Direction -1,0.3,0} {Wall True}");
        far.Ask("DODGE {Direction -1,0,0} {Wall True}", "DODGE {Direction -1,0,0}");

        Assert.Equal(new Vector2(-660, 0), near.Velocity.AsVector2());
        Assert.Equal(Vector3.Zero, far.Velocity);
    }

    [Fact]
    public void In_the_air_a_move_only_steers_and_a_stop_waits_for_the_landing()
    {
        var match = new Match();
        var bot = match.Join();

        bot.Send("JUMP", "MOVE {FirstLocation 2000,10,44}");
        match.Run(0.25);
        Assert.Equal(717 * 0.25, bot.Velocity.X, 1.0);
        bot.Send("STOP");
        match.Run(0.25);
        Assert.Equal(717 * 0.5, bot.Velocity.X, 1.0);
        match.RunUntil(() => bot.Got("LAND"));
        Assert.Equal(Vector3.Zero, bot.Velocity);
    }

    [Fact]
    public void Physics_can_be_off_from_what_inited_reports()
    {
        var match = new Match(new() { SpeedFactor = 0.9f, AccelerationFactor = 1.1f, JumpFactor = 1.1f });
        var bot = match.Connect();
        var inited = bot.Ask("INIT {Location 0,10,44}").Single(line => line.Name == "INITED");

        bot.Ask("CMOVE");
        Assert.Equal(2048 * 1.1 * 0.05, bot.Velocity.X, 0.1);
        bot.Send("JUMP");
        match.Run(1);

        Assert.Equal((440, 2048, 340), (inited.Number("GroundSpeed"), inited.Number("AccelRate"), inited.Number("JumpZ")));
        Assert.Equal(396, bot.Velocity.X, 0.1);
        Assert.Equal(60.8 * 1.21, Apex(bot) - 44, 0.5);
    }

    [Theory]
    [InlineData("SETWALK {Walk True}", 176, 44)]
    [InlineData("SETCROUCH {Crouch True}", 176, 29)]
    [InlineData("CONF {SpeedMultiplier 1.5}", 660, 44)]
    public void Switches_change_speed_and_height(string command, float speed, float height)
    {
        var match = new Match();
        var bot = match.Join();

        bot.Send(command, "CMOVE");
        match.Run(2);

        Assert.Equal((speed, height), (bot.Velocity.X, bot.Location.Z));
    }

    [Fact]
    public void A_continuous_move_is_steered_by_turning()
    {
        var match = new Match();
        var bot = match.Join();

        bot.Send("CMOVE");
        match.Run(3);
        bot.Send("ROTATE {Amount -16384}", "ROTATE {Amount -16384}");
        match.Run(3);

        Assert.Equal(-440, bot.Velocity.Y, 2.0);
        Assert.Equal(49152, bot.Yaw, 300.0);
    }

    [Fact]
    public void Turning_takes_time_and_a_zero_rotation_faces_the_origin()
    {
        var match = new Match();
        var bot = match.Join(0, -500);

        bot.Ask("TURNTO {Rotation 0,0,0}");
        Assert.Equal(3000, bot.Yaw);
        match.Run(1);
        Assert.Equal(16384, bot.Yaw);
        bot.Send("ROTATE {Amount -5000} {Axis Vertical}");
        match.Run(3);
        Assert.Equal(0, bot.Last("UPD").Vector("Rot").X % 257);
        Assert.InRange(bot.Last("UPD").Vector("Rot").X, 59000, 60500);
    }

    [Fact]
    public void A_plain_move_cancels_the_facing_and_an_unusable_target_keeps_it()
    {
        var match = new Match();
        var (bot, other, hidden) = (match.Join(0, 1000), match.Join(0, 2900), match.Join(1200, 1000));

        bot.Send($"MOVE {{FirstLocation 0,800,44}} {{FocusTarget {other.Id}}}");
        match.Run(1);
        Assert.Equal(16384, bot.Yaw);
        bot.Send($"MOVE {{FirstLocation 0,600,44}} {{FocusTarget {hidden.Id}}} {{FocusLocation 900,0,0}}");
        match.Run(1);
        Assert.Equal(16384, bot.Yaw);
        bot.Send("MOVE {FirstLocation 0,200,44}");
        match.Run(2);
        Assert.Equal(49152, bot.Yaw);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 16384)]
    public void A_turn_during_a_move_holds_until_the_next_leg(bool outlasts, int yaw)
    {
        var match = new Match(new() { TurnOutlastsLeg = outlasts });
        var bot = match.Join();
        bot.Ask("MOVE {FirstLocation 500,10,44} {SecondLocation 2000,10,44}");

        bot.Send("TURNTO {Location 500,900000,44}");
        match.Run(0.8);
        Assert.Equal(16384, bot.Yaw, 50.0);
        match.Run(1.5);

        Assert.Equal(yaw, bot.Yaw, 50.0);
    }

    [Theory]
    [InlineData(false, 1, 0.0, 200.0)]
    [InlineData(true, 1.09, 479.0, 480.0)]
    public void What_happens_in_the_air_is_an_option(bool arrives, float speedFactor, double slowest, double fastest)
    {
        var match = new Match(new() { ArriveInAir = arrives, AirSpeedFactor = speedFactor });
        var bot = match.Join();
        bot.Send("CMOVE");
        match.Run(1);

        bot.Send("JUMP", FormattableString.Invariant($"MOVE {{FirstLocation {bot.Location.X + 100},10,44}} {{SecondLocation 2000,10,44}}"));
        match.Run(0.65);

        Assert.InRange(bot.Velocity.X, slowest, fastest);
    }

    [Fact]
    public void A_walker_halts_at_a_ledge_and_a_runner_falls_out_of_the_world_and_respawns()
    {
        var match = new Match();
        var bot = match.Join(2900);

        bot.Send("SETWALK {Walk True}", "CMOVE");
        match.Run(3);
        Assert.Equal(("False", Vector3.Zero), (bot.Events.Single()["Fell"], bot.Velocity));
        bot.Lines.Clear();
        bot.Send("SETWALK {Walk False}", "CMOVE");
        match.RunUntil(() => bot.Got("DIE"));
        match.Step();

        Assert.Equal("FAL DIE SPW AIN IPK AIN IPK CWP", Peer.Names(bot.Events));
        Assert.Equal(("None", "Engine.Fell"), (bot.Last("DIE")["Killer"], bot.Last("DIE")["DamageType"]));
        Assert.Equal(-2000, bot.Location.Y);
    }

    [Fact]
    public void The_fear_of_ledges_can_last()
    {
        var match = new Match(new() { LedgeFearLasts = true });
        var bot = match.Join(2900);

        bot.Send("SETWALK {Walk True}", "CMOVE");
        match.Run(3);
        bot.Send("SETWALK {Walk False}", "CMOVE");
        match.Run(3);

        Assert.Equal(["False", "False"], bot.Events.Select(line => line["Fell"]));
    }

    [Theory]
    [InlineData(690, 100)]
    [InlineData(1500, 54)]
    public void A_long_fall_hurts(float drop, int health)
    {
        var match = new Match();
        var bot = match.Join(z: 44 + drop);

        match.RunUntil(() => bot.Got("LAND"));

        Assert.Equal(health, bot.Self().Number("Health"), 1.0);
        Assert.Equal(health < 100, bot.Got("DAM"));
    }

    [Fact]
    public void Pawns_block_each_other()
    {
        var match = new Match();
        var (runner, stander) = (match.Join(), match.Join(300));

        runner.Send("MOVE {FirstLocation 600,10,44}");
        match.Run(1.5);

        Assert.Equal(250, runner.Location.X, 1.0);
        Assert.Equal((stander.Id, runner.Id), (runner.Last("BMP")["Id"], stander.Last("BMP")["Id"]));
    }

    [Theory]
    [InlineData("500,0,20", 500, 44)]
    [InlineData("990,1000,60", 972, 44)]
    [InlineData("9000,0,44", 2000, 44)]
    public void Respawn_sets_a_body_on_the_floor_beside_a_wall_or_at_a_start_if_it_does_not_fit(string place, float x, float z)
    {
        var match = new Match();
        var bot = match.Join();

        Assert.StartsWith("DIE", Peer.Names(bot.Ask($"RESPAWN {{StartLocation {place}}}")), StringComparison.Ordinal);

        Assert.Equal(x, Math.Abs(bot.Self().Vector("Location").X), 4.0);
        Assert.Equal(z, bot.Location.Z);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(40, 1)]
    [InlineData(100, 3)]
    [InlineData(500, 12)]
    public void An_answer_takes_effect_at_the_first_tick_after_the_round_trip(double latency, int ticks)
    {
        var match = new Match(new() { Latency = latency });
        var bot = match.Connect();
        bot.Send("INIT");
        match.RunUntil(() => bot.Got("END"));
        double seen = bot.Last("END").Number("Time");

        bot.Send("PING");
        match.RunUntil(() => bot.Got("PONG"));

        // PING runs before the tick moves the clock on.
        Assert.Equal(ticks, Math.Round((bot.Last("PONG").Number("Time") - seen) / 0.05) + 1);
    }

    [Fact]
    public void Jitter_varies_the_delay_and_keeps_the_order()
    {
        var match = new Match(new() { Latency = 100, Jitter = 300 });
        var bot = match.Join();
        match.Run(1);
        var counts = new HashSet<int>();

        for (int i = 0; i < 100; i++)
        {
            counts.Add(bot.Ask($"FTRACE {{Id {i}}} {{To 0,0,0}}").Count);
        }

        match.Run(1);
        Assert.Equal(Enumerable.Range(0, 100), bot.All("FTR").Select(line => (int)line.Number("Id")));
        Assert.Superset(new HashSet<int> { 0, 1, 2 }, counts);
    }

    private static float Apex(Peer bot) => bot.All("UPD").Max(line => line.Vector("Loc").Z);
}
