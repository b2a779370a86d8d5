namespace GameBots.Navigating;

/// <summary>Goes round something that no map shows, such as a player or a wall that rays pass through: a step aside, then past it.</summary>
internal sealed class Sidestep(Pilot pilot, Vector3 aside, Vector3 past, JumpStyle? jump) : Crossing
{
    private readonly StallWatch _watch = new(pilot);
    private bool _isAside;

    public override bool IsCommitted => false;

    public override Progress Step()
    {
        var aim = _isAside ? past : aside;
        bool isThere = Flat.Distance(pilot.Ahead.Location, aim) < 25;
        if (isThere || _watch.HasStalled(Flat.Distance(pilot.Reported.Location, aim)))
        {
            if (_isAside)
            {
                return Progress.Done;
            }

            (_isAside, aim) = (true, past);
            _watch.Reset();
        }

        if (_isAside && jump is { } style && Vector2.Dot(pilot.Ahead.Velocity.AsVector2(), Flat.Direction(aside, past)) > 150)
        {
            pilot.Jump(style);
            jump = null;
        }

        pilot.Run(Flat.Direction(pilot.Ahead.Location, aim), aim);
        return Progress.UnderWay;
    }
}
