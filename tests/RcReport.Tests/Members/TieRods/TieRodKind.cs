using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Working;

namespace RcReport.Tests.Members.TieRods;

/// <summary>A round steel bar in tension, in N and mm: the smallest kind of member, which the program does not have.</summary>
internal sealed record TieRod(Identity Identity, Measure Diameter, Measure Stress, Measure Tension) : IMember
{
    public IMember With(Edition code) => this with { Identity = Identity with { Code = code } };
}

/// <summary>A calculated tie rod.</summary>
internal sealed class TieRodResult(TieRod rod) : MemberResult(rod.Identity)
{
    public TieRod Rod { get; } = rod;

    protected override void RuleOnClauses(ClauseRegister register) => register.ListWhatIsCited();
}

/// <summary>The engine's half of the kind: its keys, its reader and its calculation.</summary>
internal sealed class TieRodKind : MemberKind<TieRod>
{
    private static readonly Key<Measure?> Diameter = new(
        "diameter",
        Form.Quantity(new(Unit.Mm, 6, 100)),
        "Of the rod.",
        "Diameter batang."
    );

    private static readonly Key<Measure?> Stress = new(
        "allowable",
        Form.Quantity(new(Unit.MPa, 50, 1000)),
        "The allowable stress.",
        "Tegangan izin."
    );

    private static readonly Key<Measure?> Tension = new(
        "tension",
        Form.Quantity(new(Unit.KN, 0, 5000)),
        "The force in service.",
        "Gaya tarik layan."
    );

    public override string List => "rods";

    public override Help Help => new("Steel tie rods.", "Batang tarik baja.");

    public override KeySet Keys { get; } =
        new("rod", [IdentityKeys.Id, Diameter, Stress, Tension, .. IdentityKeys.Optional]);

    protected override TieRod? Read(Fields fields, Edition? code)
    {
        var identity = IdentityReader.Read(fields, code);
        var rod = new TieRod(identity, fields.Required(Diameter), fields.Required(Stress), fields.Required(Tension));
        return fields.IsSound ? rod : null;
    }

    protected override MemberResult Calculate(TieRod member)
    {
        var result = new TieRodResult(member);
        var sheet = result.Book.Open("rod");
        var diameter = sheet.Given("d", member.Diameter, Unit.Mm);
        var stress = sheet.Given("fa", member.Stress, Unit.MPa);
        var tension = sheet.Given("T", member.Tension, Unit.KN);
        var area = sheet.Step("A", Functions.Pi * Functions.Sq(diameter) / 4, Source.Geometry);
        var capacity = sheet.Step("Ta", stress * area, Source.Statics, Unit.KN);
        sheet.Check("strength", tension, capacity, Source.Statics, remedy: null);
        return result;
    }
}
