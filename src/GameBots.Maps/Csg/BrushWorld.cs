using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>
/// Finds the surface of a world that starts solid and has brushes added and subtracted in order. Each face is cut wherever
/// another meets it, and a piece is kept if the world is solid on just one side. Every piece is judged against the brushes
/// as they were given, so no error builds up from one brush to the next as it does in a BSP tree.
/// </summary>
internal sealed class BrushWorld
{
    /// <summary>The world is sampled this far either side of a face, so faces that are closer count as one. The editor's own figure is 0.25.</summary>
    public const double Tolerance = 0.27;

    // A face's own brush is sampled just clear of the face's unevenness: any deeper could come out beyond a sharp edge.
    private const double OwnProbe = 2.5 * Face.Flatness;
    private const double ThinnestPiece = 0.005;
    private const double ParallelCosine = 0.996;

    private readonly string _path;
    private readonly TriangleCollector _surface;
    private readonly List<Brush> _near = [];
    private readonly HashSet<Brush> _alongside = [];
    private readonly List<(Point3[] Corners, int Facing)> _pieces = [];
    private Brush _brush = null!;
    private Face _face = null!;
    private long _steps;

    private BrushWorld(string path, TriangleCollector surface) => (_path, _surface) = (path, surface);

    /// <summary>Adds the triangles between solid and open space, each facing the open side.</summary>
    public static void AddSurface(IReadOnlyList<Brush> brushes, string path, TriangleCollector surface, CancellationToken cancellation = default)
    {
        var world = new BrushWorld(path, surface);
        foreach (var brush in brushes.Where(brush => brush.Adds || !brush.IsSheet))
        {
            var neighbours = brushes.Where(other => !other.IsSheet && other.Bounds.Touches(brush.Bounds)).ToList();
            foreach (var face in brush.Faces)
            {
                cancellation.ThrowIfCancellationRequested();
                world.AddFace(brush, face, neighbours);
            }
        }
    }

    private void AddFace(Brush brush, Face face, List<Brush> neighbours)
    {
        (_brush, _face) = (brush, face);
        _near.Clear();
        _alongside.Clear();
        _pieces.Clear();
        var cuts = new List<Cut>();
        foreach (var other in neighbours)
        {
            if (other.Bounds.Touches(face.Bounds))
            {
                _near.Add(other);
                FindCuts(other, cuts);
            }
        }

        Spend(neighbours.Count);
        Divide(face.Corners, cuts);
        foreach (var (corners, facing) in _pieces)
        {
            var polygon = Array.ConvertAll(corners, corner => corner.ToVector());
            if (facing < 0)
            {
                Array.Reverse(polygon);
            }

            _surface.AddConvex(polygon);
            if (brush.IsSheet)
            {
                _surface.AddConvex([.. Enumerable.Reverse(polygon)]);
            }
        }
    }

    private void FindCuts(Brush other, List<Cut> cuts)
    {
        Spend(other.Faces.Count);
        foreach (var cutter in other.Faces)
        {
            if (cutter == _face || !cutter.Bounds.Touches(_face.Bounds))
            {
                continue;
            }

            var (lowest, highest) = _face.Reach(cutter.Corners);
            if (lowest > Tolerance || highest < -Tolerance)
            {
                continue;
            }

            double cosine = cutter.Normal.Dot(_face.Normal);
            if (Math.Abs(cosine) < ParallelCosine)
            {
                cuts.Add(new Cut(cutter, 0));
                continue;
            }

            // Between faces that are almost parallel, what changes the answer is where the samples pass through the other one.
            _alongside.Add(other);
            if (other != _brush)
            {
                cuts.Add(new Cut(cutter, Tolerance * cosine));
                cuts.Add(new Cut(cutter, -Tolerance * cosine));
            }
        }
    }

    /// <summary>Collects the kept parts of a piece. Returns the facing if all of it is kept, and else 0.</summary>
    private int Divide(Point3[] piece, List<Cut> candidates)
    {
        Spend(candidates.Count);
        var cuts = new List<Cut>();
        foreach (var candidate in candidates)
        {
            if (Crosses(candidate, piece))
            {
                cuts.Add(candidate);
            }
        }

        int facing, before = _pieces.Count;
        if (cuts.Count == 0)
        {
            facing = Judge(Face.Middle(piece));
        }
        else
        {
            var cut = cuts[cuts.Count / 2];
            cuts.RemoveAt(cuts.Count / 2);
            facing = Divide(Clip(piece, cut, 1), cuts);
            facing = Divide(Clip(piece, cut, -1), cuts) == facing ? facing : 0;
        }

        // A cut that made no difference is undone.
        if (facing != 0)
        {
            _pieces.RemoveRange(before, _pieces.Count - before);
            _pieces.Add((piece, facing));
        }

        return facing;
    }

    private bool Crosses(Cut cut, Point3[] piece)
    {
        var (lowest, highest) = cut.Face.Reach(piece);
        if (lowest - cut.Height > -ThinnestPiece || highest - cut.Height < ThinnestPiece)
        {
            return false;
        }

        // The plane crosses the piece, but the face itself may lie wholly beyond one of its edges.
        for (int i = 0; i < piece.Length; i++)
        {
            var inwards = _face.Normal.Cross(piece[(i + 1) % piece.Length] - piece[i]);
            double deepest = double.MinValue;
            foreach (var corner in cut.Face.Corners)
            {
                deepest = Math.Max(deepest, inwards.Dot(corner - piece[i]));
            }

            if (inwards.Length > Tolerance && deepest < ThinnestPiece * inwards.Length)
            {
                return false;
            }
        }

        return true;
    }

    private static Point3[] Clip(Point3[] piece, Cut cut, int side)
    {
        const double OnPlane = 1e-7;

        var kept = new List<Point3>(piece.Length + 1);
        for (int i = 0; i < piece.Length; i++)
        {
            Point3 from = piece[i], to = piece[(i + 1) % piece.Length];
            double here = (cut.Face.HeightOf(from) - cut.Height) * side, next = (cut.Face.HeightOf(to) - cut.Height) * side;
            if (here >= -OnPlane)
            {
                kept.Add(from);
            }

            if ((here > OnPlane && next < -OnPlane) || (here < -OnPlane && next > OnPlane))
            {
                kept.Add(from + ((to - from) * (here / (here - next))));
            }
        }

        return [.. kept];
    }

    /// <summary>1 if the world is open only in front of the point, -1 if only behind it, and 0 if it is not this face's to show.</summary>
    private int Judge(Point3 point)
    {
        bool solidInFront = true, solidBehind = true, isLater = false;
        point -= _face.Normal * _face.HeightOf(point);
        foreach (var brush in _near)
        {
            Spend(brush.Faces.Count);
            var step = _face.Normal * (brush == _brush ? OwnProbe : Tolerance);
            var (inFront, behind) = brush == _brush && brush.IsConvex ? (false, true) : (brush.Contains(point + step), brush.Contains(point - step));

            // Of faces that coincide, the last brush's stands for all.
            if (isLater && inFront != behind && _alongside.Contains(brush))
            {
                return 0;
            }

            solidInFront = inFront ? brush.Adds : solidInFront;
            solidBehind = behind ? brush.Adds : solidBehind;
            isLater |= brush == _brush;
        }

        return _brush.IsSheet ? (solidInFront || solidBehind ? 0 : 1)
            : solidInFront == solidBehind ? 0
            : solidBehind ? 1 : -1;
    }

    private void Spend(int steps)
    {
        _steps += steps;
        if (_steps > MapLimits.CsgSteps || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw BadFile.Whole(_path, "too many of its brushes cut through each other. Save the built level as a .ut2 file and use that.");
        }
    }

    /// <summary>The plane at a height over a face.</summary>
    private sealed record Cut(Face Face, double Height);
}
