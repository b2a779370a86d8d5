namespace GameBots.Navigating;

/// <summary>Runs into a teleporter. Nothing announces the passage but the body's turning up at the other end.</summary>
internal sealed class Teleport(Pilot pilot, Track link) : Crossing
{
    private readonly Contact _contact = new(pilot, link.From);
    private Vector3 _last = pilot.Reported.Location;

    public override bool IsCommitted => false;

    public override Progress Step()
    {
        var (last, now) = (_last, pilot.Reported.Location);
        _last = now;
        if (Vector3.Distance(now, link.To) < MathF.Min(250, Vector3.Distance(now, link.From)))
        {
            return Progress.Done;
        }

        if (Vector3.Distance(now, last) > 200 + (2 * pilot.Physics.RunSpeed * pilot.Interval) && Vector3.Distance(now, link.From) > 300)
        {
            return Fail("the teleporter led elsewhere");
        }

        return _contact.Step() ? Progress.UnderWay : Fail("the teleporter did not take the bot");
    }
}
