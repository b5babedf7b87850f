using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>Tests of concrete, aggregate and steel.</summary>
internal sealed class TestKind : MemberKind<MaterialTest>
{
    public override string List => "tests";

    public override Help Help =>
        new("Tests of concrete, aggregate and steel.", "Pengujian beton, agregat, dan baja tulangan.");

    public override KeySet Keys => TestKeys.All;

    public override IReadOnlyList<Key> DefaultKeys => [];

    public override bool IsNamedByOthers => true;

    protected override MaterialTest? Read(Fields fields, Edition? code) => TestReader.Read(fields, code);

    protected override MemberResult Calculate(MaterialTest member) => new TestResult(member);
}
