namespace GameBots.Maps;

/// <summary>Reads the volumes that hurt or drown, and the height below which a fall kills.</summary>
internal static class ActorHazards
{
    private const float LavaDamage = 40;
    private const float DeadlyDamage = 1000;

    // From a pawn's centre to the top of its head: in water shallower than that, it wades.
    private const float HeadHeight = 44;

    private static readonly string[] HarmlessShapes = ["Brush", "Volume", "PhysicsVolume", "BlockingVolume", "AntiPortalActor"];

    public static List<Hazard> Read(ActorLevel level)
    {
        var hazards = new List<Hazard>();
        foreach (var actor in level.Actors)
        {
            if (KindOf(actor) is not var (kind, damage))
            {
                if (actor.Polygons.Count > 0 && !ActorShapes.IsMover(actor) && !HarmlessShapes.Contains(actor.Class, StringComparer.OrdinalIgnoreCase))
                {
                    level.Omit(actor, $"{actor.Class}: what this volume does to a pawn is not known");
                }

                continue;
            }

            var collector = new TriangleCollector(level.Path);
            actor.PlacedPolygons().ForEach(collector.AddPolygon);
            var (vertices, indices) = collector.ToTriangles();
            if (vertices.Length == 0)
            {
                level.Omit(actor, "a harmful or flooded zone: only a volume has a shape");
                continue;
            }

            // The centre of a pawn that stands in a shallow pool of lava is above it, and it burns all the same.
            float top = vertices.Max(vertex => vertex.Z), bottom = vertices.Min(vertex => vertex.Z);
            float newTop = kind == HazardKind.Water ? top - HeadHeight : top + HeadHeight + 1;
            if (newTop > bottom)
            {
                var reaching = Array.ConvertAll(vertices, vertex => vertex.Z >= MathF.Min(top, newTop) - 1 ? vertex with { Z = newTop } : vertex);
                hazards.Add(new Hazard(actor.Name, kind, damage, reaching, indices));
            }
        }

        return hazards;
    }

    /// <summary>Each zone has its own. The highest that is under every navpoint stands for the level.</summary>
    public static float? KillZ(ActorLevel level, LevelGraph? graph)
    {
        float lowestPoint = graph?.Points.Min(point => point.Location.Z) ?? float.MaxValue;
        return level.Actors.Where(actor => actor.Is("LevelInfo") || (graph is not null && actor.Is("ZoneInfo")))
            .Select(zone => zone.Values.Number("KillZ")).Where(height => height < lowestPoint).Max();
    }

    private static (HazardKind Kind, float Damage)? KindOf(Actor actor)
    {
        if (!actor.Is("Volume") && !actor.Is("Zone"))
        {
            return null;
        }

        bool burns = actor.Is("Lava") || actor.Is("Slime"), kills = actor.Is("FallingVolume") || actor.Values.Flag("bKillZone") == true;
        float damage = actor.Values.Number("DamagePerSec") ?? (burns ? LavaDamage : 0);
        bool hurts = (actor.Values.Flag("bPainCausing") ?? actor.Values.Flag("bPainZone") ?? burns) && damage > 0;
        return kills || (hurts && damage >= DeadlyDamage) ? (HazardKind.Pit, MathF.Max(damage, DeadlyDamage))
            : hurts ? (HazardKind.Lava, damage)
            : actor.Values.Flag("bWaterVolume") ?? actor.Values.Flag("bWaterZone") ?? actor.Is("Water") ? (HazardKind.Water, 0)
            : null;
    }
}
