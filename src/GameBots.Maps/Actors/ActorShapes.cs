namespace GameBots.Maps;

/// <summary>Decides which actors stop a pawn, and gives their triangles.</summary>
internal sealed class ActorShapes(ActorLevel level, Assets assets)
{
    public static bool IsMover(Actor actor) => actor.Is("Mover") || actor.Values.Has("KeyPos(1)") || actor.Values.Has("KeyRot(1)");

    /// <summary>Adds terrain, static meshes and blocking volumes.</summary>
    public void AddObstacles(TriangleCollector geometry)
    {
        foreach (var actor in level.Actors.Where(actor => !IsMover(actor)))
        {
            // A class blocker stops only the classes that it lists, which are vehicles as a rule.
            bool blocksByDefault = actor.Is("StaticMeshActor") || (actor.Is("BlockingVolume") && actor.Values.Flag("bClassBlocker") != true);
            if (actor.Is("TerrainInfo"))
            {
                AddTerrain(actor, geometry);
            }
            else if (blocksByDefault || actor.Values.Flag("bBlockActors") == true)
            {
                AddShape(actor, geometry);
            }
            else if (MayBlock(actor))
            {
                level.Omit(actor, $"{actor.Class}: only its class, which the level does not hold, tells whether it blocks");
            }
        }
    }

    /// <summary>Adds the actor's mesh or brush, unless it is set to let pawns through.</summary>
    public void AddShape(Actor actor, TriangleCollector geometry)
    {
        var values = actor.Values;
        if (values.Flag("bCollideActors") == false || values.Flag("bBlockActors") == false || values.Flag("bBlockNonZeroExtentTraces") == false)
        {
            return;
        }

        if (values.Flag("bUseCylinderCollision") == true || (actor.Polygons.Count == 0 && !values.Has("StaticMesh") && values.Has("CollisionRadius")))
        {
            AddCylinder(actor, geometry);
        }
        else if (values.Text("StaticMesh") is { } path)
        {
            if (assets.FindMesh(path, out string cause) is { } mesh)
            {
                geometry.Add(mesh, actor.MeshToWorld);
            }
            else
            {
                level.Omit(actor, $"static mesh {path}: {cause}");
            }
        }
        else if (actor.Polygons.Count > 0)
        {
            actor.PlacedPolygons().ForEach(geometry.AddPolygon);
        }
        else
        {
            level.Omit(actor, $"{actor.Class}: the level does not hold its shape");
        }
    }

    private static bool MayBlock(Actor actor) => actor.Values.Has("StaticMesh") && !actor.Values.Has("bBlockActors")
        && actor.Values.Flag("bCollideActors") != false && !actor.Values.Has("myMarker") && !actor.Values.Has("WeaponType")
        && GameClasses.PickupOf(actor.Class) is null && GameClasses.KindOf(actor.Class) is null;

    private void AddTerrain(Actor actor, TriangleCollector geometry)
    {
        string path = actor.Values.Text("TerrainMap") ?? "MyLevel.None";
        if (assets.FindHeights(path, out string cause) is { } heights)
        {
            Terrain.Add(actor, heights, geometry);
        }
        else
        {
            level.Omit(actor, $"terrain {path}: {cause}");
        }
    }

    private static void AddCylinder(Actor actor, TriangleCollector geometry)
    {
        const int Sides = 12;
        const float DefaultSize = 22;

        float radius = actor.Values.Number("CollisionRadius") ?? DefaultSize;
        var up = Vector3.UnitZ * (actor.Values.Number("CollisionHeight") ?? DefaultSize);
        Vector3 Rim(int side) => actor.Location + (new Rotator(0, side * 65536 / Sides, 0).Forward * radius);
        for (int side = 0; side < Sides; side++)
        {
            Vector3 a = Rim(side), b = Rim(side + 1);
            geometry.AddConvex([a - up, b - up, b + up, a + up]);
            geometry.AddConvex([actor.Location + up, a + up, b + up]);
            geometry.AddConvex([actor.Location - up, b - up, a - up]);
        }
    }
}
