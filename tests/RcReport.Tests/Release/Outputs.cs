using System.Text;
using System.Text.Json;
using RcReport.Documents;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace RcReport.Tests.Release;

/// <summary>What a calculation gives its user, read through the public API alone.</summary>
internal static class Outputs
{
    public static JsonElement Json(Calculation calculation)
    {
        using var stream = new MemoryStream();
        Report.WriteJson(calculation, stream);
        return JsonSerializer.Deserialize<JsonElement>(stream.ToArray());
    }

    /// <summary>The text of each page of the PDF report, which is always written on the same day.</summary>
    public static List<string> Pages(Calculation calculation)
    {
        using var folder = new TemporaryFolder();
        Report.Write(calculation, folder["report.pdf"], new ReportOptions { Created = DateTimeOffset.UnixEpoch });
        return PagesOf(folder["report.pdf"]);
    }

    public static List<string> PagesOf(string file)
    {
        using var pdf = PdfDocument.Open(File.ReadAllBytes(file));
        return pdf.GetPages().Select(TextOf).ToList();
    }

    /// <summary>The letters in the order in which they are drawn. A step back and up or down starts a line.</summary>
    private static string TextOf(Page page)
    {
        // In points. Neither is round, so that no distance of the layout falls exactly on one.
        const double LineStep = 4.003;
        const double WordGap = 1.503;

        var text = new StringBuilder();
        var previous = page.Letters[0];
        foreach (var letter in page.Letters)
        {
            var rise = Math.Abs(letter.StartBaseLine.Y - previous.StartBaseLine.Y);
            var gap = letter.StartBaseLine.X - previous.EndBaseLine.X;
            if (rise > LineStep && gap < -WordGap)
            {
                text.Append('\n');
            }
            else if (gap > WordGap)
            {
                text.Append(' ');
            }

            text.Append(letter.Value);
            previous = letter;
        }

        return text.ToString();
    }
}
