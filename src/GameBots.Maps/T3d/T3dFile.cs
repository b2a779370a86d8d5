namespace GameBots.Maps;

/// <summary>A level as the editor exports it in text: brushes to be carved, and actors.</summary>
internal static class T3dFile
{
    public static MapContent Parse(string text, string path, string mapName, GameFolder folder, CancellationToken cancellation = default)
    {
        var level = new ActorLevel(mapName, path, T3dParser.Parse(text, path));
        var brushes = Brushes(level);
        if (brushes.Count == 0)
        {
            throw BadFile.Whole(path, "the level has no brushes, so it has no floors or walls. Export the whole map from the editor.");
        }

        var geometry = new TriangleCollector(path);
        BrushWorld.AddSurface(brushes, path, geometry, cancellation);
        if (geometry.Count == 0)
        {
            throw BadFile.Whole(path, "its brushes leave no open space. The world starts solid, so a level needs a brush with CsgOper=CSG_Subtract.");
        }

        int carved = geometry.Count;
        using var assets = new Assets(folder);
        var map = level.ToMap(geometry, assets);
        return map with { Geometry = map.Geometry! with { FacesOpenSpace = geometry.Count == carved } };
    }

    /// <summary>In the editor's order: solid brushes as listed, and then the semi-solid ones, which nothing carves.</summary>
    public static List<Brush> Brushes(ActorLevel level)
    {
        List<Brush> solid = [], semiSolid = [];
        foreach (var actor in level.Actors.Where(actor => GameClasses.Is(actor.Class, "Brush") && actor.Polygons.Count > 0))
        {
            // The builder brush, which is the editor's cursor, has no operation.
            string? operation = actor.Values.Text("CsgOper");
            bool adds = GameClasses.Is(operation, "CSG_Add");
            var flags = (SurfaceFlags)(actor.Values.Integer("PolyFlags") ?? 0);
            bool isPassable = actor.Polygons.TrueForAll(polygon => ((polygon.Flags | flags) & SurfaceFlags.Passable) != 0);
            if (adds ? isPassable : !GameClasses.Is(operation, "CSG_Subtract"))
            {
                if (!adds && operation is not null && !GameClasses.Is(operation, "CSG_Active"))
                {
                    level.Omit(actor, $"a brush with CsgOper={operation}, which neither adds nor subtracts");
                }

                continue;
            }

            if (actor.IsSheered)
            {
                level.Omit(actor, "the sheer of a brush: use Transform Permanently on it in the editor");
            }

            if (solid.Count + semiSolid.Count >= MapLimits.Brushes)
            {
                throw BadFile.Whole(level.Path, $"the limit is {MapLimits.Brushes} brushes.");
            }

            var polygons = actor.PlacedPolygons();
            if (!polygons.TrueForAll(polygon => Array.TrueForAll(polygon, MapLimits.Holds)))
            {
                throw BadFile.Whole(level.Path, $"brush {actor.Name}: {MapLimits.OutsideWorld}");
            }

            (adds && flags.HasFlag(SurfaceFlags.SemiSolid) ? semiSolid : solid).Add(new Brush(polygons, adds));
        }

        return [.. solid, .. semiSolid];
    }
}
