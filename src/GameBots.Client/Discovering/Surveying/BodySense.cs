namespace GameBots.Discovering;

/// <summary>Learns from the body itself, which meets what rays pass through: invisible walls, false floors and lava.</summary>
internal sealed class BodySense
{
    private readonly Self _self;
    private readonly World _world;
    private readonly Survey _survey;
    private readonly Action<Finding> _learn;
    private bool _isInPain;

    public BodySense(BotContext context, Survey survey, Action<Finding> learn)
    {
        (_world, _self, _survey, _learn) = (context.World, context.World.Self, survey, learn);
        context.Listen<WallHitMessage>(OnWall);
        context.Listen<LedgeMessage>(OnLedge);
        context.Listen<VolumeChangedMessage>(volume => _isInPain = volume.PainCausing);
        context.Watch<Death>(_ => _isInPain = false);
    }

    private Vector3 Feet => _self.Location with { Z = _self.Location.Z - (_self.IsCrouched ? 29 : Body.HalfHeight) };

    /// <summary>Takes in the floor that the batch reported under the bot.</summary>
    public void OnTick()
    {
        if (!_self.IsInAir && _self.FloorLocation is { } floor && _self.FloorNormal.Z >= RayScanner.WalkableNormalZ && Feet.Z - floor.Z < Body.StepHeight)
        {
            _learn(Finding.FloorAt(floor, _self.FloorNormal));
        }
    }

    public void OnMoved()
    {
        if (!_self.IsInAir && SampleUnder(Feet) is { } floor)
        {
            _learn(floor.Marked(_isInPain ? FloorMarks.Barred : FloorMarks.Walked | FloorMarks.HasHeadroom));
        }
    }

    private FloorSample? SampleUnder(Vector3 feet) => _survey.At(Cell.Of(feet))?.FloorNear(feet.Z, Body.StepHeight);

    // The message's own location is the body's, and the touch is a radius from it.
    private void OnWall(WallHitMessage wall)
    {
        var normal = wall.Normal.AsVector2();
        if (!_self.IsInAir && normal.Length() > 0.7f && _world.FindMover(wall.Id) is null && _world.FindPlayer(wall.Id) is null)
        {
            _learn(Finding.SolidAt(wall.Location - new Vector3(Vector2.Normalize(normal) * (Body.Radius + 1), 0)));
        }
    }

    // A body starts to fall only when no part of it has floor.
    private void OnLedge(LedgeMessage ledge)
    {
        if (ledge.Fell && SampleUnder(ledge.Location with { Z = ledge.Location.Z - Body.HalfHeight }) is { } floor && floor.IsStandable
            && ledge.Location.Z - Body.HalfHeight - floor.Z < 10)
        {
            _learn(floor.Marked(FloorMarks.Barred));
        }
    }
}
