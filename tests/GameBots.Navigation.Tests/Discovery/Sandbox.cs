namespace GameBots.Navigation.Tests.Discovery;

internal enum Roaming
{
    RandomWalk,
    Spiral,
    Frontier,
}

/// <summary>
/// The world of the NMAD experiments: 85 m square, with cubes of 1, 2 and 5 m, and agents that notice what is within 10 m.
/// A cube is made of blocks of 1 m, so that it is learned only as far as it was seen. The benchmarks use it too.
/// </summary>
internal sealed class Sandbox
{
    public const float Metre = 50;
    public const float Side = 85 * Metre;
    public const float Radius = 10 * Metre;

    private const float TickSeconds = 0.25f;
    private const int Squares = 34;

    private readonly List<(Vector3 Corner, int Metres)> _cubes = [];

    public Sandbox(int seed, int cubes)
    {
        var random = new Random(seed);
        while (_cubes.Count < cubes)
        {
            int size = new[] { 1, 2, 5 }[random.Next(3)];
            var corner = new Vector3(random.Next((85 - size) * 50), random.Next((85 - size) * 50), 0);
            if (_cubes.TrueForAll(other => corner.X >= other.Corner.X + (other.Metres * Metre) || other.Corner.X >= corner.X + (size * Metre)
                || corner.Y >= other.Corner.Y + (other.Metres * Metre) || other.Corner.Y >= corner.Y + (size * Metre)))
            {
                _cubes.Add((corner, size));
            }
        }
    }

    /// <summary>Runs until the error is zero, or for a day. The error is the share of the cubes' area that the mesh calls free.</summary>
    public Outcome Run(Roaming roaming, float metresPerSecond, int agentCount, int seed)
    {
        var (random, mesh) = (new Random(seed), new ChangingMesh(Vector3.Zero, new(Side, Side, 0)));
        var unseen = _cubes.SelectMany(cube => Enumerable.Range(0, cube.Metres * cube.Metres)
            .Select(i => cube.Corner + (new Vector3(i % cube.Metres, i / cube.Metres, 0) * Metre))).ToList();
        double solid = unseen.Count * Metre * Metre;
        var unswept = Enumerable.Range(0, Squares * Squares).Select(i => new Vector3((i % Squares) + 0.5f, (i / Squares) + 0.5f, 0) * (Side / Squares)).ToList();
        var planner = mesh.CreatePlanner();
        var agents = Enumerable.Range(0, agentCount).Select(_ => new Agent(roaming == Roaming.Spiral ? new(Side / 2, Side / 2, 0) : FreePoint(random))).ToList();
        List<double> errors = [1];
        int replans = 0;
        while (errors[^1] > 0 && errors.Count < 86_400 / TickSeconds)
        {
            var found = unseen.FindAll(block => agents.Exists(agent => Vector3.Distance(agent.At, Vector3.Clamp(agent.At, block, block + new Vector3(Metre))) <= Radius));
            unseen.RemoveAll(found.Contains);
            unswept.RemoveAll(square => agents.Exists(agent => Vector3.Distance(agent.At, square) <= Radius - (Side / Squares * 0.71f)));
            var obstacles = found.ConvertAll(block => Blockage.Box(block, block + new Vector3(Metre)));
            obstacles.ForEach(obstacle => mesh.Insert(obstacle));
            if (found.Count == 0)
            {
                mesh.Merge();
            }

            foreach (var agent in agents)
            {
                if (obstacles.Exists(obstacle => obstacle.Touches(agent.Path)))
                {
                    agent.Plan(planner, agent.Goal);
                    replans++;
                }

                if (agent.HasArrived || (roaming == Roaming.Frontier && !unswept.Contains(agent.Goal)))
                {
                    agent.Plan(planner, roaming switch
                    {
                        Roaming.Spiral => SpiralCorner(++agent.Legs),
                        Roaming.Frontier when unswept.Count > 0 => unswept.MinBy(square => FrontierCost(square, agent, agents)),
                        _ => mesh.ToNavMesh().RandomPoint(random),
                    });
                }

                agent.Walk(metresPerSecond * Metre * TickSeconds);
                if (IsInCube(agent.At))
                {
                    throw new InvalidOperationException($"An agent walked into a cube at {agent.At}.");
                }
            }

            // Read from the mesh, not from the count of blocks, so that a wrong cut would show.
            double free = found.Count == 0 ? 0 : mesh.ToNavMesh().Surface.Faces.Sum(face => face.DoubleArea / 2);
            errors.Add(found.Count == 0 ? errors[^1] : Math.Abs(Math.Round((free - ((Side * Side) - solid)) / solid, 6)));
        }

        return new(errors, TickSeconds, replans, mesh.ToNavMesh());
    }

    private static float FrontierCost(Vector3 square, Agent agent, List<Agent> agents) =>
        Vector3.Distance(agent.At, square) + agents.Where(other => other != agent).Sum(other => Math.Max(0, (3 * Radius) - Vector3.Distance(other.Goal, square)));

    // A square spiral whose laps are 17 m apart: two and a half of them sweep the world, its corners too.
    private static Vector3 SpiralCorner(int legs)
    {
        var (at, way) = (new Vector3(Side / 2, Side / 2, 0), Vector3.UnitX);
        for (int leg = 0; leg < legs; leg++, way = new(-way.Y, way.X, 0))
        {
            at += way * 17 * Metre * ((leg / 2) + 1);
        }

        // The outer corners are pushed out, as a circle of sight leaves a square's corner unseen.
        var middle = new Vector3(Side / 2, Side / 2, 0);
        return Vector3.Clamp(middle + ((at - middle) * 1.05f), new(6.5f * Metre, 6.5f * Metre, 0), new(Side - (6.5f * Metre), Side - (6.5f * Metre), 0));
    }

    private bool IsInCube(Vector3 point) => _cubes.Exists(cube =>
        (point - cube.Corner).AsVector2() is var inside && Math.Min(inside.X, inside.Y) > 0.1f && Math.Max(inside.X, inside.Y) < (cube.Metres * Metre) - 0.1f);

    private Vector3 FreePoint(Random random) => new Vector3(random.NextSingle(), random.NextSingle(), 0) * Side is var point && !IsInCube(point) ? point : FreePoint(random);

    /// <param name="Errors">From 0 to 1, at each tick.</param>
    /// <param name="TickSeconds">The time between them.</param>
    /// <param name="Replans">How often an update cut a path.</param>
    /// <param name="Mesh">At the end.</param>
    internal sealed record Outcome(List<double> Errors, float TickSeconds, int Replans, NavMesh Mesh)
    {
        public double Seconds => (Errors.Count - 1) * TickSeconds;

        public double ErrorAt(double seconds) => Errors[Math.Min(Errors.Count - 1, (int)(seconds / TickSeconds))];
    }

    private sealed class Agent(Vector3 start)
    {
        private int _next;

        public Vector3 At { get; private set; } = start;

        public Vector3 Goal { get; private set; } = start;

        public NavPath Path { get; } = new();

        public int Legs { get; set; }

        public bool HasArrived => _next >= Path.Count;

        public void Plan(IPathPlanner planner, Vector3 goal)
        {
            (Goal, _next) = (goal, 0);
            planner.FindPath(At, goal, Path, new() { AllowPartial = true });
        }

        public void Walk(float distance)
        {
            for (; !HasArrived; _next++)
            {
                float gap = Vector3.Distance(At, Path[_next].Location);
                if (gap > distance)
                {
                    At = Vector3.Lerp(At, Path[_next].Location, distance / gap);
                    return;
                }

                (At, distance) = (Path[_next].Location, distance - gap);
            }
        }
    }
}
