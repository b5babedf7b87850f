using RcReport.Documents.Proof.Reading;
using RcReport.Documents.Reports;

namespace RcReport.Documents.Proof;

/// <summary>Whether a report is what its own attachments give, with a sentence for each finding.</summary>
internal sealed record Verification(bool Matches, IReadOnlyList<Message> Findings, string? Language)
{
    private const int MostListed = 20;

    /// <exception cref="InvalidDataException">It is not a PDF that can be read.</exception>
    public static Verification Of(byte[] pdf)
    {
        if (Dossier.From(PdfContents.Attachments(pdf)) is not { } dossier)
        {
            return new(false, [new("verify.no_dossier")], null);
        }

        var manifest = dossier.Manifest;
        var (faults, calculation) = Faults(dossier, pdf);
        var (theirs, ours) = ($"{manifest.Version} ({manifest.Build})", $"{ProgramVersion.Current} ({Dossier.Build})");
        List<Message> findings =
        [
            faults.Count == 0 ? new("verify.matches", VerdictOf(calculation!))
            : theirs == ours ? new("verify.altered")
            : new("verify.other_version_differs", theirs, ours),
            .. faults.Take(MostListed),
            .. faults.Count > MostListed ? [new("verify.more", faults.Count - MostListed)] : Array.Empty<Message>(),
            .. faults.Count == 0 && theirs != ours
                ? [new("verify.other_version", theirs, ours)]
                : Array.Empty<Message>(),
            .. manifest.Templates.Count > 0
                ? [new("verify.own_templates", string.Join(", ", manifest.Templates.Keys))]
                : Array.Empty<Message>(),
        ];
        return new(
            faults.Count == 0,
            findings,
            Printout.Languages.Contains(manifest.Language) ? manifest.Language : null
        );
    }

    private static Message VerdictOf(Calculation calculation) =>
        new(calculation.Members.Any(member => member.HasVerdict) ? $"verdicts.{calculation.Status}" : "cli.no_checks");

    private static (List<Message> Faults, Calculation? Calculation) Faults(Dossier dossier, byte[] pdf)
    {
        Printout printout;
        byte[] again;
        try
        {
            printout = dossier.Recalculate();
            again = VerifiablePdf.Write(printout);
        }
        catch (Exception error) when (error is ProjectException or TemplateException or ArgumentException)
        {
            return (
                [
                    new(
                        "verify.cannot_recalculate",
                        error is ProjectException refused ? refused.Errors[0].Problem.Message : error.Message
                    ),
                ],
                null
            );
        }

        if (again.AsSpan().SequenceEqual(pdf))
        {
            return ([], printout.Calculation);
        }

        var results = Differences.Between(
            Differences.OfResults(dossier.Contents[Dossier.ResultsName]),
            Differences.OfResults(Dossier.ResultsOf(printout.Calculation))
        );
        return (
            [
                .. Pages(PdfContents.Pages(pdf), PdfContents.Pages(again)),
                .. results.Select(change => new Message(
                    "verify.result",
                    change.Path,
                    change.Old ?? "–",
                    change.New ?? "–"
                )),
            ],
            printout.Calculation
        );
    }

    /// <summary>Pages that are found word for word keep the two lists in step, so that one missing page is one finding.</summary>
    private static IEnumerable<Message> Pages(List<PageContents> found, List<PageContents> expected)
    {
        var (foundTexts, expectedTexts) = (
            found.Select(page => page.Text).ToHashSet(),
            expected.Select(page => page.Text).ToHashSet()
        );
        for (int i = 0, j = 0; i < found.Count || j < expected.Count; )
        {
            var (page, due) = (found.ElementAtOrDefault(i), expected.ElementAtOrDefault(j));
            if (
                due is not null
                && (page is null || (!foundTexts.Contains(due.Text) && expectedTexts.Contains(page.Text)))
            )
            {
                yield return new("verify.page_missing", ++j);
            }
            else if (due is null || (!expectedTexts.Contains(page!.Text) && foundTexts.Contains(due.Text)))
            {
                yield return new("verify.page_added", ++i);
            }
            else
            {
                var line = Enumerable
                    .Range(0, Math.Max(page.Lines.Count, due.Lines.Count))
                    .FirstOrDefault(k => page.Lines.ElementAtOrDefault(k) != due.Lines.ElementAtOrDefault(k), -1);
                (i, j) = (i + 1, j + 1);
                if (line >= 0 || page.Look != due.Look || page.HasMarkup)
                {
                    yield return line >= 0
                        ? new(
                            "verify.page_text",
                            i,
                            page.Lines.ElementAtOrDefault(line) ?? "",
                            due.Lines.ElementAtOrDefault(line) ?? ""
                        )
                        : new(page.HasMarkup ? "verify.page_markup" : "verify.page_look", i);
                }
            }
        }
    }
}
