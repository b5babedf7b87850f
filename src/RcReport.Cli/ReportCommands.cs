using RcReport.Documents.Proof;
using RcReport.Documents.Templates;
using RcReport.Engine.Steps;

namespace RcReport.Cli;

/// <summary>The commands about finished reports and their templates.</summary>
internal static class ReportCommands
{
    private const int LargestReport = 1_000_000_000;

    public static ExitStatus Verify(Job job, string file)
    {
        var verification = Refusal.Reading(file, () => Verification.Of(Bytes(file)));
        job.OwnLanguage = verification.Language;
        job.Print(verification.Findings.Select((finding, i) => $"{(i == 0 ? file + ":" : " ")} {job.Words.Of(finding)}"));
        return verification.Matches ? ExitStatus.Pass : ExitStatus.Fail;
    }

    public static ExitStatus Diff(Job job, string before, string after)
    {
        Snapshot Read(string file) => !Path.GetExtension(file).Equals(".pdf", StringComparison.OrdinalIgnoreCase) ? Snapshot.Of(job.Calculate(job.Load(file)))
            : Snapshot.Of(Refusal.Reading(file, () => Dossier.From(PdfContents.Attachments(Bytes(file)))) ?? throw new Refusal("captions.in_part", file, new Message("verify.no_dossier")));
        var (old, now) = (Read(before), Read(after));
        job.OwnLanguage = now.Language;
        job.Print(old.ChangesTo(now, job.Words));
        return ExitStatus.Pass;
    }

    public static ExitStatus WriteTemplates(Job job, string folder)
    {
        if (TemplateSet.Names.Select(name => Path.Combine(folder, name)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new Refusal("cli.exists", taken);
        }

        Refusal.Writing(folder, () =>
        {
            Directory.CreateDirectory(Path.Combine(folder, "lang"));
            TemplateSet.Names.ToList().ForEach(name => File.WriteAllText(Path.Combine(folder, name), TemplateSet.Default(name)));
            return true;
        });
        job.Print(job.Words["cli.templates", folder]);
        return ExitStatus.Pass;
    }

    private static byte[] Bytes(string file) => Engine.Input.TextFile.Read(file, LargestReport) ?? throw new Refusal("cli.cannot_read", file, new Message("cli.too_big", LargestReport / 1_000_000));
}
