using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>A cylinder or a prism, and the load (N) that broke it.</summary>
internal sealed record BrokenPiece(string Name, Measure Load);

/// <summary>Cylinders of one size (mm), split by a load along their side, for the tensile strength.</summary>
internal sealed record SplitTest(Identity Identity, Measure Diameter, Measure Length, IReadOnlyList<BrokenPiece> Pieces)
    : MaterialTest(Identity);

/// <summary>Plain prisms, bent by loads at the third points or by one at the centre, for the modulus of rupture.</summary>
internal sealed record RuptureTest(
    Identity Identity,
    WebShape Section,
    Measure Span,
    bool IsThirdPoint,
    IReadOnlyList<BrokenPiece> Pieces
) : MaterialTest(Identity);

/// <summary>A cylinder's readings of strain (X) and stress (Y, in MPa), for the modulus of elasticity.</summary>
internal sealed record ModulusTest(Identity Identity, Measure? Strength, IReadOnlyList<Point> Curve)
    : MaterialTest(Identity);

/// <summary>A model of concrete's stress and strain, to be drawn beside any readings of strain (X) and stress (Y).</summary>
internal sealed record ConcreteCurveTest(
    Identity Identity,
    Measure Strength,
    Measure? Modulus,
    Measure? PeakStrain,
    ConcreteModel? Model,
    IReadOnlyList<Point> Curve
) : MaterialTest(Identity);

/// <summary>Elastic-plastic steel, to be drawn beside any readings of strain (X) and stress (Y).</summary>
internal sealed record SteelCurveTest(Identity Identity, SteelMaterial Steel, IReadOnlyList<Point> Curve)
    : MaterialTest(Identity);

/// <summary>A sieve's opening (mm), and the mass that stayed on it. A size of 0 is the pan.</summary>
internal sealed record Sieve(double Size, Measure Retained);

/// <summary>An aggregate shaken through sieves, which are listed from the coarsest down.</summary>
internal sealed record SieveTest(Identity Identity, IReadOnlyList<Sieve> Sieves) : MaterialTest(Identity);

/// <summary>The masses of one sample of aggregate.</summary>
/// <param name="Name">Its mark, or else its number in the list.</param>
/// <param name="Dry">Oven-dry.</param>
/// <param name="Saturated">Saturated and surface-dry.</param>
/// <param name="InWater">Under water; or, where there is a flask, that of the flask with water and the sample.</param>
/// <param name="Flask">That of the flask with water alone.</param>
internal sealed record Weighing(string Name, Measure Dry, Measure Saturated, Measure InWater, Measure? Flask);

/// <summary>Samples of an aggregate, weighed for its specific gravity and absorption.</summary>
internal sealed record GravityTest(Identity Identity, IReadOnlyList<Weighing> Samples) : MaterialTest(Identity);

/// <summary>A bar that was pulled until it broke, in N and mm.</summary>
/// <param name="Name">Its mark, or else its number in the list.</param>
/// <param name="Yield">The load at which it yielded.</param>
/// <param name="MaximumLoad">The greatest load that it carried.</param>
/// <param name="Gauge">Its gauge length before the test.</param>
/// <param name="Final">That length after the test.</param>
/// <param name="Neck">Its diameter where it broke.</param>
internal sealed record PulledBar(
    string Name,
    Measure Yield,
    Measure MaximumLoad,
    Measure Gauge,
    Measure Final,
    Measure? Neck
);

/// <summary>Bars of one nominal diameter (mm) tested in tension, and the grade that they should meet.</summary>
internal sealed record TensionTest(
    Identity Identity,
    Measure Diameter,
    BarGrade? Grade,
    IReadOnlyList<PulledBar> Pieces
) : MaterialTest(Identity);
