using GameBots.Protocol;
using GameBots.Protocol.Messages;
using GameBots.Testing.Tests.Navigating;

namespace GameBots.Testing.Tests.Discovering;

/// <summary>The game has walls and floors that rays do not tell truly, and the arena has none, so these messages are composed.</summary>
public sealed class BodySenseTests : IDisposable
{
    private readonly Expedition _trip = new(new Playground().Block(-300, 300, top: 0).Point("Start", 0).Build());

    public BodySenseTests()
    {
        _trip.Bot.Explores = false;
        _trip.Run(4);
    }

    public void Dispose() => _trip.Dispose();

    [Fact]
    public void A_wall_that_only_the_body_meets_is_cut_out() =>
        AssertLost(new(125, 0, 0), new WallHitMessage { Location = new(100, 0, 44), Normal = -Vector3.UnitX });

    [Fact]
    public void A_floor_that_the_body_falls_through_is_cut_out() =>
        AssertLost(new(100, 0, 0), new LedgeMessage { Fell = true, Location = new(100, 0, 44) });

    [Fact]
    public void A_floor_that_hurts_is_cut_out() => AssertLost(Vector3.Zero, new VolumeChangedMessage { PainCausing = true });

    private void AssertLost(Vector3 floor, ServerMessage message)
    {
        Assert.True(_trip.Bot.Discovery.IsKnown(floor));
        _trip.Bot.Context.NotifyListeners(message);
        _trip.Run(1);

        Assert.False(_trip.Bot.Discovery.IsKnown(floor));
        Assert.True(_trip.Bot.Discovery.IsKnown(new(-120, 0, 0)));
    }
}
