namespace GameBots.Maps;

/// <summary>Makes from a map's geometry what its files lack.</summary>
internal static class MapBuilder
{
    /// <summary>The options that change the result, as text for the cache key.</summary>
    public static string Describe(MapLoadOptions options) => options.BuildMissing ? "built" : "read";

    public static MapContent BuildMissing(string name, MapContent content, MapLoadOptions options) => content;
}
