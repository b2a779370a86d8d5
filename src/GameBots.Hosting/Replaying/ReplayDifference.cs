namespace GameBots.Hosting;

/// <summary>Where a replay first departs from its log. A null line means that side sent nothing more in that tick.</summary>
internal sealed record ReplayDifference(long Tick, string? Recorded, string? Replayed)
{
    /// <summary>Compares what has been played so far. Null if it is the same.</summary>
    public static ReplayDifference? FirstIn(LogPlayer player)
    {
        var (recorded, replayed) = (player.Recorded, player.Replayed);
        for (int i = 0; i < Math.Max(recorded.Count, replayed.Count); i++)
        {
            PlayedCommand? then = i < recorded.Count ? recorded[i] : null, now = i < replayed.Count ? replayed[i] : null;
            long tick = Math.Min(then?.Tick ?? long.MaxValue, now?.Tick ?? long.MaxValue);
            if (then is null && player.WasCutOff && tick == player.Ticks)
            {
                // The crash took the rest of this tick's commands with it.
                break;
            }

            var difference = new ReplayDifference(tick, LineAt(tick, then), LineAt(tick, now));
            if (difference.Recorded != difference.Replayed)
            {
                return difference;
            }
        }

        return null;
    }

    public override string ToString() =>
        FormattableString.Invariant($"The commands first differ at tick {Tick}. Recorded: {Recorded ?? "nothing"}. Replayed: {Replayed ?? "nothing"}.");

    // A log never holds the password.
    private static string? LineAt(long tick, PlayedCommand? command) =>
        command is not { } sent || sent.Tick != tick ? null : sent.Line.StartsWith("PASSWORD", StringComparison.Ordinal) ? "PASSWORD" : sent.Line;
}
