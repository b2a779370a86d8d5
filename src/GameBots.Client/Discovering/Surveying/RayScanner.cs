namespace GameBots.Discovering;

/// <summary>Puts rays to the server from the bot's body, and turns the answers into findings.</summary>
internal sealed class RayScanner
{
    public const float WalkableNormalZ = 0.7f;

    private const double PatienceSeconds = 3;

    private readonly BotContext _context;
    private readonly Survey _survey;
    private readonly Action<Finding> _learn;
    private readonly RayAimer _aimer;
    private readonly Dictionary<string, (Shot Shot, GameTime SentAt)> _unanswered = [];
    private readonly HashSet<(ShotKind, Cell)> _aimedAt = [];
    private readonly List<Shot> _followUps = [];
    private readonly int _raysPerTick, _ids;
    private int _lastNumber;

    public RayScanner(BotContext context, Survey survey, Action<Finding> learn, int raysPerTick)
    {
        (_raysPerTick, _ids) = (raysPerTick, 15 * Math.Max(64, raysPerTick));
        (_context, _survey, _learn, _aimer) = (context, survey, learn, new RayAimer(survey));
        context.Listen<TraceMessage>(OnAnswer);
    }

    /// <summary>Whether the last tick found nothing left to aim at from where the bot is.</summary>
    public bool IsIdle { get; private set; }

    public void Scan(Vector2 ahead)
    {
        _aimer.Ahead = ahead;
        var self = _context.World.Self;
        _aimedAt.Clear();
        foreach (var (id, (shot, sentAt)) in _unanswered)
        {
            _aimedAt.Add((shot.Kind, shot.Cell));
            if (_context.Now - sentAt > PatienceSeconds)
            {
                _unanswered.Remove(id);
            }
        }

        // A server that lags is not given more to do.
        int rays = Math.Min(_raysPerTick, (_raysPerTick * 3 / 2) + 1 - _unanswered.Count);
        if (rays <= 0 || !NavMesh.IsInWorld(self.Location))
        {
            return;
        }

        // The top of the head sees furthest over the floor, and is sure to be in the open.
        float halfHeight = self.IsCrouched ? 29 : Body.HalfHeight;
        var eye = Vector3.Round(self.Location with { Z = self.Location.Z + halfHeight - 4 });
        float feet = self.IsInAir && self.FloorLocation is { } below ? below.Z : self.Location.Z - halfHeight;
        var knees = eye with { Z = MathF.Round(self.Location.Z - halfHeight + Body.StepHeight) };
        int sent = 0;
        IsIdle = true;
        foreach (var shot in _aimer.Aim(eye, feet, _followUps))
        {
            if (sent < rays && _aimedAt.Add((shot.Kind, shot.Cell)))
            {
                Send(shot.Kind == ShotKind.Underside ? knees : eye, shot);
                (sent, IsIdle) = (sent + 1, IsIdle && shot.Kind == ShotKind.Underside);
            }
        }

        _followUps.Clear();
    }

    private void Send(Vector3 from, Shot shot)
    {
        // A ray that finds no floor where it was aimed may still find a lower one.
        var way = shot.Target - from;
        var end = shot.Target + (way * ((shot.Kind == ShotKind.Floor ? 500 : 50) / Math.Max(1, way.Length())));
        if (shot.Kind == ShotKind.Headroom)
        {
            _survey.At(shot.Cell)!.FloorNear(shot.Floor, 1)!.HeadroomTries++;
            foreach (var floor in FloorsUnder(from, shot.Target))
            {
                _aimedAt.Add((ShotKind.Headroom, floor.Cell));
            }
        }

        // The server reads few bytes in a tick, so the line is kept short.
        _lastNumber = (_lastNumber + 1) % _ids;
        string id = FormattableString.Invariant($"d{_lastNumber}");
        _unanswered[id] = (shot, _context.Now);
        _context.SendQuery(new TraceRay { Id = id, From = from, To = Vector3.Round(end) });
    }

    private void OnAnswer(TraceMessage answer)
    {
        // On a miss the hit's fields mean nothing.
        var end = answer.Result ? answer.HitLocation : answer.To;
        if (!_unanswered.Remove(answer.Id, out var asked) || !(Vector3.Distance(answer.From, end) < 5000))
        {
            return;
        }

        // A lift or a door is elsewhere another time, and the navpoints tell of it. A ray that starts in something tells nothing.
        var shot = asked.Shot;
        if (answer.Result && _context.World.FindMover(answer.HitId) is null && Vector3.Distance(answer.From, end) > 1)
        {
            LearnHit(shot, end, answer.HitNormal);
        }

        if (shot.Kind == ShotKind.Headroom)
        {
            foreach (var floor in FloorsUnder(answer.From, end))
            {
                _learn(floor.Marked(FloorMarks.HasHeadroom));
            }
        }
        else if (shot.Riser is { } height && (end - answer.From).AsVector2().Length() > (shot.Target - answer.From).AsVector2().Length() + 12)
        {
            // From below, rays meet more risers than treads. A face that a ray has just passed over is a step.
            _learn(Finding.FloorAt(shot.Target with { Z = height }, Vector3.UnitZ));
        }
        else if (shot.Kind == ShotKind.Floor && _survey.At(shot.Cell) is var column && column?.FloorNear(shot.Floor, Body.StepHeight + 5) is null)
        {
            var way = shot.Cell.Place - answer.From.AsVector2();
            int misses = column?.GapNear(shot.Floor) is >= 0 and int gap ? column.Gaps[gap].A : 0;
            int drop = end.Z < shot.Floor - Body.HalfHeight ? Finding.DropBit : 0;
            _learn(new(FindingKind.Gap, shot.Cell.X, shot.Cell.Y, (int)shot.Floor, misses + 1, (int)way.Length(), RayAimer.SectorOf(way) | drop));
        }
    }

    private void LearnHit(Shot shot, Vector3 point, Vector3 normal)
    {
        if (normal.Z >= WalkableNormalZ)
        {
            _learn(Finding.FloorAt(point, normal));
            return;
        }

        int known = _survey.Solids.Count;
        _learn(Finding.SolidAt(point));
        if (shot.Kind == ShotKind.Floor && Math.Abs(point.Z - shot.Floor) <= Body.StepHeight + 1)
        {
            var overStep = point with { Z = shot.Floor + Body.StepHeight + 4 };
            _followUps.Add(new(ShotKind.Wall, Cell.Of(point), shot.Floor, overStep, shot.Rank - 100, Math.Abs(normal.Z) < 0.1f ? point.Z : null));
        }

        // An underside that has been found is followed to its edges.
        if (normal.Z < -WalkableNormalZ && _survey.Solids.Count > known)
        {
            _followUps.AddRange(
                from floor in KnownSpace.SamplesNear(_survey, point, cells: 2)
                where !floor.IsCramped && Column.IsInTheWay(point.Z - floor.Z)
                select new Shot(ShotKind.Underside, floor.Cell, floor.Z, floor.Point with { Z = point.Z }, Rank: 0));
        }
    }

    /// <summary>The samples that a stretch of ray passes over at about the height of a head.</summary>
    private IEnumerable<FloorSample> FloorsUnder(Vector3 from, Vector3 to)
    {
        int steps = (int)(Vector3.Distance(from, to) / (Cell.Size / 2)) + 1;
        for (int i = 0; i <= steps; i++)
        {
            var point = Vector3.Lerp(from, to, (float)i / steps);
            if (_survey.At(Cell.Of(point))?.FloorNear(point.Z - 105, 27) is { } floor)
            {
                yield return floor;
            }
        }
    }
}
