using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The factored forces in an overhang that put one face in tension, as magnitudes in N and mm.</summary>
/// <param name="Demand">The beam's forces.</param>
/// <param name="Root">The stretch of the overhang beside its support.</param>
/// <param name="Tension">The top under downward load, and the bottom under uplift.</param>
internal sealed record OverhangForces(LineDemand Demand, ShearSite Root, Face Tension)
{
    /// <summary>The largest moment beyond the face of the support.</summary>
    public double Moment => Demand.Envelope.Of(Effect.Moment, Span, Tension.Sign()).Greatest(From, To).Value;

    /// <summary>The largest shear beyond the face of the support.</summary>
    public double Shear => ShearDiagram.Greatest(From, To).Value;

    /// <summary>Some load beyond the face must find its way to the support.</summary>
    public bool NeedsStrut => Moment > Negligible.Moment && Shear > Negligible.Force;

    private int Span => Root.Span.Index;

    private double From => Demand.Line.LeftFace(Span);

    private double To => Demand.Line.RightFace(Span);

    private bool IsRootAtLeft => Root.Stretch == Stretch.Left;

    /// <summary>Shear is positive beside a left support under downward load.</summary>
    private Diagram ShearDiagram
    {
        get
        {
            var ontoSupport = IsRootAtLeft ? 1 : -1;
            return Demand.Envelope.Of(Effect.Shear, Span, Tension == Face.Top ? ontoSupport : -ontoSupport);
        }
    }

    /// <summary>How far from the face of the support the shear stays above a level; 0 where it never is.</summary>
    public double ReachOfShearAbove(double level)
    {
        if (ShearDiagram.RangeAbove(level, From, To) is not { } range)
        {
            return 0;
        }

        return IsRootAtLeft ? range.Last - From : To - range.First;
    }
}
