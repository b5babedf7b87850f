using RcReport.Documents.Proof;
using RcReport.Documents.Proof.Reading;
using RcReport.Engine.Working;

namespace RcReport.Cli;

/// <summary>The commands about finished reports.</summary>
internal static class ReportCommands
{
    private const int LargestReport = 1_000_000_000;

    public static ExitStatus Verify(Job job, string file)
    {
        var verification = Refusal.Reading(file, () => Verification.Of(Refusal.Read(file, LargestReport)));
        job.OwnLanguage = verification.Language;
        job.Print(
            verification.Findings.Select((finding, i) => $"{(i == 0 ? file + ":" : " ")} {job.Words.Of(finding)}")
        );
        return verification.Matches ? ExitStatus.Pass : ExitStatus.Fail;
    }

    public static ExitStatus Diff(Job job, string before, string after)
    {
        Snapshot Read(string file) =>
            !Path.GetExtension(file).Equals(".pdf", StringComparison.OrdinalIgnoreCase)
                ? Snapshot.Of(job.Calculate(job.Load(file)))
                : Snapshot.Of(
                    Refusal.Reading(file, () =>
                        Dossier.From(PdfContents.Attachments(Refusal.Read(file, LargestReport)))
                    ) ?? throw new Refusal("captions.in_part", file, new Message("verify.no_dossier"))
                );
        var (old, now) = (Read(before), Read(after));
        job.OwnLanguage = now.Language;
        job.Print(old.ChangesTo(now, job.Words));
        return ExitStatus.Pass;
    }
}
