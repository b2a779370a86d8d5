namespace GameBots.Client.Tests;

public sealed class MovementTests : IDisposable
{
    private readonly ScriptedGame<Puppet> _game = new();

    public MovementTests()
    {
        _game.Join();
        _game.Me = _game.Me with { Velocity = new(440, 0, 0) };
    }

    public void Dispose() => _game.Dispose();

    [Fact]
    public void Asking_for_the_same_move_every_tick_sends_it_once()
    {
        _game.Bot.Ticked = bot => bot.Movement.MoveTo(new(900, 0, 44));

        Assert.Equal([new Move { FirstLocation = new(900, 0, 44) }], [.. _game.Tick(), .. _game.Update(), .. _game.Tick()]);
    }

    [Fact]
    public void A_move_carries_the_facing_which_it_would_else_cancel()
    {
        _game.Bot.Ticked = bot =>
        {
            bot.Movement.Face(bot.World.Players[0]);
            bot.Movement.MoveTo(new(900, 0, 44));
        };

        Assert.Equal(new ObjectId("DM-Test.Eve"), Assert.IsType<Move>(Assert.Single(_game.Tick(Lines.Player("Eve", new(0, 500, 44))))).FocusTarget);
        Assert.Equal(new Move { FirstLocation = new(900, 0, 44), FocusLocation = new(0, 500, 44) }, Assert.Single(_game.Tick()));
    }

    [Fact]
    public void A_dodge_is_sent_relative_to_the_body()
    {
        _game.Me = _game.Me with { Rotation = new(0, 16384, 0) };
        _game.Bot.Ticked = bot => bot.Movement.Dodge(new(-5, 0, 0));

        Assert.Equal(Vector3.UnitY, Assert.IsType<Dodge>(Assert.Single(_game.Tick())).Direction);
    }

    [Fact]
    public void A_new_body_is_told_again_what_the_old_one_was()
    {
        _game.Bot.Ticked = bot =>
        {
            bot.Movement.Walk = true;
            bot.Movement.RunForward();
        };
        var first = _game.Tick();
        _game.Feed(Lines.Died, "SPW");

        Assert.Equal([new SetWalk { Walk = true }, new MoveContinuously()], first);
        Assert.Equal(first, _game.Tick());
    }
}
