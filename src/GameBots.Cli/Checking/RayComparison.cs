using GameBots.Geometry;
using GameBots.Protocol.Commands;
using GameBots.Protocol.Messages;

namespace GameBots.Cli;

/// <summary>Casts the same rays on the server and against the map's file.</summary>
internal sealed class RayComparison
{
    private const string IdPrefix = "check";
    private const float Length = 2000;
    private const float Slack = 10;

    // The file has no movers, so some rays must differ.
    private const double LeastAgreeing = 90;

    private int _asked;
    private int _answered;
    private int _compared;
    private int _agreeing;

    public TraceRay Next(Vector3 from, Random random)
    {
        var direction = Rotation.FromDegrees((random.NextSingle() * 120) - 60, random.NextSingle() * 360).ToDirection();
        return new() { Id = FormattableString.Invariant($"{IdPrefix}{_asked++}"), From = from, To = from + (Length * direction) };
    }

    public void Compare(TraceMessage answer, LevelGeometry? geometry)
    {
        if (!answer.Id.StartsWith(IdPrefix, StringComparison.Ordinal))
        {
            return;
        }

        _answered++;
        if (geometry is not null)
        {
            bool isBlocked = geometry.Cast(answer.From, answer.To, out var hit);
            _compared++;
            _agreeing += isBlocked == answer.Result && (!isBlocked || Vector3.Distance(hit.Point, answer.HitLocation) <= Slack) ? 1 : 0;
        }
    }

    public Measurement Measure()
    {
        const string Name = "local rays", Unit = "% agree with the server";
        const int SurelyAnswered = 20;
        double share = 100.0 * _agreeing / _compared;
        return _compared > 0 ? new(Name, 100, Math.Round(share, 1), Unit, share < LeastAgreeing, $"{_agreeing} of {_compared} within {Slack} units")
            : _answered == 0 && _asked > SurelyAnswered ? new(Name, 100, null, Unit, true, "the server does not answer TRACE")
            : new(Name, 100, null, Unit, false, "needs the map's geometry in --maps");
    }
}
