using GameBots.Samples;
using GameBots.Tutorial.Step5;

namespace GameBots.Testing.Tests.Snippets;

public sealed class TutorialTests
{
    #region tutorial-test
    [Fact]
    public void It_beats_greedy()
    {
        using var match = new ArenaMatch("DM-Workshop", seed: 1);
        var mine = match.Add<MyBot>();
        var greedy = match.Add<Greedy>();

        match.Run(seconds: 300);

        Assert.True(mine.Kills > greedy.Kills);
    }
    #endregion
}
