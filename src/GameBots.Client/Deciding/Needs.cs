namespace GameBots;

/// <summary>
/// Decides by competition: each need scores how pressing it is, and the highest acts. Add them in <c>OnStart</c>, and call
/// <see cref="Pursue"/> in <c>OnTick</c>. The winner's name becomes the bot's <see cref="Bot.Status"/>, which is logged.
/// </summary>
public sealed class Needs
{
    private readonly BotContext _context;
    private readonly List<Need> _needs = [];
    private Need? _current;

    internal Needs(BotContext context) => _context = context;

    /// <summary>The name of the need that acted last, or null if none scored above 0.</summary>
    public string? Current => _current?.Name;

    /// <summary>The share by which a rival must outscore the current need to take over, 0 or more. Defaults to 0.2.</summary>
    public double Stickiness
    {
        get;
        set => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(Stickiness), value, "A share is 0 or more.");
    } = 0.2;

    /// <summary>Adds a need. Of two with the same score, the one added first wins.</summary>
    /// <param name="name">What to call it in the log.</param>
    /// <param name="score">How pressing it is now, on any scale that the needs share; 0 or less if it is not at all.</param>
    /// <param name="act">What to do in each tick that it wins.</param>
    public void Add(string name, Func<double> score, Action act)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(score);
        ArgumentNullException.ThrowIfNull(act);
        if (_needs.Exists(need => need.Name == name))
        {
            throw new ArgumentException($"There is a need called \"{name}\" already. Add needs once, in OnStart.", nameof(name));
        }

        _needs.Add(new(name, score, act));
    }

    /// <summary>Scores every need, and lets the winner act.</summary>
    public void Pursue()
    {
        (Need? Need, double Score) best = (null, 0);
        foreach (var need in _needs)
        {
            double score = need.Score() * (need == _current ? 1 + Stickiness : 1);
            best = score > best.Score ? (need, score) : best;
        }

        if (best.Need != _current)
        {
            (_current, _context.Status) = (best.Need, best.Need?.Name);
        }

        _current?.Act();
    }

    private sealed class Need(string name, Func<double> score, Action act)
    {
        public string Name => name;

        public Func<double> Score => score;

        public Action Act => act;
    }
}
