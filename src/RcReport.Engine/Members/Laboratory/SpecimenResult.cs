using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>What is predicted for a test beam, beside what was measured. No strength is reduced and no load is factored.</summary>
internal sealed class SpecimenResult : MemberResult
{
    /// <summary>Works the specimen, stage by stage, in the order of its sheet.</summary>
    public SpecimenResult(Specimen specimen)
        : base(specimen.Basis)
    {
        Specimen = specimen;
        var basis = AsBeam(specimen);
        var materials = new MaterialSteps(Book, basis, basis.MaterialUse);
        var rig = TestRig.Record(Book.Open(SpanSteps.Family), specimen);
        var beam = RecordSection(basis, materials, rig);
        var cage = RecordCage(beam);
        Layout = cage.Layout;

        var weight = SpecimenWeight.Record(Book.Open("specimen", "weight"), specimen, beam, rig);
        Density = weight.Density;
        var bending = RecordBending(beam, cage, rig);
        var prediction = new SpecimenLoads(Book.Open("specimen"), specimen, beam, rig, weight.Moment);
        var loads = prediction.Record(bending.Cracked.Mcr, bending.My, bending.Mn, bending.Steel, StirrupsOf(basis));

        var deflections = new SpecimenDeflections(specimen, beam, rig, bending.Cracked, weight.Moment);
        var comparison = deflections.Record(Book, loads);
        Load = comparison.Load;
        Gauges = comparison.Gauges;
    }

    public Specimen Specimen { get; }

    /// <summary>Where its bars lie in its section.</summary>
    public BarLayout Layout { get; }

    /// <summary>Mass over outer volume; null where the mass is not given.</summary>
    public double? Density { get; }

    /// <summary>The load (N) that deflections are compared at.</summary>
    public double Load { get; }

    public IReadOnlyList<GaugeResult> Gauges { get; }

    protected override void RuleOnClauses(ClauseRegister register) => register.ListWhatIsCited();

    /// <summary>The specimen as a beam of one span with no forces, so that the steps of a beam's section can be used.</summary>
    private static Beam AsBeam(Specimen specimen)
    {
        // A specimen that was weighed needs no unit weight.
        var needsUnitWeight = specimen.HasSelfWeight && specimen.Mass is null;
        var line = new BeamLine([specimen.Length], [new(SupportKind.Pin), new(SupportKind.Pin)], [])
        {
            SelfWeight = needsUnitWeight ? SelfWeight.Whole : SelfWeight.None,
        };
        var noForces = new SectionForces(Moments: [], Shear: null, Torsion: null, Axial: null);
        var station = new StationForces(noForces, new Dictionary<LoadCase, SectionForces>());
        return specimen.Basis with { Line = line, Forces = new GivenForces([station]) };
    }

    /// <summary>Null unless both their size and their spacing are given.</summary>
    private static Stirrups? StirrupsOf(Beam basis) =>
        basis.Zones[Place.Member].Stirrups is { Size: { } size, Spacing: { } spacing } given
            ? new Stirrups(given.Legs ?? ClosedStirrup.Legs, size, spacing)
            : null;

    private PreparedBeam RecordSection(Beam basis, MaterialSteps materials, TestRig rig)
    {
        var section = new SectionSteps(Book, basis, basis.Section!, (rig.L, rig.L));
        var noDemand = new GivenDemand(new Worksheet(isDraft: true), basis);
        return new PreparedBeam(basis, materials, section, noDemand);
    }

    private CageSteps RecordCage(PreparedBeam beam)
    {
        var stirrups = StirrupsOf(Specimen.Basis);
        var request = Specimen.Basis.Zones[Place.Member];
        var bars = new Cage(request.Top.Layers!, request.Bottom.Layers!)
        {
            Stirrups = stirrups,
            StirrupDiameter = request.Stirrups.IsNone ? 0 : stirrups?.Size.Diameter ?? Cage.UsualStirrup,
        };
        beam.Materials.WarnOfWeakerPlainBars(Book, [bars]);
        var cage = new CageSteps(Book, beam, Place.Member, bars);
        new BarFit(beam, cage).RefuseBarsOutside();
        return cage;
    }

    private Bending RecordBending(PreparedBeam beam, CageSteps cage, TestRig rig)
    {
        var flexure = Book.Open(Flexure.Family);
        var steel = SteelSteps.Record(flexure, beam, cage, Face.Bottom);
        var nominal = new NominalStrength(flexure, beam, steel).Record();

        var sheet = Book.Open("deflection", "cracked");
        var softest = beam.Section.Softest(0, rig.Length.Value);
        var cracked = CrackedSection.Record(sheet, beam, softest, Face.Bottom, steel, "");
        var barsYield = nominal.EpsT.Value >= nominal.EpsTy.Value;
        var my = barsYield ? MomentCurvature.YieldMoment(sheet, beam.Materials, cracked) : null;
        return new Bending(steel, cracked, my, nominal.Mn);
    }

    /// <summary>The section in sagging. <paramref name="My"/> is null where the concrete crushes before the bars yield.</summary>
    private sealed record Bending(SteelSteps Steel, CrackedSection Cracked, Step? My, Step Mn);
}
