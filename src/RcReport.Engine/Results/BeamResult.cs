using RcReport.Engine.Analysis;
using RcReport.Engine.Basis;
using RcReport.Engine.Checks;
using RcReport.Engine.Design;
using RcReport.Engine.Detailing;
using RcReport.Engine.Input;
using RcReport.Engine.Sections;

namespace RcReport.Engine.Results;

/// <summary>A calculated beam: its steps and checks, its bars, and what its figures are drawn from.</summary>
internal sealed class BeamResult
{
    public BeamResult(Beam beam)
    {
        Beam = beam;
        Book.Warnings.AddRange(beam.Warnings.Distinct());
        var materials = new MaterialSteps(Book, beam);
        var shape = beam.Section ?? new Sizing(Book, beam, materials).Record();
        Prepared = PreparedBeam.Record(Book, beam, shape, materials);

        var design = IsDesigned || beam.Zones.Values.Any(zone => zone.Stirrups is { IsNone: false, Spacing: null }) ? Designer.Design(Prepared) : new(Prepared, new(default, default));
        Cages = design.Cages;
        var checks = new BeamChecks(Book, Prepared, Cages);
        Layouts = Cages.ToDictionary(zone => zone.Key, zone => Prepared.LayoutOf(zone.Key, zone.Value));
        Deflections = checks.Deflections;
        if (IsDesigned && design.Failures.Count > 0 && Worksheet.Governing(Book.Checks.Where(check => design.Failures.Any(failure => failure.Id == check.Id))) is { } governing)
        {
            var larger = beam.Section is null ? null : SectionSearch.Larger(beam, shape);
            Book.Warn(larger is null ? "warnings.no_design" : "warnings.no_design_try", governing, larger ?? shape);
        }

        if (Line is { } line)
        {
            WarnOfCostlyStiffness(checks);
            Schedule = Cages.Values.All(cage => cage.HasSizes) ? new BarSchedule(checks.Zones, line, checks.Anchorage, checks.Shears).Build() : null;
            Detailing.Quantities.Record(Book, Prepared, line, Schedule);
            Capacities =
            [
                .. line.Sites.Select(site => new CapacityView(
                    site.Span.Index, site.From, site.To, checks.Zones.Strength(site.Zone, Face.Bottom)?.PhiMn.Value,
                    checks.Zones.Strength(site.Zone, Face.Top)?.PhiMn.Value, checks.Shears.GetValueOrDefault(site)?.PhiVn.Value, checks.Shears.GetValueOrDefault(site)?.Vu.Value)),
            ];
        }
    }

    public Beam Beam { get; }

    public Worksheet Book { get; } = new();

    public PreparedBeam Prepared { get; }

    /// <summary>Null for given forces.</summary>
    public LineDemand? Line => Prepared.Demand as LineDemand;

    /// <summary>The steel of each zone, from left to right.</summary>
    public IReadOnlyDictionary<Place, Cage> Cages { get; }

    public IReadOnlyDictionary<Place, BarLayout> Layouts { get; }

    public IReadOnlyList<DeflectedSpan> Deflections { get; }

    public IReadOnlyList<CapacityView> Capacities { get; } = [];

    /// <summary>Null for given forces, and where an area stands for bars.</summary>
    public Schedule? Schedule { get; }

    public IReadOnlyList<ReferenceComparison> References { get; private set; } = [];

    /// <summary>The program chose some of the main bars.</summary>
    public bool IsDesigned => Beam.Zones.Values.Any(zone => zone.Top.Layers is null || zone.Bottom.Layers is null || zone.Side.Layers is null);

    public Check Governing => Worksheet.Governing(Book.Checks)!;

    public Status Status => !Governing.Holds ? Status.Fail : Book.IsIncomplete ? Status.Incomplete : Status.Pass;

    /// <summary>Sets the user's reference values beside their steps, and reports those that name none.</summary>
    public void CompareReferences(Reading reading)
    {
        var steps = Beam.References.Count == 0 ? [] : Book.Steps.ToList();
        ReferenceComparison Compare(ReferenceValue reference) => steps.Find(step => step.Id == reference.StepId) is { } step
            ? new(step, ReferenceValues.In(reference, step.Unit))
            : throw new InputException(reference.Location, new("errors.unknown_step", reference.StepId, Beam.Id, Words.Nearest(reference.StepId, [.. steps.Select(one => one.Id)])));
        References = [.. Beam.References.Select(reference => reading.Try(() => Compare(reference))).OfType<ReferenceComparison>()];
    }

    private void WarnOfCostlyStiffness(BeamChecks checks)
    {
        const double NearLimit = 0.85;
        foreach (var check in Book.Checks.Where(check => check.Remedy.Kind == RemedyKind.Stiffer && check.Ratio > NearLimit && Beam.Zones[check.Remedy.Zone][check.Remedy.Face].Layers is null))
        {
            if (checks.Zones.Strength(check.Remedy.Zone, check.Remedy.Face) is { } strength && strength.Steel.TensionRows.Count() > 1 && strength.Steel.As.Value > 2 * strength.AsReq.Value)
            {
                Book.Warn("warnings.deflection_steel", check.Group.Place);
            }
        }
    }
}
