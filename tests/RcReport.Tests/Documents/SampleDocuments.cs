using RcReport.Documents.Blocks;
using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Layout;
using RcReport.Documents.Members;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using RcReport.Engine.Projects;
using RcReport.Engine.Working;

namespace RcReport.Tests.Documents;

/// <summary>Documents that the tests of every format write.</summary>
internal static class SampleDocuments
{
    public static string[] HostileNames { get; } =
    ["=1+1", "-1.0EX", "<b>&amp;\"", "{{ x }}", "*a*", @"\frac", "</title></style><script>", "]]>"];

    /// <summary>A PNG of two pixels by one.</summary>
    public static Picture Logo { get; } =
        new(
            Convert.FromBase64String(
                "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR4nGMUt4pjYGAAAAMyALG0ML/OAAAAAElFTkSuQmCC"
            ),
            default!,
            2,
            1
        );

    public static Typesetter TypeIn(string language) => new(PdfFonts.Shared, Phrasebook.For(language));

    /// <summary>Every example in full, and two of them in the other styles and languages.</summary>
    public static TheoryData<string, string, string> Examples()
    {
        TheoryData<string, string, string> examples = [];
        foreach (var project in Repository.Projects)
        {
            examples.Add(project, "id", nameof(SheetStyle.Full));
        }

        examples.Add("projects/kantor.yaml", "en", nameof(SheetStyle.Summary));
        examples.Add("projects/course/04-tulangan-rangkap.yaml", "both", nameof(SheetStyle.Teaching));
        return examples;
    }

    public static (Typesetter Type, Document Document) Of(
        Calculation calculation,
        string language = "en",
        string style = nameof(SheetStyle.Full)
    )
    {
        var type = TypeIn(language);
        return (
            type,
            new ReportTemplate(
                calculation,
                new(type, Presenters.All, Enum.Parse<SheetStyle>(style)),
                new(2026, 8, 17, 12, 0, 0, TimeSpan.Zero)
            ).Render()
        );
    }

    /// <summary>A beam of 300 by 600 mm, with one name for the project, the firm, the member and its load.</summary>
    public static (Typesetter Type, Document Document) Beam(string name = "Gallery") =>
        Of(
            Project
                .Parse(
                    Yaml(
                        $"name: '{name}', section: 300x600, spans: [5 m], loads: [{{ case: D, uniform: 5 kN/m, name: '{name}' }}]"
                    ) + $"project: {{ title: '{name}', firm: '{name}' }}"
                )
                .Calculate()
        );

    /// <summary>Adds what few projects have: a watermark, a logo, a photo in a drawing, control characters, and 9.80665 kN converted to 1000 kg.</summary>
    public static Document WithExtras(Document document) =>
        new(
            document.Title with
            {
                Watermark = "DRAFT",
                Logo = Logo,
            },
            [
                .. document.Blocks,
                new Figure(
                    [
                        new Illustration(
                            100,
                            50,
                            [
                                Polyline.Box(0, 0, 100, 50, Pen.Thin),
                                new Photo(10, 10, 60, 30, Logo),
                                Polyline.Line(0, 0, 100, 50, Pen.Thin),
                            ]
                        ),
                    ],
                    "Photo"
                ),
                new Paragraph("bell\aescape\u001Bnull\0end\uD800\uFFFF"),
                new StepLine("Weight", new(new("9.80665"), Unit.KN, "W"), null, "")
                {
                    Converted = new(new("1000"), Unit.Kg),
                },
            ]
        );
}
