using GameBots.Maps;

namespace GameBots.Client.Tests;

public sealed class AimTests
{
    private static readonly Vector3 Sideways = new(0, 440, 0);

    [Fact]
    public void An_instant_weapon_leaves_the_tracking_to_the_server_and_is_sent_once()
    {
        using var game = Holding(WeaponType.ShockRifle);
        var shots = Enumerable.Range(0, 8).SelectMany(tick => game.Tick(Fights.Enemy(1000, tick * 110, Sideways))).OfType<Shoot>();
        Assert.Equal(Fights.Id("Enemy"), Assert.Single(shots).Target);
    }

    [Theory]
    [InlineData(600, 0, 440)]
    [InlineData(1000, 0, -440)]
    [InlineData(1000, 311, 311)]
    [InlineData(1200, -440, 0)]
    public void A_rocket_meets_a_runner_at_its_feet(float distance, float vx, float vy)
    {
        using var game = Holding(WeaponType.RocketLauncher);
        var velocity = new Vector3(vx, vy, 0);
        var shot = game.Tick(Fights.Enemy(distance, 0, velocity)).OfType<Shoot>().Single();

        float seconds = game.Session.Context.Latency + (Vector3.Distance(new(0, 0, 82), shot.Location.Value) / 1350);
        Assert.InRange(Vector3.Distance(new Vector3(distance, 0, 0) + (velocity * seconds), shot.Location.Value), 0, 15);
        Assert.InRange(shot.Location.Value.Z, 0, 10);
    }

    [Fact]
    public void A_led_shot_never_names_the_player_so_the_server_cannot_lead_it_again()
    {
        using var game = Holding(WeaponType.RocketLauncher);
        game.Bot.Ticked += bot => bot.Movement.MoveTo(new(0, -900, 44));
        var sent = game.Ticks(1, Fights.Enemy(1000, 0, Sideways));
        Assert.NotEmpty(sent.OfType<Move>());
        Assert.DoesNotContain(sent, command => command.ToString().Contains("Enemy", StringComparison.Ordinal));
    }

    [Fact]
    public void The_aim_moves_on_between_batches()
    {
        using var game = Holding(WeaponType.RocketLauncher);
        float first = game.Tick(Fights.Enemy(1000, 0, Sideways)).OfType<Shoot>().Single().Location.Value.Y;
        float run = 440 * game.Session.Context.Clock.UpdateInterval;
        Assert.InRange(game.Update().OfType<Shoot>().Single().Location.Value.Y - first, run, 1.25f * run);
    }

    [Fact]
    public void A_projectile_without_a_blast_goes_for_the_body()
    {
        using var game = Holding(WeaponType.FlakCannon);
        Assert.Equal(new Vector3(500, 0, 44), game.Tick(Fights.Enemy(500)).OfType<Shoot>().Single().Location);
    }

    [Fact]
    public void Feet_on_a_ledge_above_are_not_aimed_at()
    {
        using var game = Holding(WeaponType.RocketLauncher);
        Assert.Equal(300, game.Tick(Lines.Player("Enemy", new(800, 0, 300))).OfType<Shoot>().Single().Location.Value.Z);
    }

    [Fact]
    public void The_lead_stops_at_a_wall()
    {
        using var game = Holding(WeaponType.RocketLauncher, map: Fights.Platform(2000, wallY: 150));
        Assert.Equal(125, game.Tick(Fights.Enemy(1000, 0, Sideways)).OfType<Shoot>().Single().Location.Value.Y, 1f);
    }

    [Fact]
    public void A_falling_target_is_met_on_the_floor()
    {
        using var game = Holding(WeaponType.RocketLauncher, map: Fights.Platform(2000));
        Assert.InRange(game.Tick(Lines.Player("Enemy", new(1200, 0, 150), new(0, 0, -100))).OfType<Shoot>().Single().Location.Value.Z, 0, 10);
    }

    [Fact]
    public void Fire_is_held_while_the_blast_would_reach_the_shooter()
    {
        using var game = Holding(WeaponType.RocketLauncher);
        Assert.Single(game.Tick(Fights.Enemy(600)).OfType<Shoot>());
        Assert.Single(game.Tick(Fights.Enemy(200)).OfType<StopShooting>());
        game.Me.Velocity = new(440, 0, 0);
        Assert.Empty(game.Tick(Fights.Enemy(300)).OfType<Shoot>());
    }

    [Fact]
    public void Fire_is_held_when_a_near_wall_would_set_the_rocket_off()
    {
        using var game = Holding(WeaponType.RocketLauncher, map: Fights.Platform(2000, wallY: 150));
        game.Me.Rotation = Rotation.FromDegrees(0, 90);
        game.Bot.Ticked = bot => bot.Weapons.ShootAt(new Vector3(0, 1000, 44));
        Assert.Empty(game.Tick().OfType<Shoot>());
    }

    [Theory]
    [InlineData("RocketLauncher", 1000, 150, false)]
    [InlineData("RocketLauncher", 400, 0, false)]
    [InlineData("RocketLauncher", 1000, 400, true)]
    [InlineData("ShockRifle", 400, 0, false)]
    [InlineData("ShockRifle", 1000, 150, true)]
    public void Fire_is_held_for_a_teammate_in_the_blast_or_in_the_way(string weapon, float x, float y, bool fires)
    {
        using var game = Holding(WeaponType.Standard.Single(type => type.ToString() == weapon), team: Team.Red);
        var sent = game.Tick(Lines.Player("Enemy", new(1000, 0, 44), team: Team.Blue), Lines.Player("Mate", new(x, y, 44), team: Team.Red));
        Assert.Equal(fires, sent.OfType<Shoot>().Any());
    }

    [Fact]
    public void A_charged_shot_is_held_for_its_time_let_go_and_charged_again()
    {
        using var game = Holding(WeaponType.RocketLauncher, alt: true);
        var story = Enumerable.Range(0, 14).SelectMany(tick => game.Tick(Fights.Enemy(900))
            .Where(command => command is Shoot { Alt: true } or StopShooting).Select(command => (tick / 4.0, command is Shoot)));
        Assert.Equal([(0, true), (2, false), (3, true)], story);
    }

    [Fact]
    public void The_trigger_is_let_go_out_of_sight_and_pulled_again_on_sight_but_not_for_the_targets_next_life()
    {
        using var game = Holding(WeaponType.ShockRifle);
        game.Tick(Fights.Enemy(900));
        game.Bot.Ticked = null;
        Assert.Single(game.Tick().OfType<StopShooting>());
        Assert.Single(game.Tick(Fights.Enemy(900)).OfType<Shoot>());
        game.Feed($"KIL {{Id DM-Test.Enemy}} {{KilledPawn DM-Test.GBxPawn}} {{Killer {Lines.BotId}}}");
        Assert.Single(game.Tick().OfType<StopShooting>());
        Assert.Empty(game.Tick(Fights.Enemy(900)).OfType<Shoot>());
    }

    [Fact]
    public void A_rocket_waits_until_the_body_has_turned_to_its_target()
    {
        using var game = Holding(WeaponType.RocketLauncher);
        Assert.IsType<TurnTo>(Assert.Single(game.Tick(Fights.Enemy(0, 900))));
        game.Me.Rotation = Rotation.FromDegrees(0, 55);
        Assert.Single(game.Update().OfType<Shoot>());
    }

    [Fact]
    public void The_trigger_is_let_go_after_a_change_that_the_game_made_and_after_a_death()
    {
        using var game = Holding(WeaponType.ShockRifle);
        game.Tick(Fights.Enemy(900));
        game.Bot.Weapons.Use(WeaponType.AssaultRifle);
        game.Hold("AssaultRifle");
        Assert.Single(game.Tick().OfType<StopShooting>());
        game.Tick(Fights.Enemy(900));
        Assert.Single(game.Feed(Lines.Died).OfType<StopShooting>());
    }

    [Fact]
    public void A_pull_that_the_server_dropped_is_repeated()
    {
        using var game = Holding(WeaponType.ShockRifle);
        game.Me.Shooting = false;
        Assert.Equal(2, game.Ticks(1, Fights.Enemy(900)).OfType<Shoot>().Count());
    }

    [Fact]
    public void Less_skill_reacts_later_and_strays_further()
    {
        (int FirstTick, double MeanMiss) Play(float skill)
        {
            using var game = Holding(WeaponType.ShockRifle);
            game.Bot.Weapons.Skill = skill;
            var shots = Enumerable.Range(0, 40).SelectMany(tick => game.Tick(Fights.Enemy(1000)).OfType<Shoot>().Select(shot => (tick, shot))).ToList();
            return (shots[0].tick, shots.Average(fired => Math.Abs(fired.shot.Location.Value.Y)));
        }

        var (best, fair, worst) = (Play(1), Play(0.7f), Play(0));
        Assert.Equal((0, 1, 3), (best.FirstTick, fair.FirstTick, worst.FirstTick));
        Assert.Equal(0, best.MeanMiss);
        Assert.InRange(fair.MeanMiss, 15, 45);
        Assert.InRange(worst.MeanMiss, 70, 130);
    }

    private static ScriptedGame<Puppet> Holding(WeaponType type, bool alt = false, GameMap map = null, Team team = Team.None)
    {
        var game = Fights.Start([type.ToString()], map, team == Team.None ? [] : [Lines.CaptureTheFlag], team);
        game.Hold(type.ToString());
        game.Bot.Weapons.Use(type, alt);
        game.Bot.Ticked = Fights.ShootAtEnemies;
        return game;
    }
}
