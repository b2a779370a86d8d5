using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>The pawn that a mesh is built for, and how finely. Lengths are Unreal units; the defaults are the game's pawn.</summary>
internal sealed record MeshBuildOptions
{
    /// <summary>The mesh stays this far from walls and ledges.</summary>
    public float Radius { get; init; } = 25;

    /// <summary>The whole height, from feet to head.</summary>
    public float Height { get; init; } = 88;

    public float StepHeight { get; init; } = 35;

    /// <summary>The steepest floor. The default is the game's limit, a normal whose z is 0.7.</summary>
    public float MaxSlopeDegrees { get; init; } = 45.573f;

    /// <summary>The side of a cell of the flood fill. A level too large to hold at this size gets larger cells.</summary>
    public float CellSize { get; init; } = 8;

    /// <summary>How far, in cells, a simplified border may stray from the cells' own. Towards an obstacle it is stopped sooner.</summary>
    public float BorderTolerance { get; init; } = 2;

    /// <summary>Whether to look for drops and jumps. Without them, only what can be walked to from a seed is kept.</summary>
    public bool FindLinks { get; init; } = true;

    /// <summary>How many cells of floor may be held, at about 80 bytes each.</summary>
    public int MaxCells { get; init; } = 8_000_000;

    public float MinFloorNormalZ => MathF.Cos(float.DegreesToRadians(MaxSlopeDegrees));

    public PawnPhysics Physics => new() { Radius = Radius, HalfHeight = Height / 2, StepHeight = StepHeight, WalkableNormalZ = MinFloorNormalZ };

    /// <exception cref="ArgumentException">An option is outside its range.</exception>
    public void Validate()
    {
        Require("radius", Radius, 1, 500);
        Require("height", Height, 4, 2000);
        Require("step height", StepHeight, 1, Height / 2);
        Require("slope", MaxSlopeDegrees, 1, 80);
        Require("cell size", CellSize, Math.Max(1, Radius / 50), 128);
    }

    private static void Require(string name, float value, float min, float max)
    {
        if (!(value >= min && value <= max))
        {
            throw new ArgumentException(FormattableString.Invariant($"The mesh builder's {name} is {value}. Give one from {min} to {max}."));
        }
    }
}
