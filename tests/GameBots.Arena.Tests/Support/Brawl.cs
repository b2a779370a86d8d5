using System.Globalization;
using GameBots.Maps;

namespace GameBots.Arena.Tests;

/// <summary>Seeded play by clients that send every command of the reference, with values that are mostly of use and sometimes absurd.</summary>
internal sealed class Brawl
{
    private static readonly string[] Absurd = ["", "x", "-1", "0", "1e38", "-1e38,1e38,1e38", "NaN,NaN,NaN", "0,0,0", "2147483648", "1e-40,0,0", "None", "\n", "\u00ff"];

    // Those that end the match or shut others out have tests of their own, and SPEECH makes any line at all.
    private static readonly string[] Spared = ["CHANGEMAP", "SETPASS", "SETLOCK", "CONFGAME", "PAUSE", "SPEECH", "CHANGETEAM"];
    private static readonly string[] Rare = ["QUIT", "DISCONNECT", "CLEAR", "KICK", "READY", "GETNAVS", "GETINVS", "GETITC", "ADDBOT", "RESPAWN", "SETSKIN", "KILL", "CONF"];

    private static readonly string[] Pickups =
    [
        .. "BioRifle ShockRifle LinkGun Minigun FlakCannon RocketLauncher SniperRifle Redeemer FlakAmmo GrenadeAmmo".Split(' ').Select(name => $"XWeapons.{name}Pickup"),
        "XPickups.UDamagePack", "XPickups.ShieldPack", "XPickups.AdrenalinePickup",
    ];

    private readonly Random _random;
    private readonly List<Peer> _seats = [];
    private readonly ILookup<ArenaPort, (Reference.Entry Command, string[] Arguments)> _commands;

    public Brawl(GameMap map, int seed, double latency = 0)
    {
        SharedData.PathTo("protocol");
        (_random, Match) = (new Random(seed), new Match(new() { Seed = seed, MaxPlayers = 8, Latency = latency, Jitter = latency }, map));
        _commands = Reference.Read("commands").Where(command => !Spared.Contains(command.Name))
            .SelectMany(command => command.Shapes, (command, shape) => (shape.Port, command, shape.Order))
            .ToLookup(entry => entry.Port, entry => (entry.command, entry.Order));
        foreach (var port in (ArenaPort[])[ArenaPort.Bot, ArenaPort.Bot, ArenaPort.Bot, ArenaPort.Bot, ArenaPort.Control, ArenaPort.Observer])
        {
            _seats.Add(Seat(port));
        }
    }

    public Match Match { get; }

    public List<Peer> Peers { get; } = [];

    public void Play(double seconds)
    {
        while (Match.Game.Time < seconds)
        {
            for (int i = 0; i < _seats.Count; i++)
            {
                _seats[i] = _seats[i].Connection.IsClosed ? Seat(_seats[i].Port) : _seats[i];
                var (command, arguments) = Pick([.. _commands[_seats[i].Port]]);
                if (!Rare.Contains(command.Name) || _random.Next(12) == 0)
                {
                    var given = arguments.Select(name => name.TrimEnd('?')).Where(_ => _random.Next(4) > 0);
                    _seats[i].Send(command.Name + string.Concat(given.Select(name => $" {{{name} {Value(name, command.Types[name])}}}")));
                }
            }

            Match.Step();
        }
    }

    private Peer Seat(ArenaPort port)
    {
        Peers.Add(Match.Connect(port));
        Peers[^1].Send("READY", $"INIT {{Team {_random.Next(2)}}}", "ENDPLRS");
        return Peers[^1];
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private string Value(string name, string type)
    {
        var game = Match.Game;
        var player = game.Players.Count > 0 ? Pick(game.Players) : null;
        var place = _random.Next(2) == 0 && player is not null ? player.Location : Pick(game.Map.Graph.Points).Location;
        return _random.Next(12) == 0 ? Pick(Absurd) : type switch
        {
            "bool" => _random.Next(name.EndsWith("Off", StringComparison.Ordinal) || name == "ManualSpawn" ? 10 : 2) == 0 ? "True" : "False",
            "int" => _random.Next(101).ToString(CultureInfo.InvariantCulture),
            "float" => (_random.NextDouble() * Pick([1, 500])).ToString(CultureInfo.InvariantCulture),
            "vector" => FormattableString.Invariant($"{place.X},{place.Y},{place.Z}"),
            "rotator" => $"0,{_random.Next(65536)},0",
            "class" => Pick(Pickups),
            "id" => Pick([player?.Id, player?.Id, player?.Id, Pick(game.Map.Graph.Points).Id, $"{game.Level}.ShieldGun", $"{game.Level}.Translauncher", "best"]),
            _ => Pick(["a", "b c", "Default", "Vertical"]),
        };
    }
}
