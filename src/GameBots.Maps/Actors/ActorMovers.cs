namespace GameBots.Maps;

/// <summary>Reads lifts and doors.</summary>
internal static class ActorMovers
{
    private const int MaxKeys = 24;
    private const float TriggerSize = 40;

    /// <summary>The movers, by the names of their actors.</summary>
    public static OrderedDictionary<string, LevelMover> Read(ActorLevel level, ActorShapes shapes)
    {
        var triggers = level.Actors.Where(actor => actor.Is("Trigger")).ToLookup(actor => actor.Values.Text("Event"), StringComparer.OrdinalIgnoreCase);
        var movers = new OrderedDictionary<string, LevelMover>();
        long allTriangles = 0, allTriggers = 0;
        foreach (var actor in level.Actors.Where(ActorShapes.IsMover))
        {
            var values = actor.Values;
            var keys = Enumerable.Range(0, Math.Clamp(values.Integer("NumKeys") ?? 2, 1, MaxKeys)).ToList();
            Vector3 Position(int key) => values.Vector(Properties.KeyOf("KeyPos", key)) ?? default;

            // A level is saved with the mover at whichever key the editor showed last.
            var toFirstKey = Position(0) - Position(values.Integer("KeyNum") ?? 0);
            var offsets = keys.ConvertAll(key => Position(key) - Position(0));
            bool turns = keys.Exists(key => values.Rotation(Properties.KeyOf("KeyRot", key)) != values.Rotation("KeyRot"));
            if (turns)
            {
                level.Omit(actor, "the turning of a mover: only straight motion is kept, and one that only turns never blocks");
            }

            var collector = new TriangleCollector(level.Path);
            if (!turns || offsets.Exists(offset => offset != Vector3.Zero))
            {
                shapes.AddShape(actor, collector);
            }

            if ((allTriangles += collector.Work) > MapLimits.MoverTriangles || (allTriggers += triggers[actor.Tag].Count()) > MapLimits.MoverTriggers)
            {
                throw BadFile.Whole(level.Path, $"the limit is {MapLimits.MoverTriangles} triangles and {MapLimits.MoverTriggers} triggers over all movers.");
            }

            var shape = collector.ToTriangles();
            var mover = new LevelMover { Id = level.IdOf(actor), Class = actor.Class, Location = actor.Location + toFirstKey };
            movers[actor.Name] = mover with
            {
                KeyOffsets = offsets,
                MoveTime = MathF.Max(0, values.Number("MoveTime") ?? mover.MoveTime),
                StayOpenTime = MathF.Max(0, values.Number("StayOpenTime") ?? mover.StayOpenTime),
                DelayTime = MathF.Max(0, values.Number("DelayTime") ?? 0),
                State = values.Text("InitialState") ?? mover.State,
                Vertices = Array.ConvertAll(shape.Vertices, vertex => vertex + toFirstKey),
                Indices = shape.Indices,
                Triggers = [.. triggers[actor.Tag].Select(ToTrigger)],
            };
        }

        return movers;
    }

    private static MoverTrigger ToTrigger(Actor trigger) => new(
        trigger.Location, MathF.Abs(trigger.Values.Number("CollisionRadius") ?? TriggerSize), MathF.Abs(trigger.Values.Number("CollisionHeight") ?? TriggerSize));
}
