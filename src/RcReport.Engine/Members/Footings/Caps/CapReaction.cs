using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>The piles' push on a cap under one factored load, less the weight of the cap and its soil. In N and mm.</summary>
/// <param name="cap">The cap.</param>
/// <param name="group">Its piles.</param>
/// <param name="shared">The load.</param>
internal sealed class CapReaction(PreparedFooting cap, GroupSteps group, SharedLoad shared) : IReaction
{
    private readonly IReadOnlyList<Point> centres = group.Group.Centres;
    private readonly double size = group.Size.Value;

    public FootingLoad Load => shared.Load;

    public SharedLoad Shared => shared;

    private IEnumerable<int> Piles => Enumerable.Range(0, centres.Count);

    private double Weight => Load.DeadFactor * cap.Overburden.Value;

    /// <summary>The concrete's own strength holds the short rim that hangs past piles in compression.</summary>
    public double Moment(Cut cut)
    {
        var ofPiles = Piles.Sum(pile => shared.Piles[pile] * Math.Max(0, Beyond(cut, pile)));
        var moment = ofPiles - (WeightBeyond(cut) * Overhang(cut) / 2);
        return IsPulledBeyond(cut) ? moment : Math.Max(0, moment);
    }

    public double Shear(Cut cut) =>
        Piles.Sum(pile => shared.Piles[pile] * FootingRules.PileShare(Beyond(cut, pile), size)) - WeightBeyond(cut);

    public double Within(Box perimeter) =>
        Piles.Sum(pile => shared.Piles[pile] * (1 - ShareOutside(perimeter, pile))) - (Weight * perimeter.Area);

    public Cut WorstInHogging(Cut face) =>
        Piles
            .Where(pile => Beyond(face, pile) > 0)
            .Select(pile => face.MovedOut(Beyond(face, pile)))
            .Prepend(face)
            .MinBy(Moment);

    /// <summary>A pile that pulls hangs from the cap and sends no strut to the column, so the section at the face counts too.</summary>
    public Cut WorstInShear(Cut critical)
    {
        var face = cap.Face(critical.Axis, critical.Side);
        if (!IsPulledBeyond(face))
        {
            return critical;
        }

        var pastEachPile = Piles.Select(pile => Beyond(critical, pile) + (size / 2)).Where(distance => distance > 0);
        var cuts = pastEachPile.Select(critical.MovedOut).Prepend(critical);
        return (Shear(face) < 0 ? cuts.Append(face) : cuts).MaxBy(cut => Math.Abs(Shear(cut)));
    }

    public Step RecordMoment(Sheet sheet, Cut cut, Step overhang)
    {
        List<Expr> terms = [];
        foreach (var (i, row) in RowsBeyond(cut, from: 0).Index())
        {
            var one = sheet.For(i + 1);
            terms.Add(RecordLoadOn(one, row) * RecordDistance(one, cut, overhang, row[0]));
        }

        var ofWeight = WeightOver(cap.Size[cut.Axis.Crossing()] * Sq(overhang)) / 2;
        var moment = Sum(terms) - ofWeight;
        var unsigned = FootingForces.Unsigned(moment);
        return sheet.Step("Mu", unsigned, cap.Code.Cite(FootingRules.PileReactionClause), Unit.KNm);
    }

    public Step RecordShear(Sheet sheet, Cut cut, Step overhang)
    {
        var clause = cap.Code.Cite(FootingRules.PileShareClause);
        if (cut == cap.Face(cut.Axis, cut.Side))
        {
            sheet.Remark("remarks.piles_hang");
        }

        List<Expr> terms = [];
        foreach (var (i, row) in RowsBeyond(cut, from: -size / 2).Index())
        {
            var one = sheet.For(i + 1);
            Expr load = RecordLoadOn(one, row);
            if (Beyond(cut, row[0]) < size / 2)
            {
                var outside = RecordDistance(one, cut, overhang, row[0]);
                load =
                    one.Step("pile_share", FootingRules.PartialShare(outside, group.Size), clause, symbol: "k") * load;
            }

            terms.Add(load);
        }

        if (terms.Count == 0)
        {
            sheet.Remark("remarks.piles_inside_section");
        }

        var ofWeight = WeightOver(cap.Size[cut.Axis.Crossing()] * overhang);
        var shear = Shear(cut) < 0 ? ofWeight - Sum(terms) : Sum(terms) - ofWeight;
        return sheet.Step("Vu", shear, clause);
    }

    public Expr RecordWithin(Sheet sheet, Box perimeter, Expr area)
    {
        var clause = cap.Code.Cite(FootingRules.PileShareClause);
        var inside = Piles.Where(pile => ShareOutside(perimeter, pile) < 1);
        var alike = inside.GroupBy(pile => Math.Round(ShareOutside(perimeter, pile), 9)).OrderBy(piles => piles.Key);
        List<Expr> terms = [];
        foreach (var (i, piles) in alike.Index())
        {
            var one = sheet.For(i + 1);
            Expr load = RecordLoadOn(one, [.. piles]);
            if (piles.Key > 0)
            {
                var distance = Outside(perimeter, piles.First());
                var outside = one.Solved("pile_distance", distance, Unit.Mm, Source.Geometry, [area], "a_p");
                var share = one.Step("pile_share", FootingRules.PartialShare(outside, group.Size), clause, symbol: "k");
                load = (1 - share) * load;
            }

            terms.Add(load);
        }

        return Sum(terms) - WeightOver(area);
    }

    /// <summary>Records the load on some piles together, positive in compression.</summary>
    public Step RecordLoadOn(Sheet sheet, IReadOnlyList<int> piles)
    {
        var load = cap.Forces.Of(Load, isFactored: true);
        var total = load.P + (Load.DeadFactor * cap.Weight);
        var named = sheet.For("", group.NameOf(piles));
        return named.Step("pile_load", group.LoadOn(piles, total, load.AtBase), Source.Statics, symbol: "Ru");
    }

    /// <summary>The factored weight of the cap and its soil, over an area.</summary>
    public Expr WeightOver(Expr area) => Load.DeadFactor * cap.Overburden * area;

    /// <summary>How far a pile's centre lies outside a rectangle, by the side that it is furthest beyond.</summary>
    public double Outside(Box box, int pile) =>
        ByAxis.Axes.Max(axis => Math.Abs(centres[pile].On(axis) - box[axis].Middle) - (box[axis].Width / 2));

    /// <summary>The piles further than some distance beyond a cut, in rows from the nearest.</summary>
    public List<int[]> RowsBeyond(Cut cut, double from) =>
        [
            .. Piles
                .Where(pile => Beyond(cut, pile) > from + PileGroup.Tolerance)
                .GroupBy(pile => Math.Round(Beyond(cut, pile) / PileGroup.Tolerance))
                .OrderBy(row => row.Key)
                .Select(row => row.ToArray()),
        ];

    public double Beyond(Cut cut, int pile) => cut.Beyond(centres[pile].On(cut.Axis));

    public double WeightBeyond(Cut cut) => Weight * cap.Size[cut.Axis.Crossing()].Value * Overhang(cut);

    private double Overhang(Cut cut) => Math.Max(0, cut.Overhang(cap.Footing.Plan));

    private bool IsPulledBeyond(Cut cut) =>
        Piles.Any(pile => Beyond(cut, pile) > 0 && shared.Piles[pile] < -PileDemand.NoForce);

    /// <summary>Under a column that pulls, every pile beyond its faces counts whole.</summary>
    private double ShareOutside(Box perimeter, int pile)
    {
        var isHung = Load.Forces.P < 0 && shared.Piles[pile] < 0 && Outside(cap.Footing.ColumnFaces, pile) > 0;
        return isHung ? 1 : FootingRules.PileShare(Outside(perimeter, pile), size);
    }

    private Step RecordDistance(Sheet sheet, Cut cut, Step overhang, int pile)
    {
        var fromCentre = group.FromCentre(pile, cut.Axis);
        var toEdge = (cap.Size[cut.Axis] / 2) - (cut.Side > 0 ? fromCentre : -fromCentre);
        return sheet.Step("pile_distance", overhang - toEdge, Source.Geometry, symbol: "a_p");
    }
}
