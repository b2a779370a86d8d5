namespace GameBots.Navigating;

/// <summary>Runs onto a jump pad, and holds the arc to its end against whatever speed the body brought along.</summary>
internal sealed class PadFlight(Pilot pilot, Track link) : Crossing
{
    private readonly Contact _contact = new(pilot, link.From);
    private bool _isThrown;

    public override bool IsCommitted => _isThrown;

    public override Progress Step()
    {
        var body = pilot.Reported;
        _isThrown |= !body.IsOnGround && (body.Velocity.Z > 1.25f * Body.JumpSpeed || body.Velocity.Length() > 1.5f * pilot.Physics.RunSpeed);
        if (!_isThrown)
        {
            return _contact.Step() ? Progress.UnderWay : Fail("the jump pad did not throw the bot");
        }

        if (body.IsOnGround)
        {
            bool isThere = Flat.Distance(body.Location, link.To) < 200 && MathF.Abs(body.Location.Z - link.To.Z) < 1.5f * Course.SameFloor;
            return isThere ? Progress.Done : Fail("the jump pad threw the bot elsewhere");
        }

        // One pad may throw onto the next, with no landing between.
        if (body.Velocity.Z > 0 && Vector3.Distance(body.Location, link.To) < 120
            && Flight.SecondsToFallTo(link.To.Z, body, default, pilot.Physics.Gravity) > 0.9f)
        {
            return Progress.Done;
        }

        pilot.Glide(Flight.HeadingTo(link.To, pilot.Ahead, default, pilot.Physics), link.To);
        return Progress.UnderWay;
    }
}
