using System.ComponentModel;
using System.Reflection;
using GameBots.Samples;

namespace GameBots.Hosting;

/// <summary>The bots of the samples' library, named by their classes in lower case.</summary>
internal static class SampleBots
{
    public static IReadOnlyList<Type> Types { get; } =
        [.. BotAssembly.BotsAmong(typeof(Idle).Assembly.GetExportedTypes()).OrderBy(NameOf, StringComparer.Ordinal)];

    public static IEnumerable<string> Names => Types.Select(NameOf);

    /// <summary>One line for each sample, for the help.</summary>
    public static string Help =>
        string.Join('\n', Types.Select(type => $"  {NameOf(type),-12}{type.GetCustomAttribute<DescriptionAttribute>()?.Description}"));

    public static string NameOf(Type type) => type.Name.ToLowerInvariant();

    public static Type? Find(string name) => Types.FirstOrDefault(type => type.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
