namespace RcReport.Engine.Codes.Slabs;

/// <summary>The shear strength of a rib.</summary>
internal partial class SlabRules
{
    /// <summary>9.8.1.5: Vc of a joist is a tenth more than that of a beam, since close ribs share their load.</summary>
    public Expr ConcreteShearOfJoist(Expr vc) => 1.1 * vc;
}
