namespace GameBots;

/// <summary>Ready arrangements of a leader's followers. Places count from 0; in a line and a wedge, the even ones are on the left.</summary>
public enum FormationShape
{
    /// <summary>Abreast of the leader, a spacing apart.</summary>
    Line,

    /// <summary>One behind the other, a spacing apart.</summary>
    Column,

    /// <summary>A V with the leader at its tip. Each rank of two is a spacing further back, and a spacing wider.</summary>
    Wedge,

    /// <summary>Evenly round the leader, a spacing away, with a gap straight ahead. It widens when the followers would not fit.</summary>
    Circle,
}
