namespace RcReport.Engine.Members.Laboratory;

/// <summary>
/// The statics of a simple span under a total load P, which stands at midspan or as two equal halves. Moments sag,
/// and deflections are downward.
/// </summary>
/// <param name="L">The span.</param>
/// <param name="Length">The specimen's length from end to end.</param>
/// <param name="A">From a support to the nearer load.</param>
/// <param name="HasOneLoad">The load stands at midspan.</param>
internal sealed record TestRig(Step L, Step Length, Expr A, bool HasOneLoad)
{
    /// <summary>Positions within this (mm) are the same.</summary>
    private const double Tolerance = 1e-6;

    public static TestRig Record(Sheet sheet, Specimen specimen)
    {
        var l = sheet.Given("span", specimen.Span, Unit.M, "L");
        var length = sheet.Given("length", specimen.Length, Unit.M, "Lt");
        if (specimen.ShearSpan is not { } shearSpan)
        {
            return new TestRig(l, length, l / 2, HasOneLoad: true);
        }

        var a = sheet.Given("shear_span", shearSpan, Unit.M, "av");
        return new TestRig(l, length, a, HasOneLoad: false);
    }

    /// <summary>The moment at midspan under a load.</summary>
    public Expr MomentOf(Expr p) => HasOneLoad ? p * L / 4 : p * A / 2;

    /// <summary>The load that causes a moment at midspan.</summary>
    public Expr LoadFor(Expr moment) => HasOneLoad ? 4 * moment / L : 2 * moment / A;

    /// <summary>The moment at midspan from a weight w along the whole length, overhangs included.</summary>
    public Expr MomentOfWeight(Expr w) => Length.Value == L.Value ? w * Sq(L) / 8 : w * Length * ((2 * L) - Length) / 8;

    /// <summary>The elastic deflection under a load, at a distance x from the nearer support.</summary>
    public Expr Deflection(Expr p, Expr x, Expr ec, Expr ie)
    {
        var isAtMidspan = Math.Abs(x.Value - (L.Value / 2)) < Tolerance;
        if (isAtMidspan && HasOneLoad)
        {
            return p * Pow(L, 3) / (48 * ec * ie);
        }

        if (isAtMidspan)
        {
            return p * A * ((3 * Sq(L)) - (4 * Sq(A))) / (48 * ec * ie);
        }

        var isUnderLoad = Math.Abs(x.Value - A.Value) < Tolerance;
        if (isUnderLoad)
        {
            return p * Sq(A) * ((3 * L) - (4 * A)) / (12 * ec * ie);
        }

        var isInShearSpan = x.Value < A.Value;
        if (isInShearSpan)
        {
            return p * x * ((3 * L * A) - (3 * Sq(A)) - Sq(x)) / (12 * ec * ie);
        }

        return p * A * ((3 * L * x) - (3 * Sq(x)) - Sq(A)) / (12 * ec * ie);
    }
}
