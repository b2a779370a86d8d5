namespace GameBots;

// The messages that come when something happens, and those that describe the game.
internal sealed partial class WorldUpdater
{
    // Far above any real game's, and a bound for a server that invents names without end.
    private const int MaxListedNames = 1024;

    private const string PrivatePrefix = "Private:";

    private static readonly Landed LandedEvent = new();

    // From SPW to the first batch, pickups are the starting equipment.
    private bool _isEquipping;

    // A server's ini can drop NFO. Then the bot's id tells the map, and its team whether there are teams.
    private bool _hasGameInfo;

    private void ApplyEvent(ServerMessage message)
    {
        switch (message)
        {
            case NoiseHeardMessage noise when noise.Source != _self.Id: Hear(noise.Source, noise.Type, noise.Rotation, noise.Distance, isPickup: false); break;
            case PickupHeardMessage noise: Hear(noise.Source, noise.Type, noise.Rotation, noise.Distance, isPickup: true); break;
            case PongMessage pong: _context.Clock.OnPong(pong.Time); break;
            case LandedMessage:
                _self.IsInAir = false;
                _context.Raise(LandedEvent);
                break;
            case WallHitMessage wall: _context.Raise(new Bump(isWall: true, wall.Normal, null, _context.Now)); break;
            case BumpedMessage bump: OnBumped(bump); break;
            case DamagedMessage hurt:
                var attacker = _world.FindPlayer(hurt.Instigator ?? default);
                _context.Raise(new Damage(hurt.Damage, hurt.DamageType.Value, attacker, hurt.CausedByWorld, _context.Now));
                break;
            case HitMessage hit when _world.FindPlayer(hit.Id) is { } victim: _context.Raise(new Hit(victim, hit.Damage, hit.DamageType.Value)); break;
            case ItemPickedUpMessage pickup: OnPickedUp(pickup); break;
            case SpawnedMessage: _isEquipping = true; break;
            case DiedMessage death: OnDied(death); break;
            case KilledMessage kill: OnKilled(kill); break;
            case GlobalChatMessage chat: _context.Raise(new Chat(_world.FindPlayer(chat.Id), chat.Name, chat.Text, ChatAudience.Everyone)); break;
            case TeamChatMessage chat when !chat.Text.StartsWith(Chat.TeamChannelPrefix, StringComparison.Ordinal): OnTeamChat(chat); break;
            case PlayerJoinedMessage joined when Other(joined.Id) is { } player:
                player.Name = joined.Name;
                _context.Raise(new PlayerJoined(player));
                break;
            case PlayerLeftMessage left when _world.FindPlayer(left.Id) is { } player: OnLeft(player); break;
            case GameInfoMessage game: OnGameInfo(game); break;
            case PausedMessage or ResumedMessage: _world.Game.IsPaused = message is PausedMessage; break;
            case MutatorMessage mutator when _world.Game.MutatorNames.Count < MaxListedNames: _world.Game.MutatorNames.Add(mutator.Name); break;
            case ItemClassMessage type when _world.ItemClasses.Count < MaxListedNames: _world.ItemClasses[type.PickupType.Value] = SharedDescriptions.Of(type); break;
            case ConfigurationMessage settings:
                (_self.Id, _self.Name, _self.Settings) = (settings.BotId, settings.Name, settings with { });
                _world.Game.MapName = _hasGameInfo ? _world.Game.MapName : settings.BotId.Value[..Math.Max(0, settings.BotId.Value.LastIndexOf('.'))];
                break;
            case InitializedMessage body:
                (_self.Id, _self.Body) = (body.BotId, body with { });
                break;
            case GameRestartMessage { Finished: true }: OnRestarted(); break;
            case MapChangeMessage change: EndReason = $"The server is changing its map to {BotErrors.Quote(change.MapName)}."; break;
            case FinishedMessage:
                _flags.OnMatchEnd();
                EndReason ??= "The server has ended the game.";
                break;
        }
    }

    private void Hear(ObjectId source, ObjectId sourceClass, Rotation direction, float? distance, bool isPickup)
    {
        var location = _self.Location + (direction.ToDirection() * (distance ?? 0));
        _context.Raise(new Noise(location, isPickup ? null : _world.FindPlayer(source), sourceClass.Value, isPickup, _world.Time));
    }

    private void OnBumped(BumpedMessage bump)
    {
        var away = (_self.Location - bump.Location) with { Z = 0 };
        _context.Raise(new Bump(isWall: false, away == default ? Vector3.UnitZ : Vector3.Normalize(away), _world.FindPlayer(bump.Id), _context.Now));
    }

    private void OnPickedUp(ItemPickedUpMessage pickup)
    {
        var item = _world.FindItem(pickup.Id);
        if (item is null && _isEquipping && !pickup.Dropped)
        {
            return;
        }

        // One that was never seen, such as a weapon dropped behind the bot.
        item ??= new Item(pickup.Id, _world);
        Describe(item, pickup.Type, pickup.Location, pickup.Amount, pickup.Dropped);
        item.NoteTaken(_context.Now);
        _world.ItemTable.Hide(item);
        if (item.IsDropped)
        {
            Forget(item);
        }

        _context.Raise(new PickedUp(item));
    }

    private void OnDied(DiedMessage death)
    {
        (_self.IsAlive, _self.Health) = (false, 0);
        _batch++;
        HideUnseen();
        _flags.OnDeath();
        _context.Clock.OnDeath();
        _scorekeeper.OnDeath();
        _context.Raise(new Death(_world.FindPlayer(death.Killer), death.DamageType.Value));
    }

    private void OnKilled(KilledMessage kill)
    {
        if (Other(kill.Id) is { } victim)
        {
            victim.LastDied = _context.Now;
            bool isByMe = !kill.Killer.IsNone && kill.Killer == _self.Id;
            _context.Raise(new Kill(victim, _world.FindPlayer(kill.Killer), isByMe, kill.DamageType?.Value));
            LoseSightOf(victim);
        }
    }

    private void OnTeamChat(TeamChatMessage chat)
    {
        bool isPrivate = chat.Text.StartsWith(PrivatePrefix, StringComparison.Ordinal);
        string text = isPrivate ? chat.Text[PrivatePrefix.Length..] : chat.Text;
        _context.Raise(new Chat(_world.FindPlayer(chat.Id), chat.Name, text, isPrivate ? ChatAudience.Private : ChatAudience.Team));
    }

    private void OnLeft(Player player)
    {
        LoseSightOf(player);
        player.HasLeft = true;
        _world.PlayerTable.Remove(player);
        _context.Raise(new PlayerLeft(player));
    }

    private void LoseSightOf(Player player)
    {
        if (player.IsVisible)
        {
            _world.PlayerTable.Hide(player);
            _onPlayerHidden(player);
        }
    }

    private void OnRestarted()
    {
        Array.Clear(_world.Game.TeamScores);
        (_self.Score, _self.Deaths) = (0, 0);
        _world.PlayerTable.All.ForEach(player => (player.Score, player.Deaths) = (0, 0));
        _droppedItems.ToList().ForEach(Forget);
        _world.ItemTable.All.ForEach(item => item.NotePresent(_world.Time));
    }

    private void OnGameInfo(GameInfoMessage message)
    {
        var game = _world.Game;
        (game.MapName, _hasGameInfo) = (message.Level, true);
        game.Type = message.Gametype.ToUpperInvariant() switch
        {
            "BOTDEATHMATCH" => GameType.Deathmatch,
            "BOTTEAMGAME" => GameType.TeamDeathmatch,
            "BOTCTFGAME" => GameType.CaptureTheFlag,
            "BOTDOUBLEDOMINATION" => GameType.Domination,
            "BOTBOMBINGRUN" => GameType.BombingRun,
            _ => GameType.Other,
        };
        game.IsTeamGame = game.Type is not (GameType.Deathmatch or GameType.Other) || message.MaxTeams is not null;
        game.WeaponsStay = message.WeaponStay;
        game.IsPaused = message.GamePaused || message.BotsPaused;
        game.ScoreLimit = (message.FragLimit ?? message.GoalTeamScore) is > 0 and int score ? score : null;
        game.TimeLimitSeconds = message.TimeLimit is > 0 and int limit ? (game.IsTeamGame ? limit : limit * 60) : null;
        (game.BaseLocations[0], game.BaseLocations[1]) = (message.RedBaseLocation, message.BlueBaseLocation);
    }
}
