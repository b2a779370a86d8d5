using System.ComponentModel;
using System.Numerics;

namespace GameBots.Samples;

/// <summary>One of a team at capture the flag. The members deal out the roles by rank: one attacks, the next escorts, the third defends.</summary>
[Description("Plays capture the flag: attacks, escorts or defends.")]
public sealed class FlagRunner : Bot
{
    /// <inheritdoc/>
    protected override void OnStart()
    {
        Squad.SharesSightings = true;
        Needs.Add("bring the flag home", () => World.EnemyFlag is { IsCarriedByMe: true } ? 100 : 0, () => Navigator.GoTo(World.OwnFlag!.BaseLocation!.Value));
        Needs.Add("attack", () => World.EnemyFlag is null ? 0 : 20, () => Navigator.GoTo(World.EnemyFlag!));
    }

    /// <inheritdoc/>
    protected override void OnTick()
    {
        if (World.NearestVisibleEnemy is { } enemy) Weapons.ShootAt(enemy);
        else Weapons.HoldFire();
        Needs.Pursue();
    }
}
