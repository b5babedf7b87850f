using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The lengths that a bar needs. <paramref name="Lap"/> is null where the edition's rule is doubtful.</summary>
internal sealed record BarLengths(AnchoredBar Bar, Step Ld, Step Ldh, Step? Lap)
{
    public Expr Db => Bar.Db;
}

/// <summary>Records the development, hook and lap lengths of each size of bar on each face, for its worst zone.</summary>
internal sealed class Anchorage
{
    private const double FreshConcrete = 300;

    private readonly CheckedZones zones;
    private readonly Dictionary<(Face, BarSize), BarLengths> lengths = [];

    public Anchorage(CheckedZones zones, IReadOnlyDictionary<ShearSite, ShearResult> shears)
    {
        this.zones = zones;
        var uses = zones
            .Cages.Keys.SelectMany(zone =>
                zones
                    .StepsOf(zone)
                    .Layers.SelectMany(layer =>
                        layer.Placed.Layer.Bars.Zip(layer.Diameters, (set, db) =>
                            (Zone: zone, Layer: layer, set.Size, Db: db)
                        )
                    )
            )
            .ToList();
        if (uses.Exists(use => use.Size.IsPlain))
        {
            zones.Book.Skip("skip.plain_anchorage");
        }

        StepTable? table = null;
        foreach (var kind in uses.Where(use => !use.Size.IsPlain).GroupBy(use => (use.Layer.Face, use.Size)))
        {
            table ??= zones.Book.Open("anchorage").Table("tables.bar");
            var row = table.Row(
                FormattableString.Invariant($"{table.Rows.Count + 1}"),
                new($"captions.{kind.Key.Face.Key()}_layer", kind.Key.Size)
            );
            bool HasStirrups(Place zone) =>
                shears
                    .Where(site => site.Key.Zone == zone)
                    .Select(site => site.Value.HasMinimum)
                    .DefaultIfEmpty()
                    .All(has => has);
            var db = kind.First().Db;
            var isWellSpaced =
                zones.StepsOf(kind.First().Zone).Inside.Value >= db.Value
                && kind.All(use =>
                    use.Layer.Placed.Layer.Count == 1
                    || use.Layer.Placed.Gap >= (HasStirrups(use.Zone) ? 1 : 2) * db.Value
                );
            var isTopCast = kind.Any(use =>
                zones.Beam.Section.Height.Value - use.Layer.Placed.Depth - (db.Value / 2) > FreshConcrete
            );
            lengths[kind.Key] = Record(row, db, isTopCast, isWellSpaced);
            table.Worked = lengths.Values.MaxBy(one => one.Ld.Value) == lengths[kind.Key] ? row : table.Worked;
        }
    }

    /// <summary>Null for a plain bar.</summary>
    public BarLengths? Of(Face face, BarSize size) => lengths.GetValueOrDefault((face, size));

    /// <summary>The lengths of the largest deformed bar at a face of a zone.</summary>
    public BarLengths? Largest(Place zone, Face face) =>
        zones.Cages[zone].Bars(face).Select(set => Of(face, set.Size)).MaxBy(one => one?.Db.Value);

    private BarLengths Record(Sheet row, Step db, bool isTopCast, bool isWellSpaced)
    {
        var (beam, code) = (zones.Beam, zones.Beam.Code);
        var bar = new AnchoredBar(
            db,
            beam.Materials.Fy,
            beam.Materials.Fc,
            beam.Materials.Lambda,
            isTopCast,
            isWellSpaced
        )
        {
            IsConfined =
                beam.Beam.Forces?.Joints is not null
                || beam.Beam.Line?.Supports.Where(support => support.Kind == SupportKind.Fixed)
                    .Select(support => support.Width.Value > 0)
                    .DefaultIfEmpty()
                    .All(has => has) == true,
        };
        var source = code.Cite(AnchorageRules.DevelopmentClause);
        var ld = row.Step(
            "ld",
            code.Anchorage.DevelopmentLength(
                bar,
                row.Step("psi_t", isTopCast ? code.Anchorage.TopBarFactor : 1, source)
            ),
            source
        );
        var ldh =
            beam.Beam.Seismic is { System: SeismicSystem.SRPMK } && code.Has(SeismicRules.SpecialFrameJointClause)
                ? row.Step("ldh", code.Anchorage.JointHookLength(bar), code.Cite(SeismicRules.SpecialFrameJointClause))
                : row.Step(
                    bar.IsConfined ? "ldh_confined" : "ldh",
                    code.Anchorage.HookLength(bar),
                    code.Cite(AnchorageRules.HookClause),
                    symbol: "ldh"
                );
        if (zones.ReliesOnCompressionBars)
        {
            row.Step(
                "ldc",
                code.Anchorage.CompressionLength(bar),
                code.Cite(AnchorageRules.CompressionDevelopmentClause)
            );
        }

        return new(
            bar,
            ld,
            ldh,
            code.Applies(AnchorageRules.LapClause, zones.Book)
                ? row.Step("lap", 1.3 * ld, code.Cite(AnchorageRules.LapClause), symbol: "lst")
                : null
        );
    }
}
