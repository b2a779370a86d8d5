namespace GameBots.Maps;

/// <summary>The levels that come with the product, as T3D text inside this assembly.</summary>
internal static class BuiltInLevels
{
    public const string Default = "DM-Workshop";

    public static IReadOnlyList<string> Names { get; } = [Default, "CTF-Bridges", "DM-Yard"];

    public static string? Find(string name) => Names.FirstOrDefault(known => GameClasses.Is(name, known));
}
