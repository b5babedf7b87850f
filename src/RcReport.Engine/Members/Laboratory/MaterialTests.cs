using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

internal sealed record Broken(string Name, Measure Load);

internal sealed record SplitTest(Identity Identity, Measure Diameter, Measure Length, IReadOnlyList<Broken> Pieces)
    : MaterialTest(Identity);

internal sealed record RuptureTest(
    Identity Identity,
    WebShape Section,
    Measure Span,
    bool IsThirdPoint,
    IReadOnlyList<Broken> Pieces
) : MaterialTest(Identity);

/// <summary>Points are strain and stress.</summary>
internal sealed record ModulusTest(Identity Identity, Measure? Strength, IReadOnlyList<Point> Curve)
    : MaterialTest(Identity);

internal sealed record ConcreteCurveTest(
    Identity Identity,
    Measure Strength,
    Measure? Modulus,
    Measure? PeakStrain,
    ConcreteModel? Model,
    IReadOnlyList<Point> Curve
) : MaterialTest(Identity);

internal sealed record SteelCurveTest(Identity Identity, SteelMaterial Steel, IReadOnlyList<Point> Curve)
    : MaterialTest(Identity);

/// <summary>A size of 0 is the pan.</summary>
internal sealed record Sieve(double Size, Measure Retained);

internal sealed record SieveTest(Identity Identity, IReadOnlyList<Sieve> Sieves) : MaterialTest(Identity);

/// <summary>Masses oven-dry and saturated surface-dry; then under water, or of a flask of water with the sample and without.</summary>
internal sealed record Weighing(string Name, Measure Dry, Measure Saturated, Measure InWater, Measure? Flask);

internal sealed record GravityTest(Identity Identity, IReadOnlyList<Weighing> Samples) : MaterialTest(Identity);

/// <summary>A bar's loads at yield and at most, its gauge length before and after, and its diameter at the neck.</summary>
internal sealed record Pulled(string Name, Measure Yield, Measure Most, Measure Gauge, Measure Final, Measure? Neck);

internal sealed record TensionTest(Identity Identity, Measure Diameter, BarGrade? Grade, IReadOnlyList<Pulled> Pieces)
    : MaterialTest(Identity);
