namespace GameBots;

/// <summary>The newest news of each player, from sight, hearing and teammates, and where that player has probably gone since.</summary>
internal sealed class PlayerMemory(BotContext context)
{
    // After this long a player could have turned anywhere, and the guess goes no further.
    private const float LongestGuessSeconds = 2.5f;
    private const int MaxHops = 12;

    // A bot that stands this near to the guess would see anyone who was there.
    private const float SearchedRadius = 150;
    private const double SearchedAfterSeconds = 1.5;

    private readonly Dictionary<Player, News> _news = [];

    public float Seconds { get; set; } = 10;

    public void Note(Player player, Vector3 location, Vector3 velocity, GameTime time)
    {
        if (!(_news.TryGetValue(player, out var known) && known.Time >= time) && !player.HasLeft)
        {
            _news[player] = new(location, velocity with { Z = 0 }, time, IsSearched: false);
        }
    }

    public void Forget(Player player) => _news.Remove(player);

    /// <summary>When the bot last learnt where a living player was, if that is still worth anything.</summary>
    public GameTime? TimeOf(Player player) => Recall(player)?.Time;

    public Vector3? Locate(Player player)
    {
        if (player.IsVisible)
        {
            return player.Location;
        }

        if (Recall(player) is not { } news)
        {
            return null;
        }

        double age = context.World.Time - news.Time;
        var guess = Follow(news.Location, news.Velocity, (float)Math.Clamp(age, 0, LongestGuessSeconds));
        if (age > SearchedAfterSeconds && context.World.Self.DistanceTo(guess) < SearchedRadius)
        {
            _news[player] = news with { IsSearched = true };
        }

        return guess;
    }

    private News? Recall(Player player)
    {
        if (player.LastSeen is { } seen)
        {
            Note(player, player.Location, player.Velocity, seen);
        }

        return _news.TryGetValue(player, out var news) && !news.IsSearched && context.World.Time - news.Time <= Seconds
            && (player.IsVisible || !(player.LastDied >= news.Time))
            ? news
            : null;
    }

    /// <summary>Runs on along the links that bend least. They turn the corners that a straight line would run into.</summary>
    private Vector3 Follow(Vector3 location, Vector3 velocity, float seconds)
    {
        float left = velocity.Length() * seconds;
        if (left < 1)
        {
            return location;
        }

        var heading = Vector3.Normalize(velocity);
        if (context.World.Graph.Nearest(location) is not { } point)
        {
            return location + (heading * left);
        }

        var next = Vector3.Dot(point.Location - location, heading) > Body.Radius ? point : Onward(point, location, heading);
        for (int hop = 0; hop < MaxHops && next is not null; hop++)
        {
            float length = Vector3.Distance(location, next.Location);
            if (length >= left)
            {
                return Vector3.Lerp(location, next.Location, left / length);
            }

            (heading, location, left) = ((next.Location - location) / length, next.Location, left - length);
            next = Onward(next, location, heading);
        }

        return location;
    }

    private static NavPoint? Onward(NavPoint point, Vector3 location, Vector3 heading)
    {
        // A little more than a right angle still counts as going on.
        (NavPoint? Point, float Alignment) best = (null, -0.3f);
        for (int i = 0; i < point.Links.Count; i++)
        {
            var to = point.Links[i].To;
            float alignment = Vector3.Dot(Vector3.Normalize(to.Location - location), heading);
            best = alignment > best.Alignment ? (to, alignment) : best;
        }

        return best.Point;
    }

    private readonly record struct News(Vector3 Location, Vector3 Velocity, GameTime Time, bool IsSearched);
}
