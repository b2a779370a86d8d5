namespace GameBots.Testing.Tests.Snippets;

#region navigator-patrol
sealed class Patrol : Bot
{
    private int _stop;

    protected override void OnTick()
    {
        if (World.NearestVisibleEnemy is { } enemy) Navigator.Follow(enemy, distance: 300);
        else if (!Navigator.IsNavigating) Navigator.GoTo(World.NavPoints[_stop++ % World.NavPoints.Count]);
    }

    protected override void OnNavigationEnded(NavigationOutcome outcome)
    {
        if (outcome.Result is NavigationResult.Stuck) Status = outcome.Reason;
    }
}
#endregion

public sealed class NavigatorPage
{
    [Fact]
    public void The_patrol_goes_round_and_closes_on_an_enemy()
    {
        using var match = new ArenaMatch("DM-Yard", seed: 1);
        var (patrol, idle) = (match.Add<Patrol>(), match.Add<Idle>());

        match.RunUntil(() => patrol.Bot.Navigator.Target is not null && patrol.Bot.Self.Velocity == Vector3.Zero && patrol.Distance > 0, seconds: 60);

        Assert.InRange(patrol.Bot.Self.DistanceTo(idle.Bot.Self.Location), 50, 340);
    }
}
