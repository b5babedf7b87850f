using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Checks punching round the column, with the share of its moments that the perimeter carries.</summary>
internal sealed class ColumnPunching(FootingSection section)
{
    private readonly PreparedFooting footing = section.Prepared;
    private readonly Step d = section.Depth;
    private readonly Point column = section.Prepared.Footing.ColumnCentre;

    /// <summary>The one that governs; null where the footing is too narrow to be punched.</summary>
    public Perimeter? Perimeter { get; private set; }

    private Expr Beta =>
        footing.ColumnSide.X.Value >= footing.ColumnSide.Y.Value
            ? footing.ColumnSide.X / footing.ColumnSide.Y
            : footing.ColumnSide.Y / footing.ColumnSide.X;

    public void Check()
    {
        var sheet = footing.Book.Open("punching", FootingFamilies.Punching);
        var perimeters = Perimeter.Round(footing.Footing.ColumnFaces, d.Value, footing.Footing.Plan);
        if (perimeters.Count == 0)
        {
            sheet.Remark("remarks.footing_no_punching");
            return;
        }

        var worst = perimeters.Select(WorstOn).MaxBy(one => Math.Round(one.Stress / StrengthOf(one.Perimeter), 9))!;
        Perimeter = worst.Perimeter;
        Record(sheet, worst);
    }

    /// <summary>γf·Msc along an axis under a load, Nmm: what the bars near the column carry.</summary>
    public double MomentByBars(IReaction reaction, Axis axis) =>
        Perimeter is null ? 0 : (1 - ShareByShear(Perimeter, axis)) * Math.Abs(Transferred(reaction, Perimeter, axis));

    /// <summary>Records that moment, where there is a perimeter.</summary>
    public Step RecordMomentByBars(Sheet sheet, IReaction reaction, Axis axis)
    {
        var perimeter = Perimeter!;
        var load = footing.Forces.Governs(sheet, reaction.Load, isFactored: true);
        var source = footing.Rules.Cite(FootingRules.MomentByBarsClause);
        var moment = load.Moment[axis];
        if (perimeter.Open[axis] != 0)
        {
            moment = sheet.Solved(
                "Msc",
                Transferred(reaction, perimeter, axis),
                Unit.KNm,
                Source.Statics,
                [moment, load.P, d]
            );
        }

        var share = footing.Rules.ShareByBars(SideOf(perimeter, axis), SideOf(perimeter, axis.Crossing()));
        return sheet.Step("Mf", share * FootingForces.Unsigned(moment), source, symbol: "M_f");
    }

    /// <summary>What an edition's least steel round the column follows from, under the heaviest load.</summary>
    public PunchingBasis Basis(Sheet sheet, Perimeter perimeter)
    {
        var heaviest = section.Reactions.MaxBy(reaction => Crossing(reaction, perimeter))!;
        var p = footing.Forces.Of(heaviest.Load, isFactored: true).P;
        var stress = Crossing(heaviest, perimeter) / (perimeter.Length * d.Value);
        var vuv = sheet.Solved("vuv", stress, Unit.MPa, Source.Statics, [p, d], "v_uv");
        var bo = sheet.Solved("bo", perimeter.Length, Unit.Mm, Source.Geometry, [d]);
        var sizeEffect = footing.Rules.SizeEffect(d, footing.IsOnSoil) ?? 1;
        var root = sizeEffect * footing.Materials.Lambda * footing.Code.Materials.CappedRoot(footing.Materials.Fc);
        return new(vuv, bo, footing.Rules.LocationFactor(perimeter.Sides), footing.Code.Shear.PhiShear, root);
    }

    private static double Crossing(IReaction reaction, Perimeter perimeter) =>
        reaction.Load.Forces.P - reaction.Within(perimeter.Box);

    private double ShareByShear(Perimeter perimeter, Axis axis) =>
        footing.Rules.ShareByShear(perimeter.Box[axis].Width, perimeter.Box[axis.Crossing()].Width).Value;

    private double StrengthOf(Perimeter perimeter)
    {
        var bo = ForceSteps.Bare(perimeter.Length, Unit.Mm);
        return ConcreteShear.RecordPunchingStrength(Worksheet.Scratch(), footing, Beta, perimeter.Sides, d, bo).Value;
    }

    /// <summary>Msc about the perimeter's centroid. The ground within it is taken to push at its middle.</summary>
    private double Transferred(IReaction reaction, Perimeter perimeter, Axis axis)
    {
        var forces = reaction.Load.Forces;
        if (perimeter.Open[axis] == 0)
        {
            return forces.MomentAlong(axis);
        }

        var centroid = perimeter.Centroid(axis);
        var ofGround = reaction.Within(perimeter.Box) * (perimeter.Box[axis].Middle - centroid);
        return forces.MomentAlong(axis) + (forces.P * (column.On(axis) - centroid)) - ofGround;
    }

    private Peak WorstOn(Perimeter perimeter)
    {
        var ends = perimeter.Ends.ToList();
        var centroid = new Point(perimeter.Centroid(Axis.X), perimeter.Centroid(Axis.Y));
        var perMoment = ByAxis.Of(axis => ShareByShear(perimeter, axis) / perimeter.PolarInertia(axis, d.Value));
        Peak? worst = null;
        foreach (var reaction in section.Reactions)
        {
            var direct = Crossing(reaction, perimeter) / (perimeter.Length * d.Value);
            var slopeX = perMoment.X * Transferred(reaction, perimeter, Axis.X);
            var slopeY = perMoment.Y * Transferred(reaction, perimeter, Axis.Y);
            foreach (var end in ends)
            {
                var stress = Math.Abs(direct + (slopeX * (end.X - centroid.X)) + (slopeY * (end.Y - centroid.Y)));
                if (worst is null || stress > worst.Stress + 1e-9)
                {
                    worst = new(perimeter, reaction, end, stress);
                }
            }
        }

        return worst!;
    }

    private void Record(Sheet sheet, Peak peak)
    {
        var perimeter = peak.Perimeter;
        var rules = footing.Rules;
        var load = footing.Forces.Governs(sheet, peak.Reaction.Load, isFactored: true);
        if (perimeter.Sides < 4)
        {
            sheet.Remark("remarks.footing_open_perimeter", perimeter.Sides);
        }

        var source = rules.Cite(FootingRules.PerimeterClause);
        var b = ByAxis.Of(axis => sheet.Step($"b{AxisPlace.NameOf(axis)}", SideOf(perimeter, axis), source, Unit.Mm));
        var bo = sheet.Step(
            "bo",
            (perimeter.SidesAcross(Axis.Y) * b.X) + (perimeter.SidesAcross(Axis.X) * b.Y),
            source
        );
        var within = peak.Reaction.RecordWithin(sheet, perimeter.Box, b.X * b.Y);
        var vu = sheet.Step("Vu", load.P - within, Source.Statics);

        var stress = vu / (bo * d);
        foreach (var axis in ByAxis.Axes.Where(axis => Math.Abs(Transferred(peak.Reaction, perimeter, axis)) > 1e-3))
        {
            var transfer = new TransferSteps(sheet, section, perimeter, axis, b);
            stress += transfer.RecordStress(load, within, peak.At);
        }

        var total = sheet.Step("vu", FootingForces.Unsigned(stress), rules.Cite(FootingRules.MomentByShearClause));
        var beta = footing.Footing.Column.IsRound ? (Expr)1 : sheet.Step("beta", Beta, Source.Geometry);
        var phiVc = ConcreteShear.RecordPunchingStrength(sheet, footing, beta, perimeter.Sides, d, bo);
        sheet.Check("strength", total, phiVc, rules.Cite(FootingRules.PunchingClause), FootingRemedy.Thicker);
    }

    private Expr SideOf(Perimeter perimeter, Axis axis)
    {
        var side = footing.ColumnSide[axis];
        if (perimeter.Open[axis] == 0)
        {
            return side + d;
        }

        var toEdge = footing.Overhang(axis, perimeter.Open[axis]);
        return side + (d / 2) + (Math.Abs(toEdge.Value) < 1e-6 ? 0 : toEdge);
    }

    /// <summary>The greatest stress on a perimeter, MPa, with its load and its place.</summary>
    private sealed record Peak(Perimeter Perimeter, IReaction Reaction, Point At, double Stress);
}
