namespace GameBots;

/// <summary>Where a flag is.</summary>
public enum FlagState
{
    /// <summary>At its base.</summary>
    Home,

    /// <summary>Carried by a player.</summary>
    Held,

    /// <summary>Lying where its carrier lost it.</summary>
    Dropped,

    /// <summary>In a state that the standard games do not have.</summary>
    Other,
}
