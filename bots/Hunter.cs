using System.ComponentModel;
using System.Numerics;
using GameBots.Protocol.Commands;

namespace GameBots.Samples;

/// <summary>A duellist. Its hands always fight, while its needs compete for its legs.</summary>
[Description("Arms itself, hunts, dodges, and takes cover when hurt.")]
public sealed class Hunter : Bot
{
    private const int BadlyHurt = 35;

    private readonly Cooldown _coverSearch = new(seconds: 4);
    private Player? _enemy;
    private Item? _health;
    private Item? _arms;
    private Vector3? _cover;
    private int _failedTrips;

    private int Strength => Self.Health + Self.Armor;

    /// <inheritdoc/>
    protected override void OnStart()
    {
        Sight.Prepare();
        Footwork.Weaves = true;

        // The scores are in points of health gained for each second spent.
        Needs.Add("take cover", CoverScore, () => Navigator.GoTo(_cover!.Value));
        Needs.Add("find health", HealthScore, () => Navigator.GoTo(_health!));
        Needs.Add("find ammunition", ArmsScore, () => Navigator.GoTo(_arms!));
        Needs.Add("attack", AttackScore, Attack);
        Needs.Add("roam", () => 1, Roam);
    }

    /// <inheritdoc/>
    protected override void OnTick()
    {
        _enemy = Senses.LastEnemy;
        if (_enemy is { IsVisible: true }) Weapons.ShootAt(_enemy);
        else Weapons.HoldFire();

        // Whoever sees the other first shoots first.
        if ((Senses.Threat ?? (_enemy is null ? null : Senses.Locate(_enemy))) is { } danger) Movement.Face(danger);
        else Movement.FaceForward();

        Needs.Pursue();
        if (Senses.Incoming is { } projectile) Footwork.Dodge(projectile);
    }

    /// <summary>A shot can knock the bot into a pit with no way out. A new life then costs less than the rest of the match.</summary>
    protected override void OnNavigationEnded(NavigationOutcome outcome)
    {
        if (outcome.Result is NavigationResult.Arrived or NavigationResult.Died) _failedTrips = 0;
        else if (outcome.Result is NavigationResult.Stuck or NavigationResult.NoPath && ++_failedTrips % 5 == 0) Send(new Respawn());
    }

    // Only cover that is a few steps away saves a life. It is used once, or the bot would peep out and duck back for ever.
    private double CoverScore()
    {
        if (Strength > BadlyHurt || _enemy is not { IsVisible: true }) _cover = null;
        else if (_coverSearch.TryUse(World.Time)) _cover = Sight.FindCover(World.VisibleEnemies);
        return _cover is { } cover && Self.DistanceTo(cover) is > 50 and < 400 ? 50 : 0;
    }

    private double HealthScore()
    {
        _health = Items.Best(static item => item.Category is ItemCategory.Health or ItemCategory.Armor);
        return 1.5 * Lure(_health);
    }

    private double ArmsScore()
    {
        _arms = Items.Best(static item => item.Category is ItemCategory.Weapon or ItemCategory.Ammo or ItemCategory.Other);
        return Lure(_arms);
    }

    // An item's worth already grows as health and ammunition run low.
    private double Lure(Item? item) => item is null ? 0 : item.Worth / (1 + (PathDistanceTo(item.Location) / Self.RunSpeed));

    private double AttackScore() => _enemy is null || !Weapons.IsArmed ? 0 : Math.Min(Strength, 150) / (_enemy.IsVisible ? 12.0 : 30.0);

    private void Attack()
    {
        if (_enemy!.IsVisible) Footwork.Strafe(_enemy);
        else if (Senses.Locate(_enemy) is { } probably && float.IsFinite(PathDistanceTo(probably))) Navigator.GoTo(probably);
        else Roam();
    }

    private void Roam()
    {
        if (Items.Best() is { } item) Navigator.GoTo(item);
        else if (!Navigator.IsNavigating && World.NavPoints.Count > 0) Navigator.GoTo(World.NavPoints[Random.Next(World.NavPoints.Count)]);
    }
}
