using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots.Arena;

/// <summary>Prints what happens to one player, to its bot and to those who observe it.</summary>
internal sealed class News(ArenaPlayer player)
{
    /// <summary>The bot's own connection and the observers'.</summary>
    private readonly List<LinePrinter> _all = player.Connection is { } connection ? [connection.Out] : [];

    public List<LinePrinter> Observers { get; } = [];

    private LinePrinter? Bot => player.Connection?.Out;

    public void Subscribe(LinePrinter observer)
    {
        _all.Add(observer);
        Observers.Add(observer);
    }

    public void Unsubscribe(LinePrinter observer)
    {
        _all.Remove(observer);
        Observers.Remove(observer);
    }

    public void Spawned()
    {
        foreach (var output in _all)
        {
            output.Line("SPW"u8);
        }
    }

    public void HitWall(ActorName wall, Vector3 normal)
    {
        foreach (var output in _all)
        {
            output.Begin("WAL"u8).Add("Id"u8, wall).Add("Normal"u8, normal).Add("Location"u8, player.Location).End();
        }
    }

    public void Bumped(ArenaPlayer other)
    {
        foreach (var output in _all)
        {
            output.Begin("BMP"u8).Add("Id"u8, other.Id).Add("Location"u8, other.Location).End();
        }
    }

    public void ReachedLedge(bool fell)
    {
        foreach (var output in _all)
        {
            output.Begin("FAL"u8).Add("Fell"u8, fell).Add("Location"u8, player.Location).End();
        }
    }

    public void Landed(Vector3 normal)
    {
        foreach (var output in _all)
        {
            output.Begin("LAND"u8).Add("HitNormal"u8, normal).End();
        }
    }

    /// <summary>No hazard means the level's ordinary air.</summary>
    public void EnteredVolume(Hazard? hazard, DamageType cause)
    {
        string name = LinePrinter.Printable(hazard?.Name ?? "DefaultPhysicsVolume"), level = player.Game.Level;
        bool hurts = hazard is { DamagePerSecond: > 0 }, destroys = hazard is { Kind: not HazardKind.Water };
        foreach (var output in _all)
        {
            output.Begin("VCH"u8).Add("Id"u8, name.Contains('.') ? name : $"{level}.{name}").Add("ZoneVelocity"u8, Vector3.Zero)
                .Add("ZoneGravity"u8, new Vector3(0, 0, -PawnPhysics.Default.Gravity)).Add("GroundFriction"u8, PawnPhysics.Default.Friction)
                .Add("FluidFriction"u8, 0.3).Add("TerminalVelocity"u8, 2500.0).Add("WaterVolume"u8, hazard is { Kind: HazardKind.Water })
                .Add("PainCausing"u8, hurts).Add("Destructive"u8, destroys).Add("DamagePerSec"u8, hazard?.DamagePerSecond ?? 0)
                .Add("DamageType"u8, hurts ? cause.Class : null).Add("NoInventory"u8, destroys).Add("MoveProjectiles"u8, false).Add("NeutralZone"u8, false).End();
        }
    }

    public void Hurt(int damage, DamageType cause, ArenaPlayer? instigator)
    {
        foreach (var output in _all)
        {
            AddTraits(output.Begin("DAM"u8).Add("Damage"u8, damage).Add("DamageType"u8, cause.Class), cause);
            (instigator is null ? output : output.Add("Instigator"u8, instigator.Id)).End();
        }
    }

    public void Hit(ArenaPlayer victim, int damage, DamageType cause)
    {
        foreach (var output in _all)
        {
            output.Begin("HIT"u8).Add("Id"u8, victim.Id).Add("Damage"u8, damage).Add("DamageType"u8, cause.Class).Add("WeaponName"u8, ""u8)
                .Add("Flaming"u8, cause.Flaming).Add("DirectDamage"u8, false).Add("BulletHit"u8, cause.BulletHit).Add("VehicleHit"u8, false).End();
        }
    }

    public void Died(ArenaPlayer? killer, DamageType cause)
    {
        foreach (var output in _all)
        {
            AddDeath(output.Begin("DIE"u8).Add("Killer"u8, killer?.Id), cause).End();
        }
    }

    /// <summary>The cause is null if this player did not see the victim.</summary>
    public void OtherDied(ArenaPlayer victim, ArenaPlayer? killer, DamageType? cause)
    {
        foreach (var output in _all)
        {
            output.Begin("KIL"u8).Add("Id"u8, victim.Id).Add("KilledPawn"u8, output == Bot ? player.Game.Level + ".GBxPawn" : victim.Id).Add("Killer"u8, killer?.Id);
            (cause is null ? output : AddDeath(output, cause)).End();
        }
    }

    public void Added(Carried thing)
    {
        foreach (var output in _all)
        {
            output.Begin("AIN"u8).Add("Id"u8, thing.Id).Add("Type"u8, thing.Class).Add("PickupType"u8, thing.Pickup.Class);
            if (output != Bot && thing.Pickup.Weapon is { Primary.Ammo: var ammo, Secondary.Ammo: var altAmmo } weapon)
            {
                output.Add("Sniping"u8, weapon.IsSniping).Add("Melee"u8, weapon.IsMelee).Add("PrimaryInitialAmmo"u8, ammo?.Initial ?? 0)
                    .Add("MaxPrimaryAmmo"u8, ammo?.Max ?? 0).Add("SecondaryInitialAmmo"u8, altAmmo?.Initial ?? 0).Add("MaxSecondaryAmmo"u8, altAmmo?.Max ?? 0);
            }

            output.End();
        }
    }

    /// <summary>The IPK of starting equipment, which has an order of its own and an id that matches nothing.</summary>
    public void Equipped(ActorName invented, Carried weapon) =>
        Bot?.Begin("IPK"u8).Add("Id"u8, invented).Add("InventoryId"u8, weapon.Id).Add("Location"u8, player.Location).Add("Dropped"u8, false)
            .Add("Type"u8, weapon.Pickup.Class).Add("Amount"u8, player.Inventory.Rounds(weapon.Type.Primary.Ammo))
            .Add("AmountSec"u8, player.Inventory.Rounds(weapon.Type.Secondary.Ammo)).End();

    public void PickedUp(ArenaItem item, Carried? added)
    {
        bool addsFirst = player.Game.Options.InventoryBeforePickup;
        if (added is not null && addsFirst)
        {
            Added(added);
        }

        foreach (var output in _all)
        {
            output.Begin("IPK"u8).Add("Id"u8, item.Id).Add("InventoryId"u8, player.Inventory.OfClass(item.Type.InventoryClass)?.Id)
                .Add("Location"u8, item.Location).Add("Amount"u8, item.Amount).Add("Dropped"u8, item.IsDropped).Add("Type"u8, item.Type.Class);
            (output == Bot && item.Type.Weapon is not null ? output.Add("AmountSec"u8, item.AltAmount) : output).End();
        }

        if (added is not null && !addsFirst)
        {
            Added(added);
        }
    }

    public void ChangedWeapon(Carried weapon)
    {
        foreach (var output in _all)
        {
            output.Begin("CWP"u8).Add("Id"u8, weapon.Id).Add("PrimaryAmmo"u8, player.Hands.PrimaryAmmo)
                .Add("SecondaryAmmo"u8, player.Hands.SecondaryAmmo).Add("Type"u8, weapon.Class).End();
        }
    }

    public void Threw(Carried weapon)
    {
        foreach (var output in _all)
        {
            (output == Bot ? output.Begin("THROWN"u8).Add("Id"u8, weapon.Id) : output.Begin("THROWN"u8)).End();
        }
    }

    public void HeardChat(ReadOnlySpan<byte> message, string senderId, string senderName, bool isControl, ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> text)
    {
        foreach (var output in _all)
        {
            output.Begin(message).Add("Id"u8, senderId).Add("Name"u8, senderName).Add("ControlServer"u8, isControl).AddChat("Text"u8, prefix, text).End();
        }
    }

    public void GotControlMessage(ReceivedCommand command)
    {
        foreach (var output in _all)
        {
            Chat.PrintControlMessage(output, command);
        }
    }

    // Only observers hear of the rest.
    public void Jumped(bool isDouble) => TellObservers("JUMP"u8, "DoubleJump"u8, isDouble);

    public void PulledTrigger(bool alt) => TellObservers("SHOOT"u8, "Alt"u8, alt);

    public void ReleasedTrigger(bool alt) => TellObservers("STOPSHOOT"u8, "Alt"u8, alt);

    public void GainedAdrenaline(int amount)
    {
        foreach (var output in Observers)
        {
            output.Begin("ADG"u8).Add("Amount"u8, amount).End();
        }
    }

    public void StartedCombo(string className)
    {
        foreach (var output in Observers)
        {
            output.Begin("COMBO"u8).Add("Type"u8, className).End();
        }
    }

    private static LinePrinter AddDeath(LinePrinter output, DamageType cause) =>
        AddTraits(output.Add("DamageType"u8, cause.Class).Add("DeathString"u8, cause.DeathString), cause);

    private static LinePrinter AddTraits(LinePrinter output, DamageType cause) =>
        output.Add("Flaming"u8, cause.Flaming).Add("CausedByWorld"u8, cause.CausedByWorld).Add("DirectDamage"u8, false)
            .Add("BulletHit"u8, cause.BulletHit).Add("VehicleHit"u8, false);

    private void TellObservers(ReadOnlySpan<byte> message, ReadOnlySpan<byte> name, bool value)
    {
        foreach (var output in Observers)
        {
            output.Begin(message).Add(name, value).End();
        }
    }
}
