using System.Runtime.ExceptionServices;

namespace RcReport.Engine.Working;

/// <summary>Work on several threads whose outcome is that of a plain loop.</summary>
internal static class InParallel
{
    /// <summary>The results in the order of the items. Where several items throw, the first of them is the one that is thrown.</summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> map)
    {
        var (results, faults) = (new TResult[items.Count], new Exception?[items.Count]);
        var (next, hasFailed) = (-1, false);
        void Work()
        {
            // Items are taken in order, so every item before a failed one has been taken too.
            while (!Volatile.Read(ref hasFailed) && Interlocked.Increment(ref next) is var i && i < items.Count)
            {
                try
                {
                    results[i] = map(items[i]);
                }
                catch (Exception fault)
                {
                    (faults[i], hasFailed) = (fault, true);
                }
            }
        }

        var helpers = new Task[Math.Max(0, Math.Min(items.Count, Environment.ProcessorCount) - 1)];
        for (var i = 0; i < helpers.Length; i++)
        {
            helpers[i] = Task.Run(Work);
        }

        Work();
        Task.WaitAll(helpers);
        if (Array.Find(faults, fault => fault is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }

        return results;
    }
}
