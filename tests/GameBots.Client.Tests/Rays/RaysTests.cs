using GameBots.Client.Tests.Support;
using GameBots.Geometry;

namespace GameBots.Client.Tests;

public class RaysTests
{
    private static readonly Vector3 Centre = new(0, 0, 44);

    [Fact]
    public void With_geometry_a_ray_is_answered_at_once_turns_with_the_bot_and_sends_nothing()
    {
        using var game = Playing(WalledYard.Map);
        var ahead = game.Bot.Rays.Add("ahead", Vector3.UnitX, 400);
        var right = game.Bot.Rays.Add("right", Vector3.UnitY, 400, RayOptions.FastTrace);

        Assert.Equal(new RayHit(200, new(200, 0, 44), -Vector3.UnitX), ahead.Result?.Hit);
        Assert.Equal(400, right.Result.Value.ClearDistance, 0.01f);

        game.Me = game.Me with { Rotation = Rotation.FromDegrees(pitch: -40, yaw: -90) };

        Assert.Empty(game.Tick());
        Assert.Equal((false, true, null), (ahead.IsBlocked, game.Bot.Rays["right"].IsBlocked, right.Result?.Hit));
    }

    [Fact]
    public void Floor_correction_lays_a_ray_along_a_ramp_and_shortens_it()
    {
        using var game = Playing(WalledYard.Build(floorSlope: 0.75f));

        Assert.True(game.Bot.Rays.Add("plain", Vector3.UnitX, 150).IsBlocked);
        Assert.Equal(150 * 0.8f, game.Bot.Rays.Add("tilted", Vector3.UnitX, 150, RayOptions.FloorCorrection).Result.Value.ClearDistance, 0.01f);
    }

    [Fact]
    public void Without_geometry_a_ray_is_installed_once_read_from_the_batch_and_taken_down()
    {
        using var game = Playing(null);
        var ray = game.Bot.Rays.Add("All", new(1, -1, 0), 200, RayOptions.FloorCorrection);
        var sent = game.Tick();
        var added = Assert.IsType<AddRay>(sent[0]);

        Assert.Equal((200f, false, true, false), (added.Length, added.FastTrace, added.FloorCorrection, added.TraceActors));
        Assert.Equal(-45, Rotation.FromDirection(added.Direction.Value).YawDegrees, 0.01f);
        Assert.True(Assert.IsType<Configure>(sent[1]).AutoTrace);
        Assert.NotEqual("All", added.Id);
        Assert.Null(ray.Result);

        Assert.Same(ray, game.Bot.Rays.Add("All", new(1, -1, 0), 200, RayOptions.FloorCorrection));
        Assert.Empty(game.Tick(Report(added.Id, blocked: true)));
        Assert.Equal((60, "DM-Test.Wall"), (ray.Result.Value.ClearDistance, ray.Result.Value.HitId.ToString()));

        game.Bot.Rays.Clear();
        sent = game.Tick();

        Assert.Equal(added.Id, Assert.IsType<RemoveRay>(sent[0]).Id);
        Assert.False(Assert.IsType<Configure>(sent[1]).AutoTrace);
        Assert.Null(ray.Result);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void Hit_fields_left_over_from_another_ray_are_ignored(bool blocked, bool fast)
    {
        using var game = Playing(null);
        var ray = game.Bot.Rays.Add("ahead", Vector3.UnitX, 200, fast ? RayOptions.FastTrace : RayOptions.None);
        game.Tick(Report(game.Tick().OfType<AddRay>().Single().Id, blocked, fast));

        Assert.Equal(new RayResult(Centre, new(200, 0, 44), blocked), ray.Result);
    }

    [Fact]
    public void A_late_answer_to_a_ray_that_has_changed_is_not_used()
    {
        using var game = Playing(null);
        game.Bot.Rays.Add("feeler", Vector3.UnitX, 200);
        string old = game.Tick().OfType<AddRay>().Single().Id;
        var ray = game.Bot.Rays.Add("feeler", Vector3.UnitY, 200);
        game.Tick();
        game.Tick(Report(old, blocked: true));

        Assert.Null(ray.Result);
    }

    [Fact]
    public void Only_rays_that_must_hit_actors_stay_on_the_server_once_the_level_answers()
    {
        using var game = Playing(WalledYard.Map);
        game.Bot.Rays.UseServer = true;
        game.Bot.Rays.Add("level", Vector3.UnitX, 400);
        game.Bot.Rays.Add("actors", Vector3.UnitX, 400, RayOptions.TraceActors | RayOptions.FastTrace);
        var added = game.Tick().OfType<AddRay>().ToList();
        game.Bot.Rays.UseServer = false;

        Assert.Equal((true, false), (added[1].TraceActors, added[1].FastTrace));
        Assert.Equal(added[0].Id, Assert.IsType<RemoveRay>(Assert.Single(game.Tick())).Id);
        Assert.Equal(200, game.Bot.Rays["level"].Result?.ClearDistance);
    }

    [Fact]
    public void A_trace_gives_the_same_result_from_the_level_and_from_the_server()
    {
        using var local = Playing(WalledYard.Map);
        using var remote = Playing(null);
        var trace = remote.Bot.Rays.Trace(Centre, new(400, 0, 44));
        string id = Assert.IsType<TraceRay>(Assert.Single(remote.Tick())).Id;
        string answer = "{From 0.00,0.00,44.00} {To 400.00,0.00,44.00} {Result True} {HitId None} {HitLocation 200.00,0.00,44.00} {HitNormal -1.00,0.00,0.00}";

        remote.Feed($"TRC {{Id somebody-else's}} {answer}");
        Assert.True(trace.IsPending);

        remote.Feed($"TRC {{Id {id}}} {answer}");
        Assert.Equal((false, local.Bot.Rays.Trace(Centre, new(400, 0, 44)).Result), (trace.IsPending, trace.Result));
    }

    [Fact]
    public void Traces_follow_the_moves_within_one_read_of_the_server_and_silence_ends_the_wait()
    {
        using var game = Playing(null);
        List<RayTrace> traces = [];
        game.Bot.Ticked = bot => traces.AddRange(Enumerable.Range(0, traces.Count == 0 ? 100 : 0).Select(x => bot.Rays.Trace(Centre, new(x, 9, 44))));

        game.Bot.Movement.MoveTo(new(900, 0, 44));
        var writes = Enumerable.Range(0, 15).Select(update => update % 5 == 0 ? game.Tick() : game.Update()).ToList();

        Assert.IsType<Move>(writes[0][0]);
        Assert.All(writes, write => Assert.InRange(write.Sum(command => command.ToString().Length + 2), 0, 999));
        Assert.Equal(Enumerable.Range(0, 100), writes.SelectMany(write => write).OfType<TraceRay>().Select(ray => (int)ray.To.X));

        game.Time += 6;
        game.Tick();
        Assert.All(traces, trace => Assert.Equal((false, null), (trace.IsPending, trace.Result)));
    }

    [Fact]
    public void A_fast_trace_that_death_would_swallow_is_asked_again_in_full()
    {
        using var game = Playing(null);
        game.Bot.Rays.Trace(Centre, new(400, 0, 44), RayOptions.FastTrace);
        var fast = Assert.IsType<FastTraceRay>(Assert.Single(game.Tick()));
        var full = Assert.Single(game.Feed(Lines.Died).OfType<TraceRay>());

        Assert.Equal((fast.Id, Centre), (full.Id, full.From));
    }

    [Fact]
    public void Bad_rays_are_refused()
    {
        using var game = Playing(null);
        var rays = game.Bot.Rays;

        Assert.Throws<ArgumentOutOfRangeException>("direction", () => rays.Add("a", Vector3.Zero, 100));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => rays.Add("a", Vector3.UnitX, float.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("to", () => rays.Trace(Centre, Vector3.NaN));
        Assert.Throws<KeyNotFoundException>(() => rays["a"]);
        Assert.Throws<InvalidOperationException>(() => Enumerable.Range(0, 65).Select(i => rays.Add($"{i}", Vector3.UnitX, 1)).ToList());
        Assert.Equal(64, rays.All.Count);
    }

    internal static ScriptedGame<Puppet> Playing(Maps.GameMap map)
    {
        var game = new ScriptedGame<Puppet>(map);
        game.Join();
        game.Tick();
        return game;
    }

    private static string Report(string id, bool blocked, bool fast = false) =>
        $"ATR {{Id {id}}} {{From 0.00,0.00,44.00}} {{To 200.00,0.00,44.00}} {{FastTrace {fast}}} {{FloorCorrection False}} {{Result {blocked}}} "
        + "{HitNormal -1.00,0.00,0.00} {HitLocation 60.00,0.00,44.00} {TraceActors False} {HitId DM-Test.Wall}";
}
