using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Records the shear stress that a moment along one axis puts on the perimeter round a column.</summary>
/// <param name="punching">The sheet of punching.</param>
/// <param name="section">The footing.</param>
/// <param name="perimeter">The critical section.</param>
/// <param name="axis">The direction in which the moment spans.</param>
/// <param name="sides">The lengths of the perimeter's sides.</param>
internal sealed class TransferSteps(
    Sheet punching,
    FootingSection section,
    Perimeter perimeter,
    Axis axis,
    ByAxis<Step> sides
)
{
    private readonly FootingRules rules = section.Prepared.Rules;
    private readonly Step d = section.Depth;
    private readonly Step b1 = sides[axis];
    private readonly Step b2 = sides[axis.Crossing()];

    private Sheet Sheet => field ??= punching.For($"_{About}", new("captions.footing_about", About));

    private string About => AxisPlace.NameOf(axis.Crossing());

    private Source Clause => rules.Cite(FootingRules.MomentByShearClause);

    /// <summary>γv·M·c/Jc at a point, with its sign. The ground's force within the perimeter pushes at its middle.</summary>
    public Expr RecordStress(LoadSteps load, Expr within, Point at)
    {
        var open = perimeter.Open[axis];
        var moment = load.Moment[axis];
        Expr shift = 0;
        if (open != 0)
        {
            var length = (perimeter.SidesAcross(axis.Crossing()) * b1) + b2;
            shift = Sheet.Step("e_o", b1 * b2 / (2 * length), Source.Geometry);
            moment = RecordMoment(load, open > 0 ? -(within * shift) : within * shift);
        }

        var share = Sheet.Step("gamma_v", rules.ShareByShear(b1, b2), Clause);
        var jc = Sheet.Step("Jc", PolarInertia(shift), Clause);
        var distance = at.On(axis) - perimeter.Centroid(axis);
        var size = FootingForces.Unsigned(moment);
        var arm = open * distance > 0 ? (b1 / 2) + shift : (b1 / 2) - shift;
        var stress =
            open == 0 ? share * size * b1 / (2 * jc) : share * size * Sheet.Step("c", arm, Source.Geometry) / jc;
        return moment.Value * distance >= 0 ? stress : -stress;
    }

    /// <summary>Msc, about the perimeter's centroid.</summary>
    private Step RecordMoment(LoadSteps load, Expr ofGround)
    {
        var lever = section.Prepared.Footing.ColumnCentre.On(axis) - perimeter.Centroid(axis);
        var ofColumn = load.P * Sheet.Solved("e_c", lever, Unit.Mm, Source.Geometry, [b1, b2]);
        return Sheet.Step("Msc", load.Moment[axis] + ofColumn + ofGround, Source.Statics);
    }

    /// <summary>The centroid lies a shift from the middle, towards the side that is there.</summary>
    private Expr PolarInertia(Expr shift)
    {
        if (perimeter.Sides == 4)
        {
            return (d * Pow(b1, 3) / 6) + (b1 * Pow(d, 3) / 6) + (d * b2 * Sq(b1) / 2);
        }

        var ofShift = shift.IsZero ? 0 : b1 * d * Sq(shift);
        var ofSideAlong = (d * Pow(b1, 3) / 12) + (b1 * Pow(d, 3) / 12) + ofShift;
        var ofSidesAcross = perimeter.SidesAcross(axis) * b2 * d * Sq((b1 / 2) - shift);
        return (perimeter.SidesAcross(axis.Crossing()) * ofSideAlong) + ofSidesAcross;
    }
}
