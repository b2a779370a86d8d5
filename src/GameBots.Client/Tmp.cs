namespace GameBots;
internal enum PlannerKind { Mesh, Graph, Plain }
internal sealed class NavigationData(NavMesh? m, NavGraph? g, NavGraph? l = null) { public IPathPlanner CreatePlanner(PlannerKind k) => throw new InvalidOperationException($"{m}{g}{l}"); }
internal static class ProcessedMeshCache { public static void Process(NavigationData d, string? p) {} }
