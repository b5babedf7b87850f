using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Foundations;
using RcReport.Engine.Imports.Foundations;

namespace RcReport.Documents.Members.Imports;

/// <summary>Presents the footings under a model. Their types are its parts.</summary>
internal sealed class ModelFoundationsPresenter : Presenter<ModelFoundationsResult>
{
    public override IReadOnlyList<string> TemplateNames => ["model_foundations"];

    public override IReadOnlyList<string> TableNames => FoundationSheet.TableNames;

    public override MemberTemplate TemplateOf(ModelFoundationsResult member, Printing printing) =>
        new ModelFoundationsTemplate(member, printing);

    public override SummaryRow SummaryOf(ModelFoundationsResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(words["foundations.title"]);

    public override DesignBasis BasisOf(ModelFoundationsResult member) => new(Materials: null, ForceSource.Given);

    public override ISchedules? SchedulesOf(ModelFoundationsResult member, Typesetter typesetter) => null;

    public override IReadOnlyList<CadDetail> DrawingsOf(ModelFoundationsResult member, Typesetter typesetter) =>
        member.Foundation is { } foundation ? [.. new FoundationSheet(typesetter, foundation).Details()] : [];

    public override IReadOnlyList<Illustration> PreviewOf(ModelFoundationsResult member, Typesetter typesetter) =>
        member.Foundation is { } foundation
            ? [.. new FoundationSheet(typesetter, foundation).Drawings("foundation_plan")]
            : [];

    public override IReadOnlyList<Illustration> OutlineOf(
        ModelFoundationsResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    public override JsonObject JsonOf(ModelFoundationsResult member)
    {
        JsonObject fields = [];
        if (member.Foundation is { } foundation)
        {
            FoundationJson.AddTo(fields, foundation);
        }

        return fields;
    }

    public override bool LeavesOpen(ModelFoundationsResult member, string asked) => false;

    public override Text AnswerTo(ModelFoundationsResult member, string asked, Phrasebook words) => Text.Empty;

    public override IProjectTopic? TopicOf(Calculation calculation) => null;
}
