namespace GameBots.Client.Tests.Snippets;

// The code of docs/combat.md and docs/from-pogamut.md.

internal sealed class Armourer : Bot
{
    protected override void OnStart()
    {
        #region combat-preferences
        Weapons.Prefer(WeaponType.FlakCannon, to: 500);
        Weapons.Prefer(WeaponType.LinkGun, to: 1000, alt: true);
        Weapons.Prefer(WeaponType.LightningGun, from: 1000);
        #endregion

        #region combat-mods
        var nails = new FireMode { Damage = 18, Interval = 0.1f, Speed = 3000, AmmoClass = "Mod.Nails", MaxAmmo = 200 };
        Weapons.Define(new WeaponType("Mod.Nailgun", Primary: nails, Alt: nails with { Damage = 60, Interval = 0.8f }));
        Items.Define(new ItemType("Mod.RelicPickup") { RespawnSeconds = 45, Worth = 150 });
        #endregion
    }

    protected override void OnTick()
    {
        #region combat-items
        var item = Self.Health < 50 ? Items.Nearest(ItemCategory.Health) : Items.Best();
        if (item is not null) Navigator.GoTo(item);
        #endregion

        #region combat-senses
        if (Senses.LastEnemy is { } enemy)
        {
            if (enemy.IsVisible) Footwork.Strafe(enemy);
            else if (Senses.Locate(enemy) is { } probably) Navigator.GoTo(probably);
        }

        if (Senses.Incoming is { } projectile) Footwork.Dodge(projectile);
        #endregion
    }
}

#region combat-states
internal sealed class Sentry : Bot
{
    private readonly StateMachine<Duty> _duty;

    public Sentry()
    {
        _duty = new StateMachine<Duty>(this, Duty.Watch);
        _duty.In(Duty.Watch, tick: () => Movement.Turn(30))
            .In(Duty.Fire, tick: () => Weapons.ShootAt(World.NearestVisibleEnemy!), exit: () => Weapons.HoldFire())
            .When(() => World.NearestVisibleEnemy is not null, Duty.Fire)
            .When(Duty.Fire, () => World.NearestVisibleEnemy is null, Duty.Watch);
    }

    private enum Duty { Watch, Fire }

    protected override void OnTick() => _duty.Run();
}
#endregion

#region combat-squad
internal sealed class Buddy : Bot
{
    private readonly Cooldown _calls = new(seconds: 5);

    protected override void OnStart() => Squad.On<Help>((sender, help) => Navigator.GoTo(help.At));

    protected override void OnDamaged(Damage damage)
    {
        if (_calls.TryUse(World.Time)) Squad.Send(new Help(Self.Location, damage.Attacker));
    }

    private sealed record Help(Vector3 At, Player? Against);
}
#endregion
