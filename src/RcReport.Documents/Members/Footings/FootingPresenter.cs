using System.Text.Json.Nodes;
using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Footings.Facts;
using RcReport.Documents.Members.Footings.Figures;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Footings;

/// <summary>Presents a pad or a pile cap, whether it is typed or a part of a building.</summary>
internal sealed class FootingPresenter : Presenter<FootingResult>
{
    public override IReadOnlyList<string> TemplateNames => ["footing", "footing_type", "pile_cap"];

    public override IReadOnlyList<string> TableNames => ["schedule", "bending", "piles"];

    public override MemberTemplate TemplateOf(FootingResult member, Printing printing) =>
        new FootingTemplate(member, printing);

    public override SummaryRow SummaryOf(FootingResult member, Phrasebook words)
    {
        var names = new FootingNames(words, member.Built);
        return member.Checked is null ? SummaryRow.WithoutBars("–") : new(names.Size, names.Top, names.Bottom, "–");
    }

    public override DesignBasis BasisOf(FootingResult member)
    {
        if (member.Checked?.Prepared.Materials is not { } materials)
        {
            return DesignBasis.None with { Subject = Subject.Footings };
        }

        var fy = materials.YieldOf(member.Built.Bottom.X.Size!.Value).Value;
        var used = new UsedMaterials(
            member.Identity.Code.Name,
            materials.Fc.Value,
            fy,
            Fyt: null,
            materials.Cover.Value
        );
        return new(used, ForceSource.Other) { Subject = Subject.Footings };
    }

    public override ISchedules? SchedulesOf(FootingResult member, Typesetter typesetter) =>
        member.Checked is null ? null : new FootingSchedules(typesetter, member);

    /// <summary>A plan of each mat, a section each way, and the bars to be bent.</summary>
    public override IReadOnlyList<CadDetail> DrawingsOf(FootingResult member, Typesetter typesetter)
    {
        if (member.Checked is not { } footing)
        {
            return [];
        }

        var words = typesetter.Words;
        var details = new FootingDetails(typesetter, footing);
        CadDetail[] top = member.Built.Top is null ? [] : [new(words["footings.top_plan"], details.Plan(isTop: true))];
        return
        [
            new(words["footings.plan"], details.Plan(isTop: false)),
            .. top,
            new(words["footings.section", "x"], details.Section(Axis.X)),
            new(words["footings.section", "y"], details.Section(Axis.Y)),
            new(words["sheet.bending"], TableDetail.Draw(typesetter, new FootingSchedules(typesetter, member).Bars())),
        ];
    }

    public override IReadOnlyList<Illustration> PreviewOf(FootingResult member, Typesetter typesetter)
    {
        if (member.Checked is not { } footing)
        {
            return [];
        }

        var figures = new FootingFigures(typesetter, footing);
        return [figures.Plan(), figures.Section()];
    }

    public override IReadOnlyList<Illustration> OutlineOf(
        FootingResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) =>
        isTyped("size") && member.Checked is { } footing
            ? [new FootingFigures(typesetter, footing).Plan(hasBars: false)]
            : [];

    public override JsonObject JsonOf(FootingResult member) => FootingJson.Of(member);

    public override bool LeavesOpen(FootingResult member, string asked) =>
        asked switch
        {
            _ when member.Checked is null => false,
            "section" => member.Footing.Size is null || member.Footing.Thickness is null,
            "bars" => member.IsDesigned,
            _ => false,
        };

    public override Text AnswerTo(FootingResult member, string asked, Phrasebook words)
    {
        var names = new FootingNames(words, member.Built);
        var answer = asked switch
        {
            _ when member.Checked is null => Text.Empty,
            "section" => names.Size,
            "bars" when member.Built.Top is null => names.Bottom,
            "bars" => Text.Join(
                "; ",
                [words["footings.bottom_bars", names.Bottom], words["footings.top_bars", names.Top]]
            ),
            _ => Text.Empty,
        };
        return answer.IsEmpty ? answer : Text.Join(": ", [member.Book.Part ?? "", answer]);
    }

    public override IProjectTopic? TopicOf(Calculation calculation) => null;
}
