using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Floors;

namespace RcReport.Documents.Members.Floors;

/// <summary>Presents a ribbed or waffle floor. Its bars, schedules and drawings are those of its ribs, which are its parts.</summary>
internal sealed class FloorPresenter : Presenter<FloorResult>
{
    public override IReadOnlyList<string> TemplateNames => ["floor"];

    public override IReadOnlyList<string> TableNames => ["ribs"];

    public override MemberTemplate TemplateOf(FloorResult member, Printing printing) =>
        new FloorTemplate(member, printing);

    public override SummaryRow SummaryOf(FloorResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(words[member.Floor.Direction is null ? "shapes.waffle" : "shapes.ribbed"]);

    public override DesignBasis BasisOf(FloorResult member) => DesignBasis.None;

    public override ISchedules? SchedulesOf(FloorResult member, Typesetter typesetter) => null;

    public override IReadOnlyList<CadDetail> DrawingsOf(FloorResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> PreviewOf(FloorResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> OutlineOf(
        FloorResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    public override JsonObject JsonOf(FloorResult member) => FloorJson.Of(member);

    public override bool LeavesOpen(FloorResult member, string asked) => false;

    public override Text AnswerTo(FloorResult member, string asked, Phrasebook words) => Text.Empty;

    public override IProjectTopic? TopicOf(Calculation calculation) => null;
}
