namespace RcReport.Engine.Codes;

/// <summary>
/// An edition of the concrete code: its clause numbers and its rules, as formulas over the caller's steps.
/// The virtual members are the rules of SNI 2847:2019; an edition overrides those in which it differs.
/// Arguments are named by the code's symbols; lambda is a bare 1 for normal-weight concrete.
/// </summary>
internal abstract partial class Edition
{
    private readonly Source?[] sources = new Source?[Enum.GetValues<Topic>().Length];

    public abstract string Name { get; }

    public abstract Clause ClauseOn(Topic topic);

    public Source Cite(Topic topic) => sources[(int)topic] ??= Source.Standard(Name, ClauseOn(topic).Number);

    /// <summary>The edition has the rule, and it is known well enough to apply.</summary>
    public bool Has(Topic topic) => ClauseOn(topic).Evidence is not (Evidence.Doubtful or Evidence.Absent);

    /// <summary>As <see cref="Has"/>, and lists a doubtful rule as not checked.</summary>
    public bool Applies(Topic topic, Worksheet book)
    {
        if (ClauseOn(topic).Evidence == Evidence.Doubtful)
        {
            book.Skip("skip.doubtful", new Message($"topics.{topic}"), Name);
        }

        return Has(topic);
    }

    public virtual IReadOnlyList<Combination> Combinations { get; } =
    [
        new((LoadCase.D, 1.4)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.Lr, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.R, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.Lr, 1.6), (LoadCase.L, 1.0)),
        new((LoadCase.D, 1.2), (LoadCase.R, 1.6), (LoadCase.L, 1.0)),
        new((LoadCase.D, 1.2), (LoadCase.Lr, 1.6), (LoadCase.W, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.R, 1.6), (LoadCase.W, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.W, 1.0), (LoadCase.L, 1.0), (LoadCase.Lr, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.W, 1.0), (LoadCase.L, 1.0), (LoadCase.R, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.E, 1.0), (LoadCase.L, 1.0)),
        new((LoadCase.D, 0.9), (LoadCase.W, 1.0)),
        new((LoadCase.D, 0.9), (LoadCase.E, 1.0)),
    ];

    /// <summary>The densities, kg/m³, for which the density formula for Ec holds.</summary>
    public virtual (double Least, double Most) DensityRange => (1440, 2560);

    public virtual Expr MinimumConcrete => MPa(17);

    public virtual Expr MaximumYield => MPa(550);

    public virtual Expr MaximumStirrupYield => MPa(420);

    public virtual Expr ConcreteModulus(Expr fc, Expr? wc) =>
        wc is null ? 4700 * Root(fc) : 0.043 * Pow(NumberOf(wc, Unit.KgPerM3), 1.5) * Root(fc);

    public virtual Expr RuptureModulus(Expr fc, Expr lambda) => 0.62 * lambda * Root(fc);

    /// <summary>λ where only the density is known: the all-lightweight value, which is the safe one.</summary>
    public virtual Expr LightweightFactor(Expr wc) => wc.Value / Unit.KgPerM3.Scale < 2155 ? 0.75 : 1;

    public virtual Expr Beta1(Expr fc) => fc.Value switch
    {
        <= 28 => 0.85,
        < 55 => 0.85 - (0.05 * (fc - MPa(28)) / MPa(7)),
        _ => 0.65,
    };

    /// <summary>The least clear cover to the outermost bar, whose diameter is <paramref name="db"/>.</summary>
    public virtual Expr MinimumCover(Exposure exposure, double db) => exposure switch
    {
        Exposure.Soil => Mm(75),
        Exposure.Weather when db > 16 => Mm(50),
        _ => Mm(40),
    };
}
