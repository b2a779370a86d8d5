using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace GameBots.Viewer.Tests;

public sealed partial class PageTests
{
    private const string Marked = "<b>x</b>";

    [Fact]
    public async Task A_match_can_be_watched_paused_stepped_and_planned_in()
    {
        Browser.SkipIfAbsent();

        // The pause outlasts this silence, and must not cost the bots their connections.
        await using var tool = await ViewedTool.StartAsync(
            "run", "runner", "idle", "--map", "DM-Yard", "--seed", "1", "--set", $"GameBots:Bots:Runner:Name={Marked}", "--set", "GameBots:SilenceSeconds=0.1");
        await using var tab = await Browser.OpenAsync(tool.Address);
        var label = tab.Page.Locator("#labels button", new() { HasText = Marked });
        await tab.Expect("#map").ToHaveTextAsync("DM-Yard");
        await Assertions.Expect(label).ToHaveAttributeAsync("style", Placed());
        await Assertions.Expect(label).Not.ToHaveAttributeAsync("style", await label.GetAttributeAsync("style"));

        await tab.Page.ClickAsync("#play");
        await tab.Expect("#play").ToHaveTextAsync("Play");
        await label.DispatchEventAsync("click");
        await tab.Expect("#player-name").ToHaveTextAsync(Marked);
        await tab.Expect("#player-facts").ToContainTextAsync("assault rifle");
        await tab.Expect("#messages").ToContainTextAsync($"{{Name {Marked}}}");
        await tab.Expect("#commands").ToContainTextAsync("MOVE");
        await tab.Expect("b").ToHaveCountAsync(0);

        string pausedAt = await tab.Page.TextContentAsync("#clock");
        await tab.Page.ClickAsync("#view-above");
        var canvas = await tab.Page.Locator("#canvas").BoundingBoxAsync();
        await ClickFloorAsync(tab, canvas, "Now click");
        await ClickFloorAsync(tab, canvas, "Path: ", fromTheRight: true);
        await tab.Expect("#clock").ToHaveTextAsync(pausedAt);

        await tab.Page.ClickAsync("#step");
        await tab.Expect("#clock").Not.ToHaveTextAsync(pausedAt);
        await tab.Expect("#play").ToHaveTextAsync("Play");
    }

    [Fact]
    public async Task A_replay_can_be_scrubbed_and_a_bot_clicked()
    {
        Browser.SkipIfAbsent();
        using var folder = new TempFolder();
        string[] record = ["run", "collector", "--map", "DM-Yard", "--fast", "--seconds", "40", "--seed", "1", "--record", folder.Path];
        Assert.Equal(0, await ViewedTool.RunAsync(record, TextWriter.Null, TestContext.Current.CancellationToken));
        await using var tool = await ViewedTool.StartAsync("replay", folder.PathTo("collector.log"));
        await using var tab = await Browser.OpenAsync(tool.Address);
        await tab.Expect("#clock").ToContainTextAsync(WholeLog());

        await ScrubAsync(tab, "30", "0:29.");
        await tab.Expect("#events").ToContainTextAsync("collector picks up");
        await tab.Page.ClickAsync("#labels button");
        await tab.Expect("#player-facts").ToContainTextAsync("Collector");
        string later = await tab.Page.TextContentAsync("#player-facts");

        await ScrubAsync(tab, "0", "0:00.0");
        await tab.Expect("#events").ToBeEmptyAsync();
        await tab.Expect("#player-facts").Not.ToHaveTextAsync(later);

        await ScrubAsync(tab, "30", "0:29.");
        await tab.Expect("#player-facts").ToHaveTextAsync(later);
    }

    private static async Task ScrubAsync(Browser tab, string seconds, string clock)
    {
        // Just short of the second, so that the frame at or before it is the same whatever the rounding.
        await tab.Page.Locator("#timeline").EvaluateAsync("(bar, seconds) => { bar.value = Math.max(0, seconds - 0.2); bar.dispatchEvent(new Event('input')); }", seconds);
        await tab.Expect("#clock").ToContainTextAsync(clock);
    }

    /// <summary>Clicks on the floor in the view from above, where no player stands.</summary>
    private static async Task ClickFloorAsync(Browser tab, LocatorBoundingBoxResult canvas, string hint, bool fromTheRight = false)
    {
        var labels = await Task.WhenAll((await tab.Page.Locator("#labels button").AllAsync()).Select(label => label.BoundingBoxAsync()));
        var (x, y) = Enumerable.Range(0, 5)
            .Select(row => (X: canvas.X + (canvas.Width * (fromTheRight ? 0.7f : 0.35f)), Y: canvas.Y + (canvas.Height * (0.25f + (row * 0.125f)))))
            .First(point => labels.All(label => label is null || Math.Abs(label.X + (label.Width / 2) - point.X) > 60 || Math.Abs(label.Y + 20 - point.Y) > 45));
        await tab.Page.Mouse.ClickAsync(x, y);
        await tab.Expect("#plan").ToContainTextAsync(hint);
    }

    [GeneratedRegex("translate")]
    private static partial Regex Placed();

    [GeneratedRegex(@"/ 0:(39|40)")]
    private static partial Regex WholeLog();
}
