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
        for (int draw = 0; draw < Draws && World.NavPoints.Count > 0; draw++)
        {
            NavPoint goal = World.NavPoints[Random.Next(World.NavPoints.Count)];

            // A place with no way back, such as a pit, would end the tour.
            bool isDeadEnd = draw < Draws - 1 && float.IsInfinity(Planner.Distance(goal.Location, Self.Location));
            if (!isDeadEnd && Navigator.GoTo(goal))
            {
                Status = $"Running to {goal.Id[(goal.Id.LastIndexOf('.') + 1)..]}";
                return;
            }
        }
    }
}
