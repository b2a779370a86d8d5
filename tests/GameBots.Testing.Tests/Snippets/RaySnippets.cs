namespace GameBots.Testing.Tests.Snippets;

#region wall-feeler
sealed class WallFeeler : Bot
{
    protected override void OnStart() => Rays.Add("ahead", new Vector3(1, 0, 0), length: 250, RayOptions.FloorCorrection);

    protected override void OnTick()
    {
        if (Rays["ahead"].IsBlocked)
        {
            Movement.Turn(degrees: 60);
        }

        Movement.RunForward();
    }
}
#endregion

#region take-cover
sealed class Coward : Bot
{
    protected override void OnStart() => Sight.Prepare();

    protected override void OnTick()
    {
        var enemies = World.Players.Where(player => player.IsEnemy).ToList();
        if (!Navigator.IsNavigating && enemies.Any(Sight.IsSeenBy) && Sight.FindCover(enemies) is { } cover)
        {
            Navigator.PathOptions = Navigator.PathOptions with { AreaCost = Sight.ExposureCost(enemies) };
            Navigator.GoTo(cover);
        }
    }
}
#endregion
