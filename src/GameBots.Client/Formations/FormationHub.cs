namespace GameBots.Formations;

/// <summary>Joins the bots of one host that use formations, in a game without teams. They may run on different threads.</summary>
internal sealed class FormationHub
{
    private readonly List<RecordedInputs> _members = [];

    public void Join(RecordedInputs member)
    {
        lock (_members)
        {
            _members.Add(member);
        }
    }

    public void Leave(RecordedInputs member)
    {
        lock (_members)
        {
            _members.Remove(member);
        }
    }

    public void Post(RecordedInputs sender, string kind, string text)
    {
        lock (_members)
        {
            foreach (var member in _members)
            {
                if (member != sender)
                {
                    member.Post(kind, text);
                }
            }
        }
    }
}
