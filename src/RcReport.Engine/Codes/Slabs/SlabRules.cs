using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>Joist floors, the slab between their ribs, and steel for shrinkage and temperature.</summary>
internal partial class SlabRules(Standard standard) : Chapter(standard)
{
    public static readonly Provision JoistsClause = new("Joists")
    {
        Sni2019 = Uncorroborated("9.8.1"),
        Sni2013 = Uncorroborated("8.13"),
        Sni2002 = Uncorroborated("10.11"),
        Sni1991 = Corroborated("3.1.11"),
        Aci2019 = Corroborated("9.8.1"),
    };

    /// <summary>9.8.1.2: a rib counts as a joist only if it is at least this wide.</summary>
    public Expr MinimumJoistWidth => Mm(100);

    /// <summary>9.8.1.3: a rib counts as a joist only if it is at most this deep, for its least width.</summary>
    public Expr MaximumJoistDepth(Expr bw) => 3.5 * bw;

    /// <summary>9.8.1.4: ribs count as joists only if the clear distance between them is at most this.</summary>
    public virtual Expr MaximumJoistSpacing => Mm(750);

    /// <summary>Table 20.6.1.3.1: the minimum cover of a joist indoors, over a bar of diameter db.</summary>
    public virtual Expr JoistCover(double db) => Mm(db <= 36 ? 20 : 40);

    public static readonly Provision JoistSlabClause = new("JoistSlab")
    {
        Sni2019 = Uncorroborated("9.8"),
        Sni2013 = Uncorroborated("8.13"),
        Sni2002 = Uncorroborated("10.11"),
        Sni1991 = Corroborated("3.1.11"),
        Aci2019 = Corroborated("9.8"),
    };

    /// <summary>9.8.2.1.1 and 9.8.3.1: the minimum thickness of the slab, on its clear span between ribs.</summary>
    public Expr MinimumTopping(Expr clearSpan, bool hasStructuralFillers) =>
        Max(clearSpan / 12, Mm(hasStructuralFillers ? 40 : 50));

    /// <summary>Table 20.6.1.3.1: the minimum cover of the slab's mesh indoors.</summary>
    public Expr ToppingCover => Mm(20);

    /// <summary>Table 22.6.5.2(a): this number times λ·√f'c is the stress at which a load punches through the slab.</summary>
    public double PunchingCoefficient => 0.33;

    /// <summary>The design moment per unit width of a plain slab; null where the edition's practice has none.</summary>
    public virtual Expr? PlainMoment(Expr fc, Expr t) => null;

    public static readonly Provision JoistShearClause = new("JoistShear")
    {
        Sni2019 = Uncorroborated("9.8.1.5"),
        Sni2013 = Uncorroborated("8.13.8"),
        Sni2002 = Uncorroborated("10.11"),
        Sni1991 = Corroborated("3.1.11"),
        Aci2019 = Corroborated("9.8.1.5"),
    };

    /// <summary>9.8.1.5: Vc of a joist is a tenth more than that of a beam, since close ribs share their load.</summary>
    public Expr ConcreteShearOfJoist(Expr vc) => 1.1 * vc;

    public static readonly Provision ShrinkageClause = new("Shrinkage")
    {
        Sni2019 = Partial("T24.4.3.2"),
        Sni2013 = Corroborated("7.12.2.1"),
        Sni2002 = Uncorroborated("9.12.2"),
        Sni1991 = Partial("3.16.12"),
        Aci2019 = Corroborated("24.4.3.2"),
    };

    /// <summary>Table 24.4.3.2: the minimum steel for shrinkage and temperature, as a share of the gross area.</summary>
    public virtual Expr ShrinkageRatio(Expr fy) => ShrinkageRatioAbout(fy, usualGrade: 420);

    /// <summary>24.4.3.3: the maximum spacing of that steel, in a slab of thickness h.</summary>
    public virtual Expr ShrinkageSpacing(Expr h) => Min(5 * h, Mm(450));

    /// <summary>Steel weaker than the edition's usual grade (MPa) needs more than 0.0018, and stronger needs less.</summary>
    protected static Expr ShrinkageRatioAbout(Expr fy, double usualGrade)
    {
        if (fy.Value < usualGrade)
        {
            return 0.002;
        }

        if (fy.Value == usualGrade)
        {
            return 0.0018;
        }

        return Max(0.0018 * MPa(usualGrade) / fy, 0.0014);
    }
}
