using System.Globalization;

namespace GameBots.Discovering;

/// <summary>Leads a bot from lookout to lookout, and away from those that the others have claimed.</summary>
internal sealed class Explorer
{
    // Promise beyond this is no reason to go further for it.
    private const int EnoughPromise = 16;
    private const int PathsCompared = 6;
    private const int MostPathsPerTick = 24;
    private const int MostTicksAtLookout = 4;
    private const int ClimbingTicks = 3;
    private const float ClimbingRadius = 150;
    private const float SettlingRadius = 220;
    private const float ClaimRadius = 1200;
    private const double ClaimSeconds = 20;
    private const double FirstRetrySeconds = 20;

    private readonly BotContext _context;
    private readonly Surveyor _surveyor;
    private readonly Navigator _navigator;
    private readonly Dictionary<string, (Vector3 Place, GameTime At)> _claims = [];
    private readonly Dictionary<(int, int, int, bool), (double Until, int Times)> _putOff = [];
    private Lookout? _goal;
    private double _deadline;
    private int _ticksAtLookout, _fewestTicksAtLookout;

    public Explorer(BotContext context, Surveyor surveyor)
    {
        (_context, _surveyor, _navigator) = (context, surveyor, context.Module<Navigator>());
        context.Inputs.On(SharedSurvey.ClaimInput, OnClaim);
    }

    /// <summary>False if there is nowhere to go.</summary>
    public bool Step()
    {
        if (_goal is { } goal && IsStillBusyWith(goal))
        {
            return true;
        }

        _goal = null;
        if (!_context.World.Self.IsAlive || !_surveyor.HasLookedRound)
        {
            return true;
        }

        var (best, hasSeenAll) = Choose();
        if (best is null)
        {
            return !hasSeenAll || _surveyor.IsMeshStale;
        }

        if (_navigator.GoTo(best.Location))
        {
            (_goal, _ticksAtLookout, _fewestTicksAtLookout, _deadline) = (best, 0, 0, _context.Now.Seconds + 6 + (_navigator.Path.Cost / 200));
            _surveyor.Claim(FormattableString.Invariant($"{best.Location.X:F0} {best.Location.Y:F0} {best.Location.Z:F0} {_context.Runner.Registration.Index}"));
        }
        else
        {
            PutOff(best);
        }

        return true;
    }

    private bool IsStillBusyWith(Lookout goal)
    {
        if (_ticksAtLookout >= _fewestTicksAtLookout && goal.Promise(_surveyor.Survey) <= goal.Frontier.Length / 4)
        {
            return false;
        }

        bool isOnTheWay = _navigator.Goal == goal.Location;
        var result = !isOnTheWay && _navigator.Outcome?.Goal == goal.Location ? _navigator.Outcome.Result : NavigationResult.Cancelled;
        if (isOnTheWay ? _context.Now.Seconds < _deadline : result == NavigationResult.Arrived && KeepsLooking(goal))
        {
            return true;
        }

        // What is too far off or too high up has not been seen any better, and gets a lookout of its own.
        var here = _context.World.Self.Location;
        var seen = goal.Frontier.Where(floor => _surveyor.Survey.IsOpen(floor) && floor.Z < here.Z && Vector3.Distance(floor.Point, here) < SettlingRadius).ToList();
        if (result == NavigationResult.Arrived && seen.Count > 0)
        {
            seen.ForEach(floor => _surveyor.Learn(floor.Marked(FloorMarks.Settled)));
        }
        else if (isOnTheWay || result != NavigationResult.Cancelled)
        {
            PutOff(goal);
        }

        return false;
    }

    private bool KeepsLooking(Lookout goal)
    {
        // The mesh ends some stairs short of the last that is known, and from there the next is over the bot's eyes.
        var here = _context.World.Self.Location;
        if (_ticksAtLookout++ == 0 && goal.Frontier
            .Where(floor => !floor.IsCramped && floor.Z > here.Z - Body.HalfHeight + 25 && Vector3.Distance(floor.Point, here) < ClimbingRadius)
            .MinBy(floor => Vector3.Distance(floor.Point, here) - (3 * floor.Z)) is { } stair)
        {
            _context.Module<Movement>().MoveTo(stair.Point + new Vector3(0, 0, Body.HalfHeight));
            _fewestTicksAtLookout = ClimbingTicks;
        }

        return _ticksAtLookout <= _fewestTicksAtLookout + (_surveyor.IsIdle ? 0 : MostTicksAtLookout);
    }

    private (Lookout? Best, bool HasSeenAll) Choose()
    {
        var here = _context.World.Self.Location;
        var candidates =
            from lookout in _surveyor.Lookouts
            where !(_putOff.TryGetValue(lookout.Key, out var delay) && _context.Now.Seconds < delay.Until)
            let promise = lookout.Promise(_surveyor.Survey)
            where promise > 0
            let weight = CrowdingAt(lookout.Location) / Math.Min(promise, EnoughPromise)
            let least = Effort(Vector3.Distance(here, lookout.Location)) * weight
            orderby least
            select (lookout, weight, least);

        var (best, lowest, planned, reachable) = ((Lookout?)null, float.PositiveInfinity, 0, 0);
        foreach (var (lookout, weight, least) in candidates)
        {
            if (least >= lowest || reachable == PathsCompared || planned++ == MostPathsPerTick)
            {
                return (best, false);
            }

            // A place with no way back, such as a pit, would end the exploring.
            float distance = _context.Planner.Distance(here, lookout.Location);
            if (float.IsInfinity(distance) || (Effort(distance) * weight < lowest && !HasWayBack(lookout, here)))
            {
                PutOff(lookout);
                continue;
            }

            reachable++;
            (best, lowest) = Effort(distance) * weight < lowest ? (lookout, Effort(distance) * weight) : (best, lowest);
        }

        return (best, true);

        static float Effort(float distance) => distance + 300;
    }

    /// <summary>A ledge that can only be left by dropping is no trap, so it is enough to get back to where players start.</summary>
    private bool HasWayBack(Lookout lookout, Vector3 here) =>
        float.IsFinite(_context.Planner.Distance(lookout.Location, here))
        || _context.World.NavPoints.Where(point => point.Kind == NavPointKind.PlayerStart).Take(4)
            .Any(start => float.IsFinite(_context.Planner.Distance(lookout.Location, start.Location)));

    private float CrowdingAt(Vector3 location) => 1 + _claims.Values.Where(claim => _context.Now - claim.At < ClaimSeconds)
        .Sum(claim => 8 * Math.Max(0, 1 - (Vector3.Distance(claim.Place, location) / ClaimRadius)));

    // More of the level may be known by then. Each failure triples the wait.
    private void PutOff(Lookout lookout)
    {
        int times = _putOff.GetValueOrDefault(lookout.Key).Times;
        _putOff[lookout.Key] = (_context.Now.Seconds + (FirstRetrySeconds * Math.Pow(3, times)), times + 1);
    }

    // x y z bot
    private void OnClaim(string text)
    {
        if (text.Split(' ') is [var x, var y, var z, var bot])
        {
            static float Number(string word) => float.Parse(word, CultureInfo.InvariantCulture);
            _claims[bot] = (new(Number(x), Number(y), Number(z)), _context.Now);
        }
    }
}
