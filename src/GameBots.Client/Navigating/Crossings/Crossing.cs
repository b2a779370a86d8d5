namespace GameBots.Navigating;

internal enum Progress
{
    UnderWay,
    Done,

    Failed,

    /// <summary>It was not tried, because it would end in a long fall or in something harmful.</summary>
    Deadly,
}

/// <summary>A part of a trip that takes more than running along a line. It knows its own ends, so it outlives a change of path.</summary>
internal abstract class Crossing
{
    /// <summary>Whether breaking off now would leave the bot worse off than finishing.</summary>
    public abstract bool IsCommitted { get; }

    /// <summary>What went wrong, in a few words.</summary>
    public string Problem { get; private set; } = "";

    /// <summary>Steers for one position update.</summary>
    public abstract Progress Step();

    protected Progress Fail(string problem, bool isDeadly = false)
    {
        Problem = problem;
        return isDeadly ? Progress.Deadly : Progress.Failed;
    }
}
