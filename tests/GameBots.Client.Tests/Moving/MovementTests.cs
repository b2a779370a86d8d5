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
    public void A_dodge_keeps_the_facing()
    {
        _game.Bot.Movement.Face(new Vector3(0, 500, 44));
        _game.Bot.Ticked = bot => bot.Movement.Dodge(Vector3.UnitX);

        Assert.Equal(new Vector3(0, 500, 44), _game.Tick().OfType<Dodge>().Single().FocusPoint);
    }

    [Fact]
    public void A_turn_goes_after_the_run_that_would_cancel_it()
    {
        _game.Bot.Ticked = bot =>
        {
            bot.Movement.TurnTo(default);
            bot.Movement.RunForward();
        };

        Assert.Equal([new MoveContinuously(), new TurnTo { Rotation = new(0, 1, 0) }], _game.Tick());
    }

    [Fact]
    public void A_walk_that_a_ledge_has_ended_starts_again_with_the_next_turn()
    {
        _game.Bot.Ticked = bot => bot.Movement.RunForward();
        _game.Tick();
        _game.Me = _game.Me with { Velocity = default };
        _game.Feed("FAL {Fell False} {Location 0.00,0.00,44.00}");
        Assert.Empty(_game.Tick());

        _game.Bot.Movement.Turn(90);

        Assert.Equal([new MoveContinuously(), new Rotate { Amount = 16384 }], _game.Tick());
    }

    [Fact]
    public void What_may_still_be_on_its_way_at_death_is_taken_back()
    {
        _game.Tick();
        _game.Bot.Movement.Crouch = true;
        _game.Bot.Movement.MoveTo(new(900, 0, 44));
        _game.Tick();

        Assert.Equal([new Stop(), new SetCrouch { Crouch = false }], _game.Feed(Lines.Died));
    }

    [Fact]
    public void A_gait_chosen_before_there_is_a_body_is_sent_to_the_first_one()
    {
        _game.Bot.Movement.Walk = true;

        Assert.Equal([new SetWalk { Walk = true }], _game.Tick());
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
