using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>Presents a test of concrete, aggregate or steel, which has a sheet and nothing to build.</summary>
internal sealed class TestPresenter : Presenter<TestResult>
{
    public override IReadOnlyList<string> TemplateNames => ["test"];

    public override IReadOnlyList<string> TableNames => [];

    public override MemberTemplate TemplateOf(TestResult member, Printing printing) =>
        new TestTemplate(member, printing);

    public override SummaryRow SummaryOf(TestResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(words["shapes.test"]);

    public override DesignBasis BasisOf(TestResult member) => DesignBasis.None;

    public override ISchedules? SchedulesOf(TestResult member, Typesetter typesetter) => null;

    public override IReadOnlyList<CadDetail> DrawingsOf(TestResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> PreviewOf(TestResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> OutlineOf(
        TestResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    public override JsonObject JsonOf(TestResult member) => [];

    public override bool LeavesOpen(TestResult member, string asked) => false;

    public override Text AnswerTo(TestResult member, string asked, Phrasebook words) => Text.Empty;

    public override IProjectTopic? TopicOf(Calculation calculation) => null;
}
