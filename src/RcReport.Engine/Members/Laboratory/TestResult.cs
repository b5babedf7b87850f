using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>A calculated material test.</summary>
internal sealed class TestResult : MemberResult
{
    public TestResult(MaterialTest test)
        : base(test.Identity)
    {
        Kind = test switch
        {
            CompressionTest compression => new CompressionSheet(Book, compression).Kind,
            SplitTest split => ConcreteSheets.Split(Book, split),
            RuptureTest rupture => ConcreteSheets.Rupture(Book, rupture),
            ModulusTest modulus => ConcreteSheets.Modulus(Book, modulus),
            ConcreteCurveTest curve => ConcreteSheets.Curve(Book, curve),
            SieveTest sieves => AggregateSheets.Grading(Book, sieves),
            GravityTest gravity => AggregateSheets.Gravity(Book, gravity),
            TensionTest tension => SteelSheets.Tension(Book, tension),
            _ => SteelSheets.Curve(Book, (SteelCurveTest)test),
        };
    }

    /// <summary>Its key in the language files.</summary>
    public string Kind { get; }
}
