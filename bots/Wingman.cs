using System.ComponentModel;
using GameBots.Protocol.Commands;

namespace GameBots.Samples;

/// <summary>Takes a place in a wedge behind the first leader that it meets: a bot that is heard to lead, or anybody whose name starts with "leader".</summary>
[Description("Follows the first leader that it meets, in a wedge with the other wingmen.")]
public sealed class Wingman : Bot
{
    private Player? _leader;
    private bool _hasAskedToChange;

    /// <inheritdoc/>
    protected override void OnTick()
    {
        if (_leader is null or { HasLeft: true }) _leader = Meet();
        if (_leader is not null && Formation.Hold(_leader, FormationShape.Wedge, spacing: 200))
        {
            Status = $"Following {_leader}";
            return;
        }

        Status = "Looking for a leader";
        if (!Navigator.IsNavigating && World.NavPoints.Count > 0) Navigator.GoTo(World.NavPoints[Random.Next(World.NavPoints.Count)]);
    }

    private Player? Meet()
    {
        var leaders = World.Players.Where(player => player.Name.StartsWith("leader", StringComparison.OrdinalIgnoreCase)).Union(Formation.Leaders).ToList();

        // In a team game only the leader's own team hears it.
        if (World.Game.IsTeamGame && !_hasAskedToChange && leaders.Count > 0 && leaders.TrueForAll(leader => leader is { IsEnemy: true, Team: not Team.None }))
        {
            _hasAskedToChange = true;
            Send(new ChangeTeam { Team = leaders[0].Team });
        }

        // A slot can be held beside any leader who is seen or heard.
        return leaders.Find(leader => Formation.Hold(leader, FormationShape.Wedge, spacing: 200));
    }
}
