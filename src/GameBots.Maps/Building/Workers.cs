using System.Runtime.ExceptionServices;

namespace GameBots.Maps;

/// <summary>Shares numbered jobs among the cores, handing them out in order so that the largest can be put first.</summary>
internal static class Workers
{
    /// <param name="jobs">How many there are.</param>
    /// <param name="hire">Called once on each thread, to make what does a job there; it may own scratch memory.</param>
    public static void Run(int jobs, Func<Action<int>> hire)
    {
        int taken = -1;
        try
        {
            Parallel.For(0, Math.Min(jobs, Environment.ProcessorCount), _ =>
            {
                Action<int>? work = null;
                for (int job; (job = Interlocked.Increment(ref taken)) < jobs;)
                {
                    (work ??= hire())(job);
                }
            });
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
