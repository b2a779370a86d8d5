using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>A bit for each pair of spots: whether bodies standing there have a clear line from eye to eye or from centre to centre.</summary>
internal sealed class VisibilityMatrix(LevelGeometry level, SightSpots spots, ulong[] bits)
{
    public LevelGeometry Level => level;

    public SightSpots Spots => spots;

    /// <summary>Row after row, each of <see cref="WordsFor"/> words, lowest bit first.</summary>
    public ReadOnlySpan<ulong> Bits => bits;

    public static int WordsFor(int spots) => (spots + 63) / 64;

    public static VisibilityMatrix Build(LevelGeometry level, SightSpots spots)
    {
        int words = WordsFor(spots.Count), lastRow = -1;
        ulong[] bits = new ulong[spots.Count * words];

        // Not on the pool, which the bots' sockets need meanwhile.
        Task.WaitAll(Enumerable.Range(0, Environment.ProcessorCount).Select(_ => Task.Factory.StartNew(FillRows, TaskCreationOptions.LongRunning)));
        for (int row = 0; row < spots.Count; row++)
        {
            for (int column = 0; column < row; column++)
            {
                bits[row * words + column / 64] |= (bits[column * words + row / 64] >> row & 1) << column;
            }
        }

        return new VisibilityMatrix(level, spots, bits);

        void FillRows()
        {
            var eye = Vector3.UnitZ * PawnPhysics.Default.EyeHeight;
            for (int row; (row = Interlocked.Increment(ref lastRow)) < spots.Count;)
            {
                for (int column = row; column < spots.Count; column++)
                {
                    bool sees = !level.IsBlocked(spots[row] + eye, spots[column] + eye) || !level.IsBlocked(spots[row], spots[column]);
                    bits[row * words + column / 64] |= (sees ? 1UL : 0) << column;
                }
            }
        }
    }

    public ReadOnlySpan<ulong> Row(int spot) => bits.AsSpan(spot * WordsFor(spots.Count), WordsFor(spots.Count));

    /// <summary>The spot that stands for a location: the nearest, but not one behind a wall while there is a choice.</summary>
    public int SpotFor(Vector3 location)
    {
        const float FarthestStandIn = 600;
        return spots.Nearest(location, FarthestStandIn, spot => !level.IsBlocked(location, spot)) is >= 0 and var inSight ? inSight : spots.Nearest(location);
    }
}
