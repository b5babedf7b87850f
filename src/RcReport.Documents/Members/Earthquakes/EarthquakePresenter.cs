using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Earthquakes;

namespace RcReport.Documents.Members.Earthquakes;

/// <summary>Presents the earthquake forces of one direction, which have a sheet and nothing to build.</summary>
internal sealed class EarthquakePresenter : Presenter<EarthquakeResult>
{
    public override IReadOnlyList<string> TemplateNames => ["earthquake"];

    public override IReadOnlyList<string> TableNames => ["storey_forces", "storey_drifts", "storey_regularity"];

    public override MemberTemplate TemplateOf(EarthquakeResult member, Printing printing) =>
        new EarthquakeTemplate(member, printing);

    public override SummaryRow SummaryOf(EarthquakeResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(
            member.Base is { } shear
                ? words["earthquakes.summary", new Amount(shear.V.Value, Unit.KN)]
                : words["earthquakes.name"]
        );

    public override DesignBasis BasisOf(EarthquakeResult member) =>
        DesignBasis.None with
        {
            Subject = Subject.Earthquakes,
        };

    public override ISchedules? SchedulesOf(EarthquakeResult member, Typesetter typesetter) => null;

    public override IReadOnlyList<CadDetail> DrawingsOf(EarthquakeResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> PreviewOf(EarthquakeResult member, Typesetter typesetter) =>
        member.Design is { } design
            ?
            [
                SpectrumFigure.Draw(typesetter, design.Hazard, member.Period),
                StoreyForceFigure.Draw(typesetter, member.Forces),
            ]
            : [];

    public override IReadOnlyList<Illustration> OutlineOf(
        EarthquakeResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    /// <summary>What is no number, and so no step.</summary>
    public override JsonObject JsonOf(EarthquakeResult member) =>
        new() { ["system"] = member.Basis.System.Name, ["category"] = member.Design?.Hazard.Category.ToString() };

    public override bool LeavesOpen(EarthquakeResult member, string asked) => false;

    public override Text AnswerTo(EarthquakeResult member, string asked, Phrasebook words) => Text.Empty;

    public override IProjectTopic? TopicOf(Calculation calculation) => null;
}
