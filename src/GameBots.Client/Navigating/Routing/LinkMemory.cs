using System.Globalization;

namespace GameBots.Navigating;

/// <summary>
/// The links that have failed lately. Each failure makes a link dearer for longer, but never bans it: a bot with no other way
/// should try again. The bots of one team in one host tell each other.
/// </summary>
internal sealed class LinkMemory
{
    private const string InputKind = "link-failed";

    // In units of running. One failure is worth a detour of two seconds; four, of more than two minutes.
    private const float FirstPenalty = 900;
    private const float AvoidedPenalty = 30 * Body.RunSpeed;
    private const int MostCounted = 5;
    private const double FirstSeconds = 60;

    private readonly BotContext _context;
    private readonly Dictionary<NavLink, (int Count, GameTime Until)> _failures = [];
    private readonly Dictionary<NavLink, float> _ruled = [];
    private TeamNoticeboard? _noticeboard;

    public LinkMemory(BotContext context)
    {
        _context = context;
        context.Inputs.On(InputKind, OnTold);
    }

    /// <summary>Every link that has failed more often than it has worked since, with the difference.</summary>
    public IEnumerable<(NavLink Link, int Failures)> Failures => _failures.Select(entry => (entry.Key, entry.Value.Count));

    public bool HasFailed(NavLink? link) => link is not null && _failures.Count > 0 && _failures.ContainsKey(link);

    public float PenaltyOf(NavLink link) =>
        _ruled.GetValueOrDefault(link)
        + (_failures.TryGetValue(link, out var failure) && _context.Now < failure.Until ? FirstPenalty * (1 << (2 * (failure.Count - 1))) : 0);

    /// <summary>Takes in a rule of the corrections file. A ban is kept here too, for the mesh's own links, which are in no server's graph.</summary>
    public void Rule(string fromId, string toId, LinkRule rule) =>
        _ruled[Between(fromId, toId)] = rule switch { LinkRule.Ban => float.PositiveInfinity, LinkRule.Avoid => AvoidedPenalty, _ => 0 };

    public void NoteFailure(NavLink link, int weight = 1)
    {
        int count = Math.Min(MostCounted, _failures.GetValueOrDefault(link).Count + weight);
        Set(link, count);
        string text = string.Create(CultureInfo.InvariantCulture, $"{count} {Uri.EscapeDataString(link.From.Id)} {Uri.EscapeDataString(link.To.Id)}");
        _noticeboard?.Post(_context, link, InputKind, text);
    }

    /// <summary>A link that worked is no dearer than others, but is still crossed with care.</summary>
    public void NoteSuccess(NavLink link)
    {
        if (_failures.TryGetValue(link, out var failure))
        {
            _failures[link] = (Math.Max(1, failure.Count - 1), _context.Now);
        }
    }

    public void Forget() => _failures.Clear();

    /// <summary>Starts to share with the team, which is known from the first tick.</summary>
    public void Join() => (_noticeboard ??= _context.Shared.Get<TeamNoticeboard>()).Join(_context, InputKind);

    public void Leave() => _noticeboard?.Leave(_context);

    /// <summary>Links are equal by their ends' ids, so one that is made up stands for the planner's own, where that is not at hand.</summary>
    private NavLink Between(string fromId, string toId)
    {
        NavLink? In(NavGraph? graph) => graph?.Find(toId) is { } end ? graph.Find(fromId)?.LinkTo(end) : null;
        return In(_context.Navigation.Graph) ?? In(_context.Navigation.MeshLinks)
            ?? new NavLink(0, new NavPoint(0, new NavPointData(fromId, default)), new NavPoint(0, new NavPointData(toId, default)), new(fromId, toId));
    }

    private void Set(NavLink link, int count) => _failures[link] = (count, _context.Now + (FirstSeconds * (1 << (count - 1))));

    private void OnTold(string text)
    {
        if (text.Split(' ') is [var number, var from, var to] && int.TryParse(number, CultureInfo.InvariantCulture, out int count))
        {
            var link = Between(Uri.UnescapeDataString(from), Uri.UnescapeDataString(to));
            Set(link, Math.Clamp(Math.Max(count, _failures.GetValueOrDefault(link).Count), 1, MostCounted));
        }
    }
}
