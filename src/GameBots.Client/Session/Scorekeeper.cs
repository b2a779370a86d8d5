namespace GameBots;

/// <summary>Adds one connection's doings to a bot's totals.</summary>
internal sealed class Scorekeeper(BotTotals totals, World world)
{
    private const float VisitRadius = 70;

    // Room for a step up, and for an update that came late.
    private const float StrideSlack = 80;

    private readonly List<NavPoint> _unvisited = [];
    private (Vector3 Location, float Speed)? _last;
    private GameTime? _lastTime;

    // No unvisited navpoint can be reached before the bot has covered this much, so most updates skip the search.
    private float _clearDistance;

    public void OnJoined()
    {
        totals.Connections++;
        totals.MapName = world.Game.MapName;
        _unvisited.AddRange(world.NavPoints.Where(point => !totals.VisitedNavPoints.Contains(point.Id)));
    }

    public void OnTime(GameTime time)
    {
        totals.GameSeconds += Math.Max(0, time - (_lastTime ?? time));
        _lastTime = time;
    }

    public void OnPosition(float updateInterval)
    {
        var self = world.Self;
        float speed = self.Velocity.Length();
        float stride = _last is { } last ? Vector3.Distance(last.Location, self.Location) : float.PositiveInfinity;
        float reach = (2 * updateInterval * Math.Max(Math.Max(speed, _last?.Speed ?? 0), self.RunSpeed)) + StrideSlack;
        totals.Distance += stride <= reach ? stride : 0;
        totals.Team = self.Team;
        _last = (self.Location, speed);
        _clearDistance -= stride;
        if (!(_clearDistance > 0))
        {
            Visit(self.Location);
        }
    }

    public void OnDeath() => _last = null;

    public void Count(object happening)
    {
        switch (happening)
        {
            case PickedUp: totals.Pickups++; break;
            case Kill { IsByMe: true }: totals.Kills++; break;
            case Death: totals.Deaths++; break;
            case Captured: totals.Captures++; break;
        }
    }

    private void Visit(Vector3 location)
    {
        _clearDistance = float.MaxValue;
        for (int i = _unvisited.Count - 1; i >= 0; i--)
        {
            float gap = Vector3.Distance(_unvisited[i].Location, location) - VisitRadius;
            if (gap <= 0)
            {
                totals.VisitedNavPoints.Add(_unvisited[i].Id);
                _unvisited.RemoveAt(i);
            }
            else
            {
                _clearDistance = Math.Min(_clearDistance, gap);
            }
        }
    }
}
