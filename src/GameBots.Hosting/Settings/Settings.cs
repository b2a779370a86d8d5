using System.Text;
using System.Text.Json;
using GameBots.Maps;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace GameBots.Hosting;

/// <summary>appsettings.json, overridden by the environment, overridden by --set. Every key and value is checked on loading.</summary>
internal sealed class Settings
{
    private const string FileName = "appsettings.json";

    private readonly Dictionary<string, string?> _assigned;
    private readonly HashSet<string> _ownKeys;

    private Settings(IConfigurationRoot configuration, Dictionary<string, string?> assigned, HashSet<string> ownKeys, List<string> warnings) =>
        (Configuration, _assigned, _ownKeys, Warnings) = (configuration, assigned, ownKeys, warnings);

    public IConfigurationRoot Configuration { get; }

    /// <summary>Keys in our sections that mean nothing. They are not fatal, as a file may be shared with a newer version.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public static Settings Load(IReadOnlyList<string> folders, string[] assignments)
    {
        var builder = new ConfigurationBuilder();
        var warnings = new List<string>();
        var ownKeys = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string path in folders.Select(folder => Path.Combine(folder, FileName)).Distinct().Where(File.Exists))
        {
            var values = ReadFile(path);
            Check(values, path, warnings);
            ownKeys.UnionWith(values.Select(pair => pair.Key));
            builder.AddInMemoryCollection(values);
        }

        var environment = new ConfigurationBuilder().AddEnvironmentVariables().Build();
        Check(SettingsSchema.Sections.SelectMany(section => environment.GetSection(section).AsEnumerable()), "The environment", warnings);
        var assigned = ParseAssignments(assignments, ownKeys);
        return new(builder.AddConfiguration(environment).AddInMemoryCollection(assigned).Build(), assigned, ownKeys, warnings);
    }

    /// <summary>A section's values over the type's defaults.</summary>
    public T Bind<T>(string section)
        where T : new() => Configuration.GetSection(section).Get<T>() ?? new();

    /// <summary>Whether a file, the environment or --set gives the key a value.</summary>
    public bool Has(string section, string key) => Configuration[$"{section}:{key}"] is not null;

    /// <summary>The settings that can change what a bot does: ours for single bots, and those of the user's own sections.</summary>
    public IEnumerable<KeyValuePair<string, string?>> OfBots() => Configuration.AsEnumerable().Where(pair => pair.Value is not null
        && (pair.Key.StartsWith($"{BotOptions.Section}:", StringComparison.OrdinalIgnoreCase) || (_ownKeys.Contains(pair.Key) && !SettingsSchema.Covers(pair.Key))));

    /// <summary>The error for a value out of range: wrong usage if it came from --set, a failure if from a file.</summary>
    public Exception Refuse(string problem) =>
        _assigned.Keys.Any(key => problem.Contains($"{key} ", StringComparison.OrdinalIgnoreCase))
            ? new UsageException(problem)
            : new CommandFailedException($"{problem} Look in {FileName} and the environment.");

    public LoggerFilterOptions LogFilter(bool verbose)
    {
        var filter = new LoggerFilterOptions { MinLevel = verbose ? LogLevel.Debug : LogLevel.Information };
        foreach (var entry in Configuration.GetSection("Logging:LogLevel").GetChildren())
        {
            if (Enum.TryParse(entry.Value, ignoreCase: true, out LogLevel level))
            {
                string? category = entry.Key.Equals("Default", StringComparison.OrdinalIgnoreCase) ? null : entry.Key;
                filter.Rules.Add(new(null, category, verbose && category is null && level > LogLevel.Debug ? LogLevel.Debug : level, null));
            }
        }

        return filter;
    }

    private static List<KeyValuePair<string, string?>> ReadFile(string path)
    {
        string text = TextFile.ReadUnicode(path, BoundedFile.Megabyte);
        try
        {
            using var stream = new MemoryStream(Encoding.UTF8.GetBytes(string.IsNullOrWhiteSpace(text) ? "{}" : text));

            // A null leaves the default, where the binder would make a zero of it.
            return [.. new ConfigurationBuilder().AddJsonStream(stream).Build().AsEnumerable().Where(pair => pair.Value is not null)];
        }
        catch (JsonException error)
        {
            // The parser's own message may quote the text, and that may be a password.
            throw BadFile.At(path, error.LineNumber + 1 ?? 1, $"this is not valid JSON, at column {error.BytePositionInLine + 1}. " +
                "Look for a missing comma, quote or brace, and write a backslash as \\\\.");
        }
        catch (Exception error) when (error is FormatException or InvalidOperationException)
        {
            throw BadFile.Whole(path, error.Message);
        }
    }

    private static void Check(IEnumerable<KeyValuePair<string, string?>> values, string source, List<string> warnings)
    {
        foreach (var (key, value) in values.Where(pair => pair.Value is not null && SettingsSchema.Covers(pair.Key)))
        {
            if (SettingsSchema.TypeOf(key, out string unknown) is not { } type)
            {
                warnings.Add($"{source}: {unknown}");
            }
            else if (SettingsSchema.Complaint(key, value!, type) is { } complaint)
            {
                throw BadFile.Whole(source, complaint);
            }
        }
    }

    private static Dictionary<string, string?> ParseAssignments(string[] assignments, HashSet<string> ownKeys)
    {
        var assigned = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        foreach (string assignment in assignments)
        {
            if (assignment.Split('=', 2) is not [var key, var value])
            {
                throw new UsageException($"--set needs Section:Key=Value, not '{assignment}'.");
            }

            // A bot's own settings are known by standing in its appsettings.json.
            if (SettingsSchema.Covers(key) || !ownKeys.Contains(key))
            {
                var type = SettingsSchema.TypeOf(key, out string unknown) ?? throw new UsageException(unknown);
                if (SettingsSchema.Complaint(key, value, type) is { } complaint)
                {
                    throw new UsageException(complaint);
                }
            }

            assigned[key] = value;
        }

        return assigned;
    }
}
