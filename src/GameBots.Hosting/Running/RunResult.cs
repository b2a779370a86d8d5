using System.Globalization;

namespace GameBots.Hosting;

/// <summary>What `run` prints. The properties are its JSON fields.</summary>
internal sealed record RunResult(string? Map, double GameSeconds, double WallSeconds, RunResult.BotResult[] Bots)
{
    public static RunResult Of(IReadOnlyList<BotRunner> runners, string? map, double gameSeconds, TimeSpan wallTime) =>
        new(map, Math.Round(gameSeconds, 2), Math.Round(wallTime.TotalSeconds, 4), [.. runners.Select(BotResult.Of)]);

    public void Print(Invocation run)
    {
        if (run.WantsJson)
        {
            run.WriteJson(this);
            return;
        }

        run.Output.WriteLine(FormattableString.Invariant($"{Terminal.OneLine(Map ?? "No map")}: {GameSeconds:0.#} game seconds in {WallSeconds:0.0} s"));
        run.WriteTable(
            ["Bot", "Team", "Ticks", "Distance", "Navpoints", "Pickups", "Kills", "Deaths", "Captures", "Errors"],
            Bots.Select(bot => (string[])
            [
                bot.Name,
                bot.Team == Team.None ? "" : bot.Team.ToString(),
                .. new[] { bot.Ticks, bot.Distance, bot.NavPointsVisited, bot.Pickups, bot.Kills, bot.Deaths, bot.Captures, bot.Errors }
                    .Select(number => number.ToString("F0", CultureInfo.InvariantCulture)),
            ]));
    }

    public sealed record BotResult(
        string Name, Team Team, long Ticks, double Distance, int NavPointsVisited, int Pickups, int Kills, int Deaths, int Captures, long Errors,
        long SkippedTicks, int Connections)
    {
        public static BotResult Of(BotRunner runner)
        {
            var totals = runner.Totals;
            return new(
                runner.Name, totals.Team, totals.Ticks, Math.Round(totals.Distance, 1), totals.VisitedNavPoints.Count, totals.Pickups, totals.Kills,
                totals.Deaths, totals.Captures, totals.Errors, totals.SkippedTicks, totals.Connections);
        }
    }
}
