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

    /// <summary>The lengths of one size of bar at a face; null for a plain bar.</summary>
    public BarLengths? Of(Face face, BarSize size) => lengths.GetValueOrDefault((face, size));

    /// <summary>The lengths of the largest deformed bar at a face of a zone.</summary>
    public BarLengths? Largest(Place zone, Face face) =>
        zones.Cages[zone].Bars(face).Select(set => Of(face, set.Size)).MaxBy(bar => bar?.Db.Value);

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
        return new AnchoredBar(
            first.Db,
            materials.Fy,
            materials.Fc,
            materials.Lambda,
            uses.Any(IsTopCast),
            isWellSpaced
        )
        {
            IsConfined = HooksLieInColumns(),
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
        if (Beam.Beam.Forces?.Joints is not null)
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
