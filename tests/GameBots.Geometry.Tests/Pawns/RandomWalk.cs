namespace GameBots.Geometry.Tests;

/// <summary>Sends a pawn running, jumping and dodging at random, and lists whatever no pawn should do. The benchmarks run it at length.</summary>
internal sealed class RandomWalk(LevelGeometry level, float tick)
{
    private readonly PawnMover _mover = new(level, PawnPhysics.Default);

    public List<string> Faults { get; } = [];

    /// <summary>Every step taken, to be timed without the checks.</summary>
    public List<(PawnState Pawn, PawnInput Input)> Steps { get; } = [];

    public void From(Vector3 start, int steps, Random random)
    {
        if (!_mover.TryPlace(start, out var pawn))
        {
            Faults.Add($"unplaced at {start}");
            return;
        }

        var input = default(PawnInput);
        for (int step = 0; step < steps && pawn.Location.Z > level.Bounds.Min.Z; step++)
        {
            if (random.NextSingle() < tick * 1.5f || step == 0)
            {
                input = new PawnInput(Heading(random.NextSingle()), Walk: random.Next(20) == 0, Crouch: random.Next(20) == 0);
            }

            if (pawn.IsOnGround && !pawn.IsCrouched && random.NextSingle() < tick / 3)
            {
                Leap(ref pawn, random);
            }

            var before = pawn;
            Steps.Add((pawn, input));
            _mover.Step(ref pawn, input, tick);
            if (FaultOf(before, pawn, isLast: step == steps - 1) is { } fault)
            {
                Faults.Add($"{fault} from {before.Location} at {before.Velocity} (on ground: {before.IsOnGround}) to {pawn.Location}, {input}");
                return;
            }
        }
    }

    private static Vector3 Heading(float turns) => new(float.CosPi(2 * turns), float.SinPi(2 * turns), 0);

    private void Leap(ref PawnState pawn, Random random)
    {
        if (random.Next(4) == 0)
        {
            _mover.Dodge(ref pawn, Heading(random.NextSingle()));
        }
        else
        {
            pawn.Jump(random.Next(2) == 0 ? 340 : 535);
        }
    }

    private string FaultOf(in PawnState before, in PawnState after, bool isLast) =>
        !float.IsFinite(after.Location.LengthSquared() + after.Velocity.LengthSquared()) ? "lost"
        : level.Overlaps(after.Location, 24.5f, _mover.HalfHeightOf(after) - 0.5f) ? "overlap"
        : level.IsBlocked(before.Location, after.Location) && before.IsOnGround && after.IsOnGround ? "tunnel"
        : isLast && IsStuck(after) ? "stuck"
        : null;

    /// <summary>Whether no heading gets the pawn a body's radius away within a second, even with a jump.</summary>
    private bool IsStuck(in PawnState start)
    {
        for (int attempt = 0; attempt < 32; attempt++)
        {
            var pawn = start;
            if (attempt >= 16 && pawn.IsOnGround)
            {
                pawn.Jump(340);
            }

            for (float time = 0; time < 1; time += tick)
            {
                _mover.Step(ref pawn, new PawnInput(Heading(attempt / 16f)), tick);
                if (Vector3.Distance(pawn.Location, start.Location) > 25)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
