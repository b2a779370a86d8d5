using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GameBots.Viewer;

/// <summary>
/// What the page asks for; page/src/data.ts has the same shapes. Each request may name a game time with <c>at</c>.
/// These routes are private to the page, which always comes from the same build.
/// </summary>
internal sealed class PageData(MatchCapture capture)
{
    public void MapRoutes(IEndpointRouteBuilder routes)
    {
        void Get(string name, Func<Frame, HttpRequest, IResult> answer) => routes.MapGet($"/data/{name}", context =>
            (capture.Timeline.At(Number(context.Request.Query["at"])) is { } frame ? answer(frame, context.Request) : Results.NoContent()).ExecuteAsync(context));

        Get("frame", (frame, request) => Moment(frame, request.Query["player"]));
        Get("level", (frame, _) => Level(frame.Level));
        Get("triangles", (frame, _) => Triangles(frame.Level));
        Get("learned", (frame, _) => PageJson.Answer(Polygons(frame.Learned?.Mesh)));
        Get("path", (frame, request) => Point(request.Query["from"]) is { } from && Point(request.Query["to"]) is { } to
            ? Path(frame.Level.Plan(from, to))
            : Results.BadRequest());
        routes.MapPost("/data/pace", context => SetPace(context.Request.Query).ExecuteAsync(context));
    }

    private static double? Number(string? text) => double.TryParse(text, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    private static Vector3? Point(string? text) =>
        text?.Split(',').Select(Number).ToArray() is [{ } x, { } y, { } z] && new Vector3((float)x, (float)y, (float)z) is var point && NavMesh.IsInWorld(point) ? point : null;

    private static IEnumerable<Vector3[]> Polygons(NavMesh? mesh) =>
        Enumerable.Range(0, mesh?.PolygonCount ?? 0).Select(polygon => Array.ConvertAll(mesh!.GetPolygon(polygon).ToArray(), corner => mesh.Vertices[corner]));

    private static IResult Level(Level level) => PageJson.Answer(new
    {
        level.Id,
        level.Name,
        Polygons = Polygons(level.Map?.Mesh),
        NavPoints = level.Graph.Points.Select(point => new { point.Location, point.Kind }),
        Links = Sketches.UsableLinks(level.Graph).Concat(Sketches.UsableLinks(level.Map?.MeshLinks ?? NavGraph.Empty)).GroupBy(usable => usable.Travel)
            .OrderBy(kind => kind.Key).Select(kind => new
            {
                Kind = kind.Key,
                Lines = kind.Select(usable => new DrawnLine(new(usable.Link.From.Location, usable.Link.To.Location), Sketches.ColorOf(kind.Key))),
            }),
        Movers = (level.Map?.Facts.Movers ?? []).Select(mover => new { mover.Id, mover.Location, Corners = mover.Indices.Select(index => mover.Vertices[index] - mover.Location) }),
    });

    /// <summary>Nine 32-bit floats for each triangle.</summary>
    private static IResult Triangles(Level level)
    {
        var geometry = level.Map?.Geometry;
        var corners = geometry is null ? [] : Array.ConvertAll(geometry.Indices.ToArray(), index => geometry.Vertices[index]);
        return Results.Bytes(MemoryMarshal.AsBytes(corners.AsSpan()).ToArray());
    }

    private static IResult Path(NavPath path) => PageJson.Answer(new { path.Status, path.Length, Lines = Sketches.Path(path) });

    private IResult Moment(Frame frame, string? playerId)
    {
        var chosen = Array.Find(frame.Players, player => player.Id == playerId)?.Bot;
        return PageJson.Answer(new
        {
            frame.Time,
            frame.Players,
            frame.Things,
            LevelId = frame.Level.Id,
            LearnedId = frame.Learned?.Id,
            Source = capture.IsReplay ? "replay" : capture.Pace is null ? "server" : "arena",
            capture.IsOver,
            Duration = capture.Timeline.At(null)?.Time,
            Pace = capture.Pace is { } pace && !capture.IsOver ? new { pace.IsHeld, pace.Speed } : null,
            Events = capture.Timeline.EventsUpTo(frame.Time),
            Messages = chosen?.Messages.Select(Encoding.Latin1.GetString) ?? [],
            Commands = chosen?.Commands.Select(Encoding.Latin1.GetString) ?? [],
        });
    }

    private IResult SetPace(IQueryCollection query)
    {
        if (capture.Pace is not { } pace)
        {
            return Results.Conflict();
        }

        switch ((string?)query["action"])
        {
            case "pause": pace.IsHeld = true; break;
            case "play": pace.IsHeld = false; break;
            case "step": pace.StepOnce(capture.StepsPerTick); break;
            case "speed" when Number(query["speed"]) is > 0 and var speed: pace.Speed = speed; break;
            default: return Results.BadRequest();
        }

        return Results.NoContent();
    }
}
