using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>One way to jump: the upward speeds to ask for, and the game seconds between them.</summary>
internal readonly record struct JumpStyle(float FirstSpeed, float SecondSpeed = 0, float Delay = 0)
{
    public static JumpStyle Single { get; } = new(340);

    /// <summary>The second half comes at the top of the first, where it gains the most height.</summary>
    public static JumpStyle Double { get; } = new(340, 415, 0.35f);

    /// <summary>Those worth trying, quickest first: then one for low ceilings, one for small landings and one for wide gaps.</summary>
    public static JumpStyle[] All { get; } = [Single, Double, new(250), new(340, 280, 0.3f), new(340, 415, 0.6f)];

    // JUMP {DoubleJump True} {Delay 0.35} {Force 755}
    public Jump ToCommand() =>
        SecondSpeed > 0 ? new Jump { DoubleJump = true, Delay = Delay, Force = FirstSpeed + SecondSpeed } : new Jump { Force = FirstSpeed };

    /// <summary>Does to a body what the server will, and returns what is still to come.</summary>
    public SecondJump Launch(ref PawnState body, float jumpFactor)
    {
        body.Jump(FirstSpeed * jumpFactor);
        return new SecondJump(Delay, SecondSpeed * jumpFactor);
    }
}
