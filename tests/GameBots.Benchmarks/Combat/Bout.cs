using System.Diagnostics;
using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;

namespace GameBots.Benchmarks.Combat;

/// <summary>One seeded five-minute match between two kinds of bot, as a tournament plays it, and what was measured of the first kind.</summary>
internal sealed class Bout
{
    public const double Seconds = 300;

    // A bot is stuck for as long as it stays this near to one place, once that has lasted this long, whatever it means to do.
    private const float StuckRadius = 60;
    private const double StuckSeconds = 2;

    private Bout()
    {
    }

    public int Score { get; private set; }

    public int RivalScore { get; private set; }

    public long Errors { get; private set; }

    /// <summary>The greatest share of its life that a bot of the first kind spent stuck.</summary>
    public double StuckShare { get; private set; }

    /// <summary>Plays it. Any <paramref name="turns"/> get the cost of each of the first bot's ticks, from lines in to commands out.</summary>
    public static Bout Play(GameMap map, ArenaOptions options, Type first, Type second, int teamSize, List<(double Microseconds, long Bytes)> turns = null)
    {
        // The sides swap from seed to seed.
        int side = options.Seed & 1;
        var lineup = new Lineup();
        lineup.Bots.AddRange(Enumerable.Range(0, 2 * teamSize).Select(index => new BotEntry(index % 2 == side ? first : second) { Team = (Team)(index % 2) }));

        EmbeddedMatch match = null;
        (long Timestamp, long Bytes, long Ticks)? started = null;
        void OnTurn(int index)
        {
            if (started is var (timestamp, bytes, ticks) && match.Runners[side].Totals.Ticks > ticks)
            {
                turns.Add((Stopwatch.GetElapsedTime(timestamp).TotalMicroseconds, GC.GetAllocatedBytesForCurrentThread() - bytes));
            }

            started = index == side && match is not null
                ? (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread(), match.Runners[side].Totals.Ticks)
                : null;
        }

        using (match = new EmbeddedMatch(map, options with { Seconds = Seconds }, lineup, turns is null ? null : OnTurn))
        {
            var ours = match.Sessions.Where((_, index) => index % 2 == side || first == second).Select(session => new Watch(session.World.Self)).ToList();
            match.RunUntil(() =>
            {
                foreach (var watch in ours)
                {
                    watch.Look(match.Game.Time);
                }

                return false;
            });

            int ScoreOf(int team) => teamSize == 1 ? match.Connections[team].Player.Score : match.Game.TeamScore(team);
            return new()
            {
                Score = ScoreOf(side),
                RivalScore = ScoreOf(1 - side),
                Errors = match.Runners.Sum(runner => runner.Totals.Errors),
                StuckShare = ours.Max(watch => watch.Stuck / watch.Alive),
            };
        }
    }

    private sealed class Watch(Self self)
    {
        private (Vector3 Location, double Since) _anchor;
        private double _last;
        private double _counted;

        public double Alive { get; private set; }

        public double Stuck { get; private set; }

        public void Look(double time)
        {
            Alive += self.IsAlive ? time - _last : 0;
            _last = time;
            if (!self.IsAlive || self.DistanceTo(_anchor.Location) > StuckRadius)
            {
                (_anchor, _counted) = ((self.Location, time), time);
            }
            else if (time - _anchor.Since >= StuckSeconds)
            {
                (Stuck, _counted) = (Stuck + time - _counted, time);
            }
        }
    }
}
