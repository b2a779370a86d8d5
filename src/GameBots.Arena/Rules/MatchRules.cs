namespace GameBots.Arena;

/// <summary>The game type, the scores and limits, and the pauses, restarts and the end of a match.</summary>
internal sealed class MatchRules
{
    private readonly ArenaGame _game;
    private double _startedAt;

    public MatchRules(ArenaGame game)
    {
        var (options, flags) = (game.Options, game.Map.Facts.Flags);
        bool hasBases = flags.Any(flag => flag.Team == 0) && flags.Any(flag => flag.Team == 1);
        Type = options.Game ?? (hasBases ? ArenaGameType.CaptureTheFlag : ArenaGameType.Deathmatch);
        if (Type == ArenaGameType.CaptureTheFlag && !hasBases)
        {
            throw new InvalidDataException($"{game.Map.Name} lacks a red or a blue flag base, so it cannot hold capture the flag. Choose another game or map.");
        }

        (_game, Seconds, ScoreLimit, WeaponStay) = (game, options.Seconds, options.ScoreLimit, options.WeaponStay ?? HasTeams);
    }

    public ArenaGameType Type { get; }

    public bool HasTeams => Type != ArenaGameType.Deathmatch;

    public int[] TeamScores { get; } = [0, 0];

    /// <summary>0 has no limit, here and for the score and the lives.</summary>
    public double Seconds { get; set; }

    public int ScoreLimit { get; set; }

    public int MaxLives { get; set; }

    public bool WeaponStay { get; set; }

    public bool AllowsThrowing { get; set; } = true;

    public bool IsAllPaused { get; private set; }

    public bool AreBotsPaused { get; private set; }

    public bool IsPaused => IsAllPaused || AreBotsPaused;

    public bool IsOver { get; private set; }

    public string? NextMap { get; private set; }

    public double SecondsLeft => Math.Max(0, _startedAt + Seconds - _game.Time);

    public bool IsOut(ArenaPlayer player) => MaxLives > 0 && player.Deaths >= MaxLives;

    /// <returns>Whether it was a kill of an opponent. Any other death costs the one to blame a point.</returns>
    public bool ScoreDeath(ArenaPlayer victim, ArenaPlayer? killer)
    {
        bool isFrag = killer is not null && killer != victim && !killer.IsTeammateOf(victim);
        var scorer = killer ?? victim;
        victim.Deaths++;
        scorer.Kills += isFrag ? 1 : 0;
        scorer.Score += isFrag ? 1 : -1;
        if (Type == ArenaGameType.TeamDeathmatch)
        {
            TeamScores[scorer.Team] += isFrag ? 1 : -1;
        }

        return isFrag;
    }

    public void CheckLimits()
    {
        if (!IsOver && ((Seconds > 0 && _game.IsDue(_startedAt + Seconds)) || (ScoreLimit > 0 && BestScore() >= ScoreLimit) || IsLastOneStanding()))
        {
            End(nextMap: null);
        }
    }

    public void Pause(ReceivedCommand command)
    {
        if (!_game.Options.AllowPause)
        {
            return;
        }

        bool wasPaused = IsPaused;
        AreBotsPaused = command.OptionalBool("PauseBots"u8) ?? AreBotsPaused;
        IsAllPaused = command.OptionalBool("PauseAll"u8) ?? IsAllPaused;
        if (IsPaused != wasPaused)
        {
            foreach (var output in _game.Switchboard.Audience())
            {
                output.Line(IsPaused ? "PAUSED"u8 : "RESUMED"u8);
                _game.Lists.PrintGameInfo(output);
            }
        }
    }

    public void Restart()
    {
        TellRestart("Started"u8);
        var players = _game.Roster.Players;
        players.ForEach(player => _game.Harm.Kill(player, null, DamageType.Plain, counts: false));
        _game.Pickups.Reset();
        _game.Projectiles.Reset();
        _game.FlagRules.Reset();
        Array.ForEach(_game.Scenery.Movers, mover => mover.Reset());
        (TeamScores[0], TeamScores[1], _startedAt) = (0, 0, _game.Time);
        foreach (var player in players)
        {
            player.Score = player.Kills = player.Deaths = player.Captures = player.Pickups = 0;
            player.Vitals.ForgetAdrenaline();
            _game.Spawner.Spawn(player, default, default);
        }

        TellRestart("Finished"u8);
    }

    /// <summary>Ends the match. Bots get a bare FIN, with no result; for a change of map, control hears of it too.</summary>
    public void End(string? nextMap)
    {
        bool wasOver = IsOver;
        (IsOver, NextMap) = (true, nextMap);
        foreach (var connection in _game.Switchboard.Connections)
        {
            if (connection is BotConnection { Player: not null } or ControlConnection && nextMap is not null)
            {
                connection.Out.Begin("MAPCHANGE"u8).Add("MapName"u8, nextMap).End();
                connection.Out.Line("FIN"u8);
            }
            else if (connection is BotConnection { Player: not null } && !wasOver)
            {
                connection.Out.Line("FIN"u8);
            }
        }
    }

    private int BestScore()
    {
        int best = HasTeams ? Math.Max(TeamScores[0], TeamScores[1]) : 0;
        foreach (var player in _game.Roster.Players)
        {
            best = HasTeams ? best : Math.Max(best, player.Score);
        }

        return best;
    }

    private bool IsLastOneStanding() =>
        MaxLives > 0 && _game.Roster.Players.Exists(IsOut)
        && _game.Roster.Players.Where(player => !IsOut(player)).DistinctBy(player => HasTeams ? player.Team : (object)player).Count() <= 1;

    private void TellRestart(ReadOnlySpan<byte> stage)
    {
        foreach (var output in _game.Switchboard.Audience())
        {
            output.Begin("GAMERESTART"u8).Add(stage, true).End();
        }
    }
}
