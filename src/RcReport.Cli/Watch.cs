using RcReport.Documents.Wording;

namespace RcReport.Cli;

/// <summary>
/// Runs a job again whenever one of its inputs changes.
/// It polls, since editors save by renaming and network drives send no notices.
/// </summary>
internal sealed class Watch(Job job, string file, string? templates)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    /// <summary>Runs until it is stopped, and returns the status of the last run.</summary>
    public static ExitStatus Run(Job job, string file, string? templates, Func<Job, ExitStatus> work)
    {
        var watch = new Watch(job, file, templates);
        while (true)
        {
            var before = watch.Stamps();
            var status = job.Run(work);

            // A change made during the run counts too, so a file that was known before it keeps that stamp.
            var after = watch.Stamps();
            var seen = after.Keys.ToDictionary(path => path, path => before.GetValueOrDefault(path, after[path]));
            job.Print(job.Words["cli.watching"]);
            if (!watch.WaitForChange(seen))
            {
                return status;
            }
        }
    }

    /// <summary>A file's time and length; empty where there is no file.</summary>
    private static string StampOf(string path)
    {
        if (path.Length == 0)
        {
            return "";
        }

        var found = new FileInfo(path);
        return found.Exists ? $"{found.LastWriteTimeUtc.Ticks} {found.Length}" : "";
    }

    /// <summary>
    /// Waits for a change and then for one quiet interval, so that a file is not read half saved.
    /// False where the job is stopped first.
    /// </summary>
    private bool WaitForChange(Dictionary<string, string> seen)
    {
        var hasChanged = false;
        while (true)
        {
            var isStopped = job.Terminal.Stop.WaitHandle.WaitOne(Interval);
            if (isStopped)
            {
                return false;
            }

            var now = Stamps();
            var isQuiet = !now.Except(seen).Any();
            if (hasChanged && isQuiet)
            {
                return true;
            }

            hasChanged = !isQuiet;
            seen = now;
        }
    }

    /// <summary>The stamp of each input, by its path.</summary>
    private Dictionary<string, string> Stamps()
    {
        List<string> paths = [.. job.Inputs, file];
        if (Directory.Exists(templates))
        {
            paths.AddRange(TemplateSet.Names.Select(name => Path.Combine(templates, name)));
        }

        return paths.Distinct().ToDictionary(path => path, StampOf);
    }
}
