using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The forces that are given for the root of a cantilever whose length is known.</summary>
internal sealed record GivenOverhang(PreparedBeam Beam, ShearSite Root, Face Tension) : OverhangForces(Root, Tension)
{
    public override double Moment => Beam.Demand.Moment(Root.Zone, Tension);

    public override double Shear => Beam.Demand.Shear(Root) ?? 0;

    public override Measure? SupportWidth => Beam.Beam.Forces!.ColumnDepth;

    public override Step RecordMoment(Sheet sheet) => Beam.Demand.RecordMoment(sheet, Root.Zone, Tension);

    public override Step RecordShear(Sheet sheet, Step d) => Beam.Demand.RecordShear(sheet, Root, d, d.Value);

    /// <summary>
    /// The shear is taken to fall evenly, at the rate that gives the root's moment. That is exact for a uniform load
    /// with a load on the tip.
    /// </summary>
    public override double ReachOfShearAbove(double level)
    {
        if (Shear <= level)
        {
            return 0;
        }

        var ln = Beam.Demand.BayOf(Root).ClearSpan!.Value;
        var loadedLength = Math.Min(2 * Moment / Shear, ln);
        var outerShear = (2 * Moment / loadedLength) - Shear;
        return outerShear >= level ? loadedLength : loadedLength * (Shear - level) / (Shear - outerShear);
    }
}
