using Microsoft.Playwright;

namespace GameBots.Viewer.Tests;

/// <summary>One tab of the machine's own Chromium. Disposing it asserts that the page had no error and asked no other host.</summary>
internal sealed class Browser : IAsyncDisposable
{
    private const int Patience = 90_000;

    private readonly List<string> _faults = [];
    private IPlaywright _playwright;
    private IBrowser _browser;

    public IPage Page { get; private set; }

    private static string? Chromium => Environment.GetEnvironmentVariable("GAMEBOTS_BROWSER") ?? (
        from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        from name in (string[])["chromium", "google-chrome"]
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public static void SkipIfAbsent() => Assert.SkipWhen(Chromium is null, "Needs chromium on the PATH, or its path in GAMEBOTS_BROWSER.");

    public static async Task<Browser> OpenAsync(Uri address)
    {
        var tab = new Browser { _playwright = await Playwright.CreateAsync() };
        tab._browser = await tab._playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Chromium,
            Args = ["--disable-quic", "--enable-unsafe-swiftshader", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });
        tab.Page = await tab._browser.NewPageAsync(new() { ViewportSize = new() { Width = 960, Height = 600 } });
        tab.Page.SetDefaultTimeout(Patience);
        Assertions.SetDefaultExpectTimeout(Patience);
        tab.Page.PageError += (_, error) => tab._faults.Add(error);
        tab.Page.Console += (_, message) => tab._faults.AddRange(message.Type == "error" ? [message.Text] : []);
        tab.Page.Request += (_, request) => tab._faults.AddRange(request.Url.StartsWith(address.ToString(), StringComparison.Ordinal) ? [] : [request.Url]);
        await tab.Page.GotoAsync(address.ToString());
        return tab;
    }

    public ILocatorAssertions Expect(string selector) => Assertions.Expect(Page.Locator(selector));

    public async ValueTask DisposeAsync()
    {
        await _browser.DisposeAsync();
        _playwright.Dispose();
        Assert.Empty(_faults);
    }
}
