using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams;

/// <summary>Beams, analysed from their spans or checked for given forces.</summary>
internal sealed class BeamKind : MemberKind<Beam>
{
    public override string List => "beams";

    public override Help Help =>
        new(
            "Each has spans to analyse, or forces to check.",
            "Balok, masing-masing dengan bentang untuk dianalisis atau gaya dalam untuk diperiksa."
        );

    public override KeySet Keys => BeamKeys.All;

    public override IReadOnlyList<Key> DefaultKeys => BeamReader.Keys;

    public override bool IsUsual => true;

    protected override Beam? Read(Fields fields, Edition? code) => BeamReader.Read(fields, code);

    protected override MemberResult Calculate(Beam member) => new BeamResult(member);
}
