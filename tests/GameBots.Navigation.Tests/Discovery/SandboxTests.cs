namespace GameBots.Navigation.Tests.Discovery;

public class SandboxTests
{
    [Theory]
    [InlineData(nameof(Roaming.RandomWalk), 2)]
    [InlineData(nameof(Roaming.Spiral), 1)]
    [InlineData(nameof(Roaming.Frontier), 4)]
    public void Agents_that_roam_an_unknown_world_bring_the_error_of_its_mesh_to_zero(string roaming, int agents)
    {
        var outcome = new Sandbox(seed: 1, cubes: 12).Run(Enum.Parse<Roaming>(roaming), metresPerSecond: 3.6f, agents, seed: 1);

        Assert.Equal(0, outcome.Errors[^1]);
        Assert.Equal(outcome.Errors.OrderDescending(), outcome.Errors);
    }
}
