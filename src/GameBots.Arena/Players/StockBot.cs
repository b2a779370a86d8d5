using GameBots.Navigation;

namespace GameBots.Arena;

/// <summary>ADDBOT's opponent: it roams the walking links and shoots at whom it sees. It is a sparring partner, not the game's own bot.</summary>
internal sealed class StockBot(ArenaPlayer player)
{
    private const double ThinkInterval = 0.25;

    private NavPoint? _goal;
    private NavPoint? _previous;
    private double _nextThought;

    private ArenaGame Game => player.Game;

    public void Think()
    {
        if (player.Legs.IsIdle)
        {
            Roam();
        }

        if (Game.IsDue(_nextThought))
        {
            _nextThought = Game.Time + ThinkInterval;
            Fight();
        }
    }

    private void Fight()
    {
        var sight = new Sight(player);
        ArenaPlayer? nearest = null;
        foreach (var other in Game.Roster.Players)
        {
            if (other != player && other.IsAlive && !other.IsTeammateOf(player)
                && (nearest is null || other.Location.IsWithin(Vector3.Distance(nearest.Location, player.Location), player.Location)) && sight.Notices(other))
            {
                nearest = other;
            }
        }

        if (nearest is null || player.Hands.IsCharging)
        {
            player.Hands.Release();
        }
        else
        {
            player.Hands.AimAt(nearest);
            player.Hands.Press(alt: false);
        }
    }

    private void Roam()
    {
        var next = _goal is not null && _goal.Location.IsWithin(120, player.Location) ? Onward(_goal) : Game.Routes.NearestReachable(player.Pawn);
        (_previous, _goal) = (_goal, next);
        var destination = next?.Location ?? player.Location + (new Vector3(Game.Random.NextSigned(), Game.Random.NextSigned(), 0) * 300);
        player.Gaze.LookAt(destination + ((destination - player.Location).Flat().Unit() * Gaze.FocalDistance));
        player.Legs.Move(destination, destination);
    }

    private NavPoint? Onward(NavPoint from)
    {
        NavPoint? chosen = null;
        float best = -1;
        for (int i = 0; i < from.Links.Count; i++)
        {
            var link = from.Links[i];
            float appeal = link.To == _previous ? 0 : Game.Random.NextSingle();
            if (appeal > best && Routes.IsUsable(link) && (link.Flags & (NavLinkFlags.Jump | NavLinkFlags.Special)) == 0)
            {
                (chosen, best) = (link.To, appeal);
            }
        }

        return chosen;
    }
}
