using System.ComponentModel;
using System.Numerics;
using GameBots.Protocol.Commands;

namespace GameBots.Samples;

/// <summary>
/// One of a team at capture the flag. The members deal out the roles by rank: one attacks, the next escorts, and the third defends
/// once there is a lead to defend.
/// </summary>
[Description("Plays capture the flag in a team: attacks, escorts or defends.")]
public sealed class FlagRunner : Bot
{
    // In Unreal units: how far from home a defender goes, and how far from the enemy's flag the dash for it begins.
    private const float GuardedRadius = 1200;
    private const float DashDistance = 1400;

    private static readonly StartCombo Speed = new() { Type = new("xGame.ComboSpeed") };

    private Item? _item;

    private Flag Ours => World.OwnFlag!;

    private Flag Theirs => World.EnemyFlag!;

    private Vector3 Home => Ours.BaseLocation ?? Ours.Location;

    private Vector3 TheirBase => Theirs.BaseLocation ?? Theirs.Location;

    private bool IsDefender => Squad.Rank % 3 == 2 && World.Game.ScoreOf(Ours.Team) > World.Game.ScoreOf(Theirs.Team);

    private bool IsDashing => Theirs.IsCarriedByMe || (Theirs.State == FlagState.Home && Self.DistanceTo(Theirs) < DashDistance && !IsDefender);

    /// <inheritdoc/>
    protected override void OnStart()
    {
        Squad.SharesSightings = true;
        Footwork.Weaves = true;
        (Formation.Frame, Formation.WaitsForFollowers) = (FormationFrame.Course, false);
        Needs.Add("bring the flag home", () => Theirs.IsCarriedByMe ? 200 : 0, BringHome);
        Needs.Add("recover our flag", RecoveryScore, Recover);
        Needs.Add("take the flag", () => Theirs is { State: not FlagState.Held, IsVisible: true } && Self.DistanceTo(Theirs) < 600 ? 80 : 0, Attack);
        Needs.Add("equip", EquipmentScore, () => Fetch(_item!));
        Needs.Add("defend", () => IsDefender ? 40 : 0, Defend);
        Needs.Add("escort", EscortScore, Escort);
        Needs.Add("attack", () => 20, Attack);
    }

    /// <inheritdoc/>
    protected override void OnTick()
    {
        var enemy = World.OwnFlag?.Carrier is { IsVisible: true } thief ? thief : World.NearestVisibleEnemy;
        if (enemy is not null) Weapons.ShootAt(enemy);
        else Weapons.HoldFire();

        if (World.OwnFlag is null || World.EnemyFlag is null)
        {
            Status = "no flags in this game";
            if (Items.Best() is { } item) Fetch(item);
            return;
        }

        // Defenders respawn beside their flag, so killing them gains little. The dash is made behind the shield, and home backwards.
        Weapons.Use(IsDashing ? WeaponType.ShieldGun : null, alt: true);
        if (IsDashing && Self is { Adrenaline: >= 100, HasCombo: false }) Send(Speed);
        if ((Theirs.IsCarriedByMe ? TheirBase : Senses.Threat) is { } danger) Movement.Face(danger);
        else Movement.FaceForward();

        Formation.Leads = Theirs.State == FlagState.Held ? Theirs.IsCarriedByMe : Squad.Rank % 3 == 0;
        Needs.Pursue();
    }

    // Their flag scores only while ours is at home.
    private void BringHome()
    {
        if (Ours is { State: FlagState.Dropped, IsVisible: true }) Navigator.GoTo(Ours);
        else if (Ours.State == FlagState.Home) Navigator.GoTo(Home);
        else Defend();
    }

    private double RecoveryScore() => Ours.State == FlagState.Home ? 0 : Ours.IsVisible ? 100 : IsDefender || Theirs.State == FlagState.Held ? 50 : 0;

    private void Recover()
    {
        if (Ours.IsVisible) Navigator.GoTo(Ours);
        else if (Ours.Carrier is { } thief && Senses.Locate(thief) is { } probably) Navigator.GoTo(probably);
        else Wander(within: float.PositiveInfinity);
    }

    // A point of worth pays for six units of the way.
    private double EquipmentScore()
    {
        _item = Items.Best(static item => item.Worth >= 20);
        return _item is not null && PathDistanceTo(_item.Location) < 6 * _item.Worth ? 60 : 0;
    }

    private void Fetch(Item item)
    {
        if (Squad.Claim(item)) Navigator.GoTo(item);
    }

    private void Defend()
    {
        if (World.NearestVisibleEnemy is { } enemy && Self.DistanceTo(Home) < GuardedRadius) Footwork.Strafe(enemy);
        else if (Items.Best(item => Vector3.Distance(item.Location, Home) < GuardedRadius) is { } item) Fetch(item);
        else if (Self.DistanceTo(Home) > GuardedRadius) Navigator.GoTo(Home);
        else Wander(within: GuardedRadius / 2);
    }

    private void Wander(float within)
    {
        if (Navigator.IsNavigating) return;
        var points = World.NavPoints.Where(point => Vector3.Distance(point.Location, Home) < within).ToList();
        if (points.Count > 0) Navigator.GoTo(points[Random.Next(points.Count)]);
    }

    // The attacker is escorted up to the first enemy, where it is better to weave. A carrier is left only to hold up its pursuers.
    private double EscortScore()
    {
        if (Formation.Leads || Formation.Leaders is not [var leader, ..] || Senses.Locate(leader) is not { } location) return 0;
        var (isNear, isQuiet) = (Self.DistanceTo(location) < 600, World.NearestVisibleEnemy is null);
        return (Theirs.State == FlagState.Held ? isNear || isQuiet : isNear && isQuiet) ? 30 : 0;
    }

    private void Escort()
    {
        if (!Formation.Hold(Formation.Leaders[0], FormationShape.Wedge, spacing: 150)) Attack();
    }

    // While a teammate has their flag, their base is where its pursuers come from.
    private void Attack()
    {
        if (Theirs.State == FlagState.Held) Navigator.GoTo(TheirBase);
        else Navigator.GoTo(Theirs);
    }
}
