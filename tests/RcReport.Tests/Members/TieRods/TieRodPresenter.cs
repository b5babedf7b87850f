using System.Text.Json.Nodes;
using RcReport.Documents.Blocks;
using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Documents.Wording;
using RcReport.Engine.Working;

namespace RcReport.Tests.Members.TieRods;

/// <summary>The documents' half of the kind: every output that the compiler asks for.</summary>
internal sealed class TieRodPresenter : Presenter<TieRodResult>
{
    public override IReadOnlyList<string> TemplateNames => ["rod"];

    public override IReadOnlyList<string> TableNames => ["rod_sizes"];

    public override MemberTemplate TemplateOf(TieRodResult member, Printing printing) => new Template(member, printing);

    public override SummaryRow SummaryOf(TieRodResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(SizeOf(member, words));

    public override DesignBasis BasisOf(TieRodResult member) => DesignBasis.None;

    public override ISchedules? SchedulesOf(TieRodResult member, Typesetter typesetter) =>
        new Schedules(member, typesetter.Words);

    public override IReadOnlyList<CadDetail> DrawingsOf(TieRodResult member, Typesetter typesetter)
    {
        var section = new Sketch(typesetter);
        section.Circle(CadLayer.Bars, new(0, 0), member.Rod.Diameter.Value);
        return [new(SizeOf(member, typesetter.Words), section)];
    }

    public override IReadOnlyList<Illustration> PreviewOf(TieRodResult member, Typesetter typesetter) =>
        [Elevation(member)];

    public override IReadOnlyList<Illustration> OutlineOf(
        TieRodResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => isTyped("diameter") ? [Elevation(member)] : [];

    public override JsonObject JsonOf(TieRodResult member) => new() { ["diameter"] = member.Rod.Diameter.Value };

    public override bool LeavesOpen(TieRodResult member, string asked) => false;

    public override Text AnswerTo(TieRodResult member, string asked, Phrasebook words) => Text.Empty;

    public override IProjectTopic? TopicOf(Calculation calculation) => null;

    private static Text SizeOf(TieRodResult member, Phrasebook words) => words["shapes.rod", member.Rod.Diameter.Value];

    private static Illustration Elevation(TieRodResult member)
    {
        const double Length = 200;
        var thickness = member.Rod.Diameter.Value;
        return new(Length, thickness, [Polyline.Box(0, 0, Length, thickness, Pen.Outline)]);
    }

    /// <summary>What rod.sbn places.</summary>
    private sealed class Template(TieRodResult result, Printing printing) : MemberTemplate(result, printing)
    {
        private readonly TieRodResult result = result;

        protected override string Name => "rod";

        protected override void Describe(TemplateModel model) => model.Value("diameter", result.Rod.Diameter.Value);

        protected override Table? Table(string name) =>
            name == "rod_sizes" ? new Schedules(result, Words).Sections() : null;

        protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
            name == "rod" ? [Elevation(result)] : [];

        protected override LessonGivens Givens() => LessonGivens.AllOf(result);
    }

    /// <summary>A rod has one section, and nothing to bend.</summary>
    private sealed class Schedules(TieRodResult member, Phrasebook words) : ISchedules
    {
        public int ZoneCount => 1;

        public Table Sections()
        {
            Cell[] row = [words["schedule.rod"], SizeOf(member, words)];
            return new([new(member.Title), words.Column("size")], [row]);
        }

        public IReadOnlyList<BendingList> BendingLists() => [];
    }
}
