using GameBots.Navigating;

namespace GameBots.Formations;

/// <summary>Turns the head of a bot in formation, unless it aims or looks at something of its own.</summary>
internal sealed class Lookout(BotContext context)
{
    // The server faces a point, so one far off stands for a direction.
    private const float Far = 20_000;

    // Players are seen up to 107 degrees off. The rest is for what changes between two ticks.
    private const float SurelySeen = 1.1f;

    private const float TurnRoundSeconds = 1.5f;

    private Focus _focus;
    private (GameTime Began, GameTime Last, float Yaw)? _search;

    private Self Self => context.World.Self;

    /// <summary>Faces a yaw, to within a tolerance that saves commands. The Navigator's own glances, as at a lift, come first.</summary>
    public void Face(float yaw, float tolerance)
    {
        if (!context.Legs.Glance.IsNone && context.Legs.Glance != _focus)
        {
            return;
        }

        if (_focus.Location is not { } point || MathF.Abs(Angles.Between(Angles.Of(Flat.Direction(Self.Location, point)), yaw)) > tolerance)
        {
            _focus = Focus.On(Flat.Moved(Self.Location, Angles.Direction(yaw) * Far));
        }

        context.Legs.Glance = _focus;
    }

    public void Release() => context.Legs.Glance = context.Legs.Glance == _focus ? default : context.Legs.Glance;

    public void FaceWhenStill(float yaw)
    {
        if (Self.Velocity == Vector3.Zero)
        {
            Face(yaw, tolerance: 0.3f);
        }
    }

    public void KeepInView(Vector3 point)
    {
        float bearing = Angles.Of(Flat.Direction(Self.Location, point));
        float course = Self.Velocity.AsVector2() == Vector2.Zero ? Angles.Of(Self.Rotation) : Angles.Of(Self.Velocity.AsVector2());
        Face(Angles.Toward(bearing, course, SurelySeen), tolerance: 0.2f);
    }

    /// <summary>Turns on the spot when called at each update, and says when the turn is complete.</summary>
    public bool HasLookedRound()
    {
        var (began, _, yaw) = context.Now - _search?.Last < 0.5 ? _search!.Value : (context.Now, default, Angles.Of(Self.Rotation));
        _search = (began, context.Now, yaw);
        float share = (float)(context.Now - began) / TurnRoundSeconds;
        Face(yaw + (MathF.Tau * share), tolerance: 0.5f);
        return share >= 1;
    }
}
