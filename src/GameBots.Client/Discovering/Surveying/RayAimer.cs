namespace GameBots.Discovering;

internal enum ShotKind
{
    /// <summary>At a point of the lattice, where the floor would be if it went on as it does.</summary>
    Floor,

    /// <summary>Over known floor at the height of a head.</summary>
    Headroom,

    /// <summary>Over the foot of something, to tell a wall from a step.</summary>
    Wall,

    /// <summary>From the knees up to the height of a head, for a table or a beam that the others pass over and under.</summary>
    Underside,
}

/// <summary>A ray worth casting.</summary>
/// <param name="Kind">What it is to find out.</param>
/// <param name="Cell">Where.</param>
/// <param name="Floor">The height of the floor there, known or expected.</param>
/// <param name="Target">The point to aim through.</param>
/// <param name="Rank">The lowest go first.</param>
/// <param name="Riser">The height at which an upright face was hit, straight under the target.</param>
internal readonly record struct Shot(ShotKind Kind, Cell Cell, float Floor, Vector3 Target, float Rank, float? Riser = null);

/// <summary>Chooses rays by following the known floor outwards from the body in every direction, to where it ends.</summary>
internal sealed class RayAimer(Survey survey)
{
    // Further off, a ray meets the floor so flatly that a small error in its height is a large one in its place.
    private const float Range = 700;
    private const float Stride = 20;
    private const int Directions = 128;
    private const int DirectionsPerProbe = 24;
    private const int MostUnknownInARow = 6;
    private const float HeadHeight = (2 * Body.HalfHeight) - 1;

    private readonly List<Shot> _shots = [];
    private int _sweeps;

    /// <summary>The unit direction in which the bot is running into the unknown, if it is. Rays that way go first, and further.</summary>
    public Vector2 Ahead { get; set; }

    /// <summary>One of sixteen bits, for the direction in which a place is seen.</summary>
    public static int SectorOf(Vector2 way) => 1 << ((int)MathF.Floor(MathF.Atan2(way.Y, way.X) * 8 / MathF.PI) & 15);

    /// <summary>The rays that would tell something from here, best first. Some are the same. The list is reused.</summary>
    public List<Shot> Aim(Vector3 eye, float feet, List<Shot> followUps)
    {
        _shots.Clear();
        _shots.AddRange(followUps.Where(shot => shot.Kind != ShotKind.Wall || survey.At(shot.Cell)?.IsWalledOver(shot.Floor) != true));

        // Turning by the golden ratio lets a body that stands still see between its earlier lines.
        float turn = ++_sweeps % 4096 * 0.618034f;
        for (int i = 0; i < Directions; i++)
        {
            var (sin, cos) = float.SinCosPi(2 * (i + turn) / Directions);
            Follow(eye, feet, new(cos, sin), probeAt: (i + (7 * _sweeps)) % DirectionsPerProbe == 0 ? 120 + ((i + turn) * 0.37f % 1 * 400) : 0);
        }

        _shots.Sort(static (a, b) => a.Rank.CompareTo(b.Rank));
        return _shots;
    }

    // Nothing hints at where an underside is, so a few lines of each sweep probe for one, each at its own distance.
    private void Follow(Vector3 eye, float feet, Vector2 direction, float probeAt)
    {
        FloorSample? last = null, covered = null, probed = null;
        Cell? previous = null;
        var (unknown, headRank) = (0, 0f);
        float urgency = Math.Max(0, Vector2.Dot(direction, Ahead));
        int mostUnknown = urgency > 0.995f ? 3 * MostUnknownInARow : MostUnknownInARow;
        for (float distance = 0; distance <= Range && unknown < mostUnknown; distance += Stride)
        {
            var cell = Cell.Of(eye.AsVector2() + (direction * distance));
            if (cell == previous)
            {
                continue;
            }

            previous = cell;
            var column = survey.At(cell);
            float height = last?.HeightAt(cell.Place) ?? feet;
            if (column?.FloorNear(height, Body.StepHeight + 5) is { } floor)
            {
                (last, height, unknown) = (floor, floor.Z, 0);
                probed = distance < probeAt ? floor : probed;
                if (!floor.Has(FloorMarks.HasHeadroom) && !floor.IsCramped && floor.HeadroomTries < (distance < 150 ? 5 : 2))
                {
                    // One ray serves every sample under it.
                    (headRank, covered) = ((covered is null ? distance : headRank) - 40, floor);
                }
            }
            else if (last?.HeightAt(eye.AsVector2()) > eye.Z - 10)
            {
                // This floor is seen from below, or edge on.
                break;
            }
            else
            {
                ConsiderFloor(eye, cell, column, height, direction, rank: (distance + (50 * ++unknown)) * (1 - (0.95f * MathF.Pow(urgency, 8))));
            }

            if (distance > 2 * Stride && column?.IsWalledOver(height) == true)
            {
                break;
            }
        }

        if (probed is not null)
        {
            _shots.Add(new(ShotKind.Underside, probed.Cell, probed.Z, probed.Point with { Z = probed.Z + HeadHeight }, Rank: 200));
        }

        if (covered is { } far)
        {
            _shots.Add(new(ShotKind.Headroom, far.Cell, far.Z, far.Point with { Z = far.Z + HeadHeight }, headRank));
        }
    }

    private void ConsiderFloor(Vector3 eye, Cell cell, Column? column, float height, Vector2 direction, float rank)
    {
        var (place, aim) = (cell.Place, height);
        if (column?.GapNear(height) is >= 0 and int index)
        {
            var (gap, way) = (column.Gaps[index], cell.Place - eye.AsVector2());
            bool isNewView = way.Length() < (0.65f * gap.B) - 1 || (gap.A < 6 && (gap.C & SectorOf(way)) == 0);
            if (column.IsWalledOver(height) || !(isNewView || gap.A < (way.Length() < 130 ? 3 : 1)))
            {
                return;
            }

            // The floor may be a step higher or lower than was thought. What lies beyond is the best hint.
            var beyond = survey.At(Cell.Of(cell.Place + (direction * Cell.Size)))?.FloorNear(height, 2 * Body.StepHeight);
            aim = beyond is not null && gap.A % 2 == 1 ? beyond.HeightAt(cell.Place) : height + (gap.A % 3) switch { 1 => 18, 2 => -18, _ => 0 };
            rank += 60 * gap.A;

            // The point itself may be in a groove, or on the bevel of something small.
            var (sin, cos) = float.SinCos(2.4f * gap.A);
            place += new Vector2(cos, sin) * 9;
        }

        _shots.Add(new(ShotKind.Floor, cell, height, new(place, aim), rank));
    }
}
