using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;

namespace RcReport.Documents;

/// <summary>A short run spends most of its time loading code. This prints a throwaway page on another core while the project is read and calculated.</summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            // Whatever fails here fails again in the real work, which reports it.
            _ = Task.Run(Print);
        }
    }

    public static byte[] Print()
    {
        var words = Phrasebook.For("id");
        Array.ForEach(["parts", "report", "beam"], name => words.Templates.Parsed(name));
        var prose = new MarkdownContext(words).Render(
            [
                Scriban.Template.Parse(
                    "{{ func f(x); if x != 1; x; end; end; for x in ['a', 'b'] }}\n# {{ f x }}\n- **c**\n{{ end }}"
                ),
            ],
            []
        );

        var sheet = Worksheet.Scratch();
        var (b, fc) = (sheet.Given("b", 300, Unit.Mm), sheet.Given("fc", 25, Unit.MPa));
        var force = sheet.Step("Vc", Functions.Max(Functions.Root(fc), fc / 6) * Functions.Sq(b + b), Source.Statics);
        sheet.Check("strength", force, 2 * force, Source.Statics, default);
        var steps = new StepBlocks(words, "");
        var (verdict, text) = (words.Labels.Of(Status.Pass), words["frame.foot", Report.Version]);
        List<Block> blocks =
        [
            new CoverTitle(text, text, null),
            new Contents(),
            new NewPage(text),
            .. prose,
            new Banner(verdict, [text]),
            .. steps.Data([sheet.Group]),
            .. steps.Of(sheet.Group),
            new Table(
                [new(text), new(text), new(text)],
                [
                    [text, text, new(text) { Verdict = verdict }],
                ]
            ),
        ];
        return new PdfWriter(new Typesetter(PdfFonts.Shared, words)).Write(
            () => new(new("", null, null, null, "", null, DateTimeOffset.Now), blocks),
            () => [new("a", Deflated.Of(new byte[1]))]
        );
    }
}
