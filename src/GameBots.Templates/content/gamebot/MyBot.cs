using GameBots;

public sealed class MyBot : Bot
{
    // Called four times a second while the bot is alive. Under `dotnet watch`, an edit here changes the running match.
    protected override void OnTick()
    {
        if (World.NearestVisibleEnemy is { } enemy)
        {
            Status = $"fighting {enemy.Name}";
            Weapons.ShootAt(enemy);
        }
        else
        {
            Status = "collecting";
            Weapons.HoldFire();
        }

        if (!Navigator.IsNavigating && World.NearestAvailableItem is { } item)
        {
            Navigator.GoTo(item);
        }
    }
}
