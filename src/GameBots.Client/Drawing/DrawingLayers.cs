namespace GameBots;

/// <summary>What can be drawn in the game. In the settings, join names with commas.</summary>
[Flags]
public enum DrawingLayers
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The edges of the mesh's polygons.</summary>
    Mesh = 1,

    /// <summary>The links that a bot can use, coloured by how they are travelled.</summary>
    Links = 2,

    /// <summary>The path that each bot follows.</summary>
    Paths = 4,

    /// <summary>Each bot's standing rays: red where blocked, else green.</summary>
    Rays = 8,

    /// <summary>What bots draw through <see cref="Bot.Draw"/>.</summary>
    Own = 16,

    /// <summary>Everything.</summary>
    All = Mesh | Links | Paths | Rays | Own,
}
