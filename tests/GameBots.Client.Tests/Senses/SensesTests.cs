namespace GameBots.Client.Tests;

public sealed class SensesTests
{
    private const string Hurt = "DAM {Damage 20} {DamageType XWeapons.DamTypeShockBeam} {Flaming False} {CausedByWorld False} {DirectDamage False} {BulletHit False} {VehicleHit False}";

    [Fact]
    public void Damage_from_nobody_in_view_is_a_threat_behind_for_two_seconds()
    {
        using var game = Fights.Start();
        game.Feed(Hurt);
        game.Ticks(1.75);
        Assert.Equal(20, game.Bot.Senses.Damage.Amount);
        Assert.True(game.Bot.Senses.Threat.Value.X < -100);
        game.Tick();
        Assert.Null(game.Bot.Senses.Damage);
        Assert.Null(game.Bot.Senses.Threat);
    }

    [Fact]
    public void The_bots_own_blast_and_a_fall_are_no_threat()
    {
        using var game = Fights.Start();
        game.Feed(Hurt, $"HIT {{Id {Lines.BotId}}} {{Damage 20}} {{DamageType XWeapons.DamTypeRocket}} {{WeaponName }}");
        game.Tick();
        game.Feed(Hurt.Replace("CausedByWorld False", "CausedByWorld True", StringComparison.Ordinal));
        Assert.Null(game.Bot.Senses.Threat);
    }

    [Fact]
    public void A_heard_enemy_is_located_and_a_bump_is_remembered()
    {
        using var game = Fights.Start(lists: [Fights.Listed("Enemy", Team.None)]);
        game.Feed("WAL {Id DM-Test.LevelInfo0} {Normal -1.00,0.00,0.00} {Location 0.00,0.00,44.00}");
        game.Tick("HRN {Source DM-Test.Enemy} {Type GameBots2004.GBxPawn} {Rotation 0,16384,0} {Distance 600.00}");
        var senses = game.Bot.Senses;
        Assert.Equal(new Vector3(0, 600, 44), senses.Locate(senses.LastEnemy));
        Assert.Equal(senses.Noise.Location, senses.Threat);
        Assert.True(senses.Bump.IsWall);
    }

    [Fact]
    public void A_lost_enemy_is_followed_round_the_corner_and_then_forgotten()
    {
        using var game = Fights.Start(lists:
        [
            .. Lines.NavPoint("Back", new(1000, -500, 44), "Corner"), .. Lines.NavPoint("Corner", new(1000, 220, 44), "Back", "Beyond"),
            .. Lines.NavPoint("Beyond", new(3000, 220, 44), "Corner"),
        ]);
        game.Tick(Fights.Enemy(1000, 0, new(0, 440, 0)));
        game.Ticks(1.5);
        Assert.Equal(new Vector3(1440, 220, 44), game.Bot.Senses.Locate(game.Bot.Senses.LastEnemy));
        game.Ticks(9);
        Assert.Null(game.Bot.Senses.LastEnemy);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_enemy_is_forgotten_once_dead_or_looked_for_in_vain(bool dies)
    {
        using var game = Fights.Start();
        game.Bot.Ticked = bot => bot.Senses.Locate(bot.World.Players[0]);
        game.Tick(Fights.Enemy(1000));
        game.Ticks(2);
        Assert.NotNull(game.Bot.Senses.LastEnemy);
        game.Feed(dies ? ["KIL {Id DM-Test.Enemy} {KilledPawn DM-Test.GBxPawn} {Killer None}"] : []);
        game.Me.Location = new(dies ? 0 : 950, 0, 44);
        game.Tick();
        Assert.Null(game.Bot.Senses.LastEnemy);
    }

    [Theory]
    [InlineData(0, 44, -1350, 0, 1.0)] // Straight at the body.
    [InlineData(0, 44, 1350, 0, null)] // Away.
    [InlineData(300, 44, -1350, 0, null)] // Past.
    [InlineData(150, 80, -1350, -80, 1.0)] // Into the floor beside the bot.
    [InlineData(400, 80, -1350, -80, null)] // Into the floor further off.
    public void Time_to_impact_is_for_what_would_hurt(float y, float z, float vx, float vz, double? expected)
    {
        foreach (var map in new[] { null, Fights.Platform(2000) })
        {
            using var game = Fights.Start(map: map);
            game.Tick(Fights.Rocket(new(1350, y, z), new(vx, 0, vz)));
            Assert.Equal(expected, game.Bot.Senses.Incoming?.TimeToImpact is { } seconds ? Math.Round(seconds, 2) : null);
        }
    }

    [Fact]
    public void A_rocket_that_leads_the_running_bot_is_incoming_but_not_through_a_wall()
    {
        using var game = Fights.Start(map: Fights.Platform(2000, wallY: 600));
        game.Me.Velocity = new(0, 440, 0);
        game.Tick(Fights.Rocket(new(1350, 440, 44), new(-1350, 0, 0)));
        Assert.Equal(1, game.Bot.Senses.Incoming.TimeToImpact.Value, 2);
        game.Tick(Fights.Rocket(new(0, 1350, 44), new(0, -1350, 0)));
        Assert.Null(game.Bot.Senses.Incoming);
    }

    [Fact]
    public void A_lobbed_shell_is_followed_down_its_arc()
    {
        using var game = Fights.Start(map: Fights.Platform(2000));
        game.Tick(Fights.Rocket(new(1200, 0, 44), new(-1200, 0, 475)).Replace("XWeapons.RocketProj", "XWeapons.flakshell", StringComparison.Ordinal));
        Assert.Equal(1, game.Bot.Senses.Incoming.TimeToImpact.Value, 1);
    }

    [Fact]
    public void Each_incoming_projectile_is_announced_once_and_the_bots_own_never()
    {
        using var game = new ScriptedGame<Wary>();
        game.Join();
        game.Tick(Fights.Rocket(new(1350, 0, 44), new(-1350, 0, 0)));
        game.Tick(Fights.Rocket(new(1012, 0, 44), new(-1350, 0, 0)));
        game.Tick();
        game.Tick(Fights.Rocket(new(100, 0, 44), new(-1350, 0, 0), shooter: game.Me.Location));
        Assert.True(game.World.Projectiles[0].IsMine);
        Assert.Equal(1, game.Bot.Warnings);
    }

    private sealed class Wary : Bot
    {
        public int Warnings { get; private set; }

        protected override void OnIncomingProjectile(Projectile projectile) => Warnings++;
    }
}
