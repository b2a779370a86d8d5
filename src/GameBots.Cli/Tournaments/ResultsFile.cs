using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using GameBots.Maps;

namespace GameBots.Cli;

/// <summary>A tournament's plan and one line of JSON for each finished match, added as it ends, so that a crash loses no match.</summary>
internal sealed class ResultsFile : IDisposable
{
    private const int MaxBytes = 512 * BoundedFile.Megabyte;

    private static readonly JsonSerializerOptions Json = new(JsonOutput.Options)
    {
        WriteIndented = false,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly FileStream _lock;
    private readonly FileStream _stream;

    /// <summary>Opens the file to go on with, or starts it. Only one process at a time can.</summary>
    public ResultsFile(string path, TournamentPlan plan)
    {
        try
        {
            _lock = new FileStream($"{path}.lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException error)
        {
            throw new CommandFailedException($"{path} cannot be locked; another tournament may be writing it. Wait, or give --out another folder.", error);
        }

        try
        {
            var (earlier, outcomes) = File.Exists(path) ? Read(path) : (plan, []);
            Outcomes = earlier.Agrees(plan) || outcomes.Count == 0
                ? outcomes
                : throw new CommandFailedException(
                    $"{path} is from a tournament with other bots, builds, map or settings. Give --out another folder, or delete this one.");
            Save(path, plan, Outcomes);
            _stream = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read, bufferSize: 0);
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public SortedDictionary<int, MatchOutcome> Outcomes { get; }

    public static string PathIn(string folder, Shard shard) => Path.Combine(folder, $"results{shard.Suffix}.jsonl");

    public static string Format<T>(T line) => JsonSerializer.Serialize(line, Json);

    public static T Parse<T>(string line) => JsonSerializer.Deserialize<T>(line, Json) ?? throw new JsonException();

    public static (TournamentPlan Plan, SortedDictionary<int, MatchOutcome> Outcomes) Read(string path)
    {
        string[] lines = TextFile.Read(path, MaxBytes).Split('\n');
        var outcomes = new SortedDictionary<int, MatchOutcome>();
        int index = 0;
        try
        {
            var plan = ReadPlan(lines[0], path);
            for (index = 1; index < lines.Length; index++)
            {
                // A last line with no end and no closing brace was cut short by a crash, and its match is played again.
                if (!string.IsNullOrWhiteSpace(lines[index]) && (index < lines.Length - 1 || lines[index].EndsWith('}')))
                {
                    var outcome = Parse<MatchOutcome>(lines[index]);
                    outcomes[outcome.Match > 0 ? outcome.Match : throw new JsonException()] = outcome;
                }
            }

            return (plan, outcomes);
        }
        catch (JsonException)
        {
            throw BadFile.At(path, index + 1, index == 0
                ? "this is not the results file of a tournament. Move it away, or name another folder."
                : "this is not a match's result. Delete the line, and the match is played again.");
        }
    }

    public static void Save(string path, TournamentPlan plan, SortedDictionary<int, MatchOutcome> outcomes) =>
        AtomicFile.WriteAllText(path, string.Concat(outcomes.Values.Select(Format).Prepend(Format(plan)).Select(line => $"{line}\n")));

    /// <summary>Thread-safe.</summary>
    public void Add(MatchOutcome outcome)
    {
        lock (Outcomes)
        {
            _stream.Write(Encoding.UTF8.GetBytes($"{Format(outcome)}\n"));
            Outcomes[outcome.Match] = outcome;
        }
    }

    /// <summary>Puts the lines in order, so that the file does not depend on which worker was quicker.</summary>
    public void Finish(TournamentPlan plan)
    {
        _stream.Dispose();
        Save(_stream.Name, plan, Outcomes);
    }

    public void Dispose()
    {
        _stream.Dispose();
        _lock.Dispose();
    }

    private static TournamentPlan ReadPlan(string line, string path)
    {
        if (Parse<Versioned>(line).Version is var version and not TournamentPlan.CurrentVersion)
        {
            throw BadFile.At(path, 1, $"the file is of version {version}, and this release reads version {TournamentPlan.CurrentVersion}. Use a newer GameBots.");
        }

        return Parse<TournamentPlan>(line) is { Bots.Length: >= 2 and <= Tournament.MostBots, Matches: > 0 and <= Tournament.MostMatches } plan
            ? plan
            : throw new JsonException();
    }

    private sealed record Versioned(int Version);
}
