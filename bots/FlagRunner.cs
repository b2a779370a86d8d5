using System.ComponentModel;
using System.Numerics;

namespace GameBots.Samples;

/// <summary>One of a team at capture the flag. The members deal out the roles by rank: one attacks, the next escorts, the third defends.</summary>
[Description("Plays capture the flag in a team: attacks, escorts or defends.")]
public sealed class FlagRunner : Bot
{
    private const float GuardedRadius = 1200;

    private Item? _item;

    private enum Role { Attacker, Escort, Defender }

    private Role Job => (Role)(Squad.Rank % 3);

    private Flag Ours => World.OwnFlag!;

    private Flag Theirs => World.EnemyFlag!;

    private Vector3 Home => Ours.BaseLocation ?? Ours.Location;

    /// <summary>Whoever was seen with the enemy's flag, or else the attacker.</summary>
    private Player? Escorted => Theirs.Carrier ?? (Job == Role.Escort ? Squad.Members[Squad.Rank - 1] : null);

    /// <inheritdoc/>
    protected override void OnStart()
    {
        Squad.SharesSightings = true;
        Needs.Add("bring the flag home", () => Theirs.IsCarriedByMe ? 100 : 0, BringHome);
        Needs.Add("recover our flag", RecoveryScore, Recover);
        Needs.Add("take the flag", () => Theirs.State != FlagState.Held && Theirs.IsVisible && Self.DistanceTo(Theirs) < 600 ? 80 : 0, Attack);
        Needs.Add("equip", EquipmentScore, () => Fetch(_item!));
        Needs.Add("defend", () => Job == Role.Defender ? 40 : 0, Defend);
        Needs.Add("escort", () => Escorted is { IsVisible: true } ? 30 : 0, Escort);
        Needs.Add("attack", () => 20, Attack);
    }

    /// <inheritdoc/>
    protected override void OnTick()
    {
        var enemy = World.OwnFlag?.Carrier is { IsVisible: true } thief ? thief : World.NearestVisibleEnemy;
        if (enemy is not null) Weapons.ShootAt(enemy);
        else Weapons.HoldFire();

        if (Senses.Threat is { } threat) Movement.Face(threat);
        else Movement.FaceForward();

        if (World.OwnFlag is not null && World.EnemyFlag is not null) Needs.Pursue();
        else if (Items.Best() is { } item) Fetch(item);

        if (Senses.Incoming is { } projectile) Footwork.Dodge(projectile);
    }

    // The enemy's flag scores only while ours is at home, so the carrier fetches ours if it sees it lying.
    private void BringHome()
    {
        if (Ours is { State: FlagState.Dropped, IsVisible: true }) Navigator.GoTo(Ours);
        else if (Ours.State == FlagState.Home) Navigator.GoTo(Home);
        else Defend();
    }

    private double RecoveryScore() => Ours.State == FlagState.Home ? 0 : Ours.IsVisible ? 90 : Job == Role.Defender || Theirs.State == FlagState.Held ? 50 : 0;

    private void Recover()
    {
        if (Ours.IsVisible) Navigator.GoTo(Ours);
        else if (Ours.Carrier is { } thief && Senses.Locate(thief) is { } probably) Navigator.GoTo(probably);
        else if (!Navigator.IsNavigating) Navigator.GoTo(World.NavPoints[Random.Next(World.NavPoints.Count)]);
    }

    private double EquipmentScore()
    {
        _item = Items.Best(static item => item.Worth >= 20);
        return _item is not null && PathDistanceTo(_item.Location) < 12 * _item.Worth ? 60 : 0;
    }

    private void Fetch(Item item)
    {
        if (Squad.Claim(item)) Navigator.GoTo(item);
    }

    private void Defend()
    {
        if (World.NearestVisibleEnemy is { } enemy && Self.DistanceTo(Home) < GuardedRadius) Footwork.Strafe(enemy);
        else if (Items.Best(item => Vector3.Distance(item.Location, Home) < GuardedRadius) is { } item) Fetch(item);
        else Navigator.GoTo(Home);
    }

    private void Escort() => Navigator.Follow(Escorted!, distance: 200);

    // While a teammate has the flag, the way to the enemy's base is also the way to meet it.
    private void Attack()
    {
        if (Theirs.State == FlagState.Held) Navigator.GoTo(Theirs.BaseLocation ?? Theirs.Location);
        else Navigator.GoTo(Theirs);
    }
}
