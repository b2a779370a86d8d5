namespace GameBots.Navigating;

/// <summary>Touches a pad or a teleporter. Those react to being entered, so a body that stands in one has to leave and come back.</summary>
internal sealed class Contact(Pilot pilot, Vector3 place)
{
    private const int MaxTries = 3;
    private const float Clear = 130;

    private readonly StallWatch _watch = new(pilot);
    private Vector2 _approach = Flat.Direction(pilot.Reported.Location, place);
    private bool _isLeaving;
    private int _tries;

    /// <returns>Whether there is still hope.</returns>
    public bool Step()
    {
        _approach = _approach == Vector2.Zero ? Vector2.UnitX : _approach;
        var aim = _isLeaving ? Flat.Moved(place, -_approach * Clear) : place;
        bool isThere = pilot.RunTo(aim, tolerance: 15) && _isLeaving;
        if (isThere || _watch.HasStalled(Flat.Distance(pilot.Reported.Location, aim)))
        {
            if (!_isLeaving && place.Z > pilot.Reported.Location.Z + 10 && !pilot.IsAirborne)
            {
                pilot.Jump(JumpStyle.Single);
            }

            _approach = _isLeaving && !isThere ? Flat.RightOf(_approach) : _approach;
            _tries += _isLeaving ? 0 : 1;
            _isLeaving = !_isLeaving;
            _watch.Reset();
        }

        return _tries < MaxTries;
    }
}
