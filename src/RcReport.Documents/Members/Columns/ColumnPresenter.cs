using System.Text.Json.Nodes;
using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Columns.Cad;
using RcReport.Documents.Members.Columns.Facts;
using RcReport.Documents.Members.Columns.Figures;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Columns;

namespace RcReport.Documents.Members.Columns;

/// <summary>Presents a column, whether it is typed, imported, or a part of a frame.</summary>
internal sealed class ColumnPresenter : Presenter<ColumnResult>
{
    public override IReadOnlyList<string> TemplateNames => ["column", "column_type"];

    public override IReadOnlyList<string> TableNames =>
        ["schedule", "bending", "forces", "ratios", "control_points", "shears"];

    public override MemberTemplate TemplateOf(ColumnResult member, Printing printing) =>
        new ColumnTemplate(member, printing);

    public override SummaryRow SummaryOf(ColumnResult member, Phrasebook words)
    {
        var names = new SteelNames(words, member);
        return member.Checked is null
            ? SummaryRow.WithoutBars(names.Section)
            : new(names.Section, names.Bars, names.SteelRatio, names.AllTies) { Layout = SteelLayout.Perimeter };
    }

    public override DesignBasis BasisOf(ColumnResult member)
    {
        if (member.Checked is not { } column)
        {
            return DesignBasis.None with { Subject = Subject.Columns };
        }

        var materials = column.Prepared.Materials;
        var steel = column.Cage.Steel;
        var used = new UsedMaterials(
            member.Identity.Code.Name,
            materials.Fc.Value,
            materials.YieldOf(column.Cage.Thickest).Value,
            Math.Min(materials.StirrupYieldOf(steel.End.Size).Value, materials.StirrupYieldOf(steel.Middle.Size).Value),
            materials.Cover.Value
        );
        return new(used, ForceSource.Other) { Subject = Subject.Columns };
    }

    public override ISchedules? SchedulesOf(ColumnResult member, Typesetter typesetter) =>
        member.Checked is null ? null : new ColumnSchedules(typesetter, member);

    /// <summary>The schedule with its sections, the elevation, and the bars to be bent.</summary>
    public override IReadOnlyList<CadDetail> DrawingsOf(ColumnResult member, Typesetter typesetter)
    {
        if (member.Checked is null)
        {
            return [];
        }

        var words = typesetter.Words;
        var elevation = new ColumnDetails(typesetter, member).Elevation();
        var schedules = new ColumnSchedules(typesetter, member);
        Text Heading(string key) => Text.Join(": ", [words[key], schedules.Places]);

        return
        [
            new(Heading("drawing.column_schedule"), schedules.Alone.Detail()!),
            new(Heading("drawing.column_elevation"), elevation) { Note = words["drawing.column_note"] },
            new(
                Heading("sheet.bending"),
                TableDetail.Draw(typesetter, new ColumnBarList(typesetter, member).InWords())
            ),
        ];
    }

    /// <summary>The section, and the diagram with the governing load.</summary>
    public override IReadOnlyList<Illustration> PreviewOf(ColumnResult member, Typesetter typesetter)
    {
        const double DiagramWidth = 170;
        var sections = ColumnSections.Fitted(typesetter, member.Column);
        return member.Checked is { } column
            ? [sections.Cage(column.Cage.End), new InteractionFigures(typesetter, member).Governing(DiagramWidth)]
            : [sections.Outline()];
    }

    public override IReadOnlyList<Illustration> OutlineOf(
        ColumnResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => isTyped("section") ? [ColumnSections.Fitted(typesetter, member.Column).Outline()] : [];

    public override JsonObject JsonOf(ColumnResult member) => ColumnJson.Of(member);

    public override bool LeavesOpen(ColumnResult member, string asked) =>
        asked switch
        {
            _ when member.Checked is null => false,
            "bars" => member.IsDesigned,
            "stirrups" => ColumnSentences.LeavesTiesOpen(member),
            _ => false,
        };

    public override Text AnswerTo(ColumnResult member, string asked, Phrasebook words)
    {
        var names = new SteelNames(words, member);
        var answer = asked switch
        {
            "section" => names.Section,
            "bars" when member.Checked is not null => names.Bars,
            "stirrups" when member.Checked is not null => names.AllTies,
            _ => Text.Empty,
        };
        return answer.IsEmpty ? answer : Text.Join(": ", [member.Book.Part ?? "", answer]);
    }

    public override IProjectTopic? TopicOf(Calculation calculation) => new ColumnsOfProject(calculation);
}
