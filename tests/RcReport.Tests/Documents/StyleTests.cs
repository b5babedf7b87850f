using RcReport.Documents.Blocks;
using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Layout;
using RcReport.Documents.Members;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Tests.Documents;

public class StyleTests
{
    public static TheoryData<string> Projects => [.. Repository.Projects];

    private static Typesetter TypeFor(string language) => new(PdfFonts.Shared, Phrasebook.For(language));

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_summary_is_one_page_a_member(string project)
    {
        var type = TypeFor("id");
        Assert.All(Repository.Calculate(project).Members, member =>
            Assert.Single(
                Paginator.Paginate([
                    .. new BlockLayout(type, []).Of(
                        MemberTemplate.Render(member.Result, new(type, Presenters.All, SheetStyle.Summary))
                    ),
                ])
            )
        );
    }

    [Theory]
    [MemberData(nameof(Projects))]
    [Trait(Sweep.Trait, Sweep.Long)]
    public void Lessons_and_questions_have_all_their_words(string project) =>
        Assert.All([SheetStyle.Teaching, SheetStyle.Question], style =>
        {
            var type = TypeFor("both");
            using var pdf = UglyToad.PdfPig.PdfDocument.Open(
                new PdfWriter(type).Write(
                    new ReportTemplate(
                        Repository.Calculate(project),
                        new(type, Presenters.All, style),
                        DateTimeOffset.UnixEpoch
                    ).Render
                )
            );
            Assert.All(pdf.GetPages(), page =>
                Assert.DoesNotContain(Phrasebook.MissingMark, page.Text, StringComparison.Ordinal)
            );
        });

    [Theory]
    [InlineData("02-tulangan-tunggal", "Assume that the bars yield", "bars yield long before")]
    [InlineData("05-tulangan-berlebih", "Assume first that the bars yield", "breaks suddenly")]
    [InlineData("06-balok-t", "Assume first that the block lies wholly in the flange", "So we split")]
    [InlineData("10-lendutan", "this is creep", "imaginary beam")]
    public void A_lesson_explains_its_own_case_in_order(string problem, string first, string then)
    {
        var blocks = MemberTemplate.Render(
            Repository.Calculate($"projects/course/{problem}.yaml").Members[0].Result,
            new(TypeFor("en"), Presenters.All, SheetStyle.Teaching)
        );
        Assert.Matches($"{first}.*{then}", string.Join(' ', blocks.OfType<Aside>().Select(aside => aside.Text)));
        Assert.Matches(
            "Given.*Required.*Solution.*Conclusion.*Symbols",
            string.Join(' ', blocks.OfType<Heading>().Select(heading => heading.Text))
        );
    }

    [Theory]
    [InlineData("projects/course/11-wafel.yaml")]
    [InlineData("projects/portal.yaml")]
    public void A_lesson_on_a_floor_or_a_frame_states_its_stirrups(string project)
    {
        var printing = new Printing(TypeFor("en"), Presenters.All, SheetStyle.Teaching);
        var blocks = MemberTemplate.Render(Repository.Calculate(project).Members[0].Result, printing);
        Assert.Contains(
            "stirrup",
            blocks.OfType<BulletList>().First().Items.Single().ToString(),
            StringComparison.OrdinalIgnoreCase
        );
    }

    [Fact]
    public void Both_languages_stack_whole_sentences() =>
        Assert.Equal(
            "tumpuan 2, momen negatif / support 2, hogging",
            Phrasebook.For("both")["captions.hogging", Place.Support(1)].ToString()
        );
}
