using GameBots.Geometry;
using GameBots.Protocol.Messages;

namespace GameBots.Cli;

/// <summary>Works the game's physics out from the probe's trials. Walls and ceilings only ever take away, so each figure comes from the freest ones.</summary>
internal sealed class BodyMeasurements(IEnumerable<Trial> trials, double updateSeconds)
{
    private static readonly PawnPhysics Assumed = PawnPhysics.Default;

    private readonly ILookup<TrialKind, Trial> _trials = trials.Where(trial => !trial.IsSpoilt && trial.Updates.Count > 2).ToLookup(trial => trial.Kind);

    /// <summary>What the server says of the body, which may not be what it does.</summary>
    public static IEnumerable<Measurement> Reported(InitializedMessage? body) =>
    [
        Measurement.Near("reported run speed", Assumed.RunSpeed, body?.GroundSpeed, "units/s"),
        Measurement.Near("reported acceleration", Assumed.Acceleration, body?.AccelRate, "units/s/s"),
        Measurement.Near("reported jump speed", Assumed.JumpSpeed, body?.JumpZ, "units/s"),
        Measurement.Near("reported air control", Math.Round(Assumed.AirControl, 3), body?.AirControl, "of acceleration"),
        Measurement.Near("reported safe landing", Assumed.MaxFallSpeed, body?.MaxFallSpeed, "units/s"),
        Measurement.Near("reported dodge lift", Assumed.DodgeUpSpeed, body?.DodgeSpeedZ, "units/s"),
    ];

    public IEnumerable<Measurement> Measure()
    {
        double Rise(float speed) => speed * speed / (2.0 * Assumed.Gravity);
        double? fall = Median(_trials[TrialKind.Jump].SelectMany(FallSteps));
        return
        [
            Measurement.Near("run speed", Assumed.RunSpeed, SteadySpeed(TrialKind.Run), "units/s"),
            Measurement.Near("walk speed", Math.Round(Assumed.RunSpeed * Assumed.WalkFactor), SteadySpeed(TrialKind.Walk), "units/s"),
            Measurement.Near("acceleration", Assumed.Acceleration, Median(_trials[TrialKind.Run].SelectMany(SpeedSteps)) / updateSeconds, "units/s/s"),
            Measurement.Near("gravity", Assumed.Gravity, fall / updateSeconds, "units/s/s"),
            Measurement.Near("jump height", Math.Round(Rise(Assumed.JumpSpeed), 1), Height(TrialKind.Jump, fall), "units"),
            Measurement.Near(
                "double jump height", Math.Round(Rise(Assumed.JumpSpeed) + Rise(Assumed.SecondJumpSpeed), 1), Height(TrialKind.DoubleJump, fall), "units"),
            Measurement.Near("dodge speed", Assumed.RunSpeed * Assumed.DodgeFactor, DodgeSpeed(), "units/s"),
        ];
    }

    private static double? Median(IEnumerable<double> values) => values.Order().ToList() is { Count: > 0 } sorted ? sorted[sorted.Count / 2] : null;

    private static float Flat(Vector3 vector) => vector.AsVector2().Length();

    private static IEnumerable<(Vector3 Before, Vector3 After)> Steps(Trial trial) =>
        trial.Updates.Zip(trial.Updates.Skip(1), (before, after) => (before.Velocity, after.Velocity));

    /// <summary>The vertical speed lost from one update to the next, in the air.</summary>
    private static IEnumerable<double> FallSteps(Trial trial) =>
        Steps(trial).Where(step => step.Before.Z != 0 && step.After.Z != 0 && step.After.Z < step.Before.Z).Select(step => (double)step.Before.Z - step.After.Z);

    /// <summary>The speed gained from one update to the next at the start of a run. The first step and the last are only parts of one.</summary>
    private static IEnumerable<double> SpeedSteps(Trial trial) => Steps(trial)
        .SkipWhile(step => Flat(step.Before) == 0)
        .TakeWhile(step => Flat(step.After) > Flat(step.Before) + 1 && step.After.Z == 0)
        .SkipLast(1)
        .Select(step => (double)Flat(step.After) - Flat(step.Before));

    /// <summary>Distance over game time, in the ticks that were spent on the level at one velocity.</summary>
    private double? SteadySpeed(TrialKind kind)
    {
        var strides = (
            from trial in _trials[kind]
            from pair in trial.Batches.Zip(trial.Batches.Skip(1))
            let between = trial.Updates[pair.First.Updates..Math.Min(trial.Updates.Count, pair.Second.Updates + 1)]
            where between.Count > 1 && Flat(between[0].Velocity) > 1 && pair.Second.Time > pair.First.Time
                && between.TrueForAll(update => Vector3.Distance(update.Velocity, between[0].Velocity) < 0.02f * Flat(between[0].Velocity))
                && Math.Abs(pair.Second.Location.Z - pair.First.Location.Z) < 2
            select (Way: Flat(pair.Second.Location - pair.First.Location), Seconds: pair.Second.Time - pair.First.Time, Speed: Flat(between[0].Velocity)))
            .ToList();

        // Sliding along a wall is steady too, but slower. And times have two decimals, so the strides are summed.
        float fastest = strides.Select(stride => stride.Speed).DefaultIfEmpty().Max();
        strides.RemoveAll(stride => stride.Speed < 0.98f * fastest || stride.Way < 0.5 * stride.Speed * stride.Seconds);
        return strides.Sum(stride => stride.Way) / strides.Sum(stride => stride.Seconds);
    }

    /// <summary>The highest of the jumps that met no ceiling and came down where they began.</summary>
    private double? Height(TrialKind kind, double? fallStep) => _trials[kind]
        .Where(trial => Vector3.Distance(trial.Updates[0].Location, trial.Updates[^1].Location) < 2)
        .Where(trial => !Steps(trial).Any(step => step.Before.Z > 0 && step.Before.Z - step.After.Z > 1.6 * fallStep))
        .Select(trial => (double?)trial.Updates.Max(update => update.Location.Z) - trial.Updates[0].Location.Z)
        .Max();

    private double? DodgeSpeed() => _trials[TrialKind.Dodge]
        .Select(trial => trial.Updates.Where(update => update.Velocity.Z > 0).Select(update => (double?)Flat(update.Velocity)).FirstOrDefault())
        .Max();
}
