using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs.Checks;

/// <summary>The forces under one load, for each unit of width. A is the foot and B the head; a pinned end's moment is a bare zero.</summary>
internal sealed record StairForces(Expr MA, Expr MB, Step RA, Step RB, Step X, Step M, BentSolution Solution);

/// <summary>Records a stair's reactions and its largest moment, one row of a table for each load.</summary>
internal sealed class StairStatics(StepTable table, Stair stair, StairShape shape)
{
    private readonly BentSpan solver = new(stair, shape);
    private readonly Step l = shape.Span;

    public StairForces Record(string name, Message caption, PlanPressure q)
    {
        var row = table.Row($"_{name}", caption);
        var solution = solver.Solve(q);
        var ma = stair.Foot.IsFixed ? RecordEndMoment(row, "A", q, solution.AtFoot) : (Expr)0;
        var mb = stair.Head.IsFixed ? RecordEndMoment(row, "B", q, solution.AtHead) : (Expr)0;
        var ra = row.Step("RA", Reaction(q, near: shape.Lower, far: shape.Upper, ma, mb), Source.Statics);
        var rb = row.Step("RB", Reaction(q, near: shape.Upper, far: shape.Lower, mb, ma), Source.Statics);
        var (x, m) = RecordPeak(row, q, ra, rb, ma, mb);
        return new(ma, mb, ra, rb, x, m, solution);
    }

    /// <summary>The whole of a load, for each unit of width.</summary>
    public Expr Total(PlanPressure q) =>
        shape.HasLandings ? (q.Flight * shape.Flight) + (q.Landing * (shape.Lower + shape.Upper)) : q.Flight * l;

    /// <summary>A flight alone has the textbook's formula.</summary>
    private Step RecordEndMoment(Sheet row, string end, PlanPressure q, double solved)
    {
        if (shape.HasLandings)
        {
            return row.Solved(
                $"M{end}",
                solved,
                Unit.KNmPerM,
                Source.Elasticity,
                [q.Flight, q.Landing, l, shape.Cosine],
                $"m{end}"
            );
        }

        var divisor = stair.Foot.IsFixed && stair.Head.IsFixed ? 12 : 8;
        return row.Step($"M{end}", q.Flight * Sq(l) / divisor, Source.Elasticity, Unit.KNmPerM, $"m{end}");
    }

    /// <summary>By moments about the other support. The lengths are those of the landings at this end and at that.</summary>
    private Expr Reaction(PlanPressure q, Expr near, Expr far, Expr ownMoment, Expr otherMoment)
    {
        var ofEnds = ownMoment - otherMoment;
        if (q.Flight == q.Landing)
        {
            return (q.Flight * l / 2) + (ofEnds.IsZero ? 0 : ofEnds / l);
        }

        var ofNear = near.IsZero ? 0 : q.Landing * near * (l - (near / 2));
        var ofFlight = far.IsZero
            ? q.Flight * Sq(shape.Flight) / 2
            : q.Flight * shape.Flight * (far + (shape.Flight / 2));
        var ofFar = far.IsZero ? 0 : q.Landing * Sq(far) / 2;
        return (ofNear + ofFlight + ofFar + ofEnds) / l;
    }

    /// <summary>Where the shear is zero, which may be on either landing, and the moment there.</summary>
    private (Step X, Step M) RecordPeak(Sheet row, PlanPressure q, Step ra, Step rb, Expr ma, Expr mb)
    {
        Step Place(Expr formula) => row.Step("x", formula, Source.Statics, Unit.M);
        Step Moment(Expr formula) => row.Step("M", formula, Source.Statics, Unit.KNmPerM, "m");

        if (q.Landing.Value == 0)
        {
            return (Place(l / 2), Moment(0));
        }

        var a = shape.Lower;
        var isOnLower = ra.Value <= q.Landing.Value * a.Value;
        if (!isOnLower && rb.Value < q.Landing.Value * shape.Upper.Value)
        {
            return (Place(l - (rb / q.Landing)), Moment((Sq(rb) / (2 * q.Landing)) - mb));
        }

        if (isOnLower || a.IsZero || q.Flight == q.Landing)
        {
            var first = isOnLower ? q.Landing : q.Flight;
            var near = Place(ra / first);
            return (near, Moment((ra * near / 2) - ma));
        }

        var x = Place(a + ((ra - (q.Landing * a)) / q.Flight));
        return (x, Moment((ra * x) - (q.Landing * a * (x - (a / 2))) - (q.Flight * Sq(x - a) / 2) - ma));
    }
}
