namespace GameBots.Navigating;

internal enum Progress
{
    UnderWay,
    Done,

    /// <summary>It was tried, and did not work.</summary>
    Failed,

    /// <summary>It was not tried, because it does not look as if it would work.</summary>
    Refused,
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

    protected Progress Fail(string problem)
    {
        Problem = problem;
        return Progress.Failed;
    }

    protected Progress Refuse(string problem)
    {
        Problem = problem;
        return Progress.Refused;
    }
}
