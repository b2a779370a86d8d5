namespace GameBots.Navigation;

/// <summary>What the game says a link needs. The values are those on the wire.</summary>
[Flags]
public enum NavLinkFlags
{
    /// <summary>No flag. Real maps have such links, and they can be walked.</summary>
    None = 0,

    /// <summary>Needs walking.</summary>
    Walk = 1,

    /// <summary>Needs flying, which a bot cannot do.</summary>
    Fly = 2,

    /// <summary>Needs swimming.</summary>
    Swim = 4,

    /// <summary>Needs a jump or a drop.</summary>
    Jump = 8,

    /// <summary>Passes through a door.</summary>
    Door = 16,

    /// <summary>Uses a lift, a jump pad, a teleporter or a special jump.</summary>
    Special = 32,

    /// <summary>Climbs a ladder.</summary>
    Ladder = 64,

    /// <summary>The mapper forbids it.</summary>
    Proscribed = 128,

    /// <summary>The mapper added it by hand.</summary>
    Forced = 256,

    /// <summary>For players, not for monsters.</summary>
    PlayerOnly = 512,
}
