using GameBots.Navigating;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots;

/// <summary>
/// Takes one bot through the stages of its map. Each step is a recorded input, <c>loaded SOURCE</c> or <c>processed SOURCE</c>,
/// so a replay changes planner at the same tick.
/// </summary>
internal sealed class MapBinding
{
    private const string InputKind = "map";
    private const string LoadedWord = "loaded";
    private const string ProcessedWord = "processed";

    private readonly BotContext _context;
    private readonly MapLibrary _library;
    private readonly CorrectedGraph _corrected;
    private readonly bool _readsMapFiles;
    private readonly bool _isBareLog;
    private volatile PreparedMap? _prepared;

    public MapBinding(BotContext context, bool readsMapFiles, bool isBareLog)
    {
        (_context, _readsMapFiles, _isBareLog) = (context, readsMapFiles, isBareLog);
        _library = context.Services.GetRequiredService<MapLibrary>();
        _corrected = new CorrectedGraph(context, _library);
        context.Inputs.On(InputKind, OnReady);
    }

    public void Open()
    {
        bool readsFiles = _readsMapFiles && (!_context.IsReplay || _isBareLog);
        if (readsFiles)
        {
            _corrected.Load();
        }

        var graph = SharedGraph.Of(_corrected.Graph);
        string name = _context.World.Game.MapName;
        _context.Use(graph.Alone);
        if (!readsFiles)
        {
            return;
        }

        if (_context.IsLockstep || _isBareLog)
        {
            Prepare(name, graph, announceLoading: false);
        }
        else
        {
            // Not on the pool: many bots may wait here for one build, and the sockets need the pool.
            new Thread(() => Prepare(name, graph, announceLoading: true)) { IsBackground = true, Name = "GameBots map" }.Start();
        }
    }

    private void Prepare(string name, SharedGraph graph, bool announceLoading)
    {
        try
        {
            if (_library.Find(name) is not { } found)
            {
                return;
            }

            var prepared = _prepared = graph.With(found.Map);
            if (announceLoading && !prepared.IsProcessed)
            {
                _context.Inputs.Enqueue(InputKind, $"{LoadedWord} {found.Source}");
            }

            _ = prepared.Processed;
            _context.Inputs.Enqueue(InputKind, $"{ProcessedWord} {found.Source}");
        }
        catch (Exception error) when (announceLoading)
        {
            // On a thread of its own, an exception would end the process.
            _library.SayOnce(name, $"{BotErrors.Quote(name)} could not be prepared, so bots go on with what they have: {error.Message}");
        }
    }

    private void OnReady(string text)
    {
        string[] words = text.Split(' ', 2);
        if (_prepared is null && _readsMapFiles && _library.Find(_context.World.Game.MapName, words.ElementAtOrDefault(1)) is { } found)
        {
            _prepared = SharedGraph.Of(_corrected.Graph).With(found.Map);
        }

        if (_prepared is { } prepared)
        {
            _context.Use(words[0] == ProcessedWord ? prepared.Processed : prepared.Loaded);
        }
    }
}
