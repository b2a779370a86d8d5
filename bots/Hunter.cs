using System.ComponentModel;
using System.Numerics;

namespace GameBots.Samples;

/// <summary>A duellist. Its hands always fight, while its needs compete for its legs.</summary>
[Description("Arms itself, hunts, dodges, and takes cover when hurt.")]
public sealed class Hunter : Bot
{
    private const int BadlyHurt = 40;

    private readonly Cooldown _coverSearch = new(seconds: 1.5);
    private Player? _enemy;
    private Item? _health;
    private Item? _arms;
    private Vector3? _cover;

    private int Strength => Self.Health + Self.Armor;

    /// <inheritdoc/>
    protected override void OnStart()
    {
        Sight.Prepare();
        Needs.Add("take cover", CoverScore, () => Navigator.GoTo(_cover!.Value));
        Needs.Add("find health", HealthScore, () => Navigator.GoTo(_health!));
        Needs.Add("find ammunition", ArmsScore, () => Navigator.GoTo(_arms!));
        Needs.Add("attack", AttackScore, Attack);
        Needs.Add("roam", () => 10, Roam);
    }

    /// <inheritdoc/>
    protected override void OnTick()
    {
        _enemy = Senses.LastEnemy;
        if (_enemy is { IsVisible: true }) Weapons.ShootAt(_enemy);
        else Weapons.HoldFire();

        if (Senses.Threat is { } threat) Movement.Face(threat);
        else Movement.FaceForward();

        Needs.Pursue();
        if (Senses.Incoming is { } projectile) Footwork.Dodge(projectile);
    }

    private double CoverScore()
    {
        if (Strength > BadlyHurt || _enemy is not { IsVisible: true }) return 0;
        if (_coverSearch.TryUse(World.Time)) _cover = Sight.FindCover(World.VisibleEnemies);
        return _cover is { } cover && Self.DistanceTo(cover) is > 50 and < 400 ? 90 : 0;
    }

    private double HealthScore()
    {
        _health = Strength < 100 ? Items.Best(static item => item.Category is ItemCategory.Health or ItemCategory.Armor) : null;
        return _health is null ? 0 : 110 - Strength;
    }

    private double ArmsScore()
    {
        _arms = Weapons.IsArmed ? null : Items.Best(static item => item.Category is ItemCategory.Weapon or ItemCategory.Ammo);
        return _arms is null ? 0 : 80;
    }

    private double AttackScore() => _enemy is null ? 0 : _enemy.IsVisible ? 60 : Strength > 100 ? 30 : 0;

    private void Attack()
    {
        if (_enemy!.IsVisible) Footwork.Strafe(_enemy);
        else if (Senses.Locate(_enemy) is { } probably) Navigator.GoTo(probably);
    }

    private void Roam()
    {
        if (Items.Best() is { } item) Navigator.GoTo(item);
        else if (!Navigator.IsNavigating && World.NavPoints.Count > 0) Navigator.GoTo(World.NavPoints[Random.Next(World.NavPoints.Count)]);
    }
}
