namespace GameBots.Navigating;

/// <summary>What to try when a running body is held up, from the likeliest remedy to the least likely.</summary>
internal sealed class Recovery(Pilot pilot, Terrain terrain, Rehearsal rehearsal)
{
    private const float SamePlace = 130;

    // Steps aside as distances back and to the right, and the jump that follows.
    private static readonly (float Back, float Right, JumpStyle? Jump)[] Sidesteps =
        [(15, 65, null), (15, -65, null), (70, 0, JumpStyle.Single), (50, 130, null), (50, -130, null), (90, 0, JumpStyle.Double)];

    private Vector3 _place;
    private int _tried;
    private bool _hasRehearsed;

    public void Reset() => (_tried, _hasRehearsed) = (0, false);

    /// <summary>The next thing to try, or null when all has been tried at this place.</summary>
    public Crossing? Next(in Track track, Player? blocker)
    {
        var here = pilot.Reported.Location;
        if (Vector3.Distance(here, _place) > SamePlace)
        {
            Reset();
            _place = here;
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
                return new Sidestep(pilot, aside, Flat.Moved(aside, (ahead * onward) - (Flat.RightOf(ahead) * (right / 4))), jump);
            }
        }

        return null;
    }
}
