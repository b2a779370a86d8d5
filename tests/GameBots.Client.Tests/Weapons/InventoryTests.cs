namespace GameBots.Client.Tests;

public sealed class InventoryTests
{
    private const string Nailgun = "ITC {InventoryType Mod.Nailgun} {PickupType Mod.NailgunPickup} {ItemCategory Weapon} {Melee False} {PriFireModeType Mod.NailFire} "
        + "{PriSplashDamage False} {PriFireRate 0.10} {PriAmmoPerFire 1} {PriAmmoType Mod.Nails} {PriInitialAmount 40} {PriMaxAmount 60} "
        + "{PriProjType Mod.Nail} {PriDamage 30.00} {PriSpeed 3000.00} {PriDamageRadius 220.00} {SecFireModeType None} {SecAmmoType None} {SecProjType None}";

    [Fact]
    public void Starting_equipment_is_counted_and_a_bot_that_never_shoots_sends_nothing()
    {
        using var game = Fights.Start(["FlakCannon"]);
        Assert.Empty(game.Ticks(1, Fights.Enemy(400)));
        Assert.Equal([WeaponType.AssaultRifle, WeaponType.ShieldGun, WeaponType.FlakCannon], game.Bot.Weapons.All.Select(weapon => weapon.Type));
        Assert.Equal((100, 4), (game.Bot.Weapons.Current.Ammo, game.Bot.Weapons.Current.AltAmmo));
        Assert.True(game.Bot.Weapons.IsArmed);
    }

    [Fact]
    public void Rounds_found_before_their_weapon_are_kept_and_capped()
    {
        using var game = Fights.Start();
        game.Feed("AIN {Id DM-Test.FlakAmmo} {Type XWeapons.FlakAmmo} {PickupType XWeapons.FlakAmmoPickup}", Rounds("Flak", 10));
        Assert.False(game.Bot.Weapons.IsArmed);
        game.Feed(Fights.Gain("FlakCannon", 15));
        Assert.Equal((3, 25, 25), (game.Bot.Weapons.All.Count, game.Bot.Weapons.All[2].Ammo, game.Bot.Weapons.All[2].AltAmmo));
        game.Feed(Rounds("Flak", 20));
        Assert.Equal(35, game.Bot.Weapons.All[2].Ammo);
    }

    [Fact]
    public void The_update_at_a_change_belongs_to_the_weapon_that_is_put_away()
    {
        using var game = Fights.Start(["ShockRifle"]);
        game.Feed("WUP {Id DM-Test.AssaultRifle} {PrimaryAmmo 37} {SecondaryAmmo 2} {InventoryType XWeapons.AssaultRifle}");
        game.Hold("ShockRifle", 12, 12);
        Assert.Equal((37, 2), (game.Bot.Weapons.All[0].Ammo, game.Bot.Weapons.All[0].AltAmmo));
        Assert.Equal((WeaponType.ShockRifle, 12), (game.Bot.Weapons.Current.Type, game.Bot.Weapons.Current.Ammo));
    }

    [Fact]
    public void A_death_and_the_next_life_in_one_packet_leave_only_the_new_equipment()
    {
        using var game = Fights.Start(["FlakCannon"]);
        game.Feed([Lines.Died, "SPW", .. Fights.Gain("AssaultRifle", 100, 4)]);
        Assert.Equal(100, Assert.Single(game.Bot.Weapons.All).Ammo);
    }

    [Fact]
    public void A_thrown_weapon_is_gone()
    {
        using var game = Fights.Start(["FlakCannon"]);
        game.Feed("THROWN {Id DM-Test.FlakCannon}");
        Assert.False(game.Bot.Weapons.Has(WeaponType.FlakCannon));
    }

    [Fact]
    public void A_mods_weapon_is_judged_by_what_the_server_tells_until_the_author_describes_it()
    {
        using var game = Fights.Start(lists: [Nailgun]);
        game.Bot.Ticked = Fights.ShootAtEnemies;
        game.Feed(
            "AIN {Id DM-Test.Nailgun} {Type Mod.Nailgun} {PickupType Mod.NailgunPickup}",
            "IPK {Id DM-Test.xWeaponBase0} {InventoryId DM-Test.Nailgun} {Location 0.00,0.00,44.00} {Amount 0} {Dropped False} {Type Mod.NailgunPickup} {AmountSec 0}");
        var nailgun = game.Bot.Weapons.All[2];
        Assert.Equal((40, 3000f, 0f), (nailgun.Ammo, nailgun.Type.Primary.Speed, nailgun.Type.Primary.SplashRadius));
        Assert.Contains(new ChangeWeapon { Id = Fights.Id("Nailgun") }, game.Tick(Fights.Enemy(600)));

        game.Bot.Weapons.Define(nailgun.Type with { Primary = nailgun.Type.Primary with { Range = 300 } });
        Assert.Equal((40, 300f), (nailgun.Ammo, nailgun.Type.Primary.Range));
    }

    [Fact]
    public void The_servers_numbers_correct_a_standard_weapons()
    {
        using var game = Fights.Start(["RocketLauncher"], lists:
        [
            "ITC {InventoryType XWeapons.RocketLauncher} {PickupType XWeapons.RocketLauncherPickup} {ItemCategory Weapon} {PriFireModeType XWeapons.RocketFire} "
            + "{PriAmmoType XWeapons.RocketAmmo} {PriMaxAmount 48} {PriProjType XWeapons.RocketProj} {PriSpeed 900.00} {PriDamageRadius 300.00}",
        ]);
        var mode = game.Bot.Weapons.All[2].Type.Primary;
        Assert.Equal((900f, 300f, 48), (mode.Speed, mode.SplashRadius, mode.MaxAmmo));
    }

    [Fact]
    public void Nonsense_is_refused()
    {
        using var game = Fights.Start();
        var weapons = game.Bot.Weapons;
        Assert.Throws<ArgumentException>(() => weapons.Define(new("Mod.Gun", new() { Interval = 0 }, new())));
        Assert.Throws<ArgumentOutOfRangeException>(() => weapons.Prefer(WeaponType.Minigun, from: 500, to: 100));
        Assert.Throws<ArgumentOutOfRangeException>(() => weapons.Skill = float.NaN);
        Assert.Throws<ArgumentOutOfRangeException>(() => weapons.ShootAt(new Vector3(float.NaN)));
    }

    private static string Rounds(string kind, int amount) =>
        $"IPK {{Id DM-Test.{kind}AmmoPickup0id3}} {{InventoryId DM-Test.{kind}Ammo}} {{Location 0.00,0.00,44.00}} {{Amount {amount}}} {{Dropped False}} {{Type XWeapons.{kind}AmmoPickup}}";
}
