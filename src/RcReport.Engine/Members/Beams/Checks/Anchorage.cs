using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The lengths that a bar needs.</summary>
/// <param name="Bar">The bar.</param>
/// <param name="Ld">To develop it straight, in tension.</param>
/// <param name="Ldh">To develop it with a hook.</param>
/// <param name="Lap">To lap it; null where the edition's rule is doubtful.</param>
internal sealed record BarLengths(AnchoredBar Bar, Step Ld, Step Ldh, Step? Lap)
{
    public Expr Db => Bar.Db;
}

/// <summary>Records the development, hook and lap lengths of each size of bar on each face, for its worst zone.</summary>
internal sealed class Anchorage
{
    /// <summary>By long practice, a plain bar needs this many times the length of a deformed one.</summary>
    private const double PlainBarFactor = 2;

    private readonly Dictionary<(Face?, BarSize), Bond> bonds = [];
    private readonly CheckedZones zones;
    private readonly IReadOnlyDictionary<ShearSite, ShearResult> shears;
    private readonly Dictionary<(Face, BarSize), BarLengths> lengths = [];

    public Anchorage(CheckedZones zones, IReadOnlyDictionary<ShearSite, ShearResult> shears)
    {
        this.zones = zones;
        this.shears = shears;
        RecordTable();
    }

    private PreparedBeam Beam => zones.Beam;

    private Edition Code => zones.Beam.Code;

    private Expr Lambda => Code.Anchorage.LightweightFactor(Beam.Materials.Lambda);

    /// <summary>The lengths of one size of bar at a face; null for a plain bar.</summary>
    public BarLengths? Of(Face face, BarSize size) => lengths.GetValueOrDefault((face, size));

    /// <summary>The lengths of the largest deformed bar at a face of a zone.</summary>
    public BarLengths? Largest(Place zone, Face face) =>
        zones.Cages[zone].Bars(face).Select(set => Of(face, set.Size)).MaxBy(bar => bar?.Db.Value);

    /// <summary>The lengths of the side bars; null where there are none, or they are plain.</summary>
    public BarLengths? OfSideBars { get; private set; }

    /// <summary>The lengths of one size of bar at a face, plain or deformed.</summary>
    public Bond BondOf(Face face, BarSize size) => BondOf((face, size), Of(face, size));

    public Bond BondOfSideBar(BarSize size) => BondOf((null, size), OfSideBars);

    /// <summary>The lap between deformed bars of two sizes at a face.</summary>
    public Expr LapBetween(Face face, BarSize larger, BarSize smaller)
    {
        var lap = Of(face, smaller)!.Lap ?? Mm(Math.Ceiling(BondOf(face, smaller).Lap));
        return Code.Anchorage.LapOfUnequalBars(Of(face, larger)!.Ld, lap);
    }

    /// <summary>ldh where the hook has no column round it.</summary>
    public Expr HookOutsideColumn(BarLengths bar) => Code.Anchorage.HookLength(bar.Bar with { IsConfined = false });

    private Bond BondOf((Face? Face, BarSize Size) key, BarLengths? deformed)
    {
        if (!bonds.TryGetValue(key, out var bond))
        {
            bond = deformed is null ? BondOfPlainBar(key.Size) : BondOfDeformedBar(deformed);
            bonds[key] = bond;
        }

        return bond;
    }

    private Bond BondOfDeformedBar(BarLengths bar)
    {
        var rules = Code.Anchorage;
        var lap = bar.Lap?.Value ?? rules.LongestLapFactor * bar.Ld.Value;
        var compression = rules.CompressionLength(bar.Bar).Value;
        return new Bond(bar.Ld.Value, HookOutsideColumn(bar).Value, bar.Ldh.Value, compression, lap, bar.Lap);
    }

    /// <summary>No edition gives a plain bar's bond. Its hooks are left to the engineer, and its laps follow practice.</summary>
    private Bond BondOfPlainBar(BarSize size)
    {
        var rules = Code.Anchorage;
        var asDeformed = new AnchoredBar(
            Mm(size.Diameter),
            Beam.Materials.YieldOf(size),
            Beam.Materials.Fc,
            Lambda,
            IsTopCast: true,
            IsWellSpaced: true
        );
        var lap = rules.LapLength(rules.DevelopmentLength(asDeformed, rules.TopBarFactor)).Value;
        return new Bond(0, 0, 0, 0, PlainBarFactor * lap, null);
    }

    /// <summary>A row for each size on each face. The row with the longest ld is the one that is worked in full.</summary>
    private void RecordTable()
    {
        var uses = FindUses();
        if (uses.Exists(use => use.Size.IsPlain))
        {
            zones.Book.Skip("skip.plain_anchorage");
        }

        StepTable? table = null;
        var longest = double.NegativeInfinity;
        foreach (var alike in uses.Where(use => !use.Size.IsPlain).GroupBy(use => (use.Layer.Face, use.Size)))
        {
            table ??= zones.Book.Open("anchorage").Table("tables.bar");
            var number = FormattableString.Invariant($"{table.Rows.Count + 1}");
            var row = table.Row(number, new($"captions.{alike.Key.Face.Key()}_layer", alike.Key.Size));
            var recorded = RecordLengths(row, WorstOf(alike));
            lengths[alike.Key] = recorded;
            if (recorded.Ld.Value > longest)
            {
                longest = recorded.Ld.Value;
                table.Worked = row;
            }
        }

        RecordSideBars(table);
    }

    /// <summary>The highest of the side bars has the most concrete below it, and stands for them all.</summary>
    private void RecordSideBars(StepTable? table)
    {
        var zone = zones.Cages.Keys.MaxBy(one => zones.Cages[one].Side?.Size.Diameter ?? 0);
        if (zones.Cages[zone].Side is not { Size.IsPlain: false } side)
        {
            return;
        }

        table ??= zones.Book.Open("anchorage").Table("tables.bar");
        var row = table.Row(
            FormattableString.Invariant($"{table.Rows.Count + 1}"),
            new("captions.side_layer", side.Size)
        );
        var cage = zones.StepsOf(zone);
        var depths = cage.Layout.SideBars.Select(bar => bar.Centre.Y).ToList();
        var db = side.Size.Diameter;
        var isTopCast = Code.Anchorage.IsTopCast(Beam.Section.Height.Value - depths.Min() - (db / 2));
        var pitch = depths.Min() - cage.Layout.SideRange.From;
        var isWellSpaced =
            Code.Anchorage.IsWellCovered(cage.Inside.Value, db)
            && Code.Anchorage.IsWellSpaced(pitch - db, db, HasMinimumStirrups(zone));
        var bar = new AnchoredBar(Mm(db), Beam.Materials.Fy, Beam.Materials.Fc, Lambda, isTopCast, isWellSpaced)
        {
            IsConfined = HooksLieInColumns(),
            HookSpacing = pitch,
        };
        OfSideBars = RecordLengths(row, bar);
    }

    /// <summary>Hooks lie in the supports. There, those of a second layer are as near as the layers themselves.</summary>
    private double HookSpacing(BarUse use)
    {
        if (use.Zone.Kind == PlaceKind.Span)
        {
            return double.PositiveInfinity;
        }

        var hasSeveralLayers = zones.StepsOf(use.Zone).On(use.Layer.Face).Count > 1;
        return hasSeveralLayers ? use.Db.Value + Beam.Clearances.BetweenLayers : use.Layer.Placed.Gap + use.Db.Value;
    }

    private List<BarUse> FindUses()
    {
        List<BarUse> uses = [];
        foreach (var zone in zones.Cages.Keys)
        {
            foreach (var layer in zones.StepsOf(zone).Layers)
            {
                for (var i = 0; i < layer.Diameters.Count; i++)
                {
                    uses.Add(new BarUse(zone, layer, layer.Placed.Layer.Bars[i].Size, layer.Diameters[i]));
                }
            }
        }

        return uses;
    }

    /// <summary>A bar with the worst spacing and the worst casting position of all these uses of one size.</summary>
    private AnchoredBar WorstOf(IEnumerable<BarUse> uses)
    {
        var first = uses.First();
        var isWellCovered = Code.Anchorage.IsWellCovered(zones.StepsOf(first.Zone).Inside.Value, first.Db.Value);
        var isWellSpaced = isWellCovered && uses.All(IsWellSpaced);
        var materials = Beam.Materials;
        return new AnchoredBar(first.Db, materials.Fy, materials.Fc, Lambda, uses.Any(IsTopCast), isWellSpaced)
        {
            IsConfined = HooksLieInColumns(),
            HookSpacing = uses.Min(HookSpacing),
        };
    }

    private bool IsWellSpaced(BarUse use)
    {
        var placed = use.Layer.Placed;
        return placed.Layer.Count == 1
            || Code.Anchorage.IsWellSpaced(placed.Gap, use.Db.Value, HasMinimumStirrups(use.Zone));
    }

    private bool IsTopCast(BarUse use)
    {
        var concreteBelow = Beam.Section.Height.Value - use.Layer.Placed.Depth - (use.Db.Value / 2);
        return Code.Anchorage.IsTopCast(concreteBelow);
    }

    /// <summary>False where the zone's shear was not checked.</summary>
    private bool HasMinimumStirrups(Place zone)
    {
        var inZone = shears.Where(shear => shear.Key.Zone == zone);
        return inZone.Select(shear => shear.Value.HasMinimum).DefaultIfEmpty(false).All(hasMinimum => hasMinimum);
    }

    /// <summary>The beam belongs to a frame, or it has fixed supports and each of them has a width.</summary>
    private bool HooksLieInColumns()
    {
        if (Beam.Beam.Forces?.Joints is not null || Beam.Beam.Line is { EndsInColumns: true })
        {
            return true;
        }

        if (Beam.Beam.Line is not { } line)
        {
            return false;
        }

        var fixedSupports = line.Supports.Where(support => support.Kind == SupportKind.Fixed);
        return fixedSupports.Select(support => support.Width.Value > 0).DefaultIfEmpty(false).All(hasWidth => hasWidth);
    }

    private BarLengths RecordLengths(Sheet row, AnchoredBar bar)
    {
        var rules = Code.Anchorage;
        var source = Code.Cite(AnchorageRules.DevelopmentClause);
        var psiT = row.Step("psi_t", bar.IsTopCast ? rules.TopBarFactor : 1, source);
        var ld = row.Step("ld", rules.DevelopmentLength(bar, psiT), source);
        var ldh = RecordHookLength(row, bar);
        if (zones.ReliesOnCompressionBars)
        {
            row.Step("ldc", rules.CompressionLength(bar), Code.Cite(AnchorageRules.CompressionDevelopmentClause));
        }

        Step? lap = null;
        if (Code.Applies(AnchorageRules.LapClause, zones.Book))
        {
            lap = row.Step("lap", rules.LapLength(ld), Code.Cite(AnchorageRules.LapClause), symbol: "lst");
        }

        return new BarLengths(bar, ld, ldh, lap);
    }

    private Step RecordHookLength(Sheet row, AnchoredBar bar)
    {
        if (Beam.Beam.Seismic is { System: SeismicSystem.SRPMK } && Code.Has(SeismicRules.SpecialFrameJointClause))
        {
            return row.Step(
                "ldh",
                Code.Anchorage.JointHookLength(bar),
                Code.Cite(SeismicRules.SpecialFrameJointClause)
            );
        }

        var name = bar.IsConfined ? "ldh_confined" : "ldh";
        return row.Step(name, Code.Anchorage.HookLength(bar), Code.Cite(AnchorageRules.HookClause), symbol: "ldh");
    }

    /// <summary>The bars of one size in one layer of a zone.</summary>
    private readonly record struct BarUse(Place Zone, LayerSteps Layer, BarSize Size, Step Db);
}
