using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Foundations;
using RcReport.Engine.Members.Frames;

namespace RcReport.Documents.Members.Frames;

/// <summary>Presents a frame in space. Its sections are those of its types of beam, which are its parts, and its lists of bars are by line.</summary>
internal sealed class FramePresenter : Presenter<FrameResult>
{
    public override IReadOnlyList<string> TemplateNames => ["frame", "building"];

    public override IReadOnlyList<string> TableNames =>
        [
            "building",
            "building_materials",
            "building_steel",
            "sorts",
            "slab_types",
            "slab_panels",
            "slab_steel",
            "types",
            "column_types",
            "joint_types",
            .. FoundationSheet.TableNames,
        ];

    public override MemberTemplate TemplateOf(FrameResult member, Printing printing) =>
        member.IsBuilding ? new BuildingTemplate(member, printing) : new FrameTemplate(member, printing);

    public override SummaryRow SummaryOf(FrameResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(words[member.IsBuilding ? "building.name" : "shapes.frame"]) with
        {
            HasManyParts = member.IsBuilding,
        };

    public override DesignBasis BasisOf(FrameResult member) =>
        member.IsBuilding ? DesignBasis.None with { Subject = Subject.Building } : DesignBasis.None;

    public override ISchedules? SchedulesOf(FrameResult member, Typesetter typesetter) =>
        new LineSchedules(typesetter, member);

    public override IReadOnlyList<CadDetail> DrawingsOf(FrameResult member, Typesetter typesetter) =>
        [
            .. new LineSchedules(typesetter, member).Details(),
            .. FrameFoundationSheet.Of(typesetter, member)?.Details() ?? [],
        ];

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
