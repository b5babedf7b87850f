using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Checks the share of a bottom layer that lies near the column. The layer has one spacing throughout.</summary>
internal sealed class NearColumn(FootingSection section, ColumnPunching punching, MatPlace place)
{
    private readonly PreparedFooting footing = section.Prepared;
    private readonly FootingRules rules = section.Prepared.Rules;
    private readonly Axis across = place.Axis.Crossing();

    private Sheet Sheet => field ??= footing.Open(place, "transfer", FootingFamilies.Transfer);

    /// <summary>The width near the column, which is recorded when it is first needed.</summary>
    private Step Near =>
        field ??= Sheet.Step("b_slab", Width(), rules.Cite(FootingRules.MomentByBarsClause), symbol: "b_sl");

    /// <summary>The area and the design moment are those of the whole width.</summary>
    public List<Check> Check(Step area, Step phiMn)
    {
        if (punching.Perimeter is not { } perimeter)
        {
            return [];
        }

        Check?[] checks = [CheckTransfer(phiMn), CheckLeastSteel(perimeter, area)];
        return [.. checks.OfType<Check>()];
    }

    private Expr Width()
    {
        var reach = rules.TransferReach * footing.Thickness;
        var overhangs = FootingSection.Sides.Select(side => footing.Overhang(across, side)).ToList();
        var beside = overhangs.TrueForAll(overhang => overhang.Value >= reach.Value)
            ? 2 * rules.TransferReach * footing.Thickness
            : Sum(overhangs.Where(overhang => overhang.Value > 0).Select(overhang => Capped(reach, overhang)));
        return footing.ColumnSide[across] + beside;
    }

    /// <summary>Where the whole width is near the column, its moment at the face already holds what the column transfers.</summary>
    private Check? CheckTransfer(Step phiMn)
    {
        var worst = section.Reactions.MaxBy(reaction => punching.MomentByBars(reaction, place.Axis))!;
        var whole = footing.Size[across];
        if (punching.MomentByBars(worst, place.Axis) < 1 || Width().Value > whole.Value - 1e-6)
        {
            return null;
        }

        var moment = punching.RecordMomentByBars(Sheet, worst, place.Axis);
        return Sheet.Check("transfer", moment, phiMn * Near / whole, moment.Source, FootingRemedy.OtherBars);
    }

    private Check? CheckLeastSteel(Perimeter perimeter, Step area)
    {
        var fy = section.YieldAt(place);
        var isAsked =
            footing.Code.Has(FootingRules.PunchingSteelClause)
            && rules.PunchingSteel(punching.Basis(Worksheet.Scratch(), perimeter), Width(), fy) is not null;
        if (!isAsked)
        {
            return null;
        }

        var source = rules.Cite(FootingRules.PunchingSteelClause);
        var formula = rules.PunchingSteel(punching.Basis(Sheet, perimeter), Near, fy)!;
        var least = Sheet.Step("As_near", formula, source, symbol: "As_min_sl");
        return Sheet.RequireAtLeast(
            "near_column",
            area * Near / footing.Size[across],
            least,
            source,
            FootingRemedy.OtherBars
        );
    }
}
