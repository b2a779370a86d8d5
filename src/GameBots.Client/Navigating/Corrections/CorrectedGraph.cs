using GameBots.Maps;

namespace GameBots.Navigating;

/// <summary>
/// The server's graph with the user's corrections. The rules reach the bot as recorded inputs, so a replay needs no file, and
/// is not changed by one that has been edited since.
/// </summary>
internal sealed class CorrectedGraph
{
    private const string InputKind = "links";
    private const string LastInput = "end";
    private const int RulesPerInput = 50;

    private readonly BotContext _context;
    private readonly MapLibrary _library;
    private readonly List<LinkCorrection> _received = [];
    private NavGraph? _graph;

    public CorrectedGraph(BotContext context, MapLibrary library)
    {
        (_context, _library) = (context, library);
        context.Inputs.On(InputKind, OnInput);
    }

    public NavGraph Graph => _graph ?? _context.World.Graph;

    private string MapName => _context.World.Game.MapName;

    /// <summary>Reads the map's file, if it has one. A bad file is reported and left out whole.</summary>
    public void Load()
    {
        try
        {
            if (_library.CorrectionsPath(MapName) is not { } path || !File.Exists(path))
            {
                return;
            }

            var rules = LinkCorrections.Read(path);
            WarnOfStrangers(rules, path);
            _graph = LinkCorrections.Apply(rules, _context.World.Graph, MapName);
            foreach (var chunk in rules.Chunk(RulesPerInput))
            {
                _context.Inputs.Enqueue(InputKind, string.Join('|', chunk.Select(rule => Uri.EscapeDataString(rule.ToString()))));
            }

            _context.Inputs.Enqueue(InputKind, LastInput);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            _library.SayOnce(MapName, $"{error.Message} Bots do without the link corrections.");
        }
    }

    private void WarnOfStrangers(List<LinkCorrection> rules, string path)
    {
        var graph = _context.World.Graph;
        bool IsStranger(string word) => graph.Find(LinkCorrections.Resolve(word, graph, MapName)) is null && !LinkCorrections.IsMeshLinkEnd(word);
        foreach (var rule in rules.Where(rule => IsStranger(rule.From) || IsStranger(rule.To)).Take(5))
        {
            string name = BadFile.Quote(IsStranger(rule.From) ? rule.From : rule.To);
            _library.SayOnce(MapName, BadFile.At(path, rule.Line, $"the map has no navpoint {name}, so this rule does nothing.").Message);
        }
    }

    private void OnInput(string text)
    {
        if (text != LastInput)
        {
            _received.AddRange(LinkCorrections.Parse(Uri.UnescapeDataString(text.Replace('|', '\n')), "the log"));
            return;
        }

        var listed = _context.World.Graph;
        var memory = _context.Module<Navigator>().Memory;
        foreach (var rule in _received)
        {
            memory.Rule(LinkCorrections.Resolve(rule.From, listed, MapName), LinkCorrections.Resolve(rule.To, listed, MapName), rule.Rule);
        }

        if (_graph is null)
        {
            _graph = LinkCorrections.Apply(_received, listed, MapName);
            _context.Use(SharedGraph.Of(_graph).Alone);
        }

        _received.Clear();
    }
}
