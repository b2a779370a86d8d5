using System.Drawing;

namespace GameBots.Testing.Tests.Snippets;

public sealed class ViewerPage
{
    [Fact]
    public void What_a_bot_draws_lasts_for_one_tick()
    {
        using var match = new ArenaMatch("DM-Yard", seed: 1);
        var painter = match.Add<Painter>();
        match.Add<Runner>();

        match.RunUntil(() => painter.Ticks > 0 && painter.Bot.World.VisiblePlayers.Count == 1, seconds: 120);
        Assert.Equal([Color.Red, Color.White, Color.White, Color.White], painter.Bot.Draw.Lines.Select(line => line.Color));

        match.RunUntil(() => painter.Bot.World.VisiblePlayers.Count == 0, seconds: 120);
        Assert.Empty(painter.Bot.Draw.Lines);
    }

    private sealed class Painter : Bot
    {
        protected override void OnTick()
        {
            #region debug-drawing
            foreach (var enemy in World.VisibleEnemies)
            {
                Draw.Line(Self.Location, enemy.Location, Color.Red);
                Draw.Mark(enemy.Location + enemy.Velocity);
            }
            #endregion
        }
    }
}
