namespace GameBots.Client.Tests;

public sealed class DecidingTests
{
    private enum Mood
    {
        Calm,
        Angry,
        Afraid,
    }

    [Fact]
    public void A_need_takes_over_only_when_it_clearly_outscores_the_current_one_and_is_logged()
    {
        using var game = Fights.Start();
        var (needs, acted, hunger) = (game.Bot.Needs, "", 0.0);
        needs.Add("rest", () => 1, () => acted += "r");
        needs.Add("eat", () => hunger, () => acted += "e");
        game.Bot.Ticked = _ => needs.Pursue();
        foreach (double score in new[] { 1, 1.1, 1.3, 0.9, 0.8, double.NaN })
        {
            hunger = score;
            game.Tick();
        }

        Assert.Equal("rreerr", acted);
        Assert.Equal(["rest", "eat", "rest"], game.Log.Entries.Items.Select(entry => entry.Text).Where(text => text is "rest" or "eat"));
    }

    [Fact]
    public void No_need_acts_when_none_scores_and_none_is_added_twice()
    {
        using var game = Fights.Start();
        game.Bot.Needs.Add("eat", () => 0, () => Assert.Fail("It acted."));
        game.Bot.Needs.Pursue();
        Assert.Null(game.Bot.Needs.Current);
        Assert.Throws<ArgumentException>(() => game.Bot.Needs.Add("eat", () => 0, () => { }));
    }

    [Fact]
    public void A_state_machine_takes_one_way_a_tick_and_runs_exit_before_enter()
    {
        using var game = Fights.Start();
        var story = new List<string>();
        var moods = new StateMachine<Mood>(game.Bot, Mood.Calm);
        moods.In(Mood.Calm, enter: () => story.Add("in"), exit: () => story.Add("out"))
            .In(Mood.Angry, tick: () => story.Add("grr"), enter: () => story.Add("angry"))
            .When(() => game.World.Self.Health < 30, Mood.Afraid)
            .When(Mood.Calm, () => moods.Seconds >= 0.5, Mood.Angry)
            .When(Mood.Afraid, () => true, Mood.Calm);
        game.Bot.Ticked = _ => moods.Run();

        game.Ticks(1);
        Assert.Equal(["in", "out", "angry", "grr", "grr"], story);
        game.Me.Health = 10;
        game.Ticks(1);
        Assert.Equal((Mood.Afraid, 0.75, "Afraid"), (moods.State, moods.Seconds, game.Bot.Status));
    }

    [Fact]
    public void Timers_count_game_time_from_the_first_tick_and_can_be_cancelled()
    {
        using var game = new ScriptedGame<Timed>();
        game.Join();
        for (int tick = 0; tick < 20; tick++)
        {
            game.Tick();
        }

        Assert.Equal(["beat 11.00", "beat 11.50", "beat 12.25", "stop 12.75"], game.Bot.Story);
    }

    [Fact]
    public void Beats_that_fell_in_a_gap_are_not_made_up_for()
    {
        using var game = new ScriptedGame<Timed>();
        game.Join();
        game.Tick();
        game.Time += 1.75;
        game.Tick();
        game.Tick();
        Assert.Equal(["beat 12.25"], game.Bot.Story);
    }

    [Fact]
    public void A_cooldown_allows_one_use_in_its_time()
    {
        var cooldown = new Cooldown(2);
        Assert.Equal([5, 7, 20], new[] { 5, 6, 7, 8.9, 20 }.Where(seconds => cooldown.TryUse(new GameTime(seconds))));
        cooldown.Restart(new GameTime(21));
        Assert.False(cooldown.IsReady(new GameTime(22)));
    }

    private sealed class Timed : Bot
    {
        public List<string> Story { get; } = [];

        protected override void OnStart()
        {
            GameTimer beat = null;
            After(2.5, () =>
            {
                Story.Add($"stop {World.Time}");
                beat.Cancel();
            });
            beat = Every(0.6, () => Story.Add($"beat {World.Time}"));
        }
    }
}
