using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>Checks that no pile, and no row of piles, is pushed or pulled through its cap. In N and mm.</summary>
internal sealed class PilePunching(PreparedFooting cap, GroupSteps group, IReadOnlyList<CapReaction> reactions, Step d)
{
    /// <summary>One pile's perimeter, closed at d/2 from its face.</summary>
    private Expr Closed => (((Piles)cap.Footing.Ground).IsSquare ? 4 : Pi) * (group.Size + d);

    /// <summary>Returns the perimeter that governs; null where every pile stands under the column.</summary>
    public PilePerimeter? Check()
    {
        var footing = cap.Footing;
        var width = group.Size.Value + d.Value;
        var perimeters = new PilePerimeters(
            group.Group.Centres,
            footing.Plan,
            footing.ColumnFaces,
            width,
            Closed.Value
        );
        var worst = perimeters.All().Select(WorstOn).MaxBy(one => Math.Round(one.Ratio, 9));
        if (worst is not null)
        {
            Record(worst.Perimeter, worst.Reaction);
        }

        return worst?.Perimeter;
    }

    private Loaded WorstOn(PilePerimeter perimeter)
    {
        double LoadOf(CapReaction reaction) => Math.Abs(perimeter.Piles.Sum(pile => reaction.Shared.Piles[pile]));

        var heaviest = reactions.MaxBy(LoadOf)!;
        var bo = ForceSteps.Bare(perimeter.Length(Closed.Value), Unit.Mm);
        var strength = RecordStrength(Worksheet.Scratch(), perimeter, bo);
        return new Loaded(perimeter, heaviest, LoadOf(heaviest) / (bo.Value * strength.Value));
    }

    private void Record(PilePerimeter perimeter, CapReaction reaction)
    {
        var sheet = cap.Book.Open("pile_punching", CapFamilies.PilePunching);
        var source = cap.Code.Cite(FootingRules.PilePunchingClause);
        cap.Forces.Governs(sheet, reaction.Load, isFactored: true);
        var load = reaction.RecordLoadOn(sheet, perimeter.Piles);
        sheet.Remark(FormattableString.Invariant($"remarks.pile_perimeter{perimeter.Sides}"));
        Expr straight =
            perimeter.Straight == 0
                ? 0
                : sheet.Solved(
                    "straight",
                    perimeter.Straight,
                    Unit.Mm,
                    Source.Geometry,
                    [cap.Size.X, cap.Size.Y],
                    "l_s"
                );
        var bo = sheet.Step("bo", (perimeter.Turn == 0 ? 0 : Closed / (1 / perimeter.Turn)) + straight, source);
        var stress = sheet.Step("vu", FootingForces.Unsigned(load) / (bo * d), source);
        sheet.Check("strength", stress, RecordStrength(sheet, perimeter, bo), source, FootingRemedy.Thicker);
    }

    /// <summary>Each pile is as long as it is wide. A cut across the whole cap counts as a corner's.</summary>
    private Step RecordStrength(Sheet sheet, PilePerimeter perimeter, Expr bo) =>
        ConcreteShear.RecordPunchingStrength(sheet, cap, beta: 1, Math.Max(perimeter.Sides, 2), d, bo);

    /// <summary>A perimeter under its heaviest load. The ratio only ranks perimeters of one depth.</summary>
    private sealed record Loaded(PilePerimeter Perimeter, CapReaction Reaction, double Ratio);
}
