using System.Drawing;

namespace GameBots;

/// <summary>Turns the map and a bot's plans into coloured lines, the same for the game and the viewer.</summary>
internal static class Sketches
{
    public static Color ColorOf(Travel travel) => travel switch
    {
        Travel.Jump => Color.FromArgb(255, 200, 87),
        Travel.DoubleJump => Color.FromArgb(255, 140, 66),
        Travel.Drop => Color.FromArgb(201, 162, 126),
        Travel.Lift => Color.FromArgb(94, 214, 255),
        Travel.JumpPad => Color.FromArgb(255, 110, 199),
        Travel.Teleporter => Color.FromArgb(181, 140, 255),
        Travel.Door => Color.FromArgb(130, 230, 160),
        _ => Color.FromArgb(150, 165, 190),
    };

    public static IEnumerable<DrawnLine> Mesh(NavMesh mesh)
    {
        var edges = new HashSet<(int From, int To)>();
        for (int polygon = 0; polygon < mesh.PolygonCount; polygon++)
        {
            var corners = mesh.GetPolygon(polygon);
            for (int i = 0, last = corners.Length - 1; i < corners.Length; last = i++)
            {
                edges.Add((Math.Min(corners[last], corners[i]), Math.Max(corners[last], corners[i])));
            }
        }

        // Lifted, or the floor would hide it.
        var lift = new Vector3(0, 0, 4);
        return edges.Select(edge => new DrawnLine(new(mesh.Vertices[edge.From] + lift, mesh.Vertices[edge.To] + lift), Color.Teal));
    }

    /// <summary>The links that a bot can use.</summary>
    public static IEnumerable<(NavLink Link, Travel Travel)> UsableLinks(NavGraph graph)
    {
        var rules = new Navigation.Planning.LinkRules(graph);
        return from link in graph.Links let travel = rules.TravelOf(link) where travel is not null select (link, travel.Value);
    }

    public static IEnumerable<DrawnLine> Links(NavGraph graph) =>
        UsableLinks(graph).Select(usable => new DrawnLine(new(usable.Link.From.Location, usable.Link.To.Location), ColorOf(usable.Travel)));

    /// <summary>A path from one of its steps on. Walking is yellow, so that it stands out from the links.</summary>
    public static IEnumerable<DrawnLine> Path(NavPath path, int firstStep = 0) =>
        from step in Enumerable.Range(0, path.Count).Skip(firstStep + 1)
        let color = path[step].Travel == Travel.Walk ? Color.Yellow : ColorOf(path[step].Travel)
        select new DrawnLine(new(path[step - 1].BodyLocation, path[step].BodyLocation), color);

    public static IEnumerable<DrawnLine> Rays(Rays rays) =>
        from result in rays.All.Select(ray => ray.Result).OfType<RayResult>()
        select new DrawnLine(new(result.From, result.Hit?.Point ?? result.To), result.IsBlocked ? Color.Red : Color.Lime);
}
