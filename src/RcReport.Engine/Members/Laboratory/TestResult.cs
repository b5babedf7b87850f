using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>A calculated test of a material.</summary>
internal sealed class TestResult : MemberResult
{
    public TestResult(MaterialTest test)
        : base(test.Identity) => TestKey = Record(Book, test);

    /// <summary>Which test it is, as a key under `tests` in the language files.</summary>
    public string TestKey { get; }

    protected override void RuleOnClauses(ClauseRegister register) => register.ListWhatIsCited();

    /// <summary>Writes the test's sheet, and returns its key.</summary>
    private static string Record(Worksheet book, MaterialTest test)
    {
        switch (test)
        {
            case CompressionTest compression:
                _ = new CompressionSheet(book, compression);
                return compression.IsCube ? "cube" : "cylinder";

            case SplitTest split:
                ConcreteSheets.RecordSplitting(book, split);
                return "split";

            case RuptureTest rupture:
                ConcreteSheets.RecordRupture(book, rupture);
                return "rupture";

            case ModulusTest modulus:
                ModulusSheet.Record(book, modulus);
                return "modulus";

            case ConcreteCurveTest curve:
                ConcreteSheets.RecordCurve(book, curve);
                return "concrete_curve";

            case SieveTest sieves:
                GradingSheet.Record(book, sieves);
                return "sieve";

            case GravityTest gravity:
                GravitySheet.Record(book, gravity);
                return "gravity";

            case TensionTest tension:
                SteelSheets.RecordTension(book, tension);
                return "tension";

            default:
                SteelSheets.RecordCurve(book, (SteelCurveTest)test);
                return "steel_curve";
        }
    }
}
