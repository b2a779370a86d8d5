namespace GameBots.Maps;

/// <summary>A level as the game loads it: the built BSP, and actors.</summary>
internal static class Ut2File
{
    public static MapContent Read(Stream stream, string path, string mapName, GameFolder folder)
    {
        var package = new Package(stream, path);
        var levelObject = Array.Find(package.Exports, export => GameClasses.Is(package.ClassOf(export), "Level"))
            ?? throw BadFile.Whole(path, "this package holds no level. Name a map from the game's Maps folder.");
        var data = package.Open(levelObject).Data;
        int count = data.Fitting(data.Int32(), 1);
        data.Take(4);
        var placed = Enumerable.Range(0, count).Select(_ => package.ExportAt(data.Index())).OfType<Export>().Distinct().ToList();
        SkipAddress(data);

        var geometry = new TriangleCollector(path);
        if (package.ExportAt(data.Index()) is { } model)
        {
            ModelObject.AddSolid(package, model, geometry);
        }

        if (geometry.Count == 0)
        {
            throw BadFile.Whole(path, "the level's geometry has not been built. Use Build All in the editor, and save it.");
        }

        // Brushes are already part of the BSP.
        var specs = package.Exports.Where(export => GameClasses.Has(package.ClassOf(export), "ReachSpec"));
        var actors = placed.Where(export => !GameClasses.Is(package.ClassOf(export), "Brush")).Union(specs).Select(export => ReadActor(package, export));
        using var assets = new Assets(folder, package);
        return new ActorLevel(mapName, path, actors.Where(actor => actor.Values.Flag("bDeleteMe") != true)).ToMap(geometry, assets);
    }

    // The level's URL: four strings, its options, a port and a flag.
    private static void SkipAddress(PackageReader data)
    {
        for (int i = 0; i < 4; i++)
        {
            data.Text();
        }

        for (int options = data.Count(1); options > 0; options--)
        {
            data.Text();
        }

        data.Take(8);
    }

    public static Actor ReadActor(Package package, Export export)
    {
        var actor = new Actor(export.Name, package.ClassOf(export), package.Open(export).Values);
        return actor.Values.Text("Brush")?.Split('.', 2) is ["MyLevel", var path] && package.Find(path, "Model") is { } model
            ? actor with { Polygons = ModelObject.ReadPolygons(package, model) }
            : actor;
    }
}
