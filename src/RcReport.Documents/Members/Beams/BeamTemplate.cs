using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Concrete;
using RcReport.Engine.Imports.Groups;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>What beam.sbn and type.sbn place, for a beam of its own or for a part of a floor or a frame.</summary>
internal sealed class BeamTemplate(BeamResult result, Printing printing) : BendingTemplate(result, printing)
{
    private readonly BeamResult result = result;

    protected override string Name =>
        Role switch
        {
            { Topic: not null } => "beam_working",
            { IsBrief: true } when result.Line is not null => "tie_beam",
            { IsBrief: true } => "type",
            _ => "beam",
        };

    protected override Text Scope =>
        result.Beam.GivesCapacity
            ? Words["sheet.capacity", Edition, Text.Join("; ", result.Strengths.Select(Words.Of))]
            : base.Scope;

    protected override bool TrimsLessons => true;

    protected override IReadOnlyDictionary<Place, ZoneRequest> RequestedSteel => result.Beam.Zones;

    private BeamTables Tables => new(Words, result, Steps);

    private SectionFigures Sections => new(Typesetter);

    /// <summary>Null unless the forces come from another program's table.</summary>
    private ImportedForces? Import => result.Origin as ImportedForces;

    private bool IsPlainRectangle => result.Prepared.Section.Shape is WebShape { IsRectangle: true, Voids: [] };

    protected override void Describe(TemplateModel model)
    {
        var line = result.Beam.Line;
        var flexureSteps = result.Book.Family("flexure").SelectMany(group => group.Steps);
        model.Value("has_spans", result.Line is not null);
        model.Value("gives_capacity", result.Beam.GivesCapacity);
        model.Value("is_determinate", line is { Spans.Count: 1, IsDeterminate: true });
        model.Value("uses_coefficients", line is { UsesCoefficients: true });
        model.Value("redistribution", line is { Redistribution: > 0 } ? 100 * line.Redistribution : null);
        model.Value("imported", Import is null ? null : ImportTables.Describe(Words, Import));
        model.Value("system", result.Beam.Seismic?.System.ToString());
        model.Value("supports", Tables.Supports());
        model.Value("is_waived", flexureSteps.Any(step => step.Name == "As_waived"));
        model.Value("type_name", result.Book.Part);
        model.Value("topic", Role?.Topic);
        model.Function("moments_of_type", _ => new Figure(
            [.. Drawings("moments", null)],
            Text.Join(": ", [result.Title, Words["figures.moments"]])
        ));
        model.Function("reaction_working", _ => Tables.ReactionWorking());
    }

    protected override Table? Table(string name) =>
        name switch
        {
            "reactions" => Tables.Reactions(),
            "origins" when Import is not null => ImportTables.Origins(Words, Import),
            "forces" when !result.Beam.GivesCapacity => Tables.Forces(),
            "schedule" => new BarTables(Typesetter, result).Sections(),
            "bending" when result.Schedule is { } schedule => new BarListTable(Typesetter, schedule).WithShapes(),
            _ => null,
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name switch
        {
            "outline" when !IsPlainRectangle => [Sections.Outline(result.Prepared.Section)],
            "given_section" when result.Beam.Section is not null => GivenSection(),
            "given_loads" => [new LoadFigure(NewElevation(), result.Line!.Analysis.Loads) { HasValues = false }.Draw()],
            "conjugate" => [ConjugateFigure.Draw(Typesetter, group!.Conjugate!)],
            "loads" => [new LoadFigure(NewElevation(), result.Line!.Analysis.Loads).Draw()],
            "envelopes" => Envelopes(),
            "moments" when result.Prepared.Demand.Outlines is not null =>
            [
                new MomentFigure(NewElevation(), result).Draw(),
            ],
            "deflection" when result.Deflections.Count > 0 =>
            [
                DeflectionFigure.Draw(NewElevation(), result.Deflections),
            ],
            "bars" when result.Schedule is { } schedule =>
            [
                BarFigures.Along(Typesetter, BeamProfile.Of(result), schedule),
            ],
            "strains" when group!.Strains is { } strains => [Sections.Strains(strains, result.Layouts[group!.Zone])],
            "tube" => Tube(group!),
            "sway" => SwayFigure.Draw(Typesetter, group!),
            _ => [],
        };

    protected override Text PlaceOf(LoadRow load)
    {
        var isOnAllSpans =
            load.Where is IReadOnlyList<Place> { Count: > 1 } places
            && places[0].Kind == PlaceKind.Span
            && places.Count == result.Beam.Line!.Spans.Count;
        return isOnAllSpans ? Words["sheet.all_spans"] : base.PlaceOf(load);
    }

    /// <summary>Each figure draws on an elevation of its own.</summary>
    private Elevation NewElevation() => new(Typesetter, BeamProfile.Of(result));

    /// <summary>The bars are shown only where all are given, and the outline where the bars' figure does not say it all.</summary>
    private List<Illustration> GivenSection()
    {
        var areBarsGiven = !result.Beam.LeavesBarsOpen && result.Cages.Values.All(cage => cage.HasSizes);
        List<Illustration> figures = [];
        if (!areBarsGiven || !IsPlainRectangle)
        {
            figures.Add(Sections.Outline(result.Prepared.Section, withCentroid: false));
        }

        if (areBarsGiven)
        {
            figures.Add(Sections.Cage(result.Layouts.Values.First()));
        }

        return figures;
    }

    private List<Illustration> Envelopes()
    {
        List<Illustration> figures =
        [
            new MomentFigure(NewElevation(), result).Draw(),
            new ForceFigures(NewElevation(), result).Shears(),
        ];
        if (result.Line!.HasTorque)
        {
            figures.Add(new ForceFigures(NewElevation(), result).Torques());
        }

        return figures;
    }

    /// <summary>Torsion that may be neglected has no check, and no figure.</summary>
    private List<Illustration> Tube(Group group)
    {
        var tube = group.Checks.Any() ? Sections.Tube(result.Layouts[group.Zone]) : null;
        return tube is null ? [] : [tube];
    }
}
