using System.ComponentModel;
using System.Reflection;
using GameBots.Arena;
using GameBots.Maps;
using Microsoft.Extensions.Logging;

namespace GameBots.Hosting;

/// <summary>Which settings exist and what each may hold, read from the options classes.</summary>
internal static class SettingsSchema
{
    // Every options class, by the path that it binds from. * stands for any name.
    private static readonly (string Path, Type Type)[] Roots =
    [
        (GameBotsOptions.Section, typeof(GameBotsOptions)),
        ($"{BotOptions.Section}:*", typeof(BotOptions)),
        (ArenaOptions.Section, typeof(ArenaOptions)),
        (TournamentOptions.Section, typeof(TournamentOptions)),
        (ViewerOptions.Section, typeof(ViewerOptions)),
        ("Logging:LogLevel:*", typeof(LogLevel)),
    ];

    public static IEnumerable<string> Sections => Roots.Select(root => root.Path.Split(':')[0]).Distinct();

    /// <summary>Whether the key is in a section of ours. Logging has more keys than we read, for other hosts.</summary>
    public static bool Covers(string key) =>
        key.Split(':') is [var section, var next, ..]
        && (Same(section, "Logging") ? Same(next, "LogLevel") : Sections.Any(known => Same(known, section)));

    /// <summary>The type of a setting's value; or null, with a sentence that says so.</summary>
    public static Type? TypeOf(string key, out string unknown)
    {
        string[] parts = key.Split(':');
        IEnumerable<string> near = [];
        foreach (var (path, rootType) in Roots)
        {
            string[] prefix = path.Split(':');
            if (parts.Length < prefix.Length || !prefix.Zip(parts).All(pair => pair.First == "*" || Same(pair.First, pair.Second)))
            {
                continue;
            }

            var type = rootType;
            for (int depth = prefix.Length; type is not null && depth < parts.Length; depth++)
            {
                var properties = IsValue(type) ? [] : type.GetProperties(BindingFlags.Instance | BindingFlags.Public);
                string parent = string.Join(':', parts[..depth]), name = parts[depth];
                near = properties.Select(property => $"{parent}:{property.Name}");
                type = Array.Find(properties, property => Same(property.Name, name))?.PropertyType;
            }

            if (type is not null && IsValue(type))
            {
                unknown = "";
                return type;
            }
        }

        string hint = Covers(key) ? Spelling.Suggest(key, near)
            : $" The sections are {string.Join(", ", Sections)}; a key of your own must stand in appsettings.json.";
        unknown = $"{key} is not a setting.{hint}";
        return null;
    }

    /// <summary>What is wrong with a value, or null if it converts to the type.</summary>
    public static string? Complaint(string key, string value, Type type)
    {
        var plain = Nullable.GetUnderlyingType(type) ?? type;
        if (plain == typeof(string) || (value.Length == 0 && plain != type) || Converts(value, plain))
        {
            return null;
        }

        string expected = plain.IsEnum ? $"one of {string.Join(", ", Enum.GetNames(plain))}"
            : plain == typeof(bool) ? "true or false"
            : plain == typeof(int) || plain == typeof(long) ? "a whole number"
            : "a number, such as 1.5";
        return $"{key} is {BadFile.Quote(value)}; it must be {expected}.";
    }

    private static bool Converts(string value, Type type)
    {
        try
        {
            return TypeDescriptor.GetConverter(type).ConvertFromInvariantString(value) switch
            {
                Enum member => Enum.IsDefined(type, member),
                double number => double.IsFinite(number),
                float number => float.IsFinite(number),
                _ => true,
            };
        }
        catch (Exception error) when (error is ArgumentException or FormatException or NotSupportedException)
        {
            return false;
        }
    }

    private static bool IsValue(Type type) => type.IsValueType || type == typeof(string);

    private static bool Same(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);
}
