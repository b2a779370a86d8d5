using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace GameBots.Hosting;

/// <summary>Tells what each bot does as it does it, from what that bot knows. So it reads the same on a live server and in the arena.</summary>
internal sealed partial class Narrator(Terminal terminal) : ISessionObserver
{
    // A bot that has had nothing to report for this many game seconds says where it is.
    private const double QuietSeconds = 5;

    private readonly ConcurrentDictionary<BotRunner, (double Seconds, double Distance)> _lastLines = new();

    public void OnHappened(BotSession session, object happening)
    {
        if (Describe(session, happening) is { } text)
        {
            Tell(session.Runner, text);
        }
    }

    public void OnActed(BotSession session, bool wasTick)
    {
        var (totals, self) = (session.Runner.Totals, session.World.Self);
        var last = wasTick ? _lastLines.GetValueOrDefault(session.Runner) : default;

        // One that goes on standing says so less often.
        bool hasMoved = totals.Distance - last.Distance >= 1;
        if (wasTick && totals.GameSeconds - last.Seconds >= QuietSeconds * (hasMoved ? 1 : 6))
        {
            Tell(session.Runner, hasMoved
                ? FormattableString.Invariant($"has run {totals.Distance - last.Distance:F0} units, to {Place(self.Location)}")
                : $"stands at {Place(self.Location)}");
        }
    }

    /// <summary>What a bot did, in words that follow its name; null if it is not worth telling.</summary>
    internal static string? Describe(BotSession session, object happening) => happening switch
    {
        Spawned => $"spawns at {Place(session.World.Self.Location)}",
        StatusChanged change => $"[{change.Status}]",
        PickedUp pickup => $"picks up {Words(pickup.Item.ToString())}",
        Kill { IsByMe: true } kill => $"kills {kill.Victim}",
        Death { Killer: { } killer } death => $"is killed by {killer} ({Words(death.DamageClass)})",
        Death death => $"dies ({Words(death.DamageClass)})",
        FlagChanged { State: FlagState.Held } change when change.Flag.IsCarriedByMe => $"takes the {Words(change.Flag.Team.ToString())} flag",
        Captured => "captures the flag",
        _ => null,
    };

    /// <summary>XWeapons.DamTypeShockBeam becomes "shock beam".</summary>
    internal static string Words(string className) =>
        WordStart().Replace(Affixes().Replace(className, ""), " ").ToLowerInvariant();

    internal static string Line(double seconds, string who, string what) =>
        Terminal.OneLine(FormattableString.Invariant($"{(int)seconds / 60,3}:{(int)seconds % 60:00}  {who} {what}"));

    private static string Place(Vector3 location) =>
        FormattableString.Invariant($"{(int)MathF.Round(location.X)},{(int)MathF.Round(location.Y)},{(int)MathF.Round(location.Z)}");

    [GeneratedRegex(@"^(.*\.)?(DamType)?|Pickup$")]
    private static partial Regex Affixes();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();

    private void Tell(BotRunner runner, string text)
    {
        double seconds = runner.Totals.GameSeconds;
        _lastLines[runner] = (seconds, runner.Totals.Distance);
        terminal.WriteError(Line(seconds, runner.Name, text));
    }
}
