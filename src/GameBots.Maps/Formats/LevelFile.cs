namespace GameBots.Maps;

/// <summary>Our .level.json: what neither Pogamut's formats nor the graph can hold.</summary>
internal static class LevelFile
{
    private const int Version = 1;

    public static MapContent Read(string path) => Parse(TextFile.ReadUnicode(path, MapLimits.JsonBytes), path);

    public static MapContent Parse(string text, string path)
    {
        var root = JsonItem.Parse(text, path);
        root.Required("version");
        root.CheckVersion(Version);
        return new MapContent
        {
            Facts = new LevelFacts
            {
                KillZ = root["killZ"]?.Number,
                Movers = root.List("movers", MoverJson.Read),
                JumpPads = root.List("jumpPads", pad => new LevelJumpPad(
                    pad.Required("id").Id, pad.Required("location").Vector, pad.Required("target").Id, pad.Required("velocity").Vector)),
                Teleporters = root.List("teleporters", entry => new LevelTeleporter(
                    entry.Required("id").Id, entry.Required("location").Vector, entry.Required("target").Id,
                    entry.Required("destination").Vector, entry["yaw"]?.Integer ?? 0)),
                Hazards = root.List("hazards", ReadHazard),
            },
            MeshLinks = root["meshLinks"] is { } links ? GraphFile.ReadGraph(links) : null,
            Omissions = root.List("omissions", omission => BadFile.Printable(omission.Text)),
        };
    }

    public static string Format(MapContent map) => new JsonLine()
        .Add("version", Version)
        .Add("killZ", map.Facts.KillZ)
        .Add("movers", map.Facts.Movers.Select(MoverJson.Format))
        .Add("jumpPads", map.Facts.JumpPads.Select(pad => new JsonLine()
            .Add("id", pad.NavPointId).Add("location", pad.Location).Add("target", pad.TargetId).Add("velocity", pad.Velocity)))
        .Add("teleporters", map.Facts.Teleporters.Select(entry => new JsonLine()
            .Add("id", entry.NavPointId).Add("location", entry.Location).Add("target", entry.DestinationId)
            .Add("destination", entry.Destination).Add("yaw", entry.Yaw)))
        .Add("hazards", map.Facts.Hazards.Select(hazard => new JsonLine()
            .Add("name", hazard.Name).Add("kind", hazard.Kind.ToString()).Add("damagePerSecond", hazard.DamagePerSecond)
            .Add("vertices", hazard.Vertices).Add("indices", hazard.Indices)))
        .Add("meshLinks", map.MeshLinks is null ? null : GraphFile.AddGraph(new JsonLine(), map.MeshLinks))
        .Add("omissions", map.Omissions)
        .ToDocument();

    private static Hazard ReadHazard(JsonItem json)
    {
        var shape = MoverJson.ReadShape(json);
        return shape.Count > 0
            ? new Hazard(json.Required("name").Id, json.Required("kind").Choice<HazardKind>(), json["damagePerSecond"]?.Amount ?? 0, shape.Vertices, shape.Indices)
            : throw json.Error("a hazard needs the 'vertices' and 'indices' of the surface round it.");
    }
}
