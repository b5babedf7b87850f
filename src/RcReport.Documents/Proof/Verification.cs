using RcReport.Documents.Proof.Reading;
using RcReport.Documents.Reports;

namespace RcReport.Documents.Proof;

/// <summary>Whether a report is what its own attachments give, with a sentence for each finding.</summary>
internal sealed record Verification(bool Matches, IReadOnlyList<Message> Findings, string? Language)
{
    private const int MaximumFaultsListed = 20;

    /// <summary>Calculates and prints a report again from what it carries, and compares the two.</summary>
    /// <exception cref="InvalidDataException">It is not a PDF that can be read.</exception>
    public static Verification Of(byte[] pdf)
    {
        if (Dossier.From(PdfContents.Attachments(pdf)) is not { } dossier)
        {
            return new(Matches: false, [new("verify.no_dossier")], Language: null);
        }

        Printout printout;
        byte[] reprint;
        try
        {
            printout = dossier.Recalculate();
            reprint = VerifiablePdf.Write(printout);
        }
        catch (Exception error) when (error is ProjectException or TemplateException or ArgumentException)
        {
            object reason = error is ProjectException refused ? refused.Errors[0].Problem.Message : error.Message;
            return Failed(dossier.Manifest, [new("verify.cannot_recalculate", reason)]);
        }

        var faults = Faults(dossier, pdf, printout.Calculation, reprint);
        return faults.Count == 0 ? Passed(dossier.Manifest, printout.Calculation) : Failed(dossier.Manifest, faults);
    }

    private static string ThisProgram => $"{ProgramVersion.Current} ({Dossier.Build})";

    private static string ProgramOf(Manifest manifest) => $"{manifest.Version} ({manifest.Build})";

    /// <summary>The pages that differ, and then the results.</summary>
    private static List<Message> Faults(Dossier dossier, byte[] pdf, Calculation calculation, byte[] reprint)
    {
        if (reprint.AsSpan().SequenceEqual(pdf))
        {
            return [];
        }

        var carried = Differences.OfResults(dossier.Contents[Dossier.ResultsName]);
        var recalculated = Differences.OfResults(Dossier.ResultsOf(calculation));
        var faults = PageComparison.Faults(PdfContents.Pages(pdf), PdfContents.Pages(reprint));
        foreach (var change in Differences.Between(carried, recalculated))
        {
            faults.Add(new("verify.result", change.Path, change.Old ?? "–", change.New ?? "–"));
        }

        return faults;
    }

    private static Verification Passed(Manifest manifest, Calculation calculation)
    {
        var hasVerdict = calculation.Members.Any(member => member.HasVerdict);
        var verdict = new Message(hasVerdict ? $"verdicts.{calculation.Status}" : "cli.no_checks");
        List<Message> findings = [new("verify.matches", verdict)];
        if (ProgramOf(manifest) != ThisProgram)
        {
            findings.Add(new("verify.other_version", ProgramOf(manifest), ThisProgram));
        }

        return Concluded(manifest, matches: true, findings);
    }

    /// <summary>Only where this very build wrote the report does a difference show that it was altered.</summary>
    private static Verification Failed(Manifest manifest, List<Message> faults)
    {
        var summary =
            ProgramOf(manifest) == ThisProgram
                ? new Message("verify.altered")
                : new Message("verify.other_version_differs", ProgramOf(manifest), ThisProgram);
        List<Message> findings = [summary, .. faults.Take(MaximumFaultsListed)];
        if (faults.Count > MaximumFaultsListed)
        {
            findings.Add(new("verify.more", faults.Count - MaximumFaultsListed));
        }

        return Concluded(manifest, matches: false, findings);
    }

    private static Verification Concluded(Manifest manifest, bool matches, List<Message> findings)
    {
        if (manifest.Templates.Count > 0)
        {
            findings.Add(new("verify.own_templates", string.Join(", ", manifest.Templates.Keys)));
        }

        var language = Printout.Languages.Contains(manifest.Language) ? manifest.Language : null;
        return new(matches, findings, language);
    }
}
