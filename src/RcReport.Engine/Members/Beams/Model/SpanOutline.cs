using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>What a span's bars meet at one of its ends.</summary>
/// <param name="Width">The support's size along the beam, mm; 0 for a knife edge or a free end.</param>
/// <param name="IsFree">It is the tip of a cantilever.</param>
/// <param name="BarsStop">The beam ends here, so that its bars must be anchored.</param>
internal sealed record SpanEnd(double Width, bool IsFree, bool BarsStop);

/// <summary>
/// A span with the forces along it, which is what cutting its bars needs. Positions are in mm from the centre line of
/// its left support.
/// </summary>
/// <param name="Start">From the left end of the beam to the span's left support.</param>
/// <param name="Length">Between the centre lines of its supports.</param>
/// <param name="Left">Its left end.</param>
/// <param name="Right">Its right end.</param>
/// <param name="Sagging">The envelope of the moment that puts the bottom in tension, Nmm; negative where none does.</param>
/// <param name="Hogging">The same for the top, hogging positive.</param>
/// <param name="ShearAt">The largest factored shear at a position, N.</param>
internal sealed record SpanOutline(
    double Start,
    double Length,
    SpanEnd Left,
    SpanEnd Right,
    Diagram Sagging,
    Diagram Hogging,
    Func<double, double> ShearAt
)
{
    /// <summary>A moment below this is floating-point dust, Nmm.</summary>
    public const double NegligibleMoment = 1;

    public double LeftFace => Left.Width / 2;

    public double RightFace => Length - (Right.Width / 2);

    public double Middle => (LeftFace + RightFace) / 2;

    public bool IsCantilever => Left.IsFree || Right.IsFree;

    /// <summary>The envelope of the moment that puts a face in tension.</summary>
    public Diagram Moments(Face tension) => tension == Face.Top ? Hogging : Sagging;

    /// <summary>That moment at a position; where it jumps there, the larger side.</summary>
    public double MomentAt(Face tension, double x)
    {
        var moments = Moments(tension);
        return Math.Max(moments.At(x), moments.At(x, fromLeft: true));
    }
}
