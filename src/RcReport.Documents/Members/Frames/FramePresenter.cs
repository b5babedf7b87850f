using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Frames;

namespace RcReport.Documents.Members.Frames;

/// <summary>Presents a frame in space. Its bars, schedules and drawings are those of its beams, which are its parts.</summary>
internal sealed class FramePresenter : Presenter<FrameResult>
{
    public override IReadOnlyList<string> TemplateNames => ["frame"];

    public override IReadOnlyList<string> TableNames => ["types"];

    public override MemberTemplate TemplateOf(FrameResult member, Printing printing) =>
        new FrameTemplate(member, printing);

    public override SummaryRow SummaryOf(FrameResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(words["shapes.frame"]);

    public override DesignBasis BasisOf(FrameResult member) => DesignBasis.None;

    public override ISchedules? SchedulesOf(FrameResult member, Typesetter typesetter) => null;

    public override IReadOnlyList<CadDetail> DrawingsOf(FrameResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> PreviewOf(FrameResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> OutlineOf(
        FrameResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    public override JsonObject JsonOf(FrameResult member) => FrameJson.Of(member);

    public override bool LeavesOpen(FrameResult member, string asked) => false;

    public override Text AnswerTo(FrameResult member, string asked, Phrasebook words) => Text.Empty;

    public override IProjectTopic? TopicOf(Calculation calculation) => null;
}
