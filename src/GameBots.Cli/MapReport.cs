using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Cli;

/// <summary>What <c>map info</c> and <c>map build</c> say of a map.</summary>
internal static class MapReport
{
    /// <summary>Loads a map while showing the progress of whatever has to be built.</summary>
    public static GameMap Load(Invocation run, string map, MapLoadOptions options)
    {
        (string Work, ProgressLine Line)? shown = null;
        void Show(string work, float share)
        {
            if (shown?.Work != work)
            {
                shown?.Line.Dispose();
                shown = (work, run.StartProgress(work));
            }

            shown.Value.Line.Report(share);
        }

        try
        {
            return MapLoader.Load(map, options with { Logger = run.Log, Cancellation = run.Cancellation, Progress = Show, WarnOfOmissions = false });
        }
        finally
        {
            shown?.Line.Dispose();
        }
    }

    public static void Print(Invocation run, GameMap map, IReadOnlyList<string> files)
    {
        var facts = map.Facts;
        var report = new
        {
            Map = map.Name,
            Polygons = map.Mesh?.PolygonCount ?? 0,
            Triangles = map.Content.Geometry?.Count ?? 0,
            NavPoints = map.Graph?.Points.Count ?? 0,
            Links = map.Graph?.Links.Count ?? 0,
            OffMeshLinks = new NavigationData(map.Mesh, map.Graph, map.MeshLinks).OffMeshLinkCount,
            Starts = facts.Starts.Count,
            Items = facts.Items.Count,
            Flags = facts.Flags.Count,
            Movers = facts.Movers.Count,
            JumpPads = facts.JumpPads.Count,
            Teleporters = facts.Teleporters.Count,
            Hazards = facts.Hazards.Count,
            map.Omissions,
            Files = files,
        };
        if (run.WantsJson)
        {
            run.WriteJson(report);
            return;
        }

        (string Label, int Count)[] counts =
        [
            ("triangles", report.Triangles), ("mesh polygons", report.Polygons), ("navpoints", report.NavPoints), ("links", report.Links),
            ("off-mesh links", report.OffMeshLinks), ("starts", report.Starts), ("items", report.Items), ("flags", report.Flags),
            ("lifts and doors", report.Movers), ("jump pads", report.JumpPads), ("teleporters", report.Teleporters), ("hazards", report.Hazards),
        ];
        run.Output.WriteLine(Terminal.OneLine(map.Name));
        foreach (var (label, count) in counts)
        {
            run.Output.WriteLine(FormattableString.Invariant($"  {label,-16}{count,8}"));
        }

        PrintList(run, "Files", files);
        PrintList(run, "Left out", map.Omissions);
        if (map.Omissions.Any(Assets.IsMissingPackage))
        {
            run.Note("Packages are looked for beside the map and in the game's folder. Name that with --game-folder.");
        }
    }

    private static void PrintList(Invocation run, string heading, IReadOnlyList<string> lines)
    {
        foreach (string line in lines.Count == 0 ? [] : lines.Select(line => $"  {Terminal.OneLine(line)}").Prepend(heading))
        {
            run.Output.WriteLine(line);
        }
    }
}
