namespace GameBots.Navigation.Planning;

/// <summary>Reworks the parts of a path that run over the mesh.</summary>
internal sealed class PathShaper(Surface surface)
{
    /// <summary>A segment may be this far above or below the floor.</summary>
    private const double HeightTolerance = 0.1;

    private readonly NavPath _before = new();
    private readonly List<Place> _crossings = [];

    public void Shape(NavPath path, PathOptions options)
    {
        if (options.FollowSurface)
        {
            FollowSurface(path);
        }
    }

    private void FollowSurface(NavPath path)
    {
        _before.CopyFrom(path);
        path.Truncate(1);
        for (int i = 1; i < _before.Count; i++)
        {
            _crossings.Clear();
            if (_before.IsOverMesh(i) && surface.Connects(_before.PlaceAt(i - 1), _before.PlaceAt(i), _crossings))
            {
                _crossings.Add(_before.PlaceAt(i));
                AddChangesOfSlope(path);
            }

            path.Add(_before[i], _before.PlaceAt(i).Triangle);
        }
    }

    /// <summary>Keeps the range of slopes that pass every crossing so far, and adds a step where the next one leaves that range.</summary>
    private void AddChangesOfSlope(NavPath path)
    {
        var (lowest, highest) = (double.NegativeInfinity, double.PositiveInfinity);
        for (int i = 0; i < _crossings.Count; i++)
        {
            var from = path[^1].Location;
            double run = Math.Max(Point2.Distance(from, _crossings[i].Point), 1e-3), rise = _crossings[i].Point.Z - from.Z;
            if (rise / run < lowest || rise / run > highest)
            {
                path.Add(_crossings[--i]);
                (lowest, highest) = (double.NegativeInfinity, double.PositiveInfinity);
            }
            else
            {
                (lowest, highest) = (Math.Max(lowest, (rise - HeightTolerance) / run), Math.Min(highest, (rise + HeightTolerance) / run));
            }
        }
    }
}
