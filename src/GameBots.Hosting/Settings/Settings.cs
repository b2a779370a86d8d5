using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace GameBots.Hosting;

/// <summary>appsettings.json, overridden by the environment, overridden by --set.</summary>
internal sealed class Settings
{
    private Settings(IConfigurationRoot configuration) => Configuration = configuration;

    public IConfigurationRoot Configuration { get; }

    public static Settings Load(IReadOnlyList<string> folders, string[] assignments)
    {
        var builder = new ConfigurationBuilder();
        foreach (string folder in folders)
        {
            builder.AddJsonFile(Path.Combine(folder, "appsettings.json"), optional: true);
        }

        var overrides = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        foreach (string assignment in assignments)
        {
            string[] parts = assignment.Split('=', 2);
            overrides[parts[0]] = parts.Length == 2 ? parts[1] : throw new UsageException($"--set needs Section:Key=Value, not '{assignment}'.");
        }

        return new(builder.AddEnvironmentVariables().AddInMemoryCollection(overrides).Build());
    }

    /// <summary>A section's values over the type's defaults.</summary>
    public T Bind<T>(string section)
        where T : new() => Configuration.GetSection(section).Get<T>() ?? new();

    public LoggerFilterOptions LogFilter(bool verbose) => new() { MinLevel = verbose ? LogLevel.Debug : LogLevel.Information };
}
