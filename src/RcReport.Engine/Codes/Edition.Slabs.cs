namespace RcReport.Engine.Codes;

internal abstract partial class Edition
{
    /// <summary>The largest clear distance between ribs that still count as joists.</summary>
    public virtual Expr WidestJoistSpacing => Mm(750);

    /// <summary>The least cover of a joist indoors.</summary>
    public virtual Expr JoistCover(double db) => Mm(db <= 36 ? 20 : 40);

    /// <summary>Shrinkage and temperature steel, as a share of the gross area.</summary>
    public virtual Expr ShrinkageRatio(Expr fy) => ShrinkageFrom(fy, 420);

    public virtual Expr ShrinkageSpacing(Expr h) => Min(5 * h, Mm(450));

    /// <summary>The design moment per unit width of a plain topping; null where the edition's practice has none.</summary>
    public virtual Expr? PlainMoment(Expr fc, Expr t) => null;

    protected static Expr ShrinkageFrom(Expr fy, double grade) => fy.Value < grade ? 0.002 : fy.Value == grade ? 0.0018 : Max(0.0018 * MPa(grade) / fy, 0.0014);
}
