using System.ComponentModel;

namespace GameBots.Samples;

/// <summary>Roams with no navpoints and no mesh: it feels all round with rays, and runs where there is room.</summary>
[Description("Avoids walls and drops by rays alone.")]
public sealed class RayWalker : Bot
{
    private const int Headings = 12;
    private const float Reach = 500;

    private readonly List<(Ray Wall, Ray Floor)> _feelers = [];
    private Vector3 _heading = Vector3.UnitX;
    private Vector3 _lastLocation;

    /// <inheritdoc/>
    protected override void OnStart()
    {
        for (int i = 0; i < Headings; i++)
        {
            var direction = Rotation.FromDegrees(pitch: 0, yaw: i * 360f / Headings).ToDirection();
            var wall = Rays.Add($"wall {i}", direction, Reach, RayOptions.FloorCorrection);

            // Meets a level floor two ticks ahead. If it meets nothing at all, there is a drop.
            var floor = Rays.Add($"floor {i}", direction with { Z = -0.2f }, 2 * Reach, RayOptions.FastTrace);
            _feelers.Add((wall, floor));
        }
    }

    /// <inheritdoc/>
    protected override void OnTick()
    {
        // Rays are thin, and miss low rails and narrow posts. Having hardly moved, the bot prefers any other way.
        bool isHeldUp = Self.DistanceTo(_lastLocation) < 30;
        _lastLocation = Self.Location;

        var (bestWay, bestScore) = (Vector3.Zero, float.NegativeInfinity);
        foreach (var (wall, floor) in _feelers)
        {
            if (wall.Result is not { } result || result.To.AsVector2() == result.From.AsVector2())
            {
                continue;
            }

            var way = Vector3.Normalize((result.To - result.From) with { Z = 0 });
            float room = floor.IsBlocked ? result.ClearDistance / Reach : 0;
            float score = room * (2 + Vector3.Dot(way, _heading) * (isHeldUp ? -1 : 1.5f)) + Random.NextSingle() * (isHeldUp ? 1 : 0.4f);
            if (score > bestScore)
            {
                (bestWay, bestScore) = (way, score);
            }
        }

        // There is no way until the server's first answers, if it is the one that casts.
        if (bestWay != Vector3.Zero)
        {
            _heading = bestWay;
            Movement.MoveTo(Self.Location + bestWay * Reach);
        }
    }
}
