using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>Tests of concrete, aggregate and steel.</summary>
internal sealed class TestKind : MemberKind<MaterialTest>
{
    public override string List => "tests";

    public override string[] DefaultKeys => [];

    public override bool IsNamedByOthers => true;

    protected override MaterialTest? Read(Reading reading, Node node, Edition? code) =>
        TestReader.Read(reading, node, code);

    protected override MemberResult Calculate(MaterialTest member) => new TestResult(member);
}
