using System.ComponentModel;
using GameBots.Navigation;

namespace GameBots.Samples;

/// <summary>Tours the map at a pace that its wingmen can keep.</summary>
[Description("Walks to random navpoints, slowly enough for wingmen to keep their places.")]
public sealed class Leader : Bot
{
    /// <inheritdoc/>
    protected override void OnStart() => Formation.Leads = true;

    /// <inheritdoc/>
    protected override void OnTick()
    {
        Status = $"Leading {Formation.Followers.Count}";
        if (Navigator.IsNavigating || World.NavPoints.Count == 0) return;

        // A place with no way back, such as a pit, would end the tour.
        NavPoint goal = World.NavPoints[Random.Next(World.NavPoints.Count)];
        if (float.IsFinite(Planner.Distance(goal.Location, Self.Location))) Navigator.GoTo(goal);
    }
}
