using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Concrete;
using RcReport.Engine.Imports;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Floors;

namespace RcReport.Documents.Members.Beams;

/// <summary>What beam.sbn places, for a beam of its own or for a part of a floor or a frame.</summary>
internal sealed class BeamTemplate(BeamResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly BeamResult result = result;

    /// <summary>The floor or the frame that it is a part of.</summary>
    public MemberResult? Owner { get; init; }

    /// <summary>Another type shows the same working, so this one has tables alone.</summary>
    public bool IsBrief { get; init; }

    protected override string Name => IsBrief ? "type" : "beam";

    protected override Text Subtitle =>
        Owner is null
            ? base.Subtitle
            : Words[
                Owner is FloorResult ? "captions.ribs_along" : "captions.beams_along",
                result.Book.Part!.Where(char.IsLetter).Select(axis => axis.ToString())
            ]
                .Capitalised();

    private BeamTables Tables => new(Words, result, Steps);

    protected override void Describe(TemplateModel model)
    {
        model.Value("has_spans", result.Line is not null);
        model.Value("is_determinate", result.Beam.Line is { Spans.Count: 1, IsDeterminate: true });
        model.Value("uses_coefficients", result.Beam.Line is { UsesCoefficients: true });
        model.Value(
            "redistribution",
            result.Beam.Line is { Redistribution: > 0 } line ? 100 * line.Redistribution : null
        );
        model.Value("imported", result.Origin is ImportedForces import ? ImportTables.Describe(Words, import) : null);
        model.Value("system", result.Beam.Seismic?.System.ToString());
        model.Value("supports", Tables.Supports());
        model.Value(
            "is_waived",
            result.Book.Groups.Exists(group =>
                group.Family == "flexure" && group.Steps.Any(step => step.Name == "As_waived")
            )
        );
        model.Function("reaction_working", _ => Tables.ReactionWorking().ToList());
    }

    protected override Table? Table(string name) =>
        name switch
        {
            "reactions" => Tables.Reactions(),
            "origins" => result.Origin is ImportedForces import ? ImportTables.Origins(Words, import) : null,
            "forces" => Tables.Forces(),
            "schedule" => new BarTables(Type, result).Schedule(),
            "bending" => new BarTables(Type, result).Bending(),
            _ => null,
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group)
    {
        Elevation View() => new(Type, result);
        var (sections, section) = (new SectionFigures(Type), result.Prepared.Section);
        return name switch
        {
            "outline" => section.Shape is WebShape { IsRectangle: true, Voids: [] } ? [] : [sections.Outline(section)],
            "given_section" => result.Beam.Section is null
                ? []
                :
                [
                    .. !result.Beam.LeavesBarsOpen
                    && result.Cages.Values.All(cage => cage.HasSizes)
                    && section.Shape is WebShape { IsRectangle: true, Voids: [] }
                        ? []
                        : new[] { sections.Outline(section, withCentroid: false) },
                    .. result.Beam.LeavesBarsOpen || !result.Cages.Values.All(cage => cage.HasSizes)
                        ? []
                        : result.Layouts.Values.Take(1).Select(layout => sections.Cage(layout)),
                ],
            "given_loads" => [new LoadFigure(View()) { HasValues = false }.Draw()],
            "conjugate" => [ConjugateFigure.Draw(Type, group!.Conjugate!)],
            "loads" => [new LoadFigure(View()).Draw()],
            "envelopes" =>
            [
                new ForceFigures(View()).Moments(),
                new ForceFigures(View()).Shears(),
                .. result.Line!.HasTorque ? [new ForceFigures(View()).Torques()] : Array.Empty<Illustration>(),
            ],
            "deflection" => result.Deflections.Count == 0 ? [] : [new ForceFigures(View()).Deflections()],
            "bars" => result.Schedule is { } schedule ? [BarFigures.Along(View(), schedule)] : [],
            "strains" => group!.Strains is { } strains ? [sections.Strains(strains, result.Layouts[group!.Zone])] : [],
            "tube" => group!.Checks.Any() && sections.Tube(result.Layouts[group.Zone]) is { } tube ? [tube] : [],
            "sway" => SwayFigure.Draw(Type, group!),
            _ => [],
        };
    }
}
