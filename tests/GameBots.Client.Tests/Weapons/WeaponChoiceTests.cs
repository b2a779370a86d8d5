namespace GameBots.Client.Tests;

public sealed class WeaponChoiceTests
{
    [Theory]
    [InlineData(250, "FlakCannon")]
    [InlineData(3000, "ShockRifle")]
    public void The_default_suits_the_distance(float distance, string expected)
    {
        using var game = Fighting("FlakCannon", "ShockRifle", "RocketLauncher");
        Assert.Equal([expected], Changes(game, Enumerable.Repeat(distance, 8)));
    }

    [Fact]
    public void Rockets_are_put_away_at_arms_length()
    {
        using var game = Fighting("RocketLauncher");
        Assert.Equal(["RocketLauncher", "AssaultRifle"], Changes(game, [800, 800, 200, 200]));
    }

    [Fact]
    public void The_first_preference_in_range_wins_over_the_default()
    {
        using var game = Fighting("FlakCannon", "ShockRifle", "Minigun");
        game.Bot.Weapons.Prefer(WeaponType.RocketLauncher);
        game.Bot.Weapons.Prefer(WeaponType.ShockRifle, to: 500, alt: true);
        game.Bot.Weapons.Prefer(WeaponType.Minigun);
        Assert.Equal(["ShockRifle"], Changes(game, [300]));
        Assert.True(game.Tick(Fights.Enemy(300)).OfType<Shoot>().Single().Alt);
        Assert.Equal(["Minigun"], Changes(game, Enumerable.Repeat(900f, 10)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_enemy_who_wavers_at_any_distance_causes_at_most_two_changes(bool hasPreferences)
    {
        for (float border = 300; border < 2500; border += 100)
        {
            using var game = Fighting("FlakCannon", "ShockRifle", "LinkGun");
            if (hasPreferences)
            {
                game.Bot.Weapons.Prefer(WeaponType.FlakCannon, to: border);
                game.Bot.Weapons.Prefer(WeaponType.ShockRifle);
            }

            var changes = Changes(game, Enumerable.Range(0, 60).Select(tick => border * (tick / 8 % 2 == 0 ? 1.05f : 0.95f)));
            Assert.InRange(changes.Count, 1, 2);
        }
    }

    [Fact]
    public void An_empty_weapon_is_replaced_at_once()
    {
        using var game = Fighting("FlakCannon");
        Changes(game, [300]);
        game.Me = game.Me with { PrimaryAmmo = 0, SecondaryAmmo = 0 };
        Assert.Equal(["AssaultRifle"], Changes(game, [300]));
    }

    [Fact]
    public void A_change_is_asked_for_once_and_nothing_is_fired_until_it_is_done()
    {
        using var game = Fighting("ShockRifle");
        var sent = game.Ticks(1, Fights.Enemy(2000));
        Assert.Single(sent.OfType<ChangeWeapon>());
        Assert.Empty(sent.OfType<Shoot>());
        game.Hold("ShockRifle");
        Assert.Single(game.Update().OfType<Shoot>());
    }

    [Fact]
    public void A_change_that_the_server_ignores_is_asked_for_again() =>
        Assert.Equal(2, With(Fighting("ShockRifle"), game => game.Ticks(3, Fights.Enemy(2000)).OfType<ChangeWeapon>().Count()));

    [Fact]
    public void The_best_weapon_is_drawn_before_an_enemy_appears()
    {
        using var game = Fights.Start(["LinkGun"]);
        game.Bot.Ticked = bot => bot.Weapons.HoldFire();
        Assert.Equal([new ChangeWeapon { Id = Fights.Id("LinkGun") }], game.Tick());
    }

    [Fact]
    public void A_pinned_weapon_is_kept_until_it_is_released()
    {
        using var game = Fighting("FlakCannon", "SniperRifle");
        game.Bot.Weapons.Use(WeaponType.LightningGun);
        Assert.Equal(["SniperRifle"], Changes(game, Enumerable.Repeat(200f, 10)));
        game.Bot.Weapons.Use(null);
        Assert.Equal(["FlakCannon"], Changes(game, [200]));
    }

    [Fact]
    public void The_best_range_is_close_with_flak_against_a_sniper_and_far_the_other_way_round()
    {
        float Range(string ours, string theirs) => With(Fighting(ours), game =>
        {
            game.Tick(Fights.Enemy(800).Replace("AssaultRifle", theirs, StringComparison.Ordinal));
            return game.Bot.Weapons.BestRangeAgainst(game.World.Players[0]);
        });
        Assert.InRange(Range("FlakCannon", "SniperRifle"), 200, 500);
        Assert.InRange(Range("SniperRifle", "FlakCannon"), 700, 2000);
    }

    private static T With<T>(ScriptedGame<Puppet> game, Func<ScriptedGame<Puppet>, T> play)
    {
        using (game)
        {
            return play(game);
        }
    }

    private static ScriptedGame<Puppet> Fighting(params string[] weapons)
    {
        var game = Fights.Start(weapons);
        game.Bot.Ticked = Fights.ShootAtEnemies;
        return game;
    }

    /// <summary>Shows an enemy at each distance for a tick, and grants every change of weapon.</summary>
    private static List<string> Changes(ScriptedGame<Puppet> game, IEnumerable<float> distances)
    {
        var drawn = new List<string>();
        foreach (var change in distances.SelectMany(distance => game.Tick(Fights.Enemy(distance))).OfType<ChangeWeapon>())
        {
            drawn.Add(change.Id.Value["DM-Test.".Length..]);
            game.Hold(drawn[^1]);
        }

        return drawn;
    }
}
