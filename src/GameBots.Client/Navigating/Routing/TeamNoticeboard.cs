namespace GameBots.Navigating;

/// <summary>Passes news of failed links among a host's bots that are on one map and one team; in a deathmatch, among all.</summary>
internal sealed class TeamNoticeboard
{
    // Far more than fail on any map, and few enough for a newcomer's inputs to hold.
    private const int MaxNotices = 256;

    private readonly Lock _lock = new();
    private readonly Dictionary<BotContext, (string Map, Team Team)> _members = [];
    private readonly OrderedDictionary<(string Map, Team Team, NavLink Link), string> _notices = [];

    /// <summary>Adds a bot, or moves it to its new team, and tells it what that team knows.</summary>
    public void Join(BotContext bot, string inputKind)
    {
        var side = (bot.World.Game.MapName, bot.World.Self.Team);
        lock (_lock)
        {
            if (_members.TryGetValue(bot, out var old) && old == side)
            {
                return;
            }

            _members[bot] = side;
            foreach (var (key, text) in _notices)
            {
                if ((key.Map, key.Team) == side)
                {
                    bot.Inputs.Post(inputKind, text);
                }
            }
        }
    }

    public void Leave(BotContext bot)
    {
        lock (_lock)
        {
            _members.Remove(bot);
        }
    }

    public void Post(BotContext sender, NavLink link, string inputKind, string text)
    {
        lock (_lock)
        {
            if (!_members.TryGetValue(sender, out var side))
            {
                return;
            }

            _notices[(side.Map, side.Team, link)] = text;
            if (_notices.Count > MaxNotices)
            {
                _notices.RemoveAt(0);
            }

            foreach (var (bot, theirs) in _members)
            {
                if (bot != sender && theirs == side)
                {
                    bot.Inputs.Post(inputKind, text);
                }
            }
        }
    }
}
