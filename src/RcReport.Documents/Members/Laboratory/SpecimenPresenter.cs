using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>Presents a test beam, which has a sheet and a place in the comparison of specimens.</summary>
internal sealed class SpecimenPresenter : Presenter<SpecimenResult>
{
    public override IReadOnlyList<string> TemplateNames => ["specimen", "specimens"];

    public override IReadOnlyList<string> TableNames => [];

    public override MemberTemplate TemplateOf(SpecimenResult member, Printing printing) =>
        new SpecimenTemplate(member, printing);

    public override SummaryRow SummaryOf(SpecimenResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(words["shapes.specimen"]);

    public override DesignBasis BasisOf(SpecimenResult member) => DesignBasis.None;

    public override ISchedules? SchedulesOf(SpecimenResult member, Typesetter typesetter) => null;

    public override IReadOnlyList<CadDetail> DrawingsOf(SpecimenResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> PreviewOf(SpecimenResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> OutlineOf(
        SpecimenResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    public override JsonObject JsonOf(SpecimenResult member) => [];

    public override bool LeavesOpen(SpecimenResult member, string asked) => false;

    public override Text AnswerTo(SpecimenResult member, string asked, Phrasebook words) => Text.Empty;

    public override IProjectTopic? TopicOf(Calculation calculation) =>
        new SpecimenComparison(calculation.SpecimenGroups);
}
