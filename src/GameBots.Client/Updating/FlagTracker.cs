namespace GameBots;

/// <summary>Keeps the flags and the ball up to date, and infers the bot's captures, for which the server has no message.</summary>
internal sealed class FlagTracker(BotContext context)
{
    // A base is touched from 85 units, and the last position may be an update or two old.
    private const float CaptureReach = 150;

    private readonly World _world = context.World;

    public void Update(ObjectId id, Team team, string stateName, Vector3? location, ObjectId? holder, long batch)
    {
        var flag = _world.FlagTable.FindOrAdd(id);
        var state = stateName.Equals("Home", StringComparison.OrdinalIgnoreCase) ? FlagState.Home
            : stateName.Equals("Held", StringComparison.OrdinalIgnoreCase) ? FlagState.Held
            : stateName.Equals("Dropped", StringComparison.OrdinalIgnoreCase) ? FlagState.Dropped
            : FlagState.Other;
        if (state != flag.State)
        {
            context.Raise(new FlagChanged(flag, state));
            if (state == FlagState.Home && flag.IsCarriedByMe)
            {
                context.Raise(new Captured(flag));
            }
        }

        (flag.Team, flag.State) = (team, state);
        flag.BaseLocation = (team is Team.Red or Team.Blue ? _world.Game.BaseLocations[(int)team] : null)
            ?? (state == FlagState.Home ? location : null) ?? flag.BaseLocation;
        flag.Location = location ?? (state == FlagState.Home ? flag.BaseLocation : null) ?? flag.Location;
        flag.IsCarriedByMe = state == FlagState.Held && holder is { IsNone: false } && holder == _world.Self.Id;
        flag.Carrier = state != FlagState.Held ? null : holder is { } seen ? _world.FindPlayer(seen) : flag.Carrier;
        if (location is not null)
        {
            _world.FlagTable.See(flag, batch, _world.Time);
        }
    }

    public void OnDeath()
    {
        foreach (var flag in _world.FlagTable.All)
        {
            flag.IsCarriedByMe = false;
        }
    }

    /// <summary>No batch follows the capture that wins a match.</summary>
    public void OnMatchEnd()
    {
        if (_world.EnemyFlag is { IsCarriedByMe: true } flag
            && _world.OwnFlag is { State: FlagState.Home, BaseLocation: { } home }
            && _world.Self.DistanceTo(home) < CaptureReach
            && _world.Game.ScoreOf(_world.Self.Team) + 1 >= _world.Game.ScoreLimit)
        {
            flag.IsCarriedByMe = false;
            context.Raise(new Captured(flag));
        }
    }
}
