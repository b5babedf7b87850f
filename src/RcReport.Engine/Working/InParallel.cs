using System.Runtime.ExceptionServices;

namespace RcReport.Engine.Working;

/// <summary>Work on several threads whose outcome is that of a plain loop.</summary>
internal static class InParallel
{
    /// <summary>
    /// The results in the order of the items. Where several items throw, the first of them is the one that is thrown.
    /// </summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> map)
    {
        var job = new Job<TItem, TResult>(items, map);

        // The calling thread works too.
        var threads = Math.Min(items.Count, Environment.ProcessorCount);
        var otherThreads = new Task[Math.Max(0, threads - 1)];
        for (var i = 0; i < otherThreads.Length; i++)
        {
            otherThreads[i] = Task.Run(job.Work);
        }

        job.Work();
        Task.WaitAll(otherThreads);
        return job.Results();
    }

    /// <summary>The items that the threads share, and what has come of each.</summary>
    private sealed class Job<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> map)
    {
        private readonly TResult[] results = new TResult[items.Count];
        private readonly Exception?[] faults = new Exception?[items.Count];
        private int lastTaken = -1;
        private volatile bool hasFailed;

        /// <summary>Takes items in order, so every item before a failed one has been taken too.</summary>
        public void Work()
        {
            while (!hasFailed)
            {
                var index = Interlocked.Increment(ref lastTaken);
                if (index >= items.Count)
                {
                    return;
                }

                try
                {
                    results[index] = map(items[index]);
                }
                catch (Exception fault)
                {
                    faults[index] = fault;
                    hasFailed = true;
                }
            }
        }

        public TResult[] Results()
        {
            var firstFault = Array.Find(faults, fault => fault is not null);
            if (firstFault is not null)
            {
                ExceptionDispatchInfo.Throw(firstFault);
            }

            return results;
        }
    }
}
