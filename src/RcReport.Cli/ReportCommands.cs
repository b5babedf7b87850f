using RcReport.Documents.Proof;
using RcReport.Documents.Proof.Reading;
using RcReport.Engine.Working;

namespace RcReport.Cli;

/// <summary>The commands about finished reports.</summary>
internal static class ReportCommands
{
    private const int MaximumReportBytes = 1_000_000_000;

    /// <summary>Says whether a PDF report is what its own attachments give.</summary>
    public static ExitStatus Verify(Job job, string file)
    {
        var pdf = Refusal.Read(file, MaximumReportBytes);
        var verification = Refusal.Reading(file, () => Verification.Of(pdf));
        job.OwnLanguage = verification.Language;

        List<string> lines = [];
        foreach (var finding in verification.Findings)
        {
            var lead = lines.Count == 0 ? $"{file}:" : " ";
            lines.Add($"{lead} {job.Words.Of(finding)}");
        }

        job.Print(lines);
        return verification.Matches ? ExitStatus.Pass : ExitStatus.Fail;
    }

    /// <summary>Prints what changed between two files, each a project or a PDF report.</summary>
    public static ExitStatus Diff(Job job, string before, string after)
    {
        var old = SnapshotOf(job, before);
        var now = SnapshotOf(job, after);
        job.OwnLanguage = now.Language;
        job.Print(old.ChangesTo(now, job.Words));
        return ExitStatus.Pass;
    }

    private static Snapshot SnapshotOf(Job job, string file)
    {
        var isReport = Path.GetExtension(file).Equals(".pdf", StringComparison.OrdinalIgnoreCase);
        if (!isReport)
        {
            return Snapshot.Of(job.Calculate(job.Load(file)));
        }

        var pdf = Refusal.Read(file, MaximumReportBytes);
        var dossier = Refusal.Reading(file, () => Dossier.From(PdfContents.Attachments(pdf)));
        if (dossier is null)
        {
            throw new Refusal("captions.in_part", file, new Message("verify.no_dossier"));
        }

        return Snapshot.Of(dossier);
    }
}
