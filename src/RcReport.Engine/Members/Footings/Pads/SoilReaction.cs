using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Pads;

/// <summary>
/// The soil's push under a factored load, less the weight of the pad and its soil. While the whole base bears,
/// that weight cancels and the column's forces alone give the pressure.
/// </summary>
internal sealed class SoilReaction(PreparedFooting footing, FootingLoad load, SoilPressure pressure) : IReaction
{
    /// <summary>The length over which the load per length is sampled, and to which a peak is found, mm.</summary>
    private const double Sliver = 0.5;

    private readonly double weight = load.DeadFactor * footing.Overburden.Value;

    public FootingLoad Load => load;

    /// <summary>The weight is nowhere more than the soil's push.</summary>
    private bool IsAllUpward => pressure.Least >= weight;

    private LoadSteps Steps => footing.Forces.Of(load, isFactored: true);

    private Expr FactoredWeight => load.DeadFactor * footing.Overburden;

    public double Moment(Cut cut)
    {
        var part = PartBeyond(cut);
        return MomentOfSoil(cut) - (weight * part.Area * part[cut.Axis].Width / 2);
    }

    public double Shear(Cut cut) => Within(PartBeyond(cut));

    public double Within(Box perimeter) => pressure.On(perimeter).N - (weight * perimeter.Area);

    /// <summary>Where the tip hangs and the soil takes over nearer the column, the moment peaks at the point of no shear.</summary>
    public Cut WorstInHogging(Cut face)
    {
        var tip = face.MovedOut(face.Overhang(pressure.Plan) - Sliver);
        var peaksBetween = !IsAllUpward && face.Beyond(tip.At) > 0 && Shear(face) > 0 && Shear(tip) < 0;
        return peaksBetween ? Between(face, tip, cut => Shear(cut) > 0) : face;
    }

    /// <summary>The shear also peaks where the load per length changes its sign.</summary>
    public Cut WorstInShear(Cut critical)
    {
        bool IsUpward(Cut cut) => Shear(cut) > Shear(cut.MovedOut(Sliver));

        var tip = critical.MovedOut(critical.Overhang(pressure.Plan) - Sliver);
        if (IsAllUpward || critical.Beyond(tip.At) <= 0 || IsUpward(critical) == IsUpward(tip))
        {
            return critical;
        }

        var peak = Between(critical, tip, IsUpward);
        return Math.Abs(Shear(peak)) > Math.Abs(Shear(critical)) ? peak : critical;
    }

    public Step RecordMoment(Sheet sheet, Cut cut, Step overhang)
    {
        var width = footing.Size[cut.Axis.Crossing()];
        Expr moment;
        if (pressure.Lifts)
        {
            var ofWeight = FactoredWeight * width * Sq(overhang) / 2;
            var force = RecordForce(sheet, PartBeyond(cut), overhang);
            moment = force.IsZero ? ofWeight : (force * RecordArm(sheet, cut, force)) - ofWeight;
        }
        else
        {
            var (atEdge, atCut) = RecordPressures(sheet, cut, overhang);
            moment =
                atEdge == atCut ? atEdge * width * Sq(overhang) / 2 : ((2 * atEdge) + atCut) * width * Sq(overhang) / 6;
        }

        return sheet.Step("Mu", FootingForces.Unsigned(moment), Source.Statics);
    }

    public Step RecordShear(Sheet sheet, Cut cut, Step overhang)
    {
        var width = footing.Size[cut.Axis.Crossing()];
        Expr shear;
        if (pressure.Lifts)
        {
            var ofWeight = FactoredWeight * width * overhang;
            var force = RecordForce(sheet, PartBeyond(cut), overhang);
            shear = force.IsZero ? ofWeight : force - ofWeight;
        }
        else
        {
            var (atEdge, atCut) = RecordPressures(sheet, cut, overhang);
            shear = (atEdge == atCut ? atEdge : (atEdge + atCut) / 2) * width * overhang;
        }

        return sheet.Step("Vu", FootingForces.Unsigned(shear), Source.Statics);
    }

    public Expr RecordWithin(Sheet sheet, Box perimeter, Expr area)
    {
        if (pressure.Lifts)
        {
            return RecordForce(sheet, perimeter, area) - (FactoredWeight * area);
        }

        if (Math.Abs(perimeter.X.Middle) + Math.Abs(perimeter.Y.Middle) < 1e-6)
        {
            return sheet.Step("qu", Steps.P / footing.Area, Source.Statics, Unit.KNPerM2) * area;
        }

        Expr[] basis = [Steps.P, Steps.AtBase.X, Steps.AtBase.Y, area];
        return sheet.Solved("qu", Within(perimeter) / perimeter.Area, Unit.KNPerM2, Source.Statics, basis) * area;
    }

    /// <summary>The place between two cuts at which something stops being as it is at the first.</summary>
    private static Cut Between(Cut inner, Cut outer, Func<Cut, bool> holds)
    {
        var atInner = holds(inner);
        while (Math.Abs(outer.At - inner.At) > Sliver)
        {
            var middle = inner with { At = (inner.At + outer.At) / 2 };
            if (holds(middle) == atInner)
            {
                inner = middle;
            }
            else
            {
                outer = middle;
            }
        }

        return inner;
    }

    private Box PartBeyond(Cut cut)
    {
        var plan = pressure.Plan;
        var along = cut.Side > 0 ? plan[cut.Axis] with { From = cut.At } : plan[cut.Axis] with { To = cut.At };
        return cut.Axis == Axis.X ? plan with { X = along } : plan with { Y = along };
    }

    private double MomentOfSoil(Cut cut)
    {
        var soil = pressure.On(PartBeyond(cut));
        return cut.Side * (soil.Moment[cut.Axis] - (soil.N * cut.At));
    }

    /// <summary>The net pressure, as a mean across the width, at the edge and at the cut. They are one step where it is uniform.</summary>
    private (Step AtEdge, Step AtCut) RecordPressures(Sheet sheet, Cut cut, Step overhang)
    {
        var mean = Steps.P / footing.Area;
        var moment = Steps.AtBase[cut.Axis];
        if (Math.Abs(moment.Value) < 1e-6)
        {
            var uniform = sheet.Step("qu", mean, Source.Statics, Unit.KNPerM2);
            return (uniform, uniform);
        }

        var length = footing.Size[cut.Axis];
        var rise = 6 * moment / (footing.Area * length);
        var atEdge = sheet.Step("qu1", cut.Side > 0 ? mean + rise : mean - rise, Source.Statics, Unit.KNPerM2);
        var atCut = atEdge - ((atEdge - mean) * 2 * overhang / length);
        return (atEdge, sheet.Step("qu2", atCut, Source.Statics, Unit.KNPerM2));
    }

    /// <summary>The soil's gross force on a part, where some of the base lifts; a bare zero where all of that part does.</summary>
    private Expr RecordForce(Sheet sheet, Box part, Expr size)
    {
        var share = 100 * pressure.Contact / pressure.Plan.Area;
        var force = pressure.On(part).N;
        sheet.Remark("remarks.footing_lifts", Math.Round(share), new Amount(pressure.Maximum, Unit.KNPerM2));
        Expr[] basis = [Steps.P, Steps.AtBase.X, Steps.AtBase.Y, footing.Weight, size];
        return force > 0 ? sheet.Solved("Ru", force, Unit.KN, Source.Statics, basis) : (Expr)0;
    }

    private Step RecordArm(Sheet sheet, Cut cut, Expr force) =>
        sheet.Solved("z", MomentOfSoil(cut) / force.Value, Unit.M, Source.Statics, [force]);
}
