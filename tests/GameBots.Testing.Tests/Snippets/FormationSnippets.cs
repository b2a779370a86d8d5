namespace GameBots.Testing.Tests.Snippets;

#region formation-bots
sealed class Captain : Bot
{
    protected override void OnStart() => Formation.Leads = true;

    protected override void OnTick()
    {
        if (!Navigator.IsNavigating) Navigator.GoTo(World.NavPoints[Random.Next(World.NavPoints.Count)]);
    }
}

sealed class Bodyguard : Bot
{
    protected override void OnTick()
    {
        if (Formation.Leaders is [var leader, ..]) Formation.Hold(leader, FormationShape.Wedge, spacing: 200);
    }
}
#endregion
