using System.ComponentModel;
using GameBots.Navigation;
using Microsoft.Extensions.Logging;

namespace GameBots.Samples;

/// <summary>Runs from one random navpoint to another, without a halt between them.</summary>
[Description("Walks to random navpoints.")]
public sealed class Runner : Bot
{
    // Some navpoints of a real map are out of reach, so one draw may not be enough.
    private const int Draws = 8;

    /// <inheritdoc/>
    protected override void OnTick()
    {
        if (!Navigator.IsNavigating)
        {
            SetOut();
        }
    }

    /// <inheritdoc/>
    protected override void OnNavigationEnded(NavigationOutcome outcome)
    {
        if (outcome.Result == NavigationResult.Arrived && !Navigator.IsNavigating)
        {
            SetOut();
        }
        else if (outcome.Result == NavigationResult.Stuck)
        {
            Log.LogInformation("{Outcome}", outcome);
        }
    }

    private void SetOut()
    {
        for (int draw = 1; draw <= Draws && PickGoal() is var (goal, name); draw++)
        {
            // A place with no way back, such as a pit, would end the tour.
            bool isDeadEnd = draw < Draws && float.IsInfinity(Planner.Distance(goal, Self.Location));
            if (!isDeadEnd && Navigator.GoTo(goal))
            {
                Status = $"Running to {name}";
                return;
            }
        }

        Status = "Nowhere to run to";
    }

    /// <summary>A navpoint, or on a map that has none, any place on the floor.</summary>
    private (Vector3 Location, string Name)? PickGoal()
    {
        if (World.NavPoints.Count > 1)
        {
            NavPoint point = World.NavPoints[Random.Next(World.NavPoints.Count)];
            return (point.Location, point.Id[(point.Id.LastIndexOf('.') + 1)..]);
        }

        return Map?.Mesh?.RandomPoint(Random, Self.Location) is { } place ? (place, "a place on the floor") : null;
    }
}
