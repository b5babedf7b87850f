using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Reports;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Formats.Html;

/// <summary>One member or study of a calculation, as markup for the live page.</summary>
internal sealed class MemberView(Printout printout, string id)
{
    /// <summary>Null where the id is a study's.</summary>
    private MemberResult? Member =>
        field ??= printout.Calculation.Members.FirstOrDefault(member => member.Id == id)?.Result;

    private PresenterList Presenters => printout.Printing.Presenters;

    /// <summary>The calculation sheet, without the report's front pages.</summary>
    public string Body()
    {
        var blocks = Member is null
            ? StudyTemplate.Render(
                printout.Calculation.Studies.First(study => study.Study.Id == id),
                printout.Typesetter
            )
            : MemberTemplate.Render(Member, printout.Printing);
        return new HtmlWriter(printout.Typesetter).Body(new Document(printout.Title, blocks));
    }

    /// <summary>The figures that stay in view beside the form.</summary>
    public string Figures() =>
        Member is null ? "" : Drawn(Presenters.Of(Member).PreviewOf(Member, printout.Typesetter));

    /// <summary>The shape of an unfinished member, as far as its keys are typed.</summary>
    public string Outline(Func<string, bool> isTyped) =>
        Member is null ? "" : Drawn(Presenters.Of(Member).OutlineOf(Member, printout.Typesetter, isTyped));

    private static string Drawn(IEnumerable<Illustration> drawings) => Markup.Join(drawings.Select(Svg.Of)).ToString();
}
