using GameBots.Geometry;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Arena;

/// <summary>Gives players bodies, at a player start or where a command says.</summary>
internal sealed class Spawner
{
    private const float NearRival = 3000;

    private readonly ArenaGame _game;
    private readonly StartSpot[] _starts;

    /// <summary>For a map with no starts, and for a crowd that fills them all.</summary>
    private readonly StartSpot[] _reserves;
    private readonly float[] _penalties;
    private readonly int[] _order;

    public Spawner(ArenaGame game)
    {
        _game = game;
        _reserves = [.. Reserves(game.Map).Select(point => new StartSpot("", point, 0, LevelFacts.NoTeam))];
        _starts = game.Map.Facts.Starts.Count > 0 ? [.. game.Map.Facts.Starts] : _reserves;
        if (_starts.Length == 0)
        {
            throw new InvalidDataException($"{game.Map.Name} has no player start, navpoint or mesh, so the arena has nowhere to put a bot.");
        }

        (_penalties, _order) = (new float[_starts.Length], new int[_starts.Length]);
    }

    public void SpawnThoseDue()
    {
        foreach (var player in _game.Roster.Players)
        {
            if (!player.IsAlive && !player.Settings.ManualSpawn && _game.IsDue(player.SpawnsAt) && !_game.Rules.IsOut(player))
            {
                Spawn(player, default, default);
            }
        }
    }

    /// <summary>RESPAWN: kills the player if it lives, then spawns it.</summary>
    public void Respawn(ArenaPlayer player, Vector3 location, Rotation rotation)
    {
        _game.Harm.Execute(player);
        Spawn(player, location, rotation);
    }

    /// <summary>A zero location picks a player start. If the body fits nowhere, the player stays dead, and is not told.</summary>
    public void Spawn(ArenaPlayer player, Vector3 location, Rotation rotation)
    {
        if (_game.IsOver || _game.Rules.IsOut(player))
        {
            return;
        }

        PawnState pawn;
        if (location == default ? !TryChooseStart(player, out pawn, out rotation) : !TryFit(player, location, out pawn))
        {
            player.SpawnsAt = _game.Time + (location == default ? 1 : 0);
            return;
        }

        player.Embody(pawn, rotation);
        player.News.Spawned();
        player.Connection?.RestartBatches();
        _game.Pickups.Equip(player);
        if (_game.Options.WeaponReadyAtSpawn)
        {
            player.Hands.FillIfEmpty();
        }
    }

    private static IEnumerable<Vector3> Reserves(GameMap map) =>
        map.Graph is { Points.Count: > 0 } graph ? graph.Points.Where(point => point.Kind is NavPointKind.PathNode or NavPointKind.InventorySpot or NavPointKind.PlayerStart).Select(point => point.Location)
        : map.Content.Mesh is { } mesh
            ? mesh.Polygons.Select(corners => (corners.Aggregate(Vector3.Zero, (sum, corner) => sum + mesh.Vertices[corner]) / corners.Length) + new Vector3(0, 0, 44))
                .Where((_, index) => index % Math.Max(1, mesh.Polygons.Length / 64) == 0)
            : [];

    private bool TryFit(ArenaPlayer player, Vector3 location, out PawnState pawn)
    {
        var (scenery, physics) = (_game.Scenery, _game.Motion.Physics);
        var bounds = scenery.Geometry.Bounds;
        pawn = new PawnState { Location = location };
        if (!bounds.Touches(Box.Around(location, new Vector3(0, 0, Sight.Radius))))
        {
            return false;
        }

        // Well above a floor, with room all round, a body appears in the air and falls.
        bool isInAir = scenery.FloorUnder(location, location.Z - bounds.Min.Z + 1)?.Distance > 2 * physics.HalfHeight + physics.StepHeight
            && !scenery.Geometry.Overlaps(location, physics.Radius, physics.HalfHeight)
            && !_game.Roster.Players.Exists(other => other.IsAlive && other.Touches(location, new(physics.Radius, physics.HalfHeight)));
        return isInAir || _game.Motion.TryStand(location, player, out pawn);
    }

    private bool TryChooseStart(ArenaPlayer player, out PawnState pawn, out Rotation rotation)
    {
        for (int i = 0; i < _starts.Length; i++)
        {
            (_penalties[i], _order[i]) = (Penalty(_starts[i], player), i);
        }

        Array.Sort(_penalties, _order);
        foreach (int index in _order)
        {
            if (_game.Motion.TryStand(_starts[index].Location, player, out pawn))
            {
                rotation = new Rotation(0, _starts[index].Yaw, 0);
                return true;
            }
        }

        (pawn, rotation) = (default, default);
        for (int attempt = 0; attempt < Math.Min(_reserves.Length, 8); attempt++)
        {
            if (_game.Motion.TryStand(_reserves[_game.Random.Next(_reserves.Length)].Location, player, out pawn))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Mostly chance, but away from the other team's base, from where somebody stands, and from an opponent's sight.</summary>
    private float Penalty(StartSpot start, ArenaPlayer player)
    {
        bool isForeign = _game.Type == ArenaGameType.CaptureTheFlag && start.Team != LevelFacts.NoTeam && start.Team != player.Team;
        float penalty = _game.Random.NextSingle() + (isForeign ? 1e6f : 0);
        foreach (var other in _game.Roster.Players)
        {
            if (other.IsAlive && other.Location.IsWithin(NearRival, start.Location))
            {
                penalty += other.Location.IsWithin(100, start.Location) ? 100
                    : !other.IsTeammateOf(player) && !_game.Scenery.IsBlocked(other.Eye, start.Location) ? 1
                    : 0;
            }
        }

        return penalty;
    }
}
