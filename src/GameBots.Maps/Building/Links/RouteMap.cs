using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>The ways known so far between navpoints or polygons, for telling whether another link would save enough to be worth having.</summary>
internal sealed class RouteMap(int nodes)
{
    private readonly List<Way>?[] _ways = new List<Way>?[nodes];

    /// <summary>An edge of a polygon, which can be crossed anywhere.</summary>
    public void AddPortal(int from, int to, Vector3 one, Vector3 other) => (_ways[from] ??= []).Add(new Way(to, one, other, Cost: -1));

    public void AddLink(int from, int to, Vector3 start, Vector3 end, float cost) => (_ways[from] ??= []).Add(new Way(to, start, end, cost));

    private readonly record struct Way(int To, Vector3 A, Vector3 B, float Cost);

    /// <summary>A* with its scratch memory, for one thread.</summary>
    internal sealed class Search(RouteMap map)
    {
        private readonly (int Stamp, bool IsDone, float Cost, Vector3 At)[] _visits = new (int, bool, float, Vector3)[map._ways.Length];
        private readonly PriorityQueue<int, float> _open = new();
        private int _stamp;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool HasRoute(int from, Vector3 start, int to, Vector3 end, float limit)
        {
            _open.Clear();
            _visits[from] = (++_stamp, false, 0, start);
            _open.Enqueue(from, 0);
            while (_open.TryDequeue(out int node, out _) && node != to)
            {
                ref var visit = ref _visits[node];
                if (visit.IsDone || map._ways[node] is not { } ways)
                {
                    continue;
                }

                visit.IsDone = true;
                foreach (var way in ways)
                {
                    var at = way.Cost >= 0 ? way.B : Nearest(way.A, way.B, visit.At);
                    float cost = visit.Cost + (way.Cost >= 0 ? Vector3.Distance(visit.At, way.A) + way.Cost : Vector3.Distance(visit.At, at));
                    float least = cost + Vector3.Distance(at, end);
                    ref var next = ref _visits[way.To];
                    if (least <= limit && (next.Stamp != _stamp || (!next.IsDone && cost < next.Cost)))
                    {
                        next = (_stamp, false, cost, at);
                        _open.Enqueue(way.To, least);
                    }
                }
            }

            return _visits[to].Stamp == _stamp;
        }

        private static Vector3 Nearest(Vector3 a, Vector3 b, Vector3 point) =>
            a + ((b - a) * float.ClampNative(Vector3.Dot(point - a, b - a) / (b - a).LengthSquared(), 0, 1));
    }
}
