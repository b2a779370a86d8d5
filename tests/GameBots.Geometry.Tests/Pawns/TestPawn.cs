namespace GameBots.Geometry.Tests;

/// <summary>A pawn on a level, with all that has happened to it.</summary>
internal sealed class TestPawn
{
    public PawnState State;

    public TestPawn(Shapes level, Vector3 feet = default, params Obstacle[] obstacles)
    {
        Mover = new PawnMover(level.Build(), PawnPhysics.Default);
        Obstacles = obstacles;
        Assert.True(Mover.TryPlace(feet + new Vector3(0, 0, 44), out State, obstacles));
    }

    public PawnMover Mover { get; }

    public Obstacle[] Obstacles { get; }

    public float Tick { get; init; } = 0.05f;

    public List<StepResult> Results { get; } = [];

    public Vector3 Feet => State.Location - new Vector3(0, 0, Mover.HalfHeightOf(State));

    public float HighestFeet { get; private set; } = float.NegativeInfinity;

    public StepResult Step(PawnInput input, float seconds)
    {
        Results.Add(Mover.Step(ref State, input, seconds, Obstacles));
        HighestFeet = MathF.Max(HighestFeet, Feet.Z);
        return Results[^1];
    }

    public TestPawn Run(Vector3 direction, float seconds) => Run(new PawnInput(direction), seconds);

    public TestPawn Run(PawnInput input, float seconds)
    {
        for (int i = 0; i < MathF.Round(seconds / Tick); i++)
        {
            Step(input, Tick);
        }

        return this;
    }

    /// <returns>The seconds until the landing.</returns>
    public float Fly(Vector3 direction = default)
    {
        int steps = 1;
        for (; !Step(new PawnInput(direction), Tick).Landed; steps++)
        {
            Assert.True(steps * Tick < 10, "The pawn never landed.");
        }

        return steps * Tick;
    }
}
