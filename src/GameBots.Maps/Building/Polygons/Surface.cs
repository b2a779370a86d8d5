using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>A corner of a <see cref="Surface"/>. Whole cells make every test of orientation exact.</summary>
internal readonly record struct GridPoint(int X, int Y, float Z)
{
    /// <summary>Twice the area of a triangle seen from above; positive if it runs counter-clockwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Turn(GridPoint a, GridPoint b, GridPoint c) => ((long)(b.X - a.X) * (c.Y - a.Y)) - ((long)(b.Y - a.Y) * (c.X - a.X));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float SquaredDistance(GridPoint a, GridPoint b) => ((float)(b.X - a.X) * (b.X - a.X)) + ((float)(b.Y - a.Y) * (b.Y - a.Y));
}

/// <summary>
/// Counter-clockwise triangles that know their neighbours. Triangle t has the edges 3t to 3t + 2. Storeys need no special
/// care here, because triangles are joined by what they share and never by where they are.
/// </summary>
internal sealed class Surface
{
    public const int None = -1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Surface(List<GridPoint> points, int[] corners)
    {
        Origin = corners;
        Twin = FindTwins(points.Count, corners);

        // Where two borders touch at a point, each gets its own copy, so that the triangles round any corner form one fan.
        bool[] onBorder = new bool[points.Count];
        for (int edge = 0; edge < corners.Length; edge++)
        {
            if (Twin[edge] == None && onBorder[corners[edge]])
            {
                points.Add(points[corners[edge]]);
                for (int around = edge; around != None; around = Twin[Previous(around)])
                {
                    corners[around] = points.Count - 1;
                }
            }
            else if (Twin[edge] == None)
            {
                onBorder[corners[edge]] = true;
            }
        }

        Points = [.. points];
        EdgeFrom = new int[Points.Length];
        FirstBorderNext = new int[Points.Length];
        Array.Fill(FirstBorderNext, None);
        for (int edge = 0; edge < corners.Length; edge++)
        {
            EdgeFrom[corners[edge]] = edge;
            if (Twin[edge] == None)
            {
                FirstBorderNext[corners[edge]] = corners[Next(edge)];
            }
        }
    }

    public GridPoint[] Points { get; }

    /// <summary>By edge, the corner that it leaves; <see cref="None"/> once its triangle is gone.</summary>
    public int[] Origin { get; }

    /// <summary>By edge, the same edge in the triangle beside it; <see cref="None"/> on the border.</summary>
    public int[] Twin { get; }

    /// <summary>By corner, one edge that leaves it; <see cref="None"/> once the corner is gone.</summary>
    public int[] EdgeFrom { get; }

    /// <summary>By corner, the next along the border as it was before any simplifying; <see cref="None"/> inside.</summary>
    public int[] FirstBorderNext { get; }

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    /// <summary>The flood fill: each set of triangles that a pawn can walk between.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int[]> FindIslands()
    {
        var islands = new List<int[]>();
        var flooded = new List<int>();
        bool[] seen = new bool[Origin.Length / 3];
        for (int first = 0; first < seen.Length; first++)
        {
            if (seen[first])
            {
                continue;
            }

            seen[first] = true;
            flooded.Clear();
            flooded.Add(first);
            for (int i = 0; i < flooded.Count; i++)
            {
                foreach (int twin in Twin.AsSpan(3 * flooded[i], 3))
                {
                    if (twin != None && !seen[twin / 3])
                    {
                        seen[twin / 3] = true;
                        flooded.Add(twin / 3);
                    }
                }
            }

            islands.Add([.. flooded]);
        }

        return islands;
    }

    public void Pair(int edge, int twin)
    {
        Twin[edge] = twin;
        if (twin != None)
        {
            Twin[twin] = edge;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] FindTwins(int pointCount, int[] corners)
    {
        int[] twins = new int[corners.Length], latest = new int[pointCount], earlier = new int[corners.Length];
        Array.Fill(twins, None);
        Array.Fill(latest, None);
        for (int edge = 0; edge < corners.Length; edge++)
        {
            for (int back = latest[corners[Next(edge)]]; back != None; back = earlier[back])
            {
                if (corners[Next(back)] == corners[edge])
                {
                    (twins[edge], twins[back]) = (back, edge);
                    break;
                }
            }

            (earlier[edge], latest[corners[edge]]) = (latest[corners[edge]], edge);
        }

        return twins;
    }
}
