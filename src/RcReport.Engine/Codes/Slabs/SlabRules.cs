using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Slabs;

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

    public static readonly Provision JoistSlabClause = new("JoistSlab")
    {
        Sni2019 = Uncorroborated("9.8"),
        Sni2013 = Uncorroborated("8.13"),
        Sni2002 = Uncorroborated("10.11"),
        Sni1991 = Corroborated("3.1.11"),
        Aci2019 = Corroborated("9.8"),
    };

    public static readonly Provision JoistShearClause = new("JoistShear")
    {
        Sni2019 = Uncorroborated("9.8.1.5"),
        Sni2013 = Uncorroborated("8.13.8"),
        Sni2002 = Uncorroborated("10.11"),
        Sni1991 = Corroborated("3.1.11"),
        Aci2019 = Corroborated("9.8.1.5"),
    };

    public static readonly Provision ShrinkageClause = new("Shrinkage")
    {
        Sni2019 = Partial("T24.4.3.2"),
        Sni2013 = Corroborated("7.12.2.1"),
        Sni2002 = Uncorroborated("9.12.2"),
        Sni1991 = Partial("3.16.12"),
        Aci2019 = Corroborated("24.4.3.2"),
    };

    /// <summary>The largest clear distance between ribs that still count as joists.</summary>
    public virtual Expr WidestJoistSpacing => Mm(750);

    /// <summary>The least cover of a joist indoors.</summary>
    public virtual Expr JoistCover(double db) => Mm(db <= 36 ? 20 : 40);

    /// <summary>Shrinkage and temperature steel, as a share of the gross area.</summary>
    public virtual Expr ShrinkageRatio(Expr fy) => ShrinkageFrom(fy, 420);

    public virtual Expr ShrinkageSpacing(Expr h) => Min(5 * h, Mm(450));

    /// <summary>The design moment per unit width of a plain topping; null where the edition's practice has none.</summary>
    public virtual Expr? PlainMoment(Expr fc, Expr t) => null;

    protected static Expr ShrinkageFrom(Expr fy, double grade) =>
        fy.Value < grade ? 0.002
        : fy.Value == grade ? 0.0018
        : Max(0.0018 * MPa(grade) / fy, 0.0014);
}
