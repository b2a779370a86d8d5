using GameBots.Protocol.Commands;

namespace GameBots.Testing.Tests;

public sealed class ArenaMatchTests
{
    [Fact]
    public void The_same_seed_gives_the_same_commands()
    {
        static List<string> Play(int seed)
        {
            using var match = new ArenaMatch(seed: seed);
            match.Set("Arena:Jitter", 30.5);
            var runner = match.Add<Runner>();
            match.Run(seconds: 10);
            return [.. runner.Commands.Select(command => command.ToString())];
        }

        Assert.Equal(Play(1), Play(1));
        Assert.NotEqual(Play(1), Play(2));
    }

    [Fact]
    public void A_condition_that_never_holds_is_quoted_with_the_seed()
    {
        using var match = new ArenaMatch("DM-Yard", seed: 3);
        var idle = match.Add<Idle>();
        var error = Assert.Throws<BotTestException>(() => match.RunUntil(() => idle.Kills > 0, seconds: 2));
        Assert.Contains("on DM-Yard with seed 3, this is still not true: () => idle.Kills > 0", error.Message, StringComparison.Ordinal);
        Assert.Equal(2, match.Seconds, 0.5);
    }

    [Fact]
    public void A_bots_exception_fails_the_test()
    {
        using var match = new ArenaMatch("DM-Yard");
        match.Add(new Faulty(), name: "Ada");
        var error = Assert.Throws<BotTestException>(() => match.Run(seconds: 1));
        Assert.StartsWith("Ada threw FormatException at tick 1", error.Message, StringComparison.Ordinal);
        Assert.IsType<FormatException>(error.InnerException);
    }

    [Fact]
    public void A_scene_can_be_staged_behind_a_password_and_with_latency()
    {
        using var match = new ArenaMatch("DM-Yard");
        match.Set("Arena:Password", "sesame");
        match.Set("Arena:Latency", 100);
        var idle = match.Add<Idle>(Team.Blue);
        var place = match.Map.Graph.Points.MaxBy(point => idle.Bot.Self.DistanceTo(point.Location)).Location;
        idle.PlaceAt(place);
        idle.SetHealth(20);
        match.RunUntil(() => idle.Bot.Self.Health == 20, seconds: 2);
        idle.Give("XPickups.SuperShieldPack");
        match.RunUntil(() => idle.Bot.Self.Armor >= 100, seconds: 2);
        Assert.InRange(idle.Bot.Self.DistanceTo(place), 0, 60);
        Assert.Equal((Team.Blue, 0), (idle.Bot.Self.Team, idle.Deaths));
    }

    [Fact]
    public void Mistakes_in_setting_up_are_named()
    {
        using var match = new ArenaMatch("DM-Yard");
        Assert.Contains("Did you mean Arena:Latency?", Assert.Throws<ArgumentException>(() => match.Set("Arena:Latancy", 1)).Message, StringComparison.Ordinal);
        Assert.Throws<InvalidOperationException>(match.Start);
        var idle = match.Add<Idle>();
        match.Start();
        Assert.Throws<InvalidOperationException>(() => match.Add<Idle>());
        Assert.Throws<ArgumentException>(() => idle.Give("Minigan"));
    }

    [Fact]
    public void The_log_reaches_the_test()
    {
        var lines = new List<string>();
        using var match = new ArenaMatch("DM-Yard") { Log = lines.Add };
        var idle = match.Add<Idle>();
        Assert.IsType<Ready>(idle.Commands[0]);
        Assert.Contains("idle: Joined DM-Yard.", lines);
    }

    private sealed class Faulty : Bot
    {
        protected override void OnTick() => throw new FormatException();
    }
}
