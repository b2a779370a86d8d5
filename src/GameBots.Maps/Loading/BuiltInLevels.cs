namespace GameBots.Maps;

/// <summary>The levels that come with the product, as T3D text inside this assembly.</summary>
internal static class BuiltInLevels
{
    public const string Default = "DM-Workshop";
    public const string DefaultForFlags = "CTF-Bridges";

    public static IReadOnlyList<string> Names { get; } = [Default, DefaultForFlags, "DM-Yard"];

    public static string? Find(string name) => Names.FirstOrDefault(known => GameClasses.Is(name, known));

    public static MapContent Read(string name)
    {
        using var reader = new StreamReader(typeof(BuiltInLevels).Assembly.GetManifestResourceStream($"{name}.t3d")!);
        return T3dFile.Parse(reader.ReadToEnd(), name, name, GameFolder.None);
    }
}
