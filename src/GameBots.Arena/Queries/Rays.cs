namespace GameBots.Arena;

/// <summary>A bot's standing rays, and the answers to TRACE and FTRACE.</summary>
internal sealed class Rays(ArenaGame game)
{
    /// <summary>The real server has no limit, and would slow down for everybody.</summary>
    public const int MaxRays = 256;

    private const float FloorReach = 100;

    private readonly List<Ray> _rays = [];

    public bool IsEmpty => _rays.Count == 0;

    public static void Trace(ArenaGame game, ReceivedCommand command, ArenaPlayer? body, LinePrinter output)
    {
        if (Ends(command, body) is var (from, to))
        {
            var hit = Cast(game, from, to, command.Bool("TraceActors"u8), body);
            output.Begin("TRC"u8).Add("Id"u8, command["Id"u8]).Add("From"u8, from).Add("To"u8, to).Add("Result"u8, hit is not null)
                .Add("HitId"u8, game.Scenery.NameOf(hit)).Add("HitLocation"u8, hit?.Point ?? default).Add("HitNormal"u8, hit?.Normal ?? default).End();
        }
    }

    public static void FastTrace(ArenaGame game, ReceivedCommand command, ArenaPlayer? body, LinePrinter output)
    {
        if (Ends(command, body) is var (from, to))
        {
            output.Begin("FTR"u8).Add("Id"u8, command["Id"u8]).Add("From"u8, from).Add("To"u8, to).Add("Result"u8, game.Scenery.IsBlocked(from, to)).End();
        }
    }

    public void Add(ReceivedCommand command)
    {
        string id = command.Text("Id"u8);
        if (id == "Default")
        {
            InstallDefaults();
            return;
        }

        _rays.RemoveAll(ray => ray.Id == id);
        if (_rays.Count < MaxRays && id.Length <= byte.MaxValue)
        {
            var direction = Rotation.FromDirection(command.Vector("Direction"u8) ?? default);
            _rays.Add(new(id, direction, command.Float("Length"u8), command.Bool("FastTrace"u8), command.Bool("TraceActors"u8), command.Bool("FloorCorrection"u8)));
        }
    }

    public void Remove(string id) => _rays.RemoveAll(ray => id == "All" || ray.Id == id);

    public void InstallDefaults()
    {
        _rays.Clear();
        _rays.Add(new("StraightAhead", default, 250));
        _rays.Add(new("45toLeft", Rotation.FromDegrees(0, -45), 200));
        _rays.Add(new("45toRight", Rotation.FromDegrees(0, 45), 200));
    }

    public void Report(ArenaPlayer player, LinePrinter output)
    {
        var from = player.Location;
        var floor = game.Scenery.FloorUnder(from, FloorReach)?.Normal ?? default;

        // A fast ray leaves these as the last full one set them.
        TraceHit last = default;
        foreach (var ray in _rays)
        {
            var direction = player.Gaze.FromBody(ray.Direction);
            var to = from + ((ray.FollowsFloor ? direction - (floor * Vector3.Dot(direction, floor)) : direction) * ray.Length);
            var hit = ray.IsFast ? null : Cast(game, from, to, ray.HitsActors, player);
            bool isBlocked = ray.IsFast ? game.Scenery.IsBlocked(from, to) : hit is not null;
            last = ray.IsFast ? last : hit ?? default;
            Print(output);
            foreach (var observer in player.News.Observers)
            {
                Print(observer);
            }

            void Print(LinePrinter target) =>
                target.Begin("ATR"u8).Add("Id"u8, ray.Id).Add("From"u8, from).Add("To"u8, to).Add("FastTrace"u8, ray.IsFast)
                    .Add("FloorCorrection"u8, ray.FollowsFloor).Add("Result"u8, isBlocked).Add("HitNormal"u8, last.Normal)
                    .Add("HitLocation"u8, last.Point).Add("TraceActors"u8, ray.HitsActors).Add("HitId"u8, game.Scenery.NameOf(hit)).End();
        }
    }

    private static (Vector3 From, Vector3 To)? Ends(ReceivedCommand command, ArenaPlayer? body) =>
        (command.Vector("From"u8) ?? body?.Location) is { } from && command.Vector("To"u8) is { } to ? (from, to) : null;

    private static TraceHit? Cast(ArenaGame game, Vector3 from, Vector3 to, bool hitsActors, ArenaPlayer? self) =>
        hitsActors ? game.Scenery.CastWithPlayers(from, to, game.Options.TraceHitsSelf ? null : self) : game.Scenery.Cast(from, to);

    private sealed record Ray(string Id, Rotation Direction, float Length, bool IsFast = false, bool HitsActors = false, bool FollowsFloor = false);
}
