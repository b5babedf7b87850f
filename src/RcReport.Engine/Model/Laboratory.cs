using RcReport.Engine.Codes;

namespace RcReport.Engine.Model;

/// <summary>A test of a material, with one reading for each piece tested.</summary>
internal abstract record MaterialTest(Identity Identity) : IMember
{
    public IMember With(Edition code) => this with { Identity = Identity with { Code = code } };
}

/// <summary>A cylinder or a cube with its load at failure, or its strength. Pieces with the same <paramref name="Test"/> make one test.</summary>
internal sealed record Crushed(string Name, Measure Value, bool IsStrength, double? Age, string? Test, Location Location);

/// <summary><paramref name="Width"/> is a cylinder's diameter or a cube's side, and <paramref name="Factor"/> takes it to the standard cylinder.</summary>
internal sealed record CompressionTest(Identity Identity, bool IsCube, Measure Width, Measure Factor, IReadOnlyList<Crushed> Pieces) : MaterialTest(Identity)
{
    public const double UsualAge = 28;

    public bool IsFactorGiven { get; init; }

    /// <summary>The age, in days, that the strength is assessed at.</summary>
    public double Age { get; init; }

    public Concrete? Specified { get; init; }
}

internal sealed record Broken(string Name, Measure Load);

internal sealed record SplitTest(Identity Identity, Measure Diameter, Measure Length, IReadOnlyList<Broken> Pieces) : MaterialTest(Identity);

internal sealed record RuptureTest(Identity Identity, WebShape Section, Measure Span, bool IsThirdPoint, IReadOnlyList<Broken> Pieces) : MaterialTest(Identity);

/// <summary>Points are strain and stress.</summary>
internal sealed record ModulusTest(Identity Identity, Measure? Strength, IReadOnlyList<Point> Curve) : MaterialTest(Identity);

internal enum ConcreteModel
{
    Hognestad,
    CollinsMitchell,
}

internal sealed record ConcreteCurveTest(Identity Identity, Measure Strength, Measure? Modulus, Measure? PeakStrain, ConcreteModel? Model, IReadOnlyList<Point> Curve) : MaterialTest(Identity);

internal sealed record SteelCurveTest(Identity Identity, Steel Steel, IReadOnlyList<Point> Curve) : MaterialTest(Identity);

/// <summary>A size of 0 is the pan.</summary>
internal sealed record Sieve(double Size, Measure Retained);

internal sealed record SieveTest(Identity Identity, IReadOnlyList<Sieve> Sieves) : MaterialTest(Identity);

/// <summary>Masses oven-dry and saturated surface-dry; then under water, or of a flask of water with the sample and without.</summary>
internal sealed record Weighing(string Name, Measure Dry, Measure Saturated, Measure InWater, Measure? Flask);

internal sealed record GravityTest(Identity Identity, IReadOnlyList<Weighing> Samples) : MaterialTest(Identity);

/// <summary>A bar's loads at yield and at most, its gauge length before and after, and its diameter at the neck.</summary>
internal sealed record Pulled(string Name, Measure Yield, Measure Most, Measure Gauge, Measure Final, Measure? Neck);

internal sealed record TensionTest(Identity Identity, Measure Diameter, BarGrade? Grade, IReadOnlyList<Pulled> Pieces) : MaterialTest(Identity);

/// <summary>A load on a specimen, and the deflection at each gauge.</summary>
internal sealed record BeamReading(Measure Load, IReadOnlyList<Measure> Deflections);

/// <summary>A simply supported test beam. With no <paramref name="ShearSpan"/> it has one load, at midspan.</summary>
internal sealed record Specimen(Beam Basis, Measure Span, Measure Length, Measure? ShearSpan) : IMember
{
    Identity IMember.Identity => Basis;

    public Measure? Mass { get; init; }

    public bool HasSelfWeight { get; init; }

    public string? Group { get; init; }

    /// <summary>From the left support.</summary>
    public IReadOnlyList<double> Gauges { get; init; } = [];

    public IReadOnlyList<BeamReading> Readings { get; init; } = [];

    /// <summary>The measured Pcr, Py and Pn, by name.</summary>
    public IReadOnlyDictionary<string, Measure> Measured { get; init; } = new Dictionary<string, Measure>();

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}
