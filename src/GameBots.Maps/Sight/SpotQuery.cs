using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>
/// The spots that see a target, if there is one, and that no enemy sees. The matrix knows only the spot nearest to each body,
/// so it proposes candidates, and rays from where the bodies really are confirm them.
/// </summary>
internal sealed class SpotQuery
{
    // A body is 50 wide, and stops a little off its goal. So cover must also hide this much to each side.
    private const float SideMargin = 65;

    private static readonly Vector3 Eye = Vector3.UnitZ * PawnPhysics.Default.EyeHeight;

    // The head and the feet, a little inside the body so that the floor does not hide them.
    private static readonly Vector3 End = Vector3.UnitZ * (PawnPhysics.Default.HalfHeight - 4);

    private readonly Vector3? _target;
    private readonly Vector3[] _enemies;
    private readonly ulong[] _candidates;

    public SpotQuery(VisibilityMatrix matrix, Vector3? target, Vector3[] enemies)
    {
        (Matrix, _target, _enemies) = (matrix, target, enemies);
        _candidates = target is { } seen
            ? matrix.Row(matrix.SpotFor(seen)).ToArray()
            : [.. Enumerable.Repeat(ulong.MaxValue, VisibilityMatrix.WordsFor(matrix.Spots.Count))];
        foreach (var enemy in enemies)
        {
            var exposed = matrix.Row(matrix.SpotFor(enemy));
            for (int word = 0; word < exposed.Length; word++)
            {
                _candidates[word] &= ~exposed[word];
            }
        }
    }

    public VisibilityMatrix Matrix { get; }

    public bool IsCandidate(int spot) => spot >= 0 && (_candidates[spot / 64] >> spot & 1) != 0;

    public IEnumerable<int> Candidates() => Enumerable.Range(0, Matrix.Spots.Count).Where(IsCandidate);

    public bool Holds(Vector3 spot)
    {
        var level = Matrix.Level;
        foreach (var enemy in _enemies)
        {
            Vector3 eye = enemy + Eye, side = new(spot.Y - enemy.Y, enemy.X - spot.X, 0);
            side *= SideMargin / MathF.Max(1, side.Length());
            if (!level.IsBlocked(eye, spot + End) || !level.IsBlocked(eye, spot) || !level.IsBlocked(eye, spot - End)
                || !level.IsBlocked(eye, spot + End + side) || !level.IsBlocked(eye, spot + End - side))
            {
                return false;
            }
        }

        return _target is not { } target || !level.IsBlocked(spot + Eye, target);
    }
}
