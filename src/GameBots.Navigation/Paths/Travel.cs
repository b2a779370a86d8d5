namespace GameBots.Navigation;

/// <summary>How a step of a path is reached from the step before.</summary>
public enum Travel
{
    /// <summary>By running in a straight line.</summary>
    Walk,

    /// <summary>By running in a straight line and jumping over a gap or onto a ledge on the way.</summary>
    Jump,

    /// <summary>Like <see cref="Jump"/>, with a second jump in the air.</summary>
    DoubleJump,

    /// <summary>By running off a ledge.</summary>
    Drop,

    /// <summary>By boarding a lift, or by riding it and stepping off.</summary>
    Lift,

    /// <summary>By touching the jump pad at the step before.</summary>
    JumpPad,

    /// <summary>By entering the teleporter at the step before.</summary>
    Teleporter,

    /// <summary>Through a door, which may have to open first.</summary>
    Door,
}
