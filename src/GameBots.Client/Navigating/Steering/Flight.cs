using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>The second half of a double jump, while it is still to come.</summary>
/// <param name="Seconds">How long until it does.</param>
/// <param name="Speed">What it sets the upward speed to; 0 if none is to come.</param>
internal readonly record struct SecondJump(float Seconds, float Speed)
{
    public bool IsPending => Speed > 0;

    /// <summary>Lets a step's time pass, and makes the jump if it is due nearer to the step's start than to its end.</summary>
    public SecondJump Advance(ref PawnState body, float seconds)
    {
        if (IsPending && Seconds < seconds / 2)
        {
            body.Jump(Speed);
            return default;
        }

        return this with { Seconds = Seconds - seconds };
    }
}

/// <summary>Steering in the air.</summary>
internal static class Flight
{
    /// <summary>The way to push so as to come down at a place: forward while it would fall short, and back when it would overshoot.</summary>
    public static Vector2 HeadingTo(Vector3 landing, in PawnState body, SecondJump second, PawnPhysics physics)
    {
        var velocity = body.Velocity.AsVector2();
        float fastest = MathF.Max(physics.RunSpeed, velocity.Length()) + 80;
        float distance = Flat.Distance(body.Location, landing);
        float speed = SecondsToFallTo(landing.Z, body, second, physics.Gravity) is > 0.05f and var seconds
            ? MathF.Min(distance / seconds, fastest)
            : fastest;
        var toward = Flat.Direction(body.Location, landing);
        var heading = Flat.Unit((toward * speed) - velocity);
        return heading == Vector2.Zero ? toward : heading;
    }

    /// <summary>The time until the body comes down through a height; 0 or less if it is below it and will stay there.</summary>
    public static float SecondsToFallTo(float height, in PawnState body, SecondJump second, float gravity)
    {
        float rise = height - body.Location.Z, speed = body.Velocity.Z, wait = 0;
        if (second.IsPending)
        {
            wait = MathF.Max(0, second.Seconds);
            rise -= (speed - (gravity * wait / 2)) * wait;
            speed = second.Speed;
        }

        float square = (speed * speed) - (2 * gravity * rise);
        return square < 0 ? 0 : wait + ((speed + MathF.Sqrt(square)) / gravity);
    }
}
