namespace GameBots.Navigating;

/// <summary>Slows the body through the server's speed multiplier. MOVE has no speed of its own, and a walking bot balks at ledges.</summary>
internal sealed class Throttle(BotContext context)
{
    // Coarse, so that a limit that drifts does not send a command at every update.
    private const float Notch = 0.05f;
    private const float Slowest = 0.1f;

    private float? _usual;
    private float? _sent;
    private GameTime _sentAt;

    /// <summary>The speed with no limit, in units a second.</summary>
    public float TopSpeed => context.World.Self.RunSpeed * ((_usual / context.World.Self.Settings?.SpeedMultiplier) ?? 1);

    /// <summary>Holds the speed to a limit in units a second, or with null gives back the speed that the bot had.</summary>
    public void Limit(float? speed)
    {
        if (speed is null && _sent is null)
        {
            return;
        }

        var self = context.World.Self;
        float present = self.Settings?.SpeedMultiplier ?? 1, usual = _usual ??= present;
        float wanted = speed is { } limit ? MathF.Min(usual, MathF.Max(Slowest, MathF.Round(limit * present / self.RunSpeed / Notch) * Notch)) : usual;
        if (wanted != (_sent ?? usual))
        {
            context.Send(new Configure { SpeedMultiplier = wanted });
            (_sent, _sentAt) = (wanted, context.Now);
        }
        else if (wanted == usual && present == usual && context.Now - _sentAt > 1 + (2 * context.Latency))
        {
            // Only now can no answer to an earlier change still come, and be taken for the bot's own speed.
            (_usual, _sent) = (null, null);
        }
    }
}
