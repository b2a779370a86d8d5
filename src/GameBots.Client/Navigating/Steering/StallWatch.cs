namespace GameBots.Navigating;

/// <summary>Notices that a distance which should be shrinking has stopped doing so.</summary>
internal sealed class StallWatch(Pilot pilot)
{
    private float _least = float.PositiveInfinity;
    private GameTime _since;

    public void Reset() => (_least, _since) = (float.PositiveInfinity, pilot.Now);

    /// <summary>Whether too little was gained for as long as a body needs to turn round, and the extra seconds given.</summary>
    public bool HasStalled(float distance, float patience = 0)
    {
        // A body that scrapes along a wall at a tenth of its speed is not getting there.
        if (distance < _least - (pilot.Physics.RunSpeed * 0.05f))
        {
            (_least, _since) = (distance, pilot.Now);
        }

        return pilot.Now - _since > 0.45f + pilot.Latency + (2 * pilot.Interval) + patience;
    }
}
