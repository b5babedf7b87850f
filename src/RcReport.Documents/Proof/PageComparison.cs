using RcReport.Documents.Proof.Reading;

namespace RcReport.Documents.Proof;

/// <summary>Compares the pages found in a report with those that it should have.</summary>
internal static class PageComparison
{
    /// <summary>Pages that are found word for word keep the two lists in step, so that one missing page is one fault.</summary>
    public static List<Message> Faults(List<PageContents> found, List<PageContents> expected)
    {
        var foundTexts = found.Select(page => page.Text).ToHashSet();
        var expectedTexts = expected.Select(page => page.Text).ToHashSet();
        bool IsFound(PageContents page) => foundTexts.Contains(page.Text);
        bool IsExpected(PageContents page) => expectedTexts.Contains(page.Text);

        List<Message> faults = [];
        var foundRead = 0;
        var expectedRead = 0;
        while (foundRead < found.Count || expectedRead < expected.Count)
        {
            var page = found.ElementAtOrDefault(foundRead);
            var due = expected.ElementAtOrDefault(expectedRead);
            if (page is null || (due is not null && !IsFound(due) && IsExpected(page)))
            {
                expectedRead++;
                faults.Add(new("verify.page_missing", expectedRead));
            }
            else if (due is null || (!IsExpected(page) && IsFound(due)))
            {
                foundRead++;
                faults.Add(new("verify.page_added", foundRead));
            }
            else
            {
                foundRead++;
                expectedRead++;
                if (FaultOn(page, due, number: foundRead) is { } fault)
                {
                    faults.Add(fault);
                }
            }
        }

        return faults;
    }

    /// <summary>The first line that differs, or else any other change to the page; null where there is none.</summary>
    private static Message? FaultOn(PageContents page, PageContents due, int number)
    {
        for (var i = 0; i < Math.Max(page.Lines.Count, due.Lines.Count); i++)
        {
            var line = page.Lines.ElementAtOrDefault(i);
            var dueLine = due.Lines.ElementAtOrDefault(i);
            if (line != dueLine)
            {
                return new("verify.page_text", number, line ?? "", dueLine ?? "");
            }
        }

        if (page.HasMarkup)
        {
            return new("verify.page_markup", number);
        }

        return page.Look == due.Look ? null : new("verify.page_look", number);
    }
}
