using System.Net;
using System.Net.Sockets;
using System.Text;
using GameBots.Navigation;

namespace GameBots.Viewer.Tests;

public sealed class ServerTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("Host", "localhost:1234", HttpStatusCode.NoContent)]
    [InlineData("Host", "other.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "same-origin", HttpStatusCode.NoContent)]
    public async Task Only_its_own_page_is_answered(string header, string value, HttpStatusCode status)
    {
        await using var server = await ViewerServer.StartAsync(new((_, _) => null), port: 0);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.DefaultRequestHeaders.Add(header, value);

        Assert.Equal("127.0.0.1", server.Address.Host);
        Assert.Equal(status, (await client.GetAsync(new Uri(server.Address, "data/frame"), Token)).StatusCode);
    }

    [Fact]
    public async Task A_tab_that_stops_reading_does_not_hold_up_the_match()
    {
        await using var tool = await ViewedTool.StartAsync("run", "idle", "--map", "DM-Yard", "--seconds", "600");
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = tool.Address };
        using var stalled = new TcpClient { ReceiveBufferSize = 1024 };
        await stalled.ConnectAsync(IPAddress.Loopback, tool.Address.Port, Token);
        await UntilAsync(client, "\"pace\":{");

        string requests = string.Concat(Enumerable.Repeat("GET /data/level HTTP/1.1\r\nHost: localhost\r\n\r\nGET /main.js HTTP/1.1\r\nHost: localhost\r\n\r\n", 50));
        await stalled.GetStream().WriteAsync(Encoding.ASCII.GetBytes(requests), Token);
        (await client.PostAsync("data/pace?action=speed&speed=1000", null, Token)).EnsureSuccessStatusCode();

        Assert.Contains("\"source\":\"arena\"", await UntilAsync(client, "\"isOver\":true"));
    }

    [Fact]
    public void A_long_timeline_is_thinned_and_still_covers_all_of_its_time()
    {
        var timeline = new Timeline(maxWeight: 100);
        var level = new Level("DM-Test", new NavigationData(null, NavGraph.Empty));
        var frames = Enumerable.Range(0, 10_000).Select(i => new Frame(i * 0.05, level, [], new([], [], [], [], null))).ToList();
        frames.ForEach(timeline.Add);

        Assert.InRange(frames.Select(frame => timeline.At(frame.Time)).Distinct().Count(), 50, 101);
        Assert.All(frames, frame => Assert.InRange(frame.Time - timeline.At(frame.Time).Time, 0, 15));
        Assert.Same(frames[^1], timeline.At(null));
    }

    /// <summary>Asks for frames as the page does.</summary>
    private static async Task<string> UntilAsync(HttpClient client, string text)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        while (true)
        {
            if (await client.GetStringAsync("data/frame", patience.Token) is var frame && frame.Contains(text, StringComparison.Ordinal))
            {
                return frame;
            }
        }
    }
}
