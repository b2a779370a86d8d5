#:package GameBots@*
using GameBots;

return await BotHost.RunAsync<Greedy>(args);

sealed class Greedy : Bot
{
    protected override void OnTick()
    {
        if (World.NearestVisibleEnemy is { } enemy) Weapons.ShootAt(enemy);
        else Weapons.HoldFire();
        if (!Navigator.IsNavigating && World.NearestAvailableItem is { } item) Navigator.GoTo(item);
    }
}
