using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GameBots.Viewer;

/// <summary>Serves the page on loopback. The page asks for each frame, so nothing is ever queued for a slow tab.</summary>
internal sealed class ViewerServer : IAsyncDisposable
{
    private static readonly (string Route, string File, string Type)[] PageFiles =
        [("/", "index.html", "text/html"), ("/main.js", "main.js", "text/javascript"), ("/style.css", "style.css", "text/css")];

    private readonly WebApplication _app;

    private ViewerServer(WebApplication app) => (_app, Address) = (app, new Uri(app.Urls.Single()));

    /// <summary>False in a build that had no Node.</summary>
    public static bool HasPage => typeof(ViewerServer).Assembly.GetManifestResourceInfo("page/main.js") is not null;

    public Uri Address { get; }

    /// <exception cref="IOException">The port is taken.</exception>
    public static async Task<ViewerServer> StartAsync(MatchCapture capture, int port)
    {
        // The empty builder reads no environment variables, so nothing can move it off loopback.
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize, kestrel.Limits.MaxConcurrentConnections) = (false, 1024, 100);
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, BorrowedLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));

        var app = builder.Build();
        app.Use(GuardAsync);
        foreach (var (route, file, type) in PageFiles)
        {
            app.MapGet(route, context => (typeof(ViewerServer).Assembly.GetManifestResourceStream($"page/{file}") is { } content
                ? Results.Stream(content, $"{type}; charset=utf-8")
                : Results.NotFound()).ExecuteAsync(context));
        }

        new PageData(capture).MapRoutes(app);
        try
        {
            await app.StartAsync().ConfigureAwait(false);
            return new(app);
        }
        catch
        {
            await app.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync().ConfigureAwait(false);
        await _app.DisposeAsync().ConfigureAwait(false);
    }

    /// <summary>Any site in the user's browser can send requests to loopback, directly or by pointing a name of its own at it.</summary>
    private static Task GuardAsync(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy = "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";

        // The port may differ from ours, behind an SSH tunnel.
        bool isOurName = request.Host.Host.ToUpperInvariant() is "127.0.0.1" or "LOCALHOST" or "[::1]";
        bool isOurOrigin = request.Headers.Origin.Count == 0 || string.Equals(request.Headers.Origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase);
        bool isFromOurPage = request.Path == "/" || (string?)request.Headers["Sec-Fetch-Site"] is null or "same-origin" or "none";
        return isOurName && isOurOrigin && isFromOurPage
            ? next(context)
            : Results.Text("The viewer answers only its own page, at the address that it printed.", statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context);
    }

    /// <summary>Ctrl+C belongs to the command that started the viewer.</summary>
    private sealed class BorrowedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
