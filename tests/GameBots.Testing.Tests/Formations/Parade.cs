using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Navigation;
using GameBots.Testing.Tests.Navigating;

namespace GameBots.Testing.Tests.Formations;

/// <summary>A leader and followers on two squares, from x = -1000 to 1500 and from 3000 to 5000, joined by a causeway over a void.</summary>
internal sealed class Parade : IDisposable
{
    public const float HalfWidth = 900;

    public Parade(int followers, ArenaOptions arena = null, bool leads = true, bool hasMesh = true, Action<Lineup> prepare = null)
    {
        Outing = new Outing(Build(hasMesh), arena, followers + 1, lineup =>
        {
            for (int i = 0; i < lineup.Bots.Count; i++)
            {
                lineup.Bots[i] = lineup.Bots[i] with { Team = Team.Red };
            }

            prepare?.Invoke(lineup);
        });
        Followers = [.. Enumerable.Range(1, followers).Select(index => Outing[index]).OrderBy(bot => bot.Self.Id.Value, StringComparer.Ordinal)];
        for (int i = 0; i < followers; i++)
        {
            Outing.Place(Followers[i], new(-700, (i * 150) - 300, 46));
        }

        Outing.Place(Leader, new(1, 0, 46));
        Outing.Run(2);
        Leader.Formation.Leads = leads;
    }

    public Outing Outing { get; }

    public Traveller Leader => Outing.Bot;

    /// <summary>In the order of their places.</summary>
    public Traveller[] Followers { get; }

    public Player LeaderTo(Bot follower) => follower.World.FindPlayer(Leader.Self.Id);

    /// <summary>Has each follower ask for its slot at every tick, as a bot would.</summary>
    public void Hold(Action<Formation, Player> hold) => Array.ForEach(Followers, bot => bot.Ticked = () => hold(bot.Formation, LeaderTo(bot)));

    public void AssertAt(Bot follower, float ahead, float right, float within = 60) =>
        Assert.InRange(follower.Self.DistanceTo(Leader.Self.Location + new Vector3(ahead, right, 0)), 0, within);

    public void Dispose() => Outing.Dispose();

    private static GameMap Build(bool hasMesh)
    {
        var level = new Playground().Block(-1040, 1540, top: 0, halfWidth: HalfWidth + 40).Block(1540, 2960, top: 0, halfWidth: 60).Block(2960, 5040, top: 0, halfWidth: HalfWidth + 40)
            .Point("Start", -500, y: 600).Point("West", 400).Point("Near", 1400).Point("Middle", 2250).Point("Far", 3100).Point("East", 4200);
        string[] names = ["Start", "West", "Near", "Middle", "Far", "East"];
        foreach (var (from, to) in names.Zip(names.Skip(1)))
        {
            level.Link(from, to).Link(to, from);
        }

        float[] xs = [-1000, 1500, 3000, 5000], ys = [-HalfWidth, -25, 25, HalfWidth];
        var cells = from column in Enumerable.Range(0, 3)
                    from row in Enumerable.Range(0, 3)
                    where column != 1 || row == 1
                    let corner = (column * 4) + row
                    select new[] { corner, corner + 1, corner + 5, corner + 4 };
        var map = level.Build();
        return hasMesh ? new GameMap(map.Name, map.Geometry, new NavMesh(xs.SelectMany(x => ys.Select(y => new Vector3(x, y, 0))), cells), map.Graph, map.Facts) : map;
    }
}
