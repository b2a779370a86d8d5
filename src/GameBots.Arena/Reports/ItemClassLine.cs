using System.Text;

namespace GameBots.Arena;

/// <summary>Prints ITC.</summary>
internal static class ItemClassLine
{
    public static void Print(LinePrinter output, PickupType type)
    {
        output.Begin("ITC"u8).Add("InventoryType"u8, type.InventoryClass).Add("PickupType"u8, type.Class).Add("ItemCategory"u8, type.Kind.ToString());
        if (type.Weapon is { } weapon)
        {
            output.Add("Melee"u8, weapon.IsMelee).Add("Sniping"u8, weapon.IsSniping).Add("UsesAltAmmo"u8, weapon.UsesAltAmmo);
            PrintMode(output, "Pri", weapon, weapon.Primary);
            PrintMode(output, "Sec", weapon, weapon.Secondary);
        }
        else if (type.Feeds is { } mode)
        {
            PrintAmmo(output, "Pri", mode, isSuper: false);
        }

        if (type.Kind is not (PickupKind.Weapon or PickupKind.Other))
        {
            output.Add("Amount"u8, type.Amount);
        }

        if (type.Kind == PickupKind.Health)
        {
            output.Add("SuperHeal"u8, type.IsSuper);
        }

        output.End();
    }

    private static void PrintMode(LinePrinter output, string prefix, WeaponType weapon, FireMode mode)
    {
        byte[] Name(string name) => Encoding.ASCII.GetBytes(prefix + name);
        output.Add(Name("FireModeType"), mode.Class)
            .Add(Name("SplashDamage"), mode.HasSplash).Add(Name("SplashJump"), false).Add(Name("RecomSplashDamage"), mode.HasSplash)
            .Add(Name("Tossed"), mode.IsTossed).Add(Name("LeadTarget"), mode.Kind == FireKind.Projectile)
            .Add(Name("InstantHit"), mode.Kind == FireKind.Instant && !weapon.IsMelee)
            .Add(Name("FireOnRelease"), mode.FiresOnRelease).Add(Name("WaitForRelease"), mode.Kind is FireKind.Shield or FireKind.Zoom)
            .Add(Name("ModeExclusive"), true).Add(Name("FireRate"), mode.Interval).Add(Name("BotRefireRate"), 1.0)
            .Add(Name("AmmoPerFire"), mode.AmmoPerFire).Add(Name("AmmoClipSize"), 0).Add(Name("AimError"), mode.AimError)
            .Add(Name("Spread"), mode.Spread).Add(Name("SpreadStyle"), mode.Spread > 0 ? 1 : 0)
            .Add(Name("FireCount"), 0).Add(Name("DamageAtten"), 1.0);
        if (mode.Kind == FireKind.Instant)
        {
            output.Add(Name("DamageMin"), mode.DamageMin).Add(Name("DamageMax"), mode.DamageMax);
        }

        // The damage type comes from the ammunition class, and that of a melee weapon names none.
        PrintAmmo(output, prefix, weapon.IsMelee ? mode with { DamageType = null } : mode, weapon.IsSuper);
    }

    private static void PrintAmmo(LinePrinter output, string prefix, FireMode mode, bool isSuper)
    {
        byte[] Name(string name) => Encoding.ASCII.GetBytes(prefix + name);
        output.Add(Name("AmmoType"), mode.Ammo?.Class);
        if (mode.Ammo is { } ammo)
        {
            output.Add(Name("InitialAmount"), ammo.Initial).Add(Name("MaxAmount"), ammo.Max).Add(Name("MaxRange"), 0.0);
            if (mode.DamageType is { } damage)
            {
                output.Add(Name("DamageType"), damage.Class).Add(Name("ArmorStops"), damage.ArmorStops).Add(Name("AlwaysGibs"), false)
                    .Add(Name("Special"), false).Add(Name("DetonatesGoop"), false).Add(Name("SuperWeapon"), isSuper).Add(Name("ExtraMomZ"), false);
            }
        }

        output.Add(Name("ProjType"), mode.Projectile?.Class);
        if (mode.Projectile is { } shot)
        {
            output.Add(Name("Damage"), shot.Damage).Add(Name("Speed"), shot.Speed).Add(Name("MaxSpeed"), shot.MaxSpeed)
                .Add(Name("LifeSpan"), shot.Impact == ImpactKind.Bounce ? 0 : shot.LifeSpan).Add(Name("DamageRadius"), shot.Radius)
                .Add(Name("TossZ"), shot.TossZ).Add(Name("MaxEffectDistance"), 0.0);
        }
    }
}
