using GameBots.Navigation;

namespace GameBots.Maps.Tests;

/// <summary>A mesh built from a map's geometry and navpoints alone, held against the real one. Shares are from 0 to 1.</summary>
internal sealed record MeshComparison(
    int Polygons, int RealPolygons, double Covered, int Pairs, int Joined, double LengthRatio, double Standable, double Placeable, int Links)
{
    public static MeshComparison Of(MapContent map, int samples, int maxPairs)
    {
        var site = BuildSite.Of(map, new());
        var built = MeshBuilder.Build(site);
        MeshSamples ours = new(built.Mesh), real = new(map.Mesh);
        var points = map.Graph.Points.Select(real.FloorUnder).Where(floor => floor is not null)
            .Select(floor => (Real: floor, Ours: ours.FloorAt(floor.Value.Floor, 100))).ToList();
        var pairs = (
            from a in points.Index()
            from b in points.Take(a.Index)
            where a.Item.Real.Value.Island == b.Real.Value.Island
            select (A: a.Item, B: b)).ToList();
        var joined = pairs.Where(pair => pair.A.Ours is not null && pair.A.Ours?.Island == pair.B.Ours?.Island).ToArray();
        new Random(1).Shuffle(joined);

        IPathPlanner onOurs = PlannerOn(built.Mesh), onReal = PlannerOn(map.Mesh);
        double length = joined.Take(maxPairs).Sum(pair => (double)onOurs.Distance(pair.A.Ours.Value.Floor, pair.B.Ours.Value.Floor));
        double realLength = joined.Take(maxPairs).Sum(pair => (double)onReal.Distance(pair.A.Real.Value.Floor, pair.B.Real.Value.Floor));
        double AllBut(List<Vector3> failed) => 1 - ((double)failed.Count / samples);
        return new MeshComparison(
            built.Mesh.Polygons.Length,
            map.Mesh.Polygons.Length,
            AllBut(ours.Misses(real, map.Graph.Points, samples)),
            pairs.Count,
            joined.Length,
            length / realLength,
            AllBut(ours.Unstandable(site.Geometry, site.Options.Physics, samples)),
            AllBut(ours.Unstandable(site.Geometry, site.Options.Physics, samples, mayStep: false)),
            built.Links.Links.Count);
    }

    private static IPathPlanner PlannerOn(NavMeshFile mesh) => new NavigationData(new NavMesh(mesh.Vertices, mesh.Polygons), null).CreatePlanner();
}
