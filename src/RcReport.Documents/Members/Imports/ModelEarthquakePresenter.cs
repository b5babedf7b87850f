using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Earthquakes;
using RcReport.Engine.Imports.Earthquakes;

namespace RcReport.Documents.Members.Imports;

/// <summary>Presents the checks of an imported model's earthquake in one direction.</summary>
internal sealed class ModelEarthquakePresenter : Presenter<ModelEarthquakeResult>
{
    public override IReadOnlyList<string> TemplateNames => ["model_earthquake"];

    public override IReadOnlyList<string> TableNames => ["storey_drifts", "storey_regularity"];

    public override MemberTemplate TemplateOf(ModelEarthquakeResult member, Printing printing) =>
        new ModelEarthquakeTemplate(member, printing);

    public override SummaryRow SummaryOf(ModelEarthquakeResult member, Phrasebook words) =>
        SummaryRow.WithoutBars(words["earthquakes.of_model", member.Member.Axis.ToString()]);

    public override DesignBasis BasisOf(ModelEarthquakeResult member) =>
        DesignBasis.None with
        {
            Subject = Subject.Earthquakes,
        };

    public override ISchedules? SchedulesOf(ModelEarthquakeResult member, Typesetter typesetter) => null;

    public override IReadOnlyList<CadDetail> DrawingsOf(ModelEarthquakeResult member, Typesetter typesetter) => [];

    public override IReadOnlyList<Illustration> PreviewOf(ModelEarthquakeResult member, Typesetter typesetter) =>
        member.Design is { } design ? [SpectrumFigure.Draw(typesetter, design.Hazard, member.Period)] : [];

    public override IReadOnlyList<Illustration> OutlineOf(
        ModelEarthquakeResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    public override JsonObject JsonOf(ModelEarthquakeResult member) =>
        new()
        {
            ["system"] = member.Member.Basis.System.Name,
            ["category"] = member.Design?.Hazard.Category.ToString(),
            ["cases"] = new JsonArray([.. member.Member.Cases.Select(name => JsonValue.Create(name))]),
        };

    public override bool LeavesOpen(ModelEarthquakeResult member, string asked) => false;

    public override Text AnswerTo(ModelEarthquakeResult member, string asked, Phrasebook words) => Text.Empty;

    public override IProjectTopic? TopicOf(Calculation calculation) => null;
}
