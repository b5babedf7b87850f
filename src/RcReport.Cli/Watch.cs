namespace RcReport.Cli;

/// <summary>Runs a job again whenever one of its inputs changes. It polls, since editors save by renaming and network drives send no notices.</summary>
internal static class Watch
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    /// <summary>Returns the status of the last run.</summary>
    public static ExitStatus Run(Job job, string file, string? templates, Func<Job, ExitStatus> work)
    {
        Dictionary<string, string> Stamps() =>
            job
                .Inputs.Append(file)
                .Concat(
                    Directory.Exists(templates)
                        ? Documents.Wording.TemplateSet.Names.Select(name => Path.Combine(templates, name))
                        : []
                )
                .Distinct()
                .ToDictionary(
                    path => path,
                    path =>
                        path.Length > 0 && new FileInfo(path) is { Exists: true } found
                            ? $"{found.LastWriteTimeUtc.Ticks} {found.Length}"
                            : ""
                );
        while (true)
        {
            // A change made during the run counts too.
            var before = Stamps();
            var status = job.Run(work);
            var seen = Stamps()
                .ToDictionary(stamp => stamp.Key, stamp => before.GetValueOrDefault(stamp.Key, stamp.Value));
            job.Print(job.Words["cli.watching"]);
            for (var isChanged = false; ; )
            {
                if (job.Terminal.Stop.WaitHandle.WaitOne(Interval))
                {
                    return status;
                }

                // The run waits for one quiet interval, so that a file is not read half saved.
                var now = Stamps();
                var isQuiet = !now.Except(seen).Any();
                if (isChanged && isQuiet)
                {
                    break;
                }

                (isChanged, seen) = (!isQuiet, now);
            }
        }
    }
}
