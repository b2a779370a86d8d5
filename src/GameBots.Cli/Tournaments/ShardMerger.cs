namespace GameBots.Cli;

internal static class ShardMerger
{
    /// <summary>Reads every results file in the folders. They must be of one tournament, and hold all its matches.</summary>
    public static (TournamentPlan Plan, SortedDictionary<int, MatchOutcome> Outcomes) Merge(IEnumerable<string> folders)
    {
        var files = folders.SelectMany(FilesIn).Select(path => (Path: path, Content: ResultsFile.Read(path))).ToList();
        var plan = files.MaxBy(file => file.Content.Plan.Matches).Content.Plan;
        var merged = new SortedDictionary<int, MatchOutcome>();
        foreach (var (path, (itsPlan, outcomes)) in files)
        {
            if (!itsPlan.Agrees(files[0].Content.Plan))
            {
                throw new CommandFailedException(
                    $"{path} and {files[0].Path} are from tournaments with other bots, builds, map or settings. Merge the shards of one.");
            }

            foreach (var outcome in outcomes.Values.Where(outcome => !merged.TryAdd(outcome.Match, outcome) && merged[outcome.Match] != outcome))
            {
                throw new CommandFailedException($"{path} has another result for match {outcome.Match} than an earlier file. Leave one of them out.");
            }
        }

        var missing = Enumerable.Range(1, plan.CountMatches()).Where(match => !merged.ContainsKey(match));
        return missing.Any()
            ? throw new CommandFailedException(
                $"{missing.Count()} of {plan.CountMatches()} matches are missing, from match {missing.First()} on. Name every shard's folder, and let each shard finish.")
            : (plan, merged);
    }

    private static IEnumerable<string> FilesIn(string folder) =>
        (Directory.Exists(folder) ? Directory.GetFiles(folder, "results*.jsonl") : []) is { Length: > 0 } paths
            ? paths.Order(StringComparer.Ordinal)
            : throw new CommandFailedException($"{folder} holds no tournament's results. Give --merge the folders that the shards had as --out.");
}
