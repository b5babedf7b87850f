using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;

namespace RcReport.Documents;

/// <summary>A short run spends most of its time loading code. This prints a throwaway page on another core while the project is read and calculated.</summary>
internal static class WarmUp
{
    /// <summary>It has a function, a condition, a loop, a heading and a list.</summary>
    private const string SampleTemplate =
        "{{ func f(x); if x != 1; x; end; end; for x in ['a', 'b'] }}\n# {{ f x }}\n- **c**\n{{ end }}";

    /// <summary>Those that most reports use.</summary>
    private static readonly string[] UsualTemplates = ["parts", "report", "beam"];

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
        foreach (var name in UsualTemplates)
        {
            words.Templates.Parsed(name);
        }

        var blocks = SampleBlocks(words);
        var title = new TitleBlock("", null, null, null, "", null, DateTimeOffset.Now);
        var writer = new PdfWriter(new Typesetter(PdfFonts.Shared, words));
        return writer.Write(() => new Document(title, blocks), () => [new("a", Deflated.Of(new byte[1]))]);
    }

    /// <summary>One block of each usual sort.</summary>
    private static List<Block> SampleBlocks(Phrasebook words)
    {
        var prose = new MarkdownContext(words).Render([Scriban.Template.Parse(SampleTemplate)], []);
        var working = SampleWorking();
        var steps = new StepBlocks(words, "");
        var verdict = words.Labels.Of(Status.Pass);
        var text = words["frame.foot", ProgramVersion.Current];
        Cell[] row = [text, text, new(text) { Verdict = verdict }];
        return
        [
            new CoverTitle(text, text, null),
            new Contents(),
            new NewPage(text),
            .. prose,
            new Banner(verdict, [text]),
            .. steps.Data([working]),
            .. steps.Of(working),
            new Table([new(text), new(text), new(text)], [row]),
        ];
    }

    /// <summary>The formula means nothing. It has a root, a fraction, a power and brackets to set.</summary>
    private static Group SampleWorking()
    {
        var sheet = Worksheet.Scratch();
        var b = sheet.Given("b", 300, Unit.Mm);
        var fc = sheet.Given("fc", 25, Unit.MPa);
        var force = sheet.Step("Vc", Functions.Max(Functions.Root(fc), fc / 6) * Functions.Sq(b + b), Source.Statics);
        sheet.Check("strength", force, 2 * force, Source.Statics, default);
        return sheet.Group;
    }
}
