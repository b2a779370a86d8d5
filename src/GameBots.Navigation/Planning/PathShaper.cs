namespace GameBots.Navigation.Planning;

/// <summary>Reworks the parts of a path that run over the mesh.</summary>
internal sealed class PathShaper(Surface surface)
{
    /// <summary>A segment may be this far above or below the floor.</summary>
    private const double HeightTolerance = 0.1;

    private readonly NavPath _before = new();
    private readonly List<Place> _crossings = [], _run = [];
    private Clearance? _clearance;

    public void Shape(NavPath path, PathOptions options)
    {
        if (options.Clearance > 0)
        {
            KeepClear(path, options.Clearance);
        }

        if (options.FollowSurface)
        {
            FollowSurface(path);
        }
    }

    private void KeepClear(NavPath path, float clearance)
    {
        _before.CopyFrom(path);
        path.Truncate(1);
        for (int i = 1; i < _before.Count; i++)
        {
            if (_before.IsOverMesh(i))
            {
                _run.Clear();
                _run.AddRange(_before.PlaceAt(i - 1), _before.PlaceAt(i));
                while (i + 1 < _before.Count && _before.IsOverMesh(i + 1))
                {
                    _run.Add(_before.PlaceAt(++i));
                }

                (_clearance ??= new Clearance(surface)).Widen(_run, clearance);
                for (int bend = 1; bend < _run.Count - 1; bend++)
                {
                    path.Add(_run[bend]);
                }
            }

            path.Add(_before[i], _before.PlaceAt(i).Triangle);
        }

        path.Cost += path.Length2D - _before.Length2D;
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
