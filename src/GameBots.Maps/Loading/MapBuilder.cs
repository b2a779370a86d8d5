namespace GameBots.Maps;

/// <summary>Makes from a map's geometry what its files lack.</summary>
internal static class MapBuilder
{
    private const string Completing = "completing the navpoint graph";
    private const string Meshing = "building the navmesh";

    /// <summary>The options that change the result, as text for the cache key.</summary>
    public static string Describe(MapLoadOptions options) => options is { BuildMissing: true, Mesh: var mesh }
        ? FormattableString.Invariant($"built {mesh.Radius} {mesh.Height} {mesh.StepHeight} {mesh.MaxSlopeDegrees} {mesh.CellSize} {mesh.FindLinks} {mesh.MaxCells}")
        : "read";

    public static MapContent BuildMissing(string name, MapContent content, MapLoadOptions options)
    {
        if (content.Geometry is null)
        {
            return content;
        }

        var site = BuildSite.Of(content, options.Mesh);
        Action<float> Start(string work)
        {
            options.Logger.Building(name, work);
            return share => options.Progress?.Invoke(work, share);
        }

        if (content.Graph is { IsComplete: false } graph)
        {
            // Completing gives pads and teleporters links to walk by, so where they lead is settled first.
            var facts = content.Facts with { JumpPads = site.Facts.JumpPads, Teleporters = site.Facts.Teleporters };
            content = content with { Facts = facts, Graph = GraphCompleter.Complete(graph, site, Start(Completing), options.Cancellation) };
        }

        return content.Mesh is null ? WithMesh(name, content, site, Start(Meshing), options.Cancellation) : content;
    }

    private static MapContent WithMesh(string name, MapContent content, BuildSite site, Action<float> progress, CancellationToken cancellation)
    {
        BuiltMesh built;
        try
        {
            built = MeshBuilder.Build(site, progress, cancellation);
        }
        catch (InvalidDataException tooLarge)
        {
            throw new InvalidDataException($"{name}: {tooLarge.Message}", tooLarge);
        }

        if (built.Mesh.Polygons.Length == 0)
        {
            return content with { Omissions = [.. content.Omissions, "The navmesh: no floor has room for a pawn. Check the level's scale and which axis is up."] };
        }

        string[] coarse = built.CellSize > site.Options.CellSize
            ? [FormattableString.Invariant($"The navmesh's narrowest passages: the level is too large for cells of {site.Options.CellSize}, so they are {built.CellSize}.")]
            : [];
        string[] cropped = built.IsCropped
            ? [FormattableString.Invariant($"The navmesh beyond about {GridLayout.WindowMargin} units from the outermost navpoints: the level is too large.")]
            : [];
        return content with { Mesh = built.Mesh, MeshLinks = built.Links, Omissions = [.. content.Omissions, .. coarse, .. cropped] };
    }
}
