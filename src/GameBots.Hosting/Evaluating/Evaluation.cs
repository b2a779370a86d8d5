using GameBots.Navigation;

namespace GameBots.Hosting.Evaluating;

/// <summary>The work to do and the results so far. It outlives the bot, which is new after each reconnection.</summary>
internal sealed class Evaluation(string mapName, IReadOnlyList<(NavPoint From, NavPoint To)> pairs, IEnumerable<Request>? done = null)
{
    private readonly List<Request> _requests = [.. done ?? []];

    /// <summary>Raised on the bot's thread after each request.</summary>
    public event Action<Request>? Recorded;

    /// <summary>Raised on the bot's thread when there is no more to do.</summary>
    public event Action? Ended;

    public string MapName => mapName;

    /// <summary>The one bot that does the work.</summary>
    public BotEntry Bot => new(typeof(EvaluationBot)) { Name = "Evaluator", Create = _ => new EvaluationBot(this) };

    public int PairCount => pairs.Count;

    public IReadOnlyList<Request> Requests => _requests;

    /// <summary>Whether the mesh bot does without the level's geometry, as it must on a map for which there is only a mesh.</summary>
    public bool IgnoresGeometry { get; init; }

    /// <summary>Why the work cannot go on.</summary>
    public Exception? Failure { get; private set; }

    public bool IsOver => _requests.Count >= pairs.Count || Failure is not null;

    public (NavPoint From, NavPoint To) Pair => pairs[_requests.Count];

    public Totals Mesh => Totals.Of(_requests, request => request.Mesh);

    public Totals Graph => Totals.Of(_requests, request => request.Graph);

    public void Record(Walk graph, Walk mesh)
    {
        _requests.Add(new Request(Pair.From.Id, Pair.To.Id, graph, mesh));
        try
        {
            Recorded?.Invoke(_requests[^1]);
        }
        catch (IOException error)
        {
            Failure = error;
        }

        if (IsOver)
        {
            Ended?.Invoke();
        }
    }

    public void Fail(Exception error)
    {
        Failure = error;
        Ended?.Invoke();
    }
}
