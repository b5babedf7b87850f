using System.Text.Json.Nodes;
using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>Presents a beam, whether it is typed, imported, or a part of a floor or a frame.</summary>
internal class BeamPresenter : Presenter<BeamResult>
{
    public override IReadOnlyList<string> TemplateNames => ["beam", "type", "beam_working", "tie_beam"];

    public override IReadOnlyList<string> TableNames => ["schedule", "bending", "reactions", "forces", "origins"];

    public override MemberTemplate TemplateOf(BeamResult member, Printing printing) =>
        new BeamTemplate(member, printing);

    public override SummaryRow SummaryOf(BeamResult member, Phrasebook words)
    {
        var stirrups = StirrupsOf(member).MaxBy(stirrups => stirrups.Legs * stirrups.Size.Area / stirrups.Spacing);
        return new(
            words.Of(member.Prepared.Section.Shape),
            BarTables.Layers(words, HeaviestBars(member, Face.Top)),
            BarTables.Layers(words, HeaviestBars(member, Face.Bottom)),
            stirrups is null ? "–" : words.Of(stirrups)
        );
    }

    public override DesignBasis BasisOf(BeamResult member)
    {
        var materials = member.Prepared.Materials;
        var stirrupYields = StirrupsOf(member).Select(stirrups => materials.StirrupYieldOf(stirrups.Size));
        var weakestStirrup = stirrupYields.MinBy(yield => yield.Value);
        var used = new UsedMaterials(
            member.Identity.Code.Name,
            materials.Fc.Value,
            materials.Fy.Value,
            weakestStirrup?.Value,
            materials.Cover.Value
        );
        return new(used, member.Line is null ? ForceSource.Given : ForceSource.Spans) { Subject = Subject.Beams };
    }

    public override ISchedules? SchedulesOf(BeamResult member, Typesetter typesetter) =>
        new BarTables(typesetter, member);

    /// <summary>The schedule with its sections, the elevation, and the bars to be bent.</summary>
    public override IReadOnlyList<CadDetail> DrawingsOf(BeamResult member, Typesetter typesetter)
    {
        var words = typesetter.Words;
        var tables = new BarTables(typesetter, member);
        var sections = tables.DifferentSections;

        // The first column holds the headings.
        Sketch SectionIn(int column) => SectionDetail.Draw(typesetter, sections[column - 1].Layout);

        var schedule = TableDetail.Draw(typesetter, tables.Sections(), SectionIn);
        List<CadDetail> details = [new(words["drawing.schedule"], schedule)];
        if (member.Line is not null || member.Schedule is not null)
        {
            var elevation = new ElevationDetail(typesetter, BeamProfile.Of(member), member.Schedule).Draw();
            var note = member.Schedule is null ? Text.Empty : words["drawing.layers"];
            details.Add(new(words["drawing.elevation"], elevation) { Note = note });
        }

        if (tables.Bending() is { } bending)
        {
            details.Add(new(words["sheet.bending"], TableDetail.Draw(typesetter, bending)));
        }

        return details;
    }

    /// <summary>The section in the first span, and the elevation with its loads.</summary>
    public override IReadOnlyList<Illustration> PreviewOf(BeamResult member, Typesetter typesetter)
    {
        var layout = member.Layouts.OrderByDescending(zone => zone.Key.Kind == PlaceKind.Span).First().Value;
        List<Illustration> figures = [new SectionFigures(typesetter).Cage(layout)];
        if (member.Line is not null)
        {
            figures.Add(
                new LoadFigure(new Elevation(typesetter, BeamProfile.Of(member)), member.Line.Analysis.Loads).Draw()
            );
        }

        return figures;
    }

    public override IReadOnlyList<Illustration> OutlineOf(
        BeamResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    )
    {
        List<Illustration> figures = [];
        if (isTyped("section"))
        {
            figures.Add(new SectionFigures(typesetter).Outline(member.Prepared.Section, withCentroid: false));
        }

        if (isTyped("spans") && member.Line is not null)
        {
            figures.Add(
                new LoadFigure(new Elevation(typesetter, BeamProfile.Of(member)), member.Line.Analysis.Loads)
                {
                    HasValues = false,
                }.Draw()
            );
        }

        return figures;
    }

    public override JsonObject JsonOf(BeamResult member) => BeamJson.Of(member);

    public override bool LeavesOpen(BeamResult member, string asked) => BeamAnswers.LeavesOpen(member, asked);

    public override Text AnswerTo(BeamResult member, string asked, Phrasebook words) =>
        BeamAnswers.To(member, asked, words);

    public override IProjectTopic? TopicOf(Calculation calculation) => null;

    private static IEnumerable<Stirrups> StirrupsOf(BeamResult beam) =>
        beam.Cages.Values.Select(cage => cage.Stirrups).OfType<Stirrups>();

    private static IReadOnlyList<Layer> HeaviestBars(BeamResult beam, Face face) =>
        beam.Layouts.Values.MaxBy(layout => layout.On(face).Sum(layer => layer.Area))!.Cage[face];
}
