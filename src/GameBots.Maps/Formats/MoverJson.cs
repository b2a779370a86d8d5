namespace GameBots.Maps;

/// <summary>A mover in JSON. The graph file has its motion; the level file has its shape and triggers too.</summary>
internal static class MoverJson
{
    public static LevelMover Read(JsonItem json)
    {
        var mover = new LevelMover { Id = json.Required("id").Id, Location = json.Required("location").Vector };
        var shape = ReadShape(json);
        return mover with
        {
            Class = json["class"]?.Id ?? mover.Class,
            MoveTime = json["moveTime"]?.Amount ?? mover.MoveTime,
            StayOpenTime = json["stayOpenTime"]?.Amount ?? mover.StayOpenTime,
            DelayTime = json["delayTime"]?.Amount ?? mover.DelayTime,
            State = json["state"]?.Id ?? mover.State,
            KeyOffsets = [Vector3.Zero, .. json.List("keyOffsets", key => key.Vector)],
            Vertices = shape.Vertices,
            Indices = shape.Indices,
            Triggers = json.List("triggers", trigger =>
                new MoverTrigger(trigger.Required("location").Vector, trigger.Required("radius").Amount, trigger.Required("halfHeight").Amount)),
        };
    }

    public static Triangles ReadShape(JsonItem json)
    {
        var vertices = json.List("vertices", vertex => vertex.Vector);
        int[] indices = json.List("indices", index =>
            (uint)index.Integer < vertices.Length ? index.Integer : throw index.Error($"there is no vertex {index.Integer}."));
        return indices.Length % 3 == 0 ? new Triangles(vertices, indices) : throw json.Error("'indices' must hold three numbers for each triangle.");
    }

    public static JsonLine FormatMotion(LevelMover mover) => new JsonLine()
        .Add("id", mover.Id)
        .Add("location", mover.Location)
        .Add("class", mover.Class)
        .Add("moveTime", mover.MoveTime)
        .Add("stayOpenTime", mover.StayOpenTime)
        .Add("delayTime", mover.DelayTime > 0 ? mover.DelayTime : null)
        .Add("state", mover.State)
        .Add("keyOffsets", mover.KeyOffsets.Skip(1));

    public static JsonLine Format(LevelMover mover) => FormatMotion(mover)
        .Add("vertices", mover.Vertices)
        .Add("indices", mover.Indices)
        .Add("triggers", mover.Triggers.Select(trigger =>
            new JsonLine().Add("location", trigger.Location).Add("radius", trigger.Radius).Add("halfHeight", trigger.HalfHeight)));
}
