using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Columns;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Columns.Checks;

/// <summary>Finds how a column's bars join those from below, and checks the lap and the dowels.</summary>
internal sealed class SpliceChecks(Worksheet book, PreparedColumn column, ColumnCage cage, MainBars bars)
{
    /// <summary>No edition gives plain bars a length. In practice they take this many times that of deformed ones, with hooks.</summary>
    public const double PlainBarFactor = 2;

    /// <summary>Couplers stand this far above the floor, or at mid-height if that is lower, mm.</summary>
    private const double CouplerHeight = 600;

    /// <summary>From a footing's underside to its dowels' hooks: the cover against soil, and the two layers of its mat, mm.</summary>
    public const double UnderDowels = 115;

    private readonly ColumnRules rules = column.Rules;
    private readonly AnchorageRules anchorage = column.Code.Anchorage;

    private bool IsSpecial => column.Column.System == SeismicSystem.SRPMK;

    /// <summary>A moment frame's bars yield under the earthquake, whatever its loads say.</summary>
    private bool IsInTension => column.Column.System is not null || HasTension();

    /// <summary>Records the splice. <paramref name="gap"/> is the least clear distance between bars, and the ties are those round the lap.</summary>
    public ColumnSplice CheckSplice(Step gap, TieSteps ties)
    {
        var sheet = book.Open(ColumnFamilies.Splice);
        var lu = column.HeightOf(sheet, column.Column.Heights.From);
        var isInTension = IsInTension;
        var ld = isInTension ? RecordDevelopment(sheet, gap, lu) : null;
        var asked = column.Column.Splice;
        if (asked == SpliceKind.Coupler)
        {
            return Couple(sheet);
        }

        // Where the kind of splice is left open, a lap is tried first, and is printed only if it is kept.
        if (asked is null && RecordLap(Worksheet.Scratch(), ld, lu, ties).Failed is { } obstacle)
        {
            book.Warn("warnings.column_couplers", new Message($"captions.no_lap_{obstacle.Name}"));
            return Couple(sheet);
        }

        var length = TiePieces.RoundUp(RecordLap(sheet, ld, lu, ties).Length.Value);
        var start = IsSpecial ? Math.Max(0, Math.Floor((column.Column.Heights.To - length) / 2)) : 0;
        return new ColumnSplice(SpliceKind.Lap, new Interval(start, start + length));
    }

    /// <summary>Records the dowels, which match the bars. Returns how far they reach into the footing, or null where none is given.</summary>
    public double? CheckDowels(Step gap)
    {
        var sheet = book.Open(ColumnFamilies.Dowels);
        var footing = column.Column.Footing;
        var source = rules.Cite(ColumnRules.DowelsClause);
        sheet.RequireAtLeast(
            "area",
            bars.Area,
            sheet.Step("As_min", rules.MinimumDowels(column.Section.Area), source),
            source
        );

        if (column.Column.StandsOnColumn)
        {
            return null;
        }

        var fc = footing?.Strength is { } strength ? sheet.Given("fc_f", strength, Unit.MPa) : column.Materials.Fc;
        var needed = RecordEmbedment(
            sheet,
            BarIn(fc) with
            {
                IsConfined = true,
                HookSpacing = gap.Value + bars.Thickest.Value,
            }
        );
        if (footing is null)
        {
            book.Skip("skip.column_below", new Amount(TiePieces.RoundUp(needed.Value), Unit.Mm));
            return null;
        }

        var transfer = rules.Cite(ColumnRules.ForceTransferClause);
        var thickness = sheet.Given("h_f", footing.Thickness, Unit.Mm);
        var available = sheet.Step("l_prov", thickness - sheet.Assumed("c_f", UnderDowels, Unit.Mm), Source.Geometry);
        sheet.RequireAtLeast("dowel_depth", available, needed, transfer, ColumnRemedy.OtherBars);
        var pu = column.Forces.Axial(sheet, column.Loads.MaxBy(load => load.Forces.P.Value)!);
        var bearing = sheet.Step(
            "phiBn",
            rules.TransferStrength(Min(fc, column.Materials.Fc), column.Section.Area, bars.Fy, bars.Area),
            transfer
        );
        sheet.RequireAtMost("bearing", pu, bearing, transfer, ColumnRemedy.OtherBars);
        return Math.Max(available.Value, 0);
    }

    private AnchoredBar BarIn(Expr fc) =>
        new(
            bars.Thickest,
            bars.Fy,
            fc,
            anchorage.LightweightFactor(column.Materials.Lambda),
            IsTopCast: false,
            IsWellSpaced: true
        );

    private Expr ForSurface(Expr length) => cage.Thickest.IsPlain ? PlainBarFactor * length : length;

    /// <summary>A hook develops nothing in compression, so ldc must lie above its bend.</summary>
    private Step RecordEmbedment(Sheet sheet, AnchoredBar bar)
    {
        var ldc = sheet.Step(
            "ldc",
            ForSurface(anchorage.CompressionLength(bar)),
            anchorage.Cite(AnchorageRules.CompressionDevelopmentClause)
        );
        var bend = sheet.Step(
            "r_bend",
            Mm(anchorage.OutsideBendRadius(bars.Thickest.Value)),
            anchorage.Cite(AnchorageRules.BendsClause),
            symbol: "r_b"
        );
        var needed = ldc + bend;
        if (IsInTension)
        {
            needed = Max(
                needed,
                sheet.Step("ldh", ForSurface(anchorage.HookLength(bar)), anchorage.Cite(AnchorageRules.HookClause))
            );
        }

        return sheet.Step("l_req", needed, rules.Cite(ColumnRules.ForceTransferClause));
    }

    private Step RecordDevelopment(Sheet sheet, Step gap, Step lu)
    {
        var source = rules.Cite(ColumnRules.DevelopmentClause);
        var outline = column.Column.Shape.Outline;
        var toFace = sheet.Solved(
            "c_face",
            cage.Bars.Min(bar => outline.DepthOf(bar.Centre)),
            Unit.Mm,
            Source.Geometry,
            [column.Materials.Cover, bars.Thickest]
        );
        var cb = sheet.Step("cb", Min(toFace, (Floored(gap, 0) + bars.Thickest) / 2), source);
        var confinement = sheet.Step(
            "k_c",
            rules.ConfinementTerm(Floored(cb, bars.Thickest / 2), bars.Thickest),
            source
        );
        var ld = sheet.Step("ld", ForSurface(rules.DevelopmentLength(BarIn(column.Materials.Fc), confinement)), source);
        if (IsSpecial && column.Code.Has(SeismicColumnRules.SpecialBondClause))
        {
            sheet.RequireAtMost(
                "bond",
                ld,
                rules.Seismic.MaximumDevelopment(lu),
                rules.Cite(SeismicColumnRules.SpecialBondClause),
                ColumnRemedy.OtherBars
            );
        }

        return ld;
    }

    /// <summary>The lap's length, and the first of its checks that fails. All bars lap at one level.</summary>
    private (Step Length, Check? Failed) RecordLap(Sheet sheet, Step? ld, Step lu, TieSteps ties)
    {
        var source = rules.Cite(ColumnRules.CompressionLapClause);
        sheet.Remark(ld is null ? "remarks.column_compression_lap" : "remarks.column_tension_lap");
        Expr length = sheet.Step(
            "lsc",
            ForSurface(rules.CompressionLap(bars.Thickest, bars.Fy, column.Materials.Fc)),
            source
        );
        if (ld is not null)
        {
            source = rules.Cite(ColumnRules.TensionLapClause);
            length = Max(length, sheet.Step("lst", anchorage.LapLength(ld), anchorage.Cite(AnchorageRules.LapClause)));
        }

        var lap = sheet.Step("l_lap", length, source);
        var remedy = ColumnRemedy.OtherBars;
        var (maximum, ratioClause) = MainBars.MaximumRatio(column);
        var lappedRatio = sheet.Step("rho_lap", 2 * bars.Area / column.Section.Area, Source.Definition);
        var room = IsSpecial ? rules.Seismic.LapZone(lu) : lu;
        List<Check> checks =
        [
            sheet.RequireAtMost(
                "size",
                bars.Thickest,
                rules.ThickestLappedBar,
                rules.Cite(ColumnRules.LappedSizeClause),
                remedy
            ),
            sheet.RequireAtMost("lapped_steel", lappedRatio, maximum, ratioClause, remedy),
            sheet.RequireAtMost(
                "room",
                lap,
                room,
                IsSpecial ? rules.Cite(SeismicColumnRules.SpecialLapsClause) : Source.Geometry,
                remedy
            ),
        ];
        if (column.Code.Has(ColumnRules.ConfinedLapClause) && column.Code.Materials.IsHighStrength(bars.Fy.Value))
        {
            checks.Add(CheckConfinedLap(sheet, ties));
        }

        return (lap, checks.Find(check => !check.Holds));
    }

    /// <summary>Each leg crosses the plane in which the bars of one face would split the concrete.</summary>
    private Check CheckConfinedLap(Sheet sheet, TieSteps ties)
    {
        var source = rules.Cite(ColumnRules.ConfinedLapClause);
        var layout = ties.Layout;
        var most = layout.Plan.MostLegs;
        var direction = ByAxis.Axes.MinBy(axis => (double)layout.Ties.Legs[axis] / most[axis]);
        var legs = ties.RecordLegs(sheet, direction, Math.Min(layout.Ties.Legs[direction], most[direction]));
        var onFace = sheet.Solved("n_face", most[direction], Unit.None, Source.Geometry, [bars.Count]);
        var ktr = sheet.Step(
            "Ktr",
            column.Code.Materials.TransverseIndex(legs * ties.LegArea, ties.Spacing, onFace),
            source
        );
        return sheet.RequireAtLeast(
            "ties",
            ktr,
            column.Code.Materials.MinimumTransverseIndex(bars.Thickest),
            source,
            ColumnRemedy.OtherTies
        );
    }

    private ColumnSplice Couple(Sheet sheet)
    {
        sheet.Remark("remarks.column_couplers", anchorage.Cite(AnchorageRules.CouplerClause));
        var middle = column.Column.Heights.To / 2;
        var level = IsSpecial ? middle : Math.Min(CouplerHeight, middle);
        return new ColumnSplice(SpliceKind.Coupler, new Interval(level, level));
    }

    /// <summary>Whether any load stretches a bar of the uncracked section, or cracks the section, after which one soon would be.</summary>
    private bool HasTension()
    {
        var outline = column.Column.Shape.Outline;
        var (aboutX, aboutY, product) = outline.Inertia();
        var determinant = (aboutX * aboutY) - (product * product);
        var area = column.Section.Area.Value;
        bool Cracks(BiaxialForces forces)
        {
            var slope = new Point(
                ((forces.My * aboutX) - (forces.Mx * product)) / determinant,
                ((forces.Mx * aboutY) - (forces.My * product)) / determinant
            );
            var size = slope.DistanceTo(default);
            var bending = size > 0 ? size * outline.Reach(new Point(-slope.X / size, -slope.Y / size)) : 0;
            return (forces.P / area) - bending < 0;
        }

        return column.Demands.Any(demand => demand.Points.Any(point => Cracks(point.Forces)));
    }
}
