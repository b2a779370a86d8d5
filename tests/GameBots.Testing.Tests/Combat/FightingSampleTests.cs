using GameBots.Protocol.Commands;
using GameBots.Samples;

namespace GameBots.Testing.Tests.Combat;

public sealed class FightingSampleTests
{
    [Theory]
    [InlineData("Greedy")]
    [InlineData("Hunter")]
    [InlineData("FlagRunner")]
    public void A_sample_is_under_150_lines(string name) => Assert.InRange(File.ReadAllLines(Checkout.PathTo($"bots/{name}.cs")).Length, 1, 149);

    [Fact]
    public void The_sample_greedy_is_the_single_file_bot()
    {
        static string Logic(string path) => File.ReadAllText(Checkout.PathTo(path)).ReplaceLineEndings().Split("void OnTick()")[1];
        Assert.Equal(Logic("docs/greedy.cs"), Logic("bots/Greedy.cs"));
    }

    [Fact]
    public void Greedy_keeps_gathering_though_it_cannot_take_every_item()
    {
        using var match = new ArenaMatch("DM-Workshop", seed: 1);
        var greedy = match.Add<Greedy>();
        match.Run(60);
        int early = greedy.Pickups;
        match.Run(60);
        Assert.InRange(Math.Min(early, greedy.Pickups - early), 8, 100);
        Assert.True(greedy.Bot.Weapons.IsArmed);
    }

    [Theory]
    [InlineData("Arena:Latency", 0)]
    [InlineData("Arena:Latency", 150)]
    [InlineData("Arena:AimErrorFactor", 3)]
    public void Hunter_beats_greedy_and_does_not_blow_itself_up(string setting, double value)
    {
        using var match = new ArenaMatch("DM-Workshop", seed: 2);
        match.Set(setting, value);
        var (hunter, greedy) = (match.Add<Hunter>(), match.Add<Greedy>());
        match.Run(180);
        Assert.True(hunter.Kills > greedy.Kills, $"{hunter.Kills} to {greedy.Kills}");
        Assert.InRange(hunter.Deaths - greedy.Kills, 0, 1);
    }

    [Fact]
    public void A_badly_hurt_hunter_makes_for_cover()
    {
        using var match = new ArenaMatch("DM-Workshop", seed: 3);
        var (hunter, _) = (match.Add<Hunter>(), match.Add<Greedy>());
        match.RunUntil(() => hunter.Bot.Status == "take cover" && hunter.Bot.Navigator.IsNavigating, seconds: 900);
        Assert.InRange(hunter.Bot.Self.Health, 1, 35);
        Assert.False(hunter.Bot.Sight.HasLineOfSight(hunter.Bot.World.Players[0].Location, hunter.Bot.Navigator.Goal.Value));
    }

    [Theory]
    [InlineData("XWeapons.RocketLauncher", false)]
    [InlineData("XWeapons.RocketLauncher", true)]
    [InlineData("XWeapons.FlakCannon", false)]
    [InlineData("XWeapons.FlakCannon", true)]
    [InlineData("XWeapons.BioRifle", false)]
    [InlineData("XWeapons.BioRifle", true)]
    [InlineData("XWeapons.ShockRifle", true)]
    [InlineData("XWeapons.LinkGun", false)]
    [InlineData("XWeapons.AssaultRifle", true)]
    [InlineData("XWeapons.ShieldGun", false)]
    public void Each_kind_of_shot_hurts_its_target_in_the_arena(string weapon, bool alt)
    {
        using var match = new ArenaMatch("DM-Yard", seed: 1);
        var shooter = match.Add(new Marksman(WeaponType.Standard.Single(type => type.Class == weapon), alt));
        var target = match.Add<Idle>();
        shooter.Give(weapon + "Pickup");
        match.RunUntil(() => target.Bot.Self.Health < 100 || target.Deaths > 0, seconds: 30);
        Assert.Equal(weapon, shooter.Bot.Weapons.Current.Type.Class);
        Assert.All(shooter.Commands.OfType<Shoot>(), shot => Assert.Equal(alt, shot.Alt == true));
    }

    [Fact]
    public void Flagrunners_capture_against_greedies_and_then_post_a_defender()
    {
        using var match = new ArenaMatch("CTF-Bridges", seed: 1);
        var team = Enumerable.Range(0, 3).Select(_ => (Runner: match.Add<FlagRunner>(Team.Red), Rival: match.Add<Greedy>(Team.Blue))).ToList();
        match.RunUntil(() => team.Exists(pair => pair.Runner.Bot.Status == "escort"), seconds: 600);
        match.RunUntil(() => team.Exists(pair => pair.Runner.Bot.Status == "defend"), seconds: 600);
        Assert.True(match.ScoreOf(Team.Red) > match.ScoreOf(Team.Blue));
        Assert.Equal([0, 1, 2], team.Select(pair => pair.Runner.Bot.Squad.Rank).Order());
    }

    [Fact]
    public void A_flagrunner_plays_on_in_a_game_without_flags()
    {
        using var match = new ArenaMatch("DM-Yard", seed: 1);
        var runner = match.Add<FlagRunner>();
        match.Run(20);
        Assert.NotEqual(0, runner.Pickups);
    }

    [Fact]
    public void A_team_players_log_replays_to_the_same_commands()
    {
        using var folder = new TempFolder();
        using (var match = new ArenaMatch("CTF-Bridges", seed: 4))
        {
            match.Set("GameBots:RecordFolder", folder.Path);
            match.Add<FlagRunner>(Team.Red, "first");
            match.Add<FlagRunner>(Team.Red, "second");
            match.Add<Hunter>(Team.Blue, "rival");
            match.Run(40);
        }

        string log = Path.Combine(folder.Path, "second.log");
        Assert.Contains("# input team ", File.ReadAllText(log), StringComparison.Ordinal);
        using var replay = new Replay<FlagRunner>(log);
        replay.RunToEnd();
        Assert.NotEmpty(replay.Commands);
        Assert.Null(replay.FirstDifference);
    }

    private sealed class Marksman(WeaponType weapon, bool alt) : Bot
    {
        protected override void OnTick()
        {
            Weapons.Use(weapon, alt);
            if (World.NearestVisibleEnemy is { } enemy && Weapons.Current?.Type == weapon)
            {
                Weapons.ShootAt(enemy);
                Navigator.Follow(enemy, distance: weapon == WeaponType.ShieldGun ? 70 : 600);
            }
            else if (!Navigator.IsNavigating)
            {
                Navigator.GoTo(World.NavPoints[Random.Next(World.NavPoints.Count)]);
            }
        }
    }
}
