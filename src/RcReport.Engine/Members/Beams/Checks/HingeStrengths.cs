using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// The moments at which the ends of a frame's beams yield: Mpr in a special frame, and Mn in an intermediate one.
/// They make a demand, so they count what strength leaves out: the side bars, and compression that Vc counts on.
/// </summary>
/// <param name="zones">The checked bars.</param>
/// <param name="isSpecial">The frame is special.</param>
/// <param name="source">The clause on the frame's design shear.</param>
internal sealed class HingeStrengths(CheckedZones zones, bool isSpecial, Source source)
{
    public const string Family = "hinge";
    public const string ProbableMomentStep = "Mpr";

    private const int BarsInPair = 2;

    /// <summary>A force this little short of a limit, as a share of it, reaches it.</summary>
    private const double ForceTolerance = 1e-6;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Dictionary<(CageSteps Cage, Face Tension, double Compression), Step> recorded = [];

    /// <summary>The name of a hinge's moment on the sheet.</summary>
    public string Name => isSpecial ? ProbableMomentStep : "Mn";

    /// <summary>The strength of a hinge, recorded once for each cage. Axial tension is left out, since it would lower the shear.</summary>
    public Step Record(Place zone, Face tension)
    {
        var strength = zones.Strength(zone, tension)!;
        var hasSideBars = zones.Cages[zone].Side is not null;
        var hasOneFlange = WiderSection(tension) is null;
        if (!isSpecial && !hasSideBars && hasOneFlange && beam.Demand.Axial(zone).Least >= 0)
        {
            return strength.Mn;
        }

        var compression = CompressionAt(zone);
        var key = (strength.Steel.Cage, tension, compression);
        if (!recorded.TryGetValue(key, out var moment))
        {
            moment = RecordMoment(zone, strength.Steel, compression);
            recorded[key] = moment;
        }

        return moment;
    }

    private Step RecordMoment(Place zone, SteelSteps main, double compression)
    {
        var sheet = zones.Book.Open(zone, main.Tension == Face.Top ? "hinge_neg" : "hinge_pos", Family);
        sheet.Group.Tension = main.Tension;
        sheet.Group.Caption = main.Tension.Bending(zone);

        List<SteelRow> rows = [.. main.Rows, .. RecordSideBars(sheet, zone, main)];
        var steel = new SteelSteps(
            main.Cage,
            main.Tension,
            isSpecial ? AtProbableYield(sheet, rows) : rows,
            main.As,
            main.D
        );
        if (WiderSection(main.Tension) is { } wider)
        {
            return RecordWithFlangeOf(wider, sheet, steel, compression);
        }

        var section = new NominalStrength(sheet, beam, steel);
        if (compression == 0 || !IsStrongerUnder(compression, steel))
        {
            return section.Record(name: Name).Mn;
        }

        sheet.Remark("remarks.hinge_with_compression");
        var pu = sheet.Solved("Pu", compression, Unit.KN, Source.Statics, []);
        return section.RecordUnderCompression(pu, Name).Mn;
    }

    /// <summary>
    /// The greatest axial compression, N, where there is always enough for Vc to count on; otherwise 0.
    /// Past the limit for a beam the member fails as a column, so no more than that is taken.
    /// </summary>
    private double CompressionAt(Place zone)
    {
        var axial = beam.Demand.Axial(zone);
        var area = beam.Section.Main.Area;
        var keepingVc = beam.Code.Seismic.CompressionKeepingConcreteShear(area, beam.Materials.Fc);
        if (!isSpecial || axial.Least <= 0 || axial.Least < keepingVc.Value * (1 - ForceTolerance))
        {
            return 0;
        }

        return Math.Min(axial.Most, beam.Code.Flexure.MaximumAxialCompression(beam.Materials.Fc, area).Value);
    }

    /// <summary>The widest section among the beams that share the design, where its flange is the compressed face.</summary>
    private WebShape? WiderSection(Face tension) =>
        beam.Beam.Forces?.WidestSection is { } widest && widest[tension.Opposite()] is not null ? widest : null;

    /// <summary>A wider flange makes a stronger hinge, and so a greater shear.</summary>
    private Step RecordWithFlangeOf(WebShape wider, Sheet sheet, SteelSteps steel, double compression)
    {
        var compressed = steel.Tension.Opposite();
        var profile = CrossSection.Of(wider).From(compressed);
        var trial = new TrialSection(beam, profile, steel.D.Value, steel.Outermost.Depth.Value, steel.Fy.Value);
        var state = new[] { 0, compression }
            .Select(axial => trial.Solve(steel.Layers(), tension: -axial))
            .MaxBy(one => one.Mn);

        sheet.Remark("remarks.hinge_with_widest_flange");
        var bf = sheet.Solved("bf", wider[compressed]!.Width!.Value.Value, Unit.Mm, Source.Geometry, []);
        var strains = beam.Code.Cite(FlexureRules.StrainCompatibilityClause);
        var c = sheet.Solved(NominalStrength.AxisStep, state.C, Unit.Mm, strains, [bf, steel.As, steel.Fy]);
        return sheet.Solved(
            Name,
            state.Mn,
            Unit.KNm,
            beam.Code.Cite(FlexureRules.FlexuralStrengthClause),
            [c, steel.D]
        );
    }

    /// <summary>Compression weakens a section whose steel does not yield.</summary>
    private bool IsStrongerUnder(double compression, SteelSteps steel)
    {
        var trial = new TrialSection(beam, steel.Profile, steel.D.Value, steel.Outermost.Depth.Value, steel.Fy.Value);
        return trial.Solve(steel.Layers(), tension: -compression).Mn > trial.Solve(steel.Layers(), tension: 0).Mn;
    }

    /// <summary>Each pair of side bars as a layer. All are taken to be anchored in the column.</summary>
    private List<SteelRow> RecordSideBars(Sheet sheet, Place zone, SteelSteps main)
    {
        if (zones.Cages[zone].Side is not { } side)
        {
            return [];
        }

        sheet.Remark("remarks.hinge_with_side_bars");
        var isGiven = beam.Beam.Zones[zone].Side.Layers is not null;
        var db = sheet.Provided("db_side", side.Size.Diameter, Unit.Mm, isGiven);
        var pair = new Layer([new BarSet(BarsInPair, side.Size)]);
        var area = sheet.Step("As_side", BarsInPair * Pi * Sq(db) / 4, Source.Geometry);

        var layout = main.Cage.Layout;
        var compressed = main.Tension.Opposite();
        List<SteelRow> rows = [];
        foreach (var (i, belowTop) in layout.SideBars.Select(bar => bar.Centre.Y).Distinct().Index())
        {
            var placed = new PlacedLayer(compressed, pair, belowTop, Room: default);
            var layer = new LayerSteps(placed, $"_side{i + 1}", new("captions.side_pair", i + 1), [], []);
            var layerSheet = sheet.For(layer.Suffix, layer.Caption);
            var depth = layerSheet.Solved(
                "d",
                layout.DepthFrom(compressed, placed),
                Unit.Mm,
                Source.Geometry,
                [main.D]
            );
            rows.Add(new SteelRow(layer, area, depth, beam.Materials.YieldOf(side.Size)));
        }

        return rows;
    }

    /// <summary>The same bars, with each grade at its probable yield stress.</summary>
    private List<SteelRow> AtProbableYield(Sheet sheet, List<SteelRow> rows)
    {
        Dictionary<Expr, Step> probable = [];
        foreach (var row in rows)
        {
            if (!probable.ContainsKey(row.Yield))
            {
                var gradeSheet = probable.Count == 0 ? sheet : sheet.For(probable.Count + 1);
                probable[row.Yield] = gradeSheet.Step("fpr", beam.Code.Seismic.ProbableYield(row.Yield), source);
            }
        }

        return rows.ConvertAll(row => row with { Yield = probable[row.Yield] });
    }
}
