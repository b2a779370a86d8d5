namespace GameBots.Arena;

internal sealed class ArenaFlag(string id, int team, Vector3 home) : Actor
{
    public override ActorName WireName => new(id);

    /// <summary>The team that owns it.</summary>
    public int Team => team;

    public Vector3 Home => home;

    public ArenaPlayer? Holder { get; set; }

    /// <summary>Where it lies, if it was dropped.</summary>
    public Vector3? DroppedAt { get; set; }

    public double ReturnsAt { get; set; }

    public override Vector3 Location => Holder?.Location ?? DroppedAt ?? home;

    public override float HalfHeight => Cylinder.Flag.HalfHeight;

    public bool IsHome => Holder is null && DroppedAt is null;

    public string State => Holder is not null ? "Held" : DroppedAt is not null ? "Dropped" : "Home";

    public void SendHome() => (Holder, DroppedAt) = (null, null);
}

/// <summary>Capture the flag. Other games have no flags.</summary>
internal sealed class FlagRules(ArenaGame game)
{
    // Guesses: how long a dropped flag lies, and what a player gets for bringing one in or back.
    private const double ReturnSeconds = 25;
    private const int CapturePoints = 5;
    private const int ReturnPoints = 1;

    /// <summary>Red, then blue.</summary>
    public ArenaFlag[] Flags { get; } = game.Type != ArenaGameType.CaptureTheFlag ? [] :
    [
        new($"{game.Level}.xRedFlag", 0, game.Map.Facts.Flags.First(flag => flag.Team == 0).Location),
        new($"{game.Level}.xBlueFlag", 1, game.Map.Facts.Flags.First(flag => flag.Team == 1).Location),
    ];

    public ArenaFlag? Find(ReadOnlySpan<char> id)
    {
        foreach (var flag in Flags)
        {
            if (id.Equals(flag.Id, StringComparison.OrdinalIgnoreCase))
            {
                return flag;
            }
        }

        return null;
    }

    public void Reset() => Array.ForEach(Flags, flag => flag.SendHome());

    public void Update()
    {
        foreach (var flag in Flags)
        {
            if (flag.DroppedAt is not null && game.IsDue(flag.ReturnsAt))
            {
                flag.SendHome();
            }
        }
    }

    public void Touch(ArenaPlayer player)
    {
        if (Flags.Length == 0)
        {
            return;
        }

        var (own, theirs, scale) = (Flags[player.Team], Flags[1 - player.Team], game.Options.TouchFactor);
        if (own.DroppedAt is { } place && player.Touches(place, Cylinder.Flag * scale))
        {
            own.SendHome();
            player.Score += ReturnPoints;
            game.Announce(ArenaEventKind.ReturnedFlag, player);
        }

        if (theirs.Holder is null && player.Touches(theirs.Location, (theirs.IsHome ? Cylinder.FlagBase : Cylinder.Flag) * scale))
        {
            (theirs.Holder, theirs.DroppedAt) = (player, null);
            game.Announce(ArenaEventKind.TookFlag, player);
        }
        else if (theirs.Holder == player && own.IsHome && player.Touches(own.Home, Cylinder.FlagBase * scale))
        {
            theirs.SendHome();
            player.Captures++;
            player.Score += CapturePoints;
            game.Rules.TeamScores[player.Team]++;
            game.Announce(ArenaEventKind.Captured, player);
        }
    }

    /// <summary>A flag that would fall out of the world or into a hazard goes home.</summary>
    public void Drop(ArenaPlayer player)
    {
        foreach (var flag in Flags)
        {
            if (flag.Holder == player)
            {
                var place = game.Scenery.RestingPlace(player.Location, Cylinder.Flag.HalfHeight);
                (flag.Holder, flag.DroppedAt, flag.ReturnsAt) = (null, place is { } some && !game.Motion.IsDeadly(some) ? some : null, game.Time + ReturnSeconds);
                game.Announce(ArenaEventKind.DroppedFlag, player);
            }
        }
    }
}
