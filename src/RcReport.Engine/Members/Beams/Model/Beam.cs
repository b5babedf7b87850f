using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>
/// A beam as read from the project file. It has a <see cref="Line"/> to analyse or <see cref="Forces"/> to check,
/// never both.
/// </summary>
internal sealed record Beam : MemberBasis, IMember
{
    /// <summary>How many fibres a moment-curvature analysis takes unless told.</summary>
    public const int UsualFibres = 200;

    public Beam(MemberBasis basis)
        : base(basis) { }

    Identity IMember.Identity => this;

    /// <summary>The cross-section; null where it is to be found by <see cref="Sizing"/>.</summary>
    public Shape? Section { get; init; }

    public SizingRequest? Sizing { get; init; }

    /// <summary>The spans, supports and loads; null where forces are given.</summary>
    public BeamLine? Line { get; init; }

    /// <summary>Forces from another analysis; null where the beam is analysed here.</summary>
    public GivenForces? Forces { get; init; }

    /// <summary>The bars and stirrups that the user gave, or left to design, in each zone.</summary>
    public IReadOnlyDictionary<Place, ZoneRequest> Zones { get; init; } = new Dictionary<Place, ZoneRequest>();

    /// <summary>Vc takes account of the tension steel and of Vu·d/Mu.</summary>
    public bool UsesDetailedShear { get; init; }

    /// <summary>The torque comes from the twist of adjoining members, and is not needed for equilibrium.</summary>
    public bool HasCompatibilityTorsion { get; init; }

    /// <summary>For given forces: whether the beam is statically determinate; null if not said.</summary>
    public bool? IsDeterminate { get; init; }

    /// <summary>
    /// Where it sways with a special frame of which it is no part: Cd, by which the earthquake in its forces is raised
    /// to that of the design displacement.
    /// </summary>
    public double? DriftFactor { get; init; }

    /// <summary>A rib within the code's limits for joists.</summary>
    public bool IsJoist { get; init; }

    /// <summary>A rib of a floor whose ribs run both ways.</summary>
    public bool IsInWaffle { get; init; }

    /// <summary>The width of a rib in its support zones, mm, where it is widened for shear.</summary>
    public double? EndWidth { get; init; }

    /// <summary>The diameter of crossing bars that lie between the main bars and each face, mm.</summary>
    public double Crossing { get; init; }

    /// <summary>The number of fibres for a moment-curvature analysis; null for none.</summary>
    public int? Fibres { get; init; }

    /// <summary>It has neither spans nor forces, so its sheet gives its strength and no verdict.</summary>
    public bool GivesCapacity => ReferenceEquals(Forces, GivenForces.None);

    /// <summary>Some of the main bars are for design to choose.</summary>
    public bool LeavesBarsOpen => Zones.Values.Any(zone => zone.LeavesBarsOpen);

    /// <summary>The load cases that act on the beam.</summary>
    public IReadOnlyList<LoadCase> Cases => [.. Enum.GetValues<LoadCase>().Where(Carries)];

    /// <summary>Which values of its materials the beam's sheet needs.</summary>
    public MaterialUse MaterialUse =>
        new()
        {
            IsWeighed = Line is { SelfWeight: not SelfWeight.None },
            IsJoist = IsJoist,
            Crossing = Crossing,
            StirrupSizes = [.. Zones.Values.SelectMany(zone => StirrupSizesFor(zone.Stirrups)), .. SharedStirrupSizes],
            HasPlainBars =
                Zones.Values.Any(zone => zone.UsesPlainBars)
                || Stock.Bars.Concat(SharedBarSizes).Any(size => size.IsPlain),
            NeedsModularRatio = Line is not null || Forces?.Service is not null || Fibres is not null,
        };

    /// <summary>It lies on the edge of the building, and so must hold together if it loses a support.</summary>
    public bool IsPerimeter => Line?.IsPerimeter ?? Forces?.IsPerimeter ?? false;

    /// <summary>
    /// The sections of all the beams that its bars run on into, its own among them, so that a bar has one place in
    /// them all. Empty for a beam that stands alone.
    /// </summary>
    public IReadOnlyList<Cage> SharedCages { get; init; } = [];

    private IEnumerable<BarSize> SharedBarSizes =>
        SharedCages.SelectMany(cage => cage.MainBars.Append(cage.Side)).OfType<BarSet>().Select(set => set.Size);

    private IEnumerable<BarSize> SharedStirrupSizes =>
        SharedCages.Select(cage => cage.Stirrups).OfType<Stirrups>().Select(stirrups => stirrups.Size);

    public IMember With(Edition code) => this with { Code = code };

    private bool Carries(LoadCase loadCase)
    {
        if (Line is null)
        {
            return Forces!.Stations.Any(station => station.ByCase.ContainsKey(loadCase));
        }

        var isSelfWeight = loadCase == LoadCase.D && Line.SelfWeight != SelfWeight.None;
        return isSelfWeight || Line.Loads.Any(load => load.Case == loadCase);
    }

    private IReadOnlyList<BarSize> StirrupSizesFor(StirrupRequest request) =>
        request switch
        {
            { IsNone: true } => [],
            { Size: { } size } => [size],
            _ => Stock.Stirrups,
        };
}
