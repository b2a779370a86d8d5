namespace GameBots;

/// <summary>Applies the server's messages to one bot's world, and raises the events that they mean. This part reads batches.</summary>
internal sealed partial class WorldUpdater
{
    // The game removes a dropped weapon after about this long.
    private const double DroppedItemSeconds = 16;

    // So near that nothing can hide it, and the server shows all things within 300 whichever way the bot faces.
    private const float ArmsLength = 80;

    private readonly BotContext _context;
    private readonly Scorekeeper _scorekeeper;
    private readonly World _world;
    private readonly Self _self;
    private readonly FlagTracker _flags;
    private readonly Action<Player> _onPlayerHidden;
    private readonly Action<Projectile> _onProjectileHidden;
    private readonly List<Item> _droppedItems = [];
    private WorldLists? _lists;
    private ListedSpots _spots = new();
    private long _batch;
    private bool _isInBatch;
    private bool _batchHasSelf;

    public WorldUpdater(BotContext context, Scorekeeper scorekeeper)
    {
        (_context, _scorekeeper, _world, _self) = (context, scorekeeper, context.World, context.World.Self);
        _lists = new WorldLists(_world);
        _flags = new FlagTracker(context);
        _onPlayerHidden = player => context.Raise(new PlayerLost(player));
        _onProjectileHidden = _world.ProjectileTable.Remove;
    }

    /// <summary>The batches that were completed since the session last reset this.</summary>
    public int NewBatches { get; set; }

    /// <summary>Whether a position has come since the session last reset this.</summary>
    public bool HasMoved { get; set; }

    public string? EndReason { get; private set; }

    /// <summary>Ends the handshake. The graph is fixed from here on, since paths and other bots hold on to it.</summary>
    public void CompleteLists()
    {
        _spots = _lists!.Complete();
        _lists = null;
    }

    public void Apply(ServerMessage message)
    {
        // The most frequent first: each case is one more comparison.
        switch (message)
        {
            case PositionUpdateMessage update: OnUpdate(update); break;
            case NavPointMessage point when _lists is null: _spots.Update(point, _world.Time); break;
            case ItemMessage item: OnItem(item); break;
            case PlayerMessage player: OnPlayer(player); break;
            case BatchBeginMessage begin: OnBegin(begin.Time); break;
            case SelfMessage self: OnSelf(self); break;
            case BatchEndMessage: OnEnd(); break;
            case MoverMessage mover: OnMover(mover); break;
            case ProjectileMessage projectile: OnProjectile(projectile); break;
            case FlagMessage flag: _flags.Update(flag.Id, flag.Team, flag.State, flag.Location, flag.Holder, _batch); break;
            case BombMessage ball: _flags.Update(ball.Id, Team.None, ball.State, ball.Location, ball.Holder, _batch); break;
            case PlayerScoreMessage score: OnScore(score); break;
            case TeamScoreMessage { Team: Team.Red or Team.Blue } score: _world.Game.TeamScores[(int)score.Team] = score.Score; break;
            case NavPointMessage point: _lists!.AddPoint(point); break;
            case NavLinkMessage link: _lists?.AddLink(link); break;
            default: ApplyEvent(message); break;
        }
    }

    private void OnBegin(GameTime time)
    {
        (_world.Time, _isInBatch, _batchHasSelf) = (time, true, false);
        if (_batch++ == 0)
        {
            _spots.StartClocks(time);
        }

        _context.Clock.OnBatch(time);
        _scorekeeper.OnTime(time);
    }

    private void OnEnd()
    {
        if (!_isInBatch)
        {
            return;
        }

        _isInBatch = false;
        HideUnseen();
        for (int i = _droppedItems.Count - 1; i >= 0; i--)
        {
            var item = _droppedItems[i];
            if (!item.IsVisible && (_world.Time - (item.LastSeen ?? default) > DroppedItemSeconds || _self.DistanceTo(item) < ArmsLength))
            {
                Forget(item);
            }
        }

        NewBatches += _batchHasSelf || _self.IsAlive ? 1 : 0;
    }

    private void HideUnseen()
    {
        _world.PlayerTable.HideUnseen(_batch, _onPlayerHidden);
        _world.ItemTable.HideUnseen(_batch);
        _world.MoverTable.HideUnseen(_batch);
        _world.FlagTable.HideUnseen(_batch);
        _world.ProjectileTable.HideUnseen(_batch, _onProjectileHidden);
    }

    private void OnUpdate(PositionUpdateMessage update)
    {
        _context.OnUpdate();
        Place(update.Location, update.Rotation, update.Velocity);
    }

    private void OnSelf(SelfMessage message)
    {
        // Not at SPW, which tells nothing of the new body.
        if (!_self.IsAlive)
        {
            (_self.IsAlive, _self.IsInAir, _isEquipping) = (true, false, false);
            _context.Raise(new Spawned());
        }

        _batchHasSelf = true;
        _self.Id = message.BotId.IsNone ? _self.Id : message.BotId;
        _self.Name = message.Name;
        _self.Team = message.Team;
        _world.Game.IsTeamGame |= !_hasGameInfo && message.Team != Team.None;
        _self.Health = message.Health ?? _self.Health;
        _self.Armor = message.Armor ?? 0;
        _self.SmallArmor = message.SmallArmor ?? 0;
        _self.Adrenaline = message.Adrenaline ?? 0;
        _self.HasDoubleDamage = message.UDamageTime > _world.Time;
        _self.HasCombo = message.Combo is { IsNone: false };
        _self.IsCrouched = message.Crouched == true;
        _self.IsWalking = message.Walking == true;
        _self.FloorNormal = message.FloorNormal ?? default;
        _self.FloorLocation = _self.FloorNormal == default ? null : message.FloorLocation;
        Place(message.Location, message.Rotation, message.Velocity);
    }

    private void Place(Vector3 location, Rotation rotation, Vector3 velocity)
    {
        // A walking body has no vertical speed, even on a slope. Nor has one at the top of a jump, which was rising just before.
        bool isRepeat = location == _self.Location && velocity == _self.Velocity;
        _self.IsInAir = velocity.Z != 0 || (_self.IsInAir && _self.Velocity.Z > 0);
        (_self.Location, _self.Rotation, _self.Velocity, HasMoved) = (location, rotation, velocity, true);
        if (!isRepeat)
        {
            _scorekeeper.OnPosition(_context.Clock.UpdateInterval);
        }
    }

    private void OnPlayer(PlayerMessage message)
    {
        if (Other(message.Id) is not { } player)
        {
            return;
        }

        (player.Name, player.Team, player.IsSpectator) = (message.Name, message.Team, message.Spectator);
        if (_isInBatch && message.Location is { } location)
        {
            (player.Location, player.Rotation, player.Velocity) = (location, message.Rotation ?? default, message.Velocity ?? default);
            player.WeaponClass = message.Weapon is { IsNone: false } weapon ? weapon.Value : null;
            (player.IsFiring, player.IsAltFiring, player.IsCrouched) = (message.Firing > 0, message.Firing == 2, message.Crouched == true);
            if (_world.PlayerTable.See(player, _batch, _world.Time))
            {
                _context.Raise(new PlayerSeen(player));
            }
        }
    }

    private void OnItem(ItemMessage message)
    {
        var item = _world.ItemTable.FindOrAdd(message.Id);
        if (message.Dropped && !item.IsDropped)
        {
            _droppedItems.Add(item);
        }

        Describe(item, message.Type, message.Location, message.Amount, message.Dropped);
        if (_isInBatch)
        {
            _world.ItemTable.See(item, _batch, _world.Time);
            item.NotePresent(_world.Time);
        }
        else if (message.NavPointId is { } spot)
        {
            _lists?.AddItemSpot(spot, item);
        }
    }

    private void Describe(Item item, ObjectId pickupClass, Vector3 location, int amount, bool isDropped)
    {
        (item.Location, item.Amount, item.IsDropped) = (location, amount, isDropped);
        if (item.PickupClass != pickupClass.Value)
        {
            item.PickupClass = pickupClass.Value;
            item.Category = ItemCategories.Of(item.PickupClass, _world.ItemClasses.GetValueOrDefault(item.PickupClass)?.ItemCategory);
        }
    }

    private void Forget(Item dropped)
    {
        dropped.NoteMissing(_world.Time);
        _droppedItems.Remove(dropped);
        _world.ItemTable.Remove(dropped);
    }

    private void OnMover(MoverMessage message)
    {
        var mover = _world.MoverTable.FindOrAdd(message.Id);
        (mover.Location, mover.Velocity, mover.IsMoving) = (message.Location, message.Velocity, message.IsMoving);
        (mover.MoveSeconds, mover.OpenSeconds, mover.Trigger) = (message.MoveTime, message.OpenTime, message.State);
        mover.IsTriggeredByDamage = message.DamageTrig;
        mover.RestLocation = message.BasePos ?? mover.RestLocation;
        mover.DelaySeconds = message.DelayTime ?? mover.DelaySeconds;
        if (_isInBatch)
        {
            _world.MoverTable.See(mover, _batch, _world.Time);
        }
    }

    private void OnProjectile(ProjectileMessage message)
    {
        var projectile = _world.ProjectileTable.FindOrAdd(message.Id);
        (projectile.Location, projectile.Velocity) = (message.Location, message.Velocity);
        (projectile.ProjectileClass, projectile.DamageRadius) = (message.Type.Value, message.DamageRadius);
        projectile.ShooterLocation = message.Origin == default ? null : message.Origin;
        _world.ProjectileTable.See(projectile, _batch, _world.Time);
    }

    private void OnScore(PlayerScoreMessage score)
    {
        if (Other(score.Id) is { } player)
        {
            (player.Score, player.Deaths) = (score.Score, score.Deaths);
        }
        else if (score.Id == _self.Id)
        {
            (_self.Score, _self.Deaths) = (score.Score, score.Deaths);
        }
    }

    /// <summary>The player with this id, added if new; null for nobody and for the bot itself.</summary>
    private Player? Other(ObjectId id) => id.IsNone || id == _self.Id ? null : _world.PlayerTable.FindOrAdd(id);
}
