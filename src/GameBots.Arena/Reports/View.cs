namespace GameBots.Arena;

/// <summary>Prints a living player's own state and what it sees, for its bot or, with small differences, for an observer.</summary>
internal readonly struct View(ArenaPlayer player, LinePrinter output, bool isObserver)
{
    private const float FloorReach = 1000;
    private const float NearItemSpot = 120;
    private const float NearMover = 300;
    private const float NearLiftCenter = 500;

    private readonly Sight _sight = new(player);

    private ArenaGame Game => player.Game;

    public void PrintSelf(string id)
    {
        var (hands, vitals, floor) = (player.Hands, player.Vitals, Game.Scenery.FloorUnder(player.Location, FloorReach));
        output.Begin("SLF"u8).Add("Id"u8, id).Add("BotId"u8, player.Id).Add("Vehicle"u8, false);
        _ = isObserver ? output.Add("Rotation"u8, player.Rotation).Add("Location"u8, player.Location) : output.Add("Location"u8, player.Location).Add("Rotation"u8, player.Rotation);
        output.Add("Velocity"u8, player.Velocity).Add("Name"u8, player.Name).Add("Team"u8, player.Team).Add("Health"u8, vitals.Health).Add("Weapon"u8, hands.Weapon?.Id);
        if (!isObserver)
        {
            output.Add("Shooting"u8, hands.Firing is not null);
        }

        output.Add("Armor"u8, vitals.Armor).Add("SmallArmor"u8, vitals.SmallArmor).Add("Adrenaline"u8, (int)vitals.Adrenaline)
            .Add("Crouched"u8, player.Pawn.IsCrouched).Add("Walking"u8, player.Legs.IsWalking).Add("FloorLocation"u8, floor?.Point ?? default)
            .Add("FloorNormal"u8, floor?.Normal ?? default).Add("Combo"u8, vitals.ComboId).Add("UDamageTime"u8, vitals.DoubleDamageEnds);
        if (isObserver && hands.Weapon is not null)
        {
            output.Add("Shooting"u8, hands.Firing is not null);
        }

        if (!isObserver || hands.Weapon is not null)
        {
            output.Add("PrimaryAmmo"u8, hands.PrimaryAmmo).Add("SecondaryAmmo"u8, hands.SecondaryAmmo);
        }

        if (hands.Weapon is not null)
        {
            output.Add("AltFiring"u8, hands.IsAltFiring);
        }

        output.End();
    }

    public void PrintPlayers()
    {
        foreach (var other in Game.Roster.Players)
        {
            if (other != player && other.IsAlive && (!isObserver || _sight.Covers(other.Location)) && _sight.Notices(other))
            {
                output.Begin("PLR"u8).Add("Id"u8, other.Id).Add("Spectator"u8, isObserver ? "false"u8 : "False"u8).Add("Rotation"u8, other.Rotation)
                    .Add("Location"u8, other.Location).Add("Velocity"u8, other.Velocity).Add("Name"u8, other.Name).Add("Team"u8, other.Team)
                    .Add("Crouched"u8, other.Pawn.IsCrouched).Add("Weapon"u8, isObserver ? other.Hands.Weapon?.Id : other.WeaponClass)
                    .Add("Firing"u8, other.Hands.Firing is null ? 0 : other.Hands.IsAltFiring ? 2 : 1).End();
            }
        }
    }

    public void PrintItems()
    {
        foreach (var item in Game.Pickups.Items)
        {
            if (item.IsAvailable && SeesThing(item))
            {
                output.Copy(item.SeenLine);
            }
        }
    }

    public void PrintMovers()
    {
        foreach (var mover in Game.Scenery.Movers)
        {
            if ((!isObserver && Vector3.LessThanAll(Vector3.Abs(mover.Location - player.Location), new Vector3(NearMover))) || _sight.Sees(mover))
            {
                output.Begin("MOV"u8).Add("Id"u8, mover.Id).Add("Location"u8, mover.Location).Add("Visible"u8, true);
                Lists.AddMoverState(output, mover).End();
            }
        }
    }

    public void PrintProjectiles()
    {
        foreach (var shot in Game.Projectiles.Shots)
        {
            if (!shot.IsDestroyed && SeesThing(shot))
            {
                // Speed is the class's own, whatever the projectile does by now.
                output.Begin("PRJ"u8).Add("Id"u8, shot.WireName).Add("ImpactTime"u8, Vector3.Distance(shot.Location, player.Location) / shot.Type.Speed)
                    .Add("Direction"u8, shot.Direction).Add("Speed"u8, shot.Type.Speed).Add("Velocity"u8, shot.Velocity).Add("Location"u8, shot.Location)
                    .Add("Origin"u8, shot.Origin).Add("DamageRadius"u8, shot.Type.Radius).Add("Type"u8, shot.Type.Class).End();
            }
        }
    }

    public void PrintNavPoints()
    {
        var here = player.Location;
        foreach (var place in Game.Landmarks.ItemSpots)
        {
            if (place.Spot.Location.IsWithin(NearItemSpot, here) || _sight.SeesInRange(place.Spot))
            {
                output.Copy(place.SeenLine);
            }
        }

        foreach (var centre in Game.Landmarks.LiftCenters)
        {
            if (centre.Location.IsWithin(NearLiftCenter, here) || _sight.SeesInRange(centre))
            {
                output.Begin("NAV"u8).Add("Id"u8, centre.Id).Add("Location"u8, centre.Location).Add("Visible"u8, true).End();
            }
        }
    }

    public void PrintFlags()
    {
        foreach (var flag in Game.FlagRules.Flags)
        {
            bool isSeen = flag.Holder == player || _sight.Sees((Actor?)flag.Holder ?? flag);
            output.Begin("FLG"u8).Add("Id"u8, flag.Id).Add("Team"u8, flag.Team).Add("State"u8, flag.State).Add("Visible"u8, isSeen);
            if (isSeen)
            {
                output.Add("Location"u8, flag.Location).Add("Holder"u8, flag.Holder?.Id);
            }

            output.End();
        }
    }

    public void PrintInventory()
    {
        var inventory = player.Inventory;
        foreach (var thing in inventory.Things)
        {
            output.Begin("MYINV"u8).Add("Id"u8, thing.Id).Add("Type"u8, thing.Class);
            _ = thing.IsWeapon
                ? output.Add("CurrentAmmo"u8, inventory.Rounds(thing.Type.Primary.Ammo)).Add("CurrentAltAmmo"u8, inventory.Rounds(thing.Type.Secondary.Ammo))
                : output.Add("Amount"u8, inventory.Rounds(thing.Pickup.Feeds!.Ammo));
            output.End();
        }
    }

    private bool SeesThing(Actor thing) => isObserver ? _sight.Sees(thing) : _sight.SeesInRange(thing);
}
