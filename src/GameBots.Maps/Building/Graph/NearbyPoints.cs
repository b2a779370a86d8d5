namespace GameBots.Maps;

/// <summary>Finds a point's nearest others, by working outwards through the points in order of x.</summary>
internal sealed class NearbyPoints
{
    private readonly Vector3[] _points;
    private readonly int[] _byX;
    private readonly int[] _rankOf;

    public NearbyPoints(Vector3[] points)
    {
        (_points, _rankOf) = (points, new int[points.Length]);
        _byX = [.. Enumerable.Range(0, points.Length).OrderBy(point => points[point].X)];
        for (int rank = 0; rank < _byX.Length; rank++)
        {
            _rankOf[_byX[rank]] = rank;
        }
    }

    public int[] To(int point, int count, float reach)
    {
        var farthestFirst = new PriorityQueue<int, float>();
        for (int offset = 1, sidesOpen = 2; sidesOpen > 0; offset++)
        {
            sidesOpen = 0;
            foreach (int rank in (ReadOnlySpan<int>)[_rankOf[point] - offset, _rankOf[point] + offset])
            {
                if ((uint)rank >= (uint)_byX.Length || Math.Abs(_points[_byX[rank]].X - _points[point].X) >= reach)
                {
                    continue;
                }

                sidesOpen++;
                float distance = Vector3.Distance(_points[_byX[rank]], _points[point]);
                if (distance < reach)
                {
                    farthestFirst.Enqueue(_byX[rank], -distance);
                    if (farthestFirst.Count > count && farthestFirst.TryDequeue(out _, out float farthest))
                    {
                        reach = -farthest;
                    }
                }
            }
        }

        return [.. farthestFirst.UnorderedItems.Select(item => item.Element).Order()];
    }
}
