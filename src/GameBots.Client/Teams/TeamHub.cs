namespace GameBots;

/// <summary>Carries team messages between the bots of one host, which may run on different threads.</summary>
internal sealed class TeamHub
{
    public const string InputKind = "team";

    private readonly Dictionary<RecordedInputs, Team> _members = [];

    /// <summary>Adds a bot or changes its team. One that does not know its team yet gets every team's messages, and sifts them.</summary>
    public void Join(RecordedInputs member, Team team)
    {
        lock (_members)
        {
            _members[member] = team;
        }
    }

    public void Leave(RecordedInputs member)
    {
        lock (_members)
        {
            _members.Remove(member);
        }
    }

    public void Post(RecordedInputs sender, Team team, string text)
    {
        lock (_members)
        {
            foreach (var (member, itsTeam) in _members)
            {
                if (member != sender && (itsTeam == team || itsTeam == Team.None))
                {
                    member.Post(InputKind, text);
                }
            }
        }
    }
}
