using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>Our .graph.json: navpoints and links.</summary>
internal static class GraphFile
{
    private const int Version = 1;

    public static LevelGraph Read(string path) => Parse(TextFile.ReadUnicode(path, MapLimits.JsonBytes), path);

    public static LevelGraph Parse(string text, string path)
    {
        var root = JsonItem.Parse(text, path);
        root.CheckVersion(Version);
        return ReadGraph(root);
    }

    public static string Format(string mapName, LevelGraph graph) =>
        AddGraph(new JsonLine().Add("version", Version).Add("map", mapName), graph).ToDocument();

    public static LevelGraph ReadGraph(JsonItem root)
    {
        if (root.Required("points").Items.Count > MapLimits.NavPoints || root["links"]?.Items.Count > MapLimits.Links)
        {
            throw root.Error($"the limit is {MapLimits.NavPoints} navpoints and {MapLimits.Links} links.");
        }

        var ids = new HashSet<string>(LevelGraph.IdComparer);
        var points = root.List("points", item => ReadPoint(item, ids));
        var links = root.List("links", item => ReadLink(item, ids));
        return new LevelGraph(points, links, root["complete"]?.Flag ?? links.Length > 0);
    }

    public static JsonLine AddGraph(JsonLine json, LevelGraph graph) => json
        .Raw("complete", graph.IsComplete ? "true" : "false")
        .Add("points", graph.Points.Select(Format))
        .Add("links", graph.Links.Select(Format));

    private static LevelPoint ReadPoint(JsonItem json, HashSet<string> ids)
    {
        string id = json.Required("id").Id;
        if (!ids.Add(id))
        {
            throw json.Error($"two navpoints have the id {BadFile.Quote(id)}. Rename one.");
        }

        string className = json["class"]?.Id ?? GameClasses.WithoutPackage(id).TrimEnd("0123456789".ToCharArray());
        return new LevelPoint(id, json.Required("location").Vector, className.Length > 0 ? className : "PathNode")
        {
            Rotation = json["rotation"] is not { } rotation ? default
                : rotation.Items is [var pitch, var yaw, var roll] ? new Rotator(pitch.Integer, yaw.Integer, roll.Integer)
                : throw rotation.Error("'rotation' must be [pitch, yaw, roll]."),
            Team = json["team"]?.Integer,
            Item = json["item"] is { } item
                ? new LevelItem(item.Required("id").Id, item.Required("location").Vector, item.Required("class").Id, item["gives"]?.Id)
                : null,
            NeededJump = json["neededJump"]?.Vector,
            ForceDoubleJump = json["forceDoubleJump"]?.Flag ?? false,
            OnlyTranslocator = json["onlyTranslocator"]?.Flag ?? false,
            LiftTag = json["liftTag"]?.Text,
            LiftOffset = json["liftOffset"]?.Vector,
            Mover = (json["lift"] ?? json["door"]) is { } mover ? MoverJson.Read(mover) : null,
            IsLiftJumpExit = json["liftJumpExit"]?.Flag ?? false,
            NoDoubleJump = json["noDoubleJump"]?.Flag ?? false,
        };
    }

    private static JsonLine Format(LevelPoint point) => new JsonLine()
        .Add("id", point.Id)
        .Add("location", point.Location)
        .Add("class", point.Class)
        .Add("rotation", point.Rotation == default ? [] : new[] { point.Rotation.Pitch, point.Rotation.Yaw, point.Rotation.Roll })
        .Add("team", point.Team)
        .Add("item", point.Item is { } item
            ? new JsonLine().Add("id", item.Id).Add("location", item.Location).Add("class", item.Class).Add("gives", item.Gives)
            : null)
        .Add("neededJump", point.NeededJump)
        .Add("forceDoubleJump", point.ForceDoubleJump)
        .Add("onlyTranslocator", point.OnlyTranslocator)
        .Add("liftTag", point.LiftTag)
        .Add("liftOffset", point.LiftOffset)
        .Add(point.Kind == NavPointKind.Door ? "door" : "lift", point.Mover is null ? null : MoverJson.FormatMotion(point.Mover))
        .Add("liftJumpExit", point.IsLiftJumpExit)
        .Add("noDoubleJump", point.NoDoubleJump);

    private static LevelLink ReadLink(JsonItem json, HashSet<string> ids)
    {
        string End(string key) => ids.TryGetValue(json.Required(key).Id, out string? id)
            ? id
            : throw json.Error($"a link names {BadFile.Quote(json.Required(key).Id)}, which is not among the points.");

        return new LevelLink(End("from"), End("to"))
        {
            Flags = (NavLinkFlags?)json["flags"]?.Integer,
            Distance = json["distance"]?.Integer,
            CollisionRadius = json["collisionRadius"]?.Integer,
            CollisionHeight = json["collisionHeight"]?.Integer,
            MaxLandingVelocity = json["maxLandingVelocity"]?.Integer,
            IsForced = json["forced"]?.Flag ?? false,
            NeededJump = json["neededJump"]?.Vector,
            ForceDoubleJump = json["forceDoubleJump"]?.Flag ?? false,
        };
    }

    private static JsonLine Format(LevelLink link) => new JsonLine()
        .Add("from", link.From)
        .Add("to", link.To)
        .Add("flags", (int?)link.Flags)
        .Add("distance", link.Distance)
        .Add("collisionRadius", link.CollisionRadius)
        .Add("collisionHeight", link.CollisionHeight)
        .Add("maxLandingVelocity", link.MaxLandingVelocity)
        .Add("forced", link.IsForced)
        .Add("neededJump", link.NeededJump)
        .Add("forceDoubleJump", link.ForceDoubleJump);
}
