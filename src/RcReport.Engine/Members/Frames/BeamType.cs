using RcReport.Engine.Analysis;
using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Frames;

/// <summary>A column's size (mm) along a beam that frames into it, and across that beam.</summary>
internal readonly record struct ColumnSize(double Along, double Across);

/// <summary>What holds one end of the beams of a type, and its size along them, mm.</summary>
internal readonly record struct TypeEnd(EndKind Kind, double Size);

/// <summary>Beams of a frame that are alike, and so share one design. Lengths are in mm, and a cantilever's root is on the left.</summary>
/// <param name="Name">Such as X1.</param>
/// <param name="Likeness">What they have in common.</param>
/// <param name="Shape">With the narrowest flange that any of them has: an L on an outer line, and a T on an inner one.</param>
/// <param name="Inertia">The inertia of that shape in the analysis.</param>
/// <param name="Rigidity">Its stiffnesses in the analysis.</param>
internal sealed record BeamType(string Name, BeamLikeness Likeness, WebShape Shape, double Inertia, Rigidity Rigidity)
{
    /// <summary>The section with the widest flange that any of them has; null where all have the same.</summary>
    public WebShape? Widest { get; init; }

    /// <summary>What the user asked for.</summary>
    public BeamAssignment Assignment => Likeness.Assignment;

    /// <summary>Between the centres of the supports.</summary>
    public double Length => Likeness.Length;

    public TypeEnd Left => Likeness.Left;

    public TypeEnd Right => Likeness.Right;

    public bool IsCantilever => Right.Kind == EndKind.Free;

    /// <summary>From the centre of the left support to its face.</summary>
    public double LeftFace => Left.Size / 2;

    /// <summary>From the centre of the left support to the face of the right one.</summary>
    public double RightFace => Length - (Right.Size / 2);

    public double ClearSpan => Length - ((Left.Size + Right.Size) / 2);

    /// <summary>The length that its bars are laid out in. A cantilever runs on to the back of the beam at its tip.</summary>
    public double BuiltLength => Length + Likeness.PastTip;

    /// <summary>The same, from face to face.</summary>
    public double BuiltClearSpan => ClearSpan + Likeness.PastTip;
}

/// <summary>How one span stands to its type.</summary>
/// <param name="Type">The type.</param>
/// <param name="IsMirrored">The span lies end for end: the type's left end is its right one.</param>
/// <param name="Section">With the span's own effective flange.</param>
/// <param name="Rigidity">Its own stiffnesses in the analysis.</param>
internal sealed record BeamFit(BeamType Type, bool IsMirrored, WebShape Section, Rigidity Rigidity);
