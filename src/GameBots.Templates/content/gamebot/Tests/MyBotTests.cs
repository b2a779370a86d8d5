using GameBots.Protocol.Commands;
using GameBots.Testing;
using Xunit;

public sealed class MyBotTests
{
    [Fact]
    public void It_holds_its_fire_until_it_sees_an_enemy()
    {
        using var replay = new Replay<MyBot>("Logs/duel.log.gz");

        replay.RunUntil(() => replay.Commands.OfType<Shoot>().Any());

        Assert.NotNull(replay.World.NearestVisibleEnemy);
    }
}
