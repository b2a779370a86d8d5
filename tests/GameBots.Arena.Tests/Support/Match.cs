using System.Text;
using GameBots.Maps;

namespace GameBots.Arena.Tests;

/// <summary>A game with clients that speak raw lines. Every line that the arena prints in any test is held to the reference.</summary>
internal sealed class Match
{
    private readonly List<Peer> _peers = [];

    public Match(ArenaOptions options = null, GameMap map = null) => Game = new ArenaGame(map ?? TestLevel.Hall, options ?? new());

    public ArenaGame Game { get; }

    public Peer Connect(ArenaPort port = ArenaPort.Bot)
    {
        _peers.Add(new Peer(this, Game.Connect(port), port));
        return _peers[^1];
    }

    /// <summary>A bot that stands at a place with its rifle up, and has been told nothing since.</summary>
    public Peer Join(float x = 0, float y = 10, int yaw = 0, string init = "", float z = 44)
    {
        var bot = Connect();
        bot.Send("READY", FormattableString.Invariant($"INIT {init} {{Location {x},{y},{z}}} {{Rotation 0,{yaw},0}}"));
        Run(0.5);
        _peers.ForEach(peer => peer.Lines.Clear());
        return bot;
    }

    public Peer Control()
    {
        var control = Connect(ArenaPort.Control);
        control.Ask("READY", "ENDPLRS");
        control.Lines.Clear();
        return control;
    }

    public void Step()
    {
        Game.Step();
        _peers.ForEach(peer => peer.Read());
    }

    public void Run(double seconds)
    {
        for (int i = 0; i < Math.Round(seconds * Game.Options.TickRate); i++)
        {
            Step();
        }
    }

    /// <returns>The game seconds that it took.</returns>
    public double RunUntil(Func<bool> isDone, double limit = 30)
    {
        double start = Game.Time;
        for (int i = 0; !isDone(); i++)
        {
            Assert.True(i < limit * Game.Options.TickRate, $"It did not happen in {limit} game seconds.");
            Step();
        }

        return Game.Time - start;
    }
}

internal sealed class Peer(Match match, ArenaConnection connection, ArenaPort port)
{
    private bool _isInBatch;
    private Line _update;

    public ArenaConnection Connection => connection;

    public ArenaPort Port => port;

    public List<Line> Lines { get; } = [];

    public string Id => connection.Player.Id;

    public Vector3 Location => _update.Vector("Loc");

    public Vector3 Velocity => _update.Vector("Vel");

    public float Yaw => _update.Vector("Rot").Y;

    /// <summary>What it was told outside batches, position updates and heartbeats aside.</summary>
    public List<Line> Events => [.. Outside(Lines)];

    public static string Names(IEnumerable<Line> lines) => string.Join(' ', lines.Select(line => line.Name));

    public void Send(params string[] commands) => connection.Receive(Encoding.Latin1.GetBytes(string.Concat(commands.Select(command => command + "\r\n"))));

    /// <summary>Sends, steps once, and returns that step's events.</summary>
    public List<Line> Ask(params string[] commands)
    {
        int before = Lines.Count;
        Send(commands);
        match.Step();
        return [.. Outside(Lines.Skip(before))];
    }

    public List<Line> All(string name) => Lines.FindAll(line => line.Name == name);

    public Line Last(string name) => Lines.FindLast(line => line.Name == name);

    public bool Got(string name) => Last(name) is not null;

    /// <summary>Runs to the end of the next batch.</summary>
    public List<Line> NextBatch()
    {
        int before = Lines.Count;
        match.RunUntil(() => Lines.Skip(before).Any(line => line.Name == "END"));
        return [.. Lines.Skip(before).SkipWhile(line => line.Name != "BEG").TakeWhile(line => line.Name != "END")];
    }

    public Line Self() => NextBatch().Single(line => line.Name == "SLF");

    /// <summary>Cheats a weapon into its hands, ready to fire.</summary>
    public void Arm(string weapon)
    {
        Send($"ADDINV {{Type {weapon}Pickup}}", $"CHANGEWEAPON {{Id {match.Game.Level}.{weapon.Split('.')[1]}}}");
        match.Run(1);
        Lines.Clear();
    }

    public void Read()
    {
        string[] texts = Encoding.Latin1.GetString(connection.Output).Split("\r\n");
        connection.Consume(connection.Output.Length);
        Assert.Equal("", texts[^1]);
        foreach (string text in texts[..^1])
        {
            var line = new Line(text);
            _isInBatch |= line.Name == "BEG";
            if (Reference.FaultOf(line, port, _isInBatch) is { } fault)
            {
                Assert.Fail($"{fault}: {text}");
            }

            _isInBatch &= line.Name != "END";
            _update = line.Name == "UPD" ? line : _update;
            Lines.Add(line);
        }
    }

    private static IEnumerable<Line> Outside(IEnumerable<Line> lines)
    {
        bool isInBatch = false;
        foreach (var line in lines)
        {
            isInBatch |= line.Name == "BEG";
            if (!isInBatch && line.Name is not ("UPD" or "ALIVE"))
            {
                yield return line;
            }

            isInBatch &= line.Name != "END";
        }
    }
}
