namespace GameBots.Navigating;

/// <summary>What to try when a running body is held up, from the likeliest remedy to the least likely.</summary>
internal sealed class Recovery(Pilot pilot, Terrain terrain, Rehearsal rehearsal)
{
    // Wider than the steps aside, which must not make one obstacle look like a new one.
    private const float SamePlace = 300;

    // Steps aside as distances back and to the right, and the jump that follows.
    private static readonly (float Back, float Right, JumpStyle? Jump)[] Sidesteps =
        [(15, 80, null), (15, -80, null), (70, 0, JumpStyle.Single), (50, 130, null), (50, -130, null), (90, 0, JumpStyle.Double)];

    private Vector3 _place;
    private Vector2 _ahead;
    private int _tried;
    private bool _hasRehearsed;

    public void Reset() => (_tried, _hasRehearsed) = (0, false);

    /// <summary>The next thing to try, or null when all has been tried at this place.</summary>
    public Crossing? Next(in Track track, Player? blocker)
    {
        var here = pilot.Reported.Location;
        if (Vector3.Distance(here, _place) > SamePlace || Vector2.Dot((here - _place).AsVector2(), _ahead) > 60)
        {
            Reset();
            (_place, _ahead) = (here, Flat.Direction(here, track.To));
        }

        if (blocker is null && !_hasRehearsed)
        {
            _hasRehearsed = true;
            var beyond = track.At(track.Along(here) + 150);
            beyond = beyond == track.To ? beyond : beyond with { Z = here.Z + (beyond.Z - track.At(track.Along(here)).Z) };
            return new Leap(pilot, terrain, rehearsal, new Track(here, beyond), beyond) { IsRecovery = beyond != track.To };
        }

        var ahead = Flat.Direction(here, track.To);
        while (_tried < Sidesteps.Length)
        {
            var (back, right, jump) = Sidesteps[_tried++];
            var aside = Flat.Moved(here, (Flat.RightOf(ahead) * right) - (ahead * back));
            if (terrain.CanStepAside(here, aside) ?? true)
            {
                float onward = back + MathF.Min(80, Flat.Distance(here, track.To));
                return new Sidestep(pilot, aside, Flat.Moved(aside, ahead * onward), jump);
            }
        }

        // A player may have moved by the next time; a wall will not have.
        _tried = blocker is null ? _tried : 0;
        return null;
    }
}
