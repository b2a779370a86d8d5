using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>One floor of one cell, with the spots of the four cells beside it that a pawn can step to.</summary>
internal struct Spot
{
    public const int None = -1;
    public const int East = 0, North = 1, West = 2, South = 3;

    public Neighbours Next;
    public float Floor;
    public float Ceiling;
    public int X;
    public int Y;

    /// <summary>The offset in cells to the nearest cell that cannot be stepped on, if <see cref="IsNearObstacle"/>.</summary>
    public sbyte ObstacleX;
    public sbyte ObstacleY;
    public bool IsNearObstacle;

    /// <summary>The pawn's centre cannot be here.</summary>
    public bool IsCramped;

    /// <summary>How many cells further off that obstacle counts as being, because it is the edge of a beam.</summary>
    public float Overhang;

    public readonly bool IsEdge => (Next[0] | Next[1] | Next[2] | Next[3]) == None;

    /// <summary>In cells, from a point at an offset from this spot to the nearest part of its obstacle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly float Room(float x, float y)
    {
        (x, y) = (float.MaxNative(Math.Abs(ObstacleX - x) - 0.5f, 0), float.MaxNative(Math.Abs(ObstacleY - y) - 0.5f, 0));
        return MathF.Sqrt((x * x) + (y * y)) + Overhang;
    }

    public static int StepX(int direction) => (1 - direction) & ((direction & 1) - 1);

    public static int StepY(int direction) => (2 - direction) & -(direction & 1);

    [InlineArray(4)]
    internal struct Neighbours
    {
        private int _first;
    }
}
