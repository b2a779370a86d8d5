using System.Runtime.InteropServices;
using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots.Arena;

/// <summary>Moves bodies, and does to them what the places that they reach do: pads, teleporters, falls and hazards.</summary>
internal sealed class Motion
{
    private const float FootstepSpeed = 250;
    private const double FootstepInterval = 0.35;

    // Guesses: how long a breath lasts in deep water, and the health lost each second after that.
    private const double BreathSeconds = 20;
    private const int DrowningDamage = 10;

    private readonly ArenaGame _game;
    private readonly LevelJumpPad[] _pads;
    private readonly LevelTeleporter[] _teleporters;
    private readonly Hazard[] _hazards;
    private readonly Cylinder _portalSize;
    private readonly List<Obstacle> _obstacles = [];

    public Motion(ArenaGame game)
    {
        var (options, facts, usual) = (game.Options, game.Map.Facts, PawnPhysics.Default);
        (_game, _pads, _teleporters, _hazards) = (game, [.. facts.JumpPads], [.. facts.Teleporters], [.. facts.Hazards]);
        _portalSize = Cylinder.NavPoint * options.TouchFactor;
        Physics = usual with
        {
            RunSpeed = usual.RunSpeed * options.SpeedFactor,
            Acceleration = usual.Acceleration * options.AccelerationFactor,
            AirControl = options.AirControl,
            WalkFactor = options.WalkFactor,
            DodgeFactor = options.DodgeSpeedFactor,
            DodgeUpSpeed = options.DodgeSpeedZ,
            DodgeLandingFactor = options.DodgeLandingFactor,
            MaxFallSpeed = options.MaxFallSpeed,
            EyeHeight = options.EyeHeight,
        };
        Mover = new PawnMover(game.Scenery.Geometry, Physics);
    }

    public PawnPhysics Physics { get; }

    public PawnMover Mover { get; }

    /// <summary>The movers, and the other players within a distance of a point. Valid until the next call.</summary>
    public ReadOnlySpan<Obstacle> ObstaclesNear(Vector3 point, float distance, ArenaPlayer? self)
    {
        _obstacles.Clear();
        foreach (var mover in _game.Scenery.Movers)
        {
            if (mover.Shape is { } shape)
            {
                _obstacles.Add(Obstacle.Brush(mover.ObstacleId, shape, mover.Offset));
            }
        }

        var players = _game.Roster.Players;
        for (int i = 0; i < players.Count && distance > 0; i++)
        {
            if (players[i] is { IsAlive: true } other && other != self && other.Location.IsWithin(distance, point))
            {
                _obstacles.Add(Obstacle.Cylinder(_game.Scenery.Movers.Length + 1 + i, other.Location, Physics.Radius, other.HalfHeight));
            }
        }

        return CollectionsMarshal.AsSpan(_obstacles);
    }

    /// <summary>Stands a body at a point or just beside it, clear of the other players.</summary>
    public bool TryStand(Vector3 point, ArenaPlayer? self, out PawnState pawn) => Mover.TryPlace(point, out pawn, ObstaclesNear(point, 500, self));

    public bool IsDeadly(Vector3 point) => HazardAt(point) is not null || point.Z < _game.Scenery.KillZ;

    public void Move(ArenaPlayer player)
    {
        var input = player.Legs.Steer();
        float reach = 200 + (player.Velocity.Length() * _game.TickSeconds);
        var result = Mover.Step(ref player.Pawn, input, _game.TickSeconds, ObstaclesNear(player.Location, reach, player));
        player.Gaze.Turn(_game.TickSeconds);
        Feel(player, result);
        if (player.IsAlive)
        {
            UsePortals(player);
            SufferHazards(player);
        }
    }

    /// <summary>Puts a living player somewhere else, at the speed that it had. False if it does not fit there.</summary>
    public bool TryTeleport(ArenaPlayer player, Vector3 destination)
    {
        if (!TryStand(destination, player, out var pawn))
        {
            return false;
        }

        player.Pawn = pawn with { Velocity = player.Velocity.Flat() };
        player.Legs.ForgetLastStride();
        player.Surroundings.Portal = PortalTouchedBy(player);
        return true;
    }

    private void Feel(ArenaPlayer player, in StepResult result)
    {
        var movers = _game.Scenery.Movers;
        ref var around = ref player.Surroundings;
        if (result.HitWall)
        {
            var mover = result.WallId == Obstacle.Level ? null : movers[result.WallId - 1];
            mover?.Bump();
            if (TryRepeat(ref around.NextWall, 0.5))
            {
                player.News.HitWall(mover?.WireName ?? new(_game.Scenery.LevelId), result.WallNormal);
            }
        }

        if (result.BumpedId != 0)
        {
            var other = _game.Roster.Players[result.BumpedId - movers.Length - 1];
            Bump(player, other);
            Bump(other, player);
        }

        if (result.LeftLedge || result.StoppedAtLedge)
        {
            player.News.ReachedLedge(fell: result.LeftLedge);
        }

        if (result.StoppedAtLedge)
        {
            player.Legs.HaltAtLedge();
        }

        if (result.Landed)
        {
            player.News.Landed(player.Pawn.FloorNormal);
            player.Legs.Landed();
            Ears.Spread(_game, player, Sound.Landing);
            if ((int)Physics.FallDamage(result.LandingSpeed) is > 0 and int damage && HazardAt(player.Location) is not { Kind: HazardKind.Water })
            {
                _game.Harm.Hurt(player, null, damage, DamageType.Fell);
            }
        }
        else if (player.Pawn.IsOnGround && player.Velocity.LengthSquared() > FootstepSpeed * FootstepSpeed && TryRepeat(ref around.NextFootstep, FootstepInterval))
        {
            Ears.Spread(_game, player, Sound.Footstep);
        }
    }

    private void Bump(ArenaPlayer player, ArenaPlayer other)
    {
        if (TryRepeat(ref player.Surroundings.NextBump, 0.5))
        {
            player.News.Bumped(other);
        }
    }

    private bool TryRepeat(ref double next, double interval)
    {
        bool isDue = _game.IsDue(next);
        next = isDue ? _game.Time + interval : next;
        return isDue;
    }

    private object? PortalTouchedBy(ArenaPlayer player)
    {
        foreach (var pad in _pads)
        {
            if (player.Touches(pad.Location, _portalSize))
            {
                return pad;
            }
        }

        foreach (var teleporter in _teleporters)
        {
            if (player.Touches(teleporter.Location, _portalSize))
            {
                return teleporter;
            }
        }

        return null;
    }

    // Only a new touch counts, or an exit that leads back would never let go.
    private void UsePortals(ArenaPlayer player)
    {
        object? portal = PortalTouchedBy(player);
        if (ReferenceEquals(portal, player.Surroundings.Portal))
        {
            return;
        }

        player.Surroundings.Portal = portal;
        if (portal is LevelJumpPad pad)
        {
            player.Pawn.Launch(pad.Velocity);
        }
        else if (portal is LevelTeleporter teleporter)
        {
            if (TryTeleport(player, teleporter.Destination))
            {
                player.Gaze.Snap(new Rotation(0, teleporter.Yaw, 0));
            }
            else
            {
                player.Surroundings.Portal = null;
            }
        }
    }

    private Hazard? HazardAt(Vector3 point)
    {
        foreach (var hazard in _hazards)
        {
            if (hazard.Contains(point))
            {
                return hazard;
            }
        }

        return null;
    }

    private void SufferHazards(ArenaPlayer player)
    {
        if (!(player.Location.Z >= _game.Scenery.KillZ))
        {
            _game.Harm.Kill(player, null, DamageType.Fell);
            return;
        }

        ref var around = ref player.Surroundings;
        var hazard = HazardAt(player.Location);
        bool drowns = hazard is { Kind: HazardKind.Water, DamagePerSecond: <= 0 };
        var cause = hazard?.Kind switch { HazardKind.Lava => DamageType.Lava, HazardKind.Water => DamageType.Drowned, _ => DamageType.Fell };
        if (!ReferenceEquals(hazard, around.Hazard))
        {
            (around.Hazard, around.NextPain) = (hazard, _game.Time + (drowns ? BreathSeconds : 0));
            player.News.EnteredVolume(hazard, cause);
        }

        if (hazard is { Kind: HazardKind.Pit, DamagePerSecond: <= 0 })
        {
            _game.Harm.Kill(player, null, cause);
        }
        else if (hazard is not null && TryRepeat(ref around.NextPain, 1))
        {
            _game.Harm.Hurt(player, null, drowns ? DrowningDamage : MathF.Max(1, hazard.DamagePerSecond), cause);
        }
    }
}

/// <summary>What a body is in or on, and the game times from which it may notice things again.</summary>
internal struct BodySurroundings
{
    /// <summary>The jump pad or teleporter that it is touching.</summary>
    public object? Portal;
    public Hazard? Hazard;
    public double NextPain;
    public double NextWall;
    public double NextBump;
    public double NextFootstep;
}
