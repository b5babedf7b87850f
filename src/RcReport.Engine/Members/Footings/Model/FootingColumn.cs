using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Model;

/// <summary>The column on a footing, in mm.</summary>
/// <param name="Shape">A rectangle or a circle.</param>
internal sealed record FootingColumn(ColumnShape Shape)
{
    /// <summary>Where it stands along each axis; at the centre unless said.</summary>
    public ByAxis<ColumnSeat> Seat { get; init; }

    /// <summary>Its f'c, MPa, where that is not the footing's.</summary>
    public Measure? Strength { get; init; }

    /// <summary>The bars that cross into the footing; null to be designed.</summary>
    public BarSet? Dowels { get; init; }

    /// <summary>
    /// The dowels are the bars of a column of the same report, which checks its own section and weighs them.
    /// The footing still makes room for their anchorage.
    /// </summary>
    public bool HasOwnSheet { get; init; }

    public bool IsRound => Shape.Kind == ShapeKind.Circle;

    /// <summary>Its side along an axis. A round column counts as the square of its area.</summary>
    public double Side(Axis axis) => Shape.Size[axis].Value * (IsRound ? Math.Sqrt(Math.PI) / 2 : 1);

    public Point CentreOn(Box plan) => new(CentreOn(plan, Axis.X), CentreOn(plan, Axis.Y));

    public Box FacesAbout(Point centre) =>
        new(Interval.Around(centre.X, Side(Axis.X)), Interval.Around(centre.Y, Side(Axis.Y)));

    private double CentreOn(Box plan, Axis axis)
    {
        var seat = Seat[axis];
        return seat.Boundary == 0 ? seat.Offset : seat.Boundary * (plan[axis].Width - Shape.Size[axis].Value) / 2;
    }
}

/// <summary>Where a column stands along one axis.</summary>
/// <param name="Offset">Of its centre from the footing's, mm.</param>
/// <param name="Boundary">+1 or −1 where its face is flush with the footing's edge on that side, whatever the size.</param>
internal readonly record struct ColumnSeat(double Offset = 0, int Boundary = 0);
