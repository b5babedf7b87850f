namespace RcReport.Engine.Codes;

internal abstract partial class Edition
{
    public virtual Expr SpecialFrameConcrete => MPa(21);

    public virtual Expr SpecialFrameYield => MPa(420);

    public virtual Expr SpecialFrameWidth(Expr h) => Min(0.3 * h, Mm(250));

    /// <summary>The widest beam on a column <paramref name="c1"/> along the beam and <paramref name="c2"/> across it.</summary>
    public virtual Expr SpecialFrameWidest(Expr c1, Expr c2, Expr h) => c2 + (2 * Min(c2, 0.75 * c1));

    public virtual Expr SpecialFrameSteelRatio(Expr fy) => 0.025;

    /// <summary>Hoop spacing in a hinge zone; <paramref name="db"/> is the smallest main bar and <paramref name="ds"/> the hoop.</summary>
    public virtual Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) => Min(d / 4, 6 * db, Mm(150));

    public static Expr IntermediateHoopSpacing(Expr d, Expr db, Expr ds) => Min(d / 4, 8 * db, 24 * ds, Mm(300));
}
