using System.ComponentModel;

namespace GameBots.Samples;

/// <summary>The shortest bot that plays a whole match: it shoots at the nearest enemy, and runs for the nearest item.</summary>
[Description("Shoots at whoever it sees, and runs for the nearest item.")]
public sealed class Greedy : Bot
{
    /// <inheritdoc/>
    protected override void OnTick()
    {
        if (World.NearestVisibleEnemy is { } enemy) Weapons.ShootAt(enemy);
        else Weapons.HoldFire();
        if (!Navigator.IsNavigating && World.NearestAvailableItem is { } item) Navigator.GoTo(item);
    }
}
