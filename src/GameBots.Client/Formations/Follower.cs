using GameBots.Navigating;

namespace GameBots.Formations;

/// <summary>Works out, at each position update, where a follower should be a moment from now, and has it run there.</summary>
internal sealed class Follower
{
    // It aims to be in its slot this much later. Less makes it twitch, and more cuts corners.
    private const float AimSeconds = 0.35f;

    private const float FileGap = 90;

    // Other followers may stand on the very place where the leader was last seen.
    private const float Searched = 120;

    private readonly BotContext _context;
    private readonly FormationRadio _radio;
    private readonly Pilot _pilot;
    private readonly LeaderTrack _track;
    private readonly SlotFinder _slots;
    private readonly Crowd _crowd = new();
    private readonly Gait _gait;
    private readonly Lookout _lookout;
    private Vector2 _offset;
    private float _inFile;

    public Follower(BotContext context, FormationRadio radio)
    {
        var navigator = context.Module<Navigator>();
        (_context, _radio, _pilot) = (context, radio, navigator.Pilot);
        _track = new LeaderTrack(context, radio);
        _slots = new SlotFinder(context, navigator.Terrain);
        _gait = new Gait(context, navigator, _crowd);
        _lookout = new Lookout(context);
    }

    public bool IsOnLink => _gait.IsOnLink;

    private Self Self => _context.World.Self;

    public bool Knows(Player leader) => _track.Knows(leader);

    public void Start(in Post post)
    {
        _track.Reset();
        _gait.Start();
        Review(post);
    }

    public void Finish(bool halts)
    {
        _gait.Finish(halts);
        _context.Legs.Glance = default;
    }

    /// <summary>Takes the bot's place among the other followers, and returns what to tell them.</summary>
    public FormationReport Review(in Post post)
    {
        bool isDealt = post is { Shape: not null, Place: null };
        int count = 1, before = 0;
        foreach (var (sender, report) in _radio.Reports)
        {
            count += report.Leader == post.Leader.Id ? 1 : 0;
            before += report.Leader == post.Leader.Id && report.Offset.Z == 1 && FormationRadio.ById(sender.Id, Self.Id) < 0 ? 1 : 0;
        }

        int place = post.Place ?? before;
        _offset = post.Shape is { } shape ? Shapes.OffsetOf(shape, post.Spacing, place, Math.Max(count, place + 1)) : post.Offset;
        _inFile = DistanceInFile(post, place);
        int[] lag = _slots.Behind is { } behind ? [(int)_gait.Remaining, (int)behind] : [-1, -1];
        return new(Math.Round(_context.Now.Seconds, 2), Vector3.Round(Self.Location), Vector3.Round(Self.Velocity), post.Leader.Id, new(Vector2.Round(_offset), isDealt ? 1 : 0), lag);
    }

    /// <returns>Where the bot should be now; null if the leader is lost.</returns>
    public Vector3? Steer(in Post post, FormationFrame frame)
    {
        if (!_track.Knows(post.Leader))
        {
            return null;
        }

        _pilot.Observe();
        _track.Update(post.Leader, frame);
        var ground = new Ground(_context.Navigation.Mesh);
        var (now, due) = (_context.Now, _context.Now + _pilot.Latency);
        Gather(post.Leader, ground, due);
        if (_track.IsStale)
        {
            return Search(post.Leader, ground, _track.Whereabouts(ground));
        }

        var leader = _track.LocationAt(due + AimSeconds, ground, out var landing);
        _slots.Survey(_gait.Landing ?? Self.Location, landing ?? leader);
        var offset = Angles.Turned(_offset, _track.YawAt(due + AimSeconds));
        var goal = landing is { } end ? _slots.Trailing(end, Vector3.Distance(leader, end) + _inFile, crosses: true)
            : _slots.Open(ground, leader, offset) ?? _slots.Nearest(ground, leader, offset, -_offset.X, _inFile, _track.IsUnderWay);
        _gait.RunTo(ground, goal, AimSeconds, isGoalMoving: _track.Velocity != Vector2.Zero);
        if (_track.IsTold)
        {
            _lookout.FaceWhenStill(_track.YawAt(now));
        }
        else
        {
            _lookout.KeepInView(_track.LocationAt(now, ground));
        }

        return _slots.Open(ground, _track.LocationAt(now, ground), Angles.Turned(_offset, _track.YawAt(now))) ?? goal;
    }

    /// <summary>Goes to where the leader was heading when last seen, and looks round there.</summary>
    private Vector3 Search(Player leader, Ground ground, Vector3 place)
    {
        _slots.Survey(_gait.Landing ?? Self.Location, place);
        _gait.RunTo(ground, place, AimSeconds, isGoalMoving: false);
        if (_slots.Behind > Searched)
        {
            _lookout.KeepInView(place);
        }
        else if (_lookout.HasLookedRound())
        {
            _track.GiveUp(leader);
        }

        return place;
    }

    /// <summary>In file, each keeps its own distance back, unless that is too close behind the one before.</summary>
    private float DistanceInFile(in Post post, int place)
    {
        float own = MathF.Round(-_offset.X), distance = MathF.Max(own, FileGap);
        int ahead = 0;
        foreach (var (sender, report) in _radio.Reports)
        {
            float theirs = -report.Offset.X;
            if (report.Leader == post.Leader.Id && (theirs != own ? theirs < own : FormationRadio.ById(sender.Id, Self.Id) < 0))
            {
                ahead++;
                distance += theirs == own ? FileGap : 0;
            }
        }

        // Followers who cannot hear each other know at least their places.
        return MathF.Max(distance, FileGap * (1 + Math.Max(ahead, post.Place is null ? 0 : place)));
    }

    /// <summary>Tells the crowd of everybody near, seen or heard.</summary>
    private void Gather(Player leader, Ground ground, GameTime due)
    {
        _crowd.Begin(_pilot.Ahead.Location);
        if (!_track.IsStale)
        {
            _crowd.Add(_track.LocationAt(due, ground), _track.Velocity, weight: 2);
        }

        foreach (var player in _context.World.PlayerTable.Visible)
        {
            if (player != leader)
            {
                Add(player.Location, player.Velocity, due - _context.World.Time);
            }
        }

        foreach (var (sender, report) in _radio.Reports)
        {
            if (!sender.IsVisible && sender != leader)
            {
                Add(report.At, report.Velocity, due.Seconds - report.Time);
            }
        }

        void Add(Vector3 location, Vector3 velocity, double age) => _crowd.Add(Flat.Moved(location, velocity.AsVector2() * (float)age), velocity.AsVector2(), weight: 1);
    }
}
