using GameBots.Maps;

namespace GameBots.Arena;

/// <summary>The maps that a server offers to CHANGEMAP, besides the one that it starts on.</summary>
internal sealed record ArenaMaps(IReadOnlyList<string> Names, Func<string, GameMap> Load)
{
    public static ArenaMaps BuiltIn { get; } = new(BuiltInLevels.Names, name => MapLoader.Load(name));
}
