namespace GameBots.Navigation;

/// <summary>The game's numbers that planning rests on, in Unreal units and game seconds.</summary>
internal static class Body
{
    public const float Radius = 25;
    public const float HalfHeight = 44;
    public const float StepHeight = 35;
    public const float RunSpeed = 440;
    public const float Gravity = 950;
    public const float JumpSpeed = 340;
    public const float SafeLandingSpeed = 1150;
    public const float FullHealth = 100;
}
