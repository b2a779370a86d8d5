namespace GameBots.Arena.Tests;

public class CombatTests
{
    private readonly Match _match = new(new() { AimErrorFactor = 0, KnockBackFactor = 0 });

    [Theory]
    [InlineData("XWeapons.AssaultRifle", false, 300, 7, 7, 0.16)]
    [InlineData("XWeapons.BioRifle", false, 600, 15, 21, 0.33)]
    [InlineData("XWeapons.ShockRifle", false, 2500, 45, 45, 0.7)]
    [InlineData("XWeapons.ShockRifle", true, 1000, 35, 45, 0.6)]
    [InlineData("XWeapons.LinkGun", false, 1000, 30, 30, 0.2)]
    [InlineData("XWeapons.LinkGun", true, 1000, 9, 9, 0.12)]
    [InlineData("XWeapons.Minigun", false, 200, 7, 8, 0.06)]
    [InlineData("XWeapons.Minigun", true, 300, 14, 16, 0.18)]
    [InlineData("XWeapons.FlakCannon", true, 900, 70, 90, 1.11)]
    [InlineData("XWeapons.RocketLauncher", false, 1000, 75, 90, 0.9)]
    [InlineData("XWeapons.SniperRifle", false, 2500, 70, 140, 1.6)]
    [InlineData("UTClassic.ClassicSniperRifle", false, 2500, 60, 120, 1.33)]
    public void A_held_trigger_does_the_weapons_damage_at_its_rate(string weapon, bool alt, float distance, int least, int most, double interval)
    {
        var (shooter, victim) = (_match.Join(), _match.Join(distance));
        shooter.Arm(weapon);
        shooter.Send($"SHOOT {{Target {victim.Id}}} {{Alt {alt}}}");
        _match.RunUntil(() => shooter.Got("HIT"));

        double seconds = _match.RunUntil(() =>
        {
            victim.Send("CHATTR {Health 199}");
            return shooter.All("HIT").Count == 7;
        });

        Assert.Equal(6 * interval, seconds, 0.051);
        Assert.All(victim.All("DAM"), line => Assert.InRange(line.Number("Damage"), least, most));
    }

    [Fact]
    public void A_death_is_told_to_all_with_its_cause_only_to_those_who_saw_it()
    {
        var (shooter, victim, away) = (_match.Join(), _match.Join(300), _match.Join(0, 400, yaw: 32768));
        shooter.Arm("XWeapons.FlakCannon");

        shooter.Send($"SHOOT {{Target {victim.Id}}}");
        _match.RunUntil(() => victim.Got("SPW"));

        Assert.Matches("^(DAM ){8}DIE SPW AIN IPK AIN IPK CWP$", Peer.Names(victim.Events));
        Assert.DoesNotContain(victim.All("SLF"), line => line.Number("Health") <= 0);
        Assert.Null(victim.Last("DAM")["Instigator"]);
        Assert.Equal((shooter.Id, "XWeapons.DamTypeFlakChunk"), (victim.Last("DIE")["Killer"], shooter.Last("KIL")["DamageType"]));
        Assert.Equal((victim.Id, null), (away.Last("KIL")["Id"], away.Last("KIL")["DamageType"]));
        _match.Run(1.5);
        Assert.Equal(["1 0", "0 1", "0 0"], away.All("PLS").TakeLast(3).Select(line => $"{line["Score"]} {line["Deaths"]}"));
        Assert.Equal(("True", "XWeapons.AssaultRiflePickup"), (shooter.Last("INV")["Dropped"], shooter.Last("INV")["Type"]));
    }

    [Fact]
    public void Armour_takes_its_share_and_double_damage_doubles_until_it_ends()
    {
        var (shooter, victim) = (_match.Join(), _match.Join(600, yaw: 32768));
        shooter.Arm("XWeapons.ShockRifle");
        victim.Send("ADDINV {Type XPickups.SuperShieldPack}");
        double ends = _match.Game.Time + 30;

        shooter.Ask("ADDINV {Type XPickups.UDamagePack}", $"SHOOT {{Target {victim.Id}}}");

        Assert.Equal(("23", shooter.Id), (victim.Last("DAM")["Damage"], victim.Last("DAM")["Instigator"]));
        Assert.Equal("33", victim.Self()["Armor"]);
        Assert.Equal(ends, shooter.Self().Number("UDamageTime"), 0.01);
    }

    [Fact]
    public void A_blast_hurts_and_throws_the_shooter_too_and_stops_at_walls()
    {
        var match = new Match(new() { AimErrorFactor = 0 });
        var (shooter, sheltered) = (match.Join(900, 1000), match.Join(1090, 1000));
        shooter.Arm("XWeapons.RocketLauncher");

        shooter.Ask("SHOOT {Location 1000,1000,44}");
        shooter.Send("STOPSHOOT");
        match.Run(2);

        Assert.Equal("DAM HIT LAND", Peer.Names(shooter.Events));
        Assert.InRange(shooter.Last("DAM").Number("Damage"), 50, 70);
        Assert.True(shooter.Location.X < 850);
        Assert.False(sheltered.Got("DAM"));
    }

    [Fact]
    public void A_beam_through_a_shock_ball_sets_off_a_combo()
    {
        var (shooter, victim) = (_match.Join(), _match.Join(1000, 130));
        shooter.Arm("XWeapons.ShockRifle");
        shooter.Ask("SHOOT {Location 2900,10,82} {Alt True}");
        shooter.Send("STOPSHOOT");
        _match.Run(0.8);

        shooter.Ask($"SHOOT {{Target {shooter.Last("PRJ")["Id"]}}}");

        Assert.Equal("XWeapons.DamTypeShockCombo", victim.Last("DIE")["DamageType"]);
    }

    [Theory]
    [InlineData("XWeapons.RocketLauncher", 0.2, 1, 11)]
    [InlineData("XWeapons.RocketLauncher", 1, 2, 10)]
    [InlineData("XWeapons.BioRifle", 3, 1, 10)]
    [InlineData("XWeapons.AssaultRifle", 2, 1, 7)]
    public void A_charged_mode_fires_on_release(string weapon, double seconds, int projectiles, int ammoLeft)
    {
        var bot = _match.Join(-2900);
        bot.Arm(weapon);
        bot.Send("SHOOT {Location 0,10,44} {Alt True}");
        _match.Run(seconds);
        Assert.False(bot.Got("PRJ"));

        bot.Send("STOPSHOOT");
        var batch = bot.NextBatch();

        Assert.Equal((projectiles, ammoLeft), (batch.Count(line => line.Name == "PRJ"), batch.Single(line => line.Name == "SLF").Number("SecondaryAmmo")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_server_leads_a_target_only_if_asked_to(bool leads)
    {
        var (shooter, victim) = (_match.Join(init: $"{{ShouldLeadTarget {leads}}}"), _match.Join(900, -2500, yaw: 16384));
        shooter.Arm("XWeapons.RocketLauncher");
        victim.Send("CMOVE");
        _match.RunUntil(() => victim.Location.Y > -150);

        shooter.Send($"SHOOT {{Target {victim.Id}}}");
        _match.Run(0.85);

        Assert.Equal(leads, victim.Got("DAM"));
    }

    [Fact]
    public void A_lower_skill_misses_more()
    {
        static int Hits(int skill)
        {
            var match = new Match();
            var (shooter, victim) = (match.Join(init: $"{{DesiredSkill {skill}}}"), match.Join(600));
            victim.Send("CONF {Invulnerable True}");
            shooter.Send($"SHOOT {{Target {victim.Id}}}");
            match.Run(16);
            return shooter.All("HIT").Count;
        }

        Assert.InRange(Hits(7), 70, 100);
        Assert.InRange(Hits(1), 5, 35);
    }

    [Fact]
    public void Shoot_at_a_hidden_target_still_fires_at_the_earlier_one()
    {
        var (shooter, first, hidden) = (_match.Join(500, 1000), _match.Join(200, 1000), _match.Join(1200, 1000));
        shooter.Ask($"SHOOT {{Target {first.Id}}}", "STOPSHOOT", "TURNTO {Location 1200,1000,44}");
        _match.Run(1);

        shooter.Ask($"SHOOT {{Target {hidden.Id}}}");

        Assert.Equal(first.Id, shooter.Last("HIT")["Id"]);
    }

    [Fact]
    public void Changing_weapon_takes_an_id_reports_the_old_one_and_takes_time()
    {
        var bot = _match.Join();
        bot.Ask("SHOOT");

        Assert.Empty(bot.Ask("CHANGEWEAPON {Id XWeapons.ShieldGun}", "CHANGEWEAPON {Id t.shieldgun}"));
        Assert.Equal("WUP {Id T.AssaultRifle} {PrimaryAmmo 99} {InventoryType XWeapons.AssaultRifle} {SecondaryAmmo 4}", bot.Ask("CHANGEWEAPON {Id T.ShieldGun}").Single().Text);
        Assert.Equal(0.3, _match.RunUntil(() => bot.Got("CWP")), 0.01);
        Assert.Equal("False", bot.Self()["Shooting"]);
        bot.Lines.Clear();
        bot.Send("CHANGEWEAPON {Id BEST}");
        _match.Run(1);
        Assert.Equal("T.AssaultRifle", bot.Events.Single()["Id"]);
    }

    [Fact]
    public void An_empty_weapon_lets_go_of_the_trigger_and_is_put_away()
    {
        var bot = _match.Join();
        bot.Arm("XWeapons.ShockRifle");

        bot.Send("SHOOT");
        _match.Run(16);

        Assert.Equal(("T.AssaultRifle", "100", "False"), (bot.Events.Single()["Id"], bot.Last("SLF")["PrimaryAmmo"], bot.Last("SLF")["Shooting"]));
    }

    [Fact]
    public void A_thrown_weapon_can_be_taken_by_another_who_is_told_its_class_first()
    {
        var (thrower, taker) = (_match.Join(), _match.Join(300));
        thrower.Arm("XWeapons.LinkGun");

        Assert.Equal("THROWN CWP", Peer.Names(thrower.Ask("THROW")));

        Assert.Equal("ITC AIN IPK", Peer.Names(taker.Events));
        Assert.Equal(("True", "70"), (taker.Last("IPK")["Dropped"], taker.Last("IPK")["Amount"]));
    }

    [Fact]
    public void The_shield_gun_strikes_by_charge_and_its_shield_stops_shots_from_ahead()
    {
        var (bearer, other) = (_match.Join(), _match.Join(100));
        bearer.Arm("XWeapons.ShieldGun");
        bearer.Ask("SHOOT {Alt True}");
        other.Ask($"SHOOT {{Target {bearer.Id}}}");
        other.Send("STOPSHOOT");
        Assert.Equal("0", bearer.Last("DAM")["Damage"]);

        bearer.Send($"SHOOT {{Target {other.Id}}}");
        _match.Run(4);
        bearer.Ask("STOPSHOOT");

        Assert.Equal("150", other.Last("DAM")["Damage"]);
    }

    [Fact]
    public void The_translocator_takes_a_bot_to_its_disc()
    {
        var match = new Match(new() { AimErrorFactor = 0 }, TestLevel.Bases);
        var bot = match.Join(0, -500);
        bot.Send("CHANGEWEAPON {Id T.Translauncher}");
        match.Run(1);
        bot.Send("SHOOT {Location 500,-500,0}");
        match.Run(3);
        var disc = bot.Last("PRJ").Vector("Location");

        bot.Ask("SHOOT {Alt True}");

        Assert.InRange(disc.X, 500, 1200);
        Assert.Equal(disc with { Z = 44 }, bot.Location);
    }

    [Fact]
    public void A_combo_needs_full_adrenaline_and_drains_it()
    {
        var bot = _match.Join(-2900);
        bot.Send("CHATTR {Adrenaline 99}", "COMBO {Type xGame.ComboSpeed}");
        Assert.Equal("None", bot.Self()["Combo"]);

        bot.Send("CHATTR {Adrenaline 100}", "COMBO {Type xGame.ComboSpeed}", "CMOVE");
        _match.Run(2);
        Assert.Equal(("T.ComboSpeed", 616), (bot.Last("SLF")["Combo"], bot.Velocity.X));
        bot.Send("STOP");
        _match.Run(24);
        Assert.Equal(("None", "0"), (bot.Last("SLF")["Combo"], bot.Last("SLF")["Adrenaline"]));
    }
}
