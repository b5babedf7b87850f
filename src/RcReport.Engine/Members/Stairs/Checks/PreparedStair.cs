using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs.Checks;

/// <summary>What no bar changes: a stair's materials, its sizes, its loads and its forces, at one thickness.</summary>
/// <param name="Stair">As it was asked for.</param>
/// <param name="Strip">A metre of its width.</param>
/// <param name="Shape">Its sizes.</param>
/// <param name="Loads">Its loads.</param>
/// <param name="Dead">The forces under the unfactored dead load.</param>
/// <param name="Live">Under the unfactored live load.</param>
/// <param name="Factored">Under the factored load.</param>
internal sealed record PreparedStair(
    Stair Stair,
    SlabStrip Strip,
    StairShape Shape,
    StairLoads Loads,
    StairForces Dead,
    StairForces Live,
    StairForces Factored
)
{
    private static readonly Constant Tolerance = new(0.01, Unit.KNPerM);

    /// <summary>The moment that the top bars are designed for; null where both ends are pinned.</summary>
    public Expr? Hogging
    {
        get
        {
            Expr[] moments = [Factored.MA, Factored.MB + PullAtHead];
            return Stair.HasFixedEnd ? Max([.. moments.Where(moment => !moment.IsZero)]) : null;
        }
    }

    /// <summary>A flight that hangs from a fixed head is pulled by R·sin α, which the top bars carry at no more than h/2 from the axis.</summary>
    private Expr PullAtHead =>
        Stair.Head is { IsFixed: true, Landing: null }
            ? Factored.RB * Shape.Riser / Shape.Going * Shape.Cosine * Shape.Thickness / 2
            : 0;

    public static PreparedStair Record(Worksheet book, Stair stair, double thickness)
    {
        var materials = new MaterialSteps(book, stair.Basis, stair.Use);
        var shape = StairShape.Record(book, stair, thickness);
        var strip = new SlabStrip(stair.Basis, materials, shape.Thickness, shape.Strip);
        var loads = StairLoads.Record(book, stair, shape, materials.UnitWeight!);

        var table = book.Open("statics", StairFamilies.Statics).Table("tables.case");
        var statics = new StairStatics(table, stair, shape);
        var dead = statics.Record("D", new("cases.D"), loads.Dead);
        var live = statics.Record("L", new("cases.L"), loads.Live);
        var factored = statics.Record("u", new("stairs.factored"), loads.Factored);
        table.Worked = table.Rows[^1];

        var error = Abs(factored.RA + factored.RB - statics.Total(loads.Factored));
        book.Open("equilibrium").RequireAtMost("balance", error, Tolerance, Source.Statics);
        return new(stair, strip, shape, loads, dead, live, factored);
    }

    public StripSection CheckBottom(Sheet sheet, SpacedBars bars) =>
        Strip.Flexure(sheet, new(bars, Stair.Bars.Bottom), Factored.M);

    /// <summary>Between pinned ends the top bars are the least steel, for whatever restraint the supports give.</summary>
    public StripSection CheckTop(Sheet sheet, SpacedBars bars)
    {
        var layer = new StripLayer(bars, Stair.Bars.Top);
        return Hogging is { } moment ? Strip.Flexure(sheet, layer, moment) : Strip.Shrinkage(sheet, layer);
    }

    public StripSection CheckDistribution(Sheet sheet, SpacedBars bars) =>
        Strip.Shrinkage(sheet, new(bars, Stair.Bars.Distribution));
}
