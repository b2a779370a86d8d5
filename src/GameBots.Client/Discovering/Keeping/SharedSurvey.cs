namespace GameBots.Discovering;

/// <summary>
/// What a group of bots has learned together, and the one copy that is saved. Each bot has a survey of its own and is told of the
/// others' findings through its inputs, so it needs no locks and its log replays alone.
/// </summary>
internal sealed class SharedSurvey
{
    public const string FindingsInput = "found";
    public const string ClaimInput = "claim";

    private const double SecondsBetweenSaves = 60;

    private readonly Lock _gate = new();
    private readonly Survey _survey = new();
    private readonly List<RecordedInputs> _members = [];
    private readonly SurveyFiles _files;
    private readonly NavGraph _graph;
    private bool _isSaved;
    private GameTime? _savedAt;

    public SharedSurvey(SurveyFiles files, NavGraph graph)
    {
        (_files, _graph) = (files, graph);
        files.Load().ForEach(finding => _survey.Add(finding));
    }

    public bool IsDeserted
    {
        get
        {
            lock (_gate)
            {
                return _members.Count == 0;
            }
        }
    }

    /// <summary>Adds a bot, and tells it all that is known.</summary>
    public void Join(RecordedInputs member)
    {
        lock (_gate)
        {
            _members.Add(member);
            foreach (var findings in _survey.Findings.Chunk(FindingText.PerNote))
            {
                member.Post(FindingsInput, FindingText.ToNote(findings));
            }
        }
    }

    public void Leave(RecordedInputs member)
    {
        lock (_gate)
        {
            _members.Remove(member);
            Save();
        }
    }

    public void Share(RecordedInputs sender, List<Finding> findings, GameTime now)
    {
        lock (_gate)
        {
            var news = findings.FindAll(_survey.Add);
            _isSaved &= news.Count == 0;
            foreach (var chunk in _members.Count > 1 ? news.Chunk(FindingText.PerNote) : [])
            {
                Tell(sender, FindingsInput, FindingText.ToNote(chunk));
            }

            // The clock starts again with each match.
            if (Math.Abs(now - (_savedAt ??= now)) >= SecondsBetweenSaves)
            {
                _savedAt = now;
                Save();
            }
        }
    }

    public void Tell(RecordedInputs sender, string kind, string text)
    {
        lock (_gate)
        {
            foreach (var member in _members.Where(member => member != sender))
            {
                member.Post(kind, text);
            }
        }
    }

    private void Save()
    {
        if (!_isSaved)
        {
            _files.Save(_survey, _graph);
            _isSaved = true;
        }
    }
}

/// <summary>The groups of one host. A group outlives its bots' connections until the map changes.</summary>
internal sealed class SharedSurveys
{
    private readonly Dictionary<(string Map, Team Team, string? Folder), SharedSurvey> _groups = [];

    public SharedSurvey Join(BotContext context, DiscoveryOptions options)
    {
        string map = context.World.Game.MapName;
        var team = options.PerTeam ? context.World.Self.Team : Team.None;
        string? ForTeam(string? folder) =>
            string.IsNullOrEmpty(folder) ? null : Path.Combine(Path.GetFullPath(folder), team switch { Team.Red => "red", Team.Blue => "blue", _ => "" });

        string? folder = ForTeam(options.Folder ?? context.Runner.Options.RecordFolder);
        lock (_groups)
        {
            foreach (var key in _groups.Keys.Where(key => key.Map != map && _groups[key].IsDeserted).ToList())
            {
                _groups.Remove(key);
            }

            if (!_groups.TryGetValue((map, team, folder), out var group))
            {
                var files = new SurveyFiles(map, folder, ForTeam(context.Runner.Options.MapsFolder), context.Log);
                group = _groups[(map, team, folder)] = new SharedSurvey(files, context.World.Graph);
            }

            group.Join(context.Inputs);
            return group;
        }
    }
}
