using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>
/// Designs the worst rib of each direction as a beam: without stirrups if it can, then with wider ends, and only then
/// with stirrups.
/// </summary>
internal sealed class RibDesign(
    Floor floor,
    Beam common,
    RibSteps ribs,
    RibStiffness stiffness,
    IReadOnlyList<LoadCase> cases
)
{
    /// <summary>The width of a widened end is a multiple of this, in mm.</summary>
    private const double WidthModule = 25;

    /// <summary>A widened end is at most this many times as wide as the rib.</summary>
    private const double MaximumWidening = 2;

    /// <summary>The shorter way comes first: where ribs cross, the bars of the longer way lie inside its bars.</summary>
    public List<RibType> Design(FloorAnalysis analysis)
    {
        if (AreBothWaysAlike())
        {
            return [DesignBothWays(analysis)];
        }

        List<RibType> types = [];
        var crossingBar = 0.0;
        foreach (var axis in floor.Axes.OrderBy(floor.SizeAlong))
        {
            var design = DesignRib(analysis, [axis], crossingBar);
            types.Add(new RibType([axis], design));
            crossingBar = LargestBar(design);
        }

        return types;
    }

    private static double LargestBar(BeamResult design)
    {
        var bars = design.Cages.Values.SelectMany(cage => cage.MainBars);
        return bars.Select(set => set.Size.Diameter).DefaultIfEmpty().Max();
    }

    /// <summary>The failed checks that stirrups would mend.</summary>
    private static IEnumerable<Check> StirrupFailures(BeamResult design) =>
        design.Book.Checks.Where(check =>
            check.Fails
            && (
                check.Group.Family is CheckedShear.ShearFamily or CheckedShear.TorsionFamily
                || check.Name == Flexure.TiesCheck
                || check.Group.Family == HighStrengthBars.Family
            )
        );

    /// <summary>Wider ends mend shear at the supports, and nothing else.</summary>
    private static bool NeedsOnlyWiderEnds(BeamResult design)
    {
        static bool IsEndShear(Check check) =>
            check.Group.Family == CheckedShear.ShearFamily && check.Group.Zone.Kind != PlaceKind.Span;
        var failures = StirrupFailures(design).ToList();
        return failures.Count > 0 && failures.TrueForAll(IsEndShear);
    }

    /// <summary>Both ways of a square waffle share a design, unless their edges differ or the user tells them apart.</summary>
    private bool AreBothWaysAlike()
    {
        var isSquareWaffle = floor.IsWaffle && floor.SizeX.Value == floor.SizeY.Value;
        var hasLikeEdges = floor.EndsOf(Axis.X) == floor.EndsOf(Axis.Y);
        var isToldApart = floor.Types.ContainsKey("X") || floor.Types.ContainsKey("Y");
        return isSquareWaffle && hasLikeEdges && !isToldApart;
    }

    /// <summary>The design crosses its own bars, so it is repeated until they stop growing.</summary>
    private RibType DesignBothWays(FloorAnalysis analysis)
    {
        var crossingBar = 0.0;
        var design = DesignRib(analysis, PlanAxes.Both, crossingBar);
        while (LargestBar(design) > crossingBar)
        {
            crossingBar = LargestBar(design);
            design = DesignRib(analysis, PlanAxes.Both, crossingBar);
        }

        return new RibType(PlanAxes.Both, design);
    }

    private BeamResult DesignRib(FloorAnalysis analysis, IReadOnlyList<Axis> axes, double crossingBar)
    {
        var name = string.Concat(axes);
        var rib = AsBeam(analysis, axes, name) with { Crossing = crossingBar };
        if (rib.EndWidth < ribs.MeanWidth.Value || rib.EndWidth > ribs.Spacing.Value)
        {
            throw new InputException(floor.Types[name].Location, new("errors.end_width"));
        }

        // A rib that is wholly given is checked as it stands.
        var areStirrupsOpen = rib.Zones.Values.All(zone => zone.Stirrups == new StirrupRequest());
        var isDesignWithoutStirrups = rib.Zones.Values.All(zone =>
            zone is { Stirrups.IsNone: true, Bottom.Layers: null }
        );
        var mayChooseEnds = rib.EndWidth is null && (areStirrupsOpen || isDesignWithoutStirrups);
        if (!mayChooseEnds)
        {
            return new BeamResult(rib, name);
        }

        var bareZones = rib.Zones.ToDictionary(
            zone => zone.Key,
            zone => zone.Value with { Stirrups = new(IsNone: true) }
        );
        var bare = rib with { Zones = bareZones };
        var design = DesignWithoutStirrups(bare, name);
        if (!StirrupFailures(design).Any())
        {
            return design;
        }

        return new BeamResult(areStirrupsOpen ? rib : bare, name);
    }

    /// <summary>Widens a joist's ends step by step, for as long as that may help. The result may still fail.</summary>
    private BeamResult DesignWithoutStirrups(Beam bare, string name)
    {
        var design = new BeamResult(bare, name);
        var maximumWidth = Math.Min(ribs.Spacing.Value, MaximumWidening * ribs.MeanWidth.Value);
        var width = (Math.Floor(ribs.MeanWidth.Value / WidthModule) + 1) * WidthModule;
        while (ribs.IsJoist && width <= maximumWidth && NeedsOnlyWiderEnds(design))
        {
            design = new BeamResult(bare with { EndWidth = width }, name);
            width += WidthModule;
        }

        return design;
    }

    /// <summary>One beam with the worst forces of all the ribs along the axes.</summary>
    private Beam AsBeam(FloorAnalysis analysis, IReadOnlyList<Axis> axes, string name)
    {
        var axis = axes[0];
        var span = floor.SizeAlong(axis);
        var shorterSpan = floor.Axes.Min(floor.SizeAlong);
        var served = analysis.Deflections.Service(axes);
        var service = new SpanService(shorterSpan, stiffness.Inertia(axis).Value, served, floor.Deflection, cases);

        var pieces = analysis.PiecesAlong(axes);
        var stations = DesignForces.Of(pieces, span, floor.EndZoneAlong(axis), axialLimit: double.PositiveInfinity);
        var forces = new GivenForces(stations)
        {
            ClearSpan = span,
            Service = service,
            SupportZone = floor.EndZoneAlong(axis),
        };

        // The edges have no width, and every bar stops in them.
        var edge = new SpanEnd(Width: 0, IsFree: false, BarsStop: true);
        return common with
        {
            Section = stiffness.ShapeOf(axis),
            Forces = forces with { Outline = TypeOutline.Of(pieces, forces, edge, edge) },
            Zones = floor.ZonesOf(name, common.Zones),
            EndWidth = floor.Types.GetValueOrDefault(name)?.EndWidth,
            IsDeterminate = !floor.IsWaffle && floor.EndsOf(axis) == (SupportKind.Pin, SupportKind.Pin),
            HasCompatibilityTorsion = true,
        };
    }
}
