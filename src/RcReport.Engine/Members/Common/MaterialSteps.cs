using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Common;

/// <summary>A member's concrete and steel, recorded once and used by every later step. Stresses are in MPa.</summary>
internal sealed partial class MaterialSteps
{
    /// <summary>The family of the group that describes the concrete.</summary>
    public const string ConcreteFamily = "concrete";

    /// <summary>The family of the group that describes the steel.</summary>
    public const string SteelFamily = "steel";

    /// <summary>The maximum size of the aggregate, mm.</summary>
    private const double UsualAggregate = 19;

    private readonly Edition code;
    private readonly SteelMaterial givenSteel;
    private readonly Step? plainYield;
    private readonly StirrupYields stirrupYields;

    /// <param name="book">Takes the steps.</param>
    /// <param name="basis">Gives the materials.</param>
    /// <param name="use">Says which values are needed.</param>
    public MaterialSteps(Worksheet book, MemberBasis basis, MaterialUse use)
    {
        code = basis.Code;
        givenSteel = basis.Steel;
        var given = basis.Concrete;
        var concrete = book.Open(ConcreteFamily);
        Fc = RecordStrength(concrete, given);
        Density = given.Density is { } density ? concrete.Given("wc", density, Unit.KgPerM3) : null;
        UnitWeight = use.IsWeighed ? RecordUnitWeight(concrete, given) : null;
        Aggregate = concrete.GivenOr("d_agg", given.Aggregate, UsualAggregate, Unit.Mm);
        var usualCover = use.UsualCover ?? code.Placing.AssumedCover(use.IsJoist);
        Cover = concrete.GivenOr("cover", basis.Cover, usualCover, Unit.Mm, "c_s");
        Crossing = use.Crossing > 0 ? concrete.Chosen("crossing", use.Crossing, Unit.Mm, "dx") : 0;
        Lambda = RecordLightweightFactor(concrete, given);
        Ec = RecordConcreteModulus(concrete, given);
        Fr = RecordRuptureModulus(concrete, given);
        Beta1 = concrete.Step("beta1", code.Materials.Beta1(Fc), code.Cite(MaterialRules.Beta1Clause));

        var steel = book.Open(SteelFamily);
        Fy = steel.Given("fy", basis.Steel.Yield, Unit.MPa);
        Es = RecordSteelModulus(steel, basis.Steel);
        plainYield = RecordPlainYield(steel, basis.Steel, use);
        stirrupYields = RecordStirrupYields(steel, basis.Steel, use);
        ModularRatio = use.NeedsModularRatio ? RecordModularRatio(steel, given) : null;
    }

    /// <summary>f'c, the concrete's specified strength.</summary>
    public Step Fc { get; }

    /// <summary>wc, the concrete's density; null where it is not given.</summary>
    public Step? Density { get; }

    /// <summary>The weight of a unit of volume; null where no self-weight is counted.</summary>
    public Step? UnitWeight { get; }

    /// <summary>The maximum size of the aggregate.</summary>
    public Step Aggregate { get; }

    /// <summary>The clear cover to the stirrup.</summary>
    public Step Cover { get; }

    /// <summary>The diameter of crossing bars outside the main ones; a bare zero where there are none.</summary>
    public Expr Crossing { get; }

    /// <summary>
    /// λ, the lightweight factor; a bare 1 for normal-weight concrete, so that it drops out of formulas.
    /// </summary>
    public Expr Lambda { get; }

    public Step Ec { get; }

    /// <summary>fr, the modulus of rupture.</summary>
    public Step Fr { get; }

    /// <summary>β1, the depth of the stress block over that of the neutral axis.</summary>
    public Step Beta1 { get; }

    /// <summary>fy of deformed main bars.</summary>
    public Step Fy { get; }

    public Step Es { get; }

    /// <summary>n = Es/Ec; null where no cracked section is calculated.</summary>
    public Step? ModularRatio { get; }

    /// <summary>
    /// The strength of stirrups whose size is not settled, for saying how many a beam without any would need.
    /// </summary>
    public Expr AnyStirrupYield =>
        stirrupYields.Deformed ?? stirrupYields.Plain ?? Min(Fy, code.Materials.MaximumStirrupYield);

    /// <summary>The yield strength of main bars of a size, which may be plain or deformed.</summary>
    public Step YieldOf(BarSize size) => size.IsPlain ? plainYield! : Fy;

    /// <summary>The yield strength of a layer's first bars; fy for a layer that is only an area.</summary>
    public Step YieldOf(Layer layer) => layer.Bars.Count > 0 ? YieldOf(layer.Bars[0].Size) : Fy;

    /// <summary>The highest yield strength among some cages' main bars, and never less than fy.</summary>
    public Step StrongestYield(IEnumerable<Cage> cages) =>
        cages.SelectMany(cage => cage.MainBars).Select(set => YieldOf(set.Size)).Prepend(Fy).MaxBy(fy => fy.Value)!;

    /// <summary>fyt of stirrups of a size, within the code's cap.</summary>
    public Step StirrupYieldOf(BarSize size) => (size.IsPlain ? stirrupYields.Plain : stirrupYields.Deformed)!;

    /// <summary>Warns of each sort of plain bar in the cages that is taken to be weaker than the user typed.</summary>
    public void WarnOfWeakerPlainBars(Worksheet book, IEnumerable<Cage> cages)
    {
        void WarnIfWeaker(string key, Step taken, double typed)
        {
            if (taken.Value < typed)
            {
                book.Warn(key, new Amount(taken.Value, Unit.MPa), new Amount(typed, Unit.MPa));
            }
        }

        var typedForBars = (givenSteel.PlainYield ?? givenSteel.Yield).Value;
        var typedForStirrups = givenSteel.StirrupYield?.Value ?? typedForBars;
        foreach (var cage in cages)
        {
            if (cage.MainBars.Append(cage.Side).Any(set => set is { Size.IsPlain: true }))
            {
                WarnIfWeaker("warnings.weaker_plain_bars", plainYield!, typedForBars);
            }

            if (cage.Stirrups is { Size.IsPlain: true })
            {
                // The code's cap holds for every stirrup, and the sheet shows it.
                var withinCap = Math.Min(typedForStirrups, code.Materials.MaximumStirrupYield.Value);
                WarnIfWeaker("warnings.weaker_plain_stirrups", stirrupYields.Plain!, withinCap);
            }
        }
    }

    private Step RecordSteelModulus(Sheet sheet, SteelMaterial given) =>
        given.Modulus is { } modulus
            ? sheet.Given("Es", modulus, Unit.MPa)
            : sheet.Step("Es", code.Materials.SteelModulus, code.Cite(MaterialRules.SteelModulusClause));

    /// <summary>Records fy of plain bars; null where neither main bars nor stirrups need it.</summary>
    private Step? RecordPlainYield(Sheet sheet, SteelMaterial given, MaterialUse use)
    {
        var assumed = code.Materials.AssumedPlainYield(Fy.Value);
        var isFytTheLesser = given.StirrupYield?.Value <= (given.PlainYield?.Value ?? assumed);
        var stirrupsNeedIt = use.HasPlainStirrups && !isFytTheLesser;
        if (!use.HasPlainBars && !stirrupsNeedIt)
        {
            return null;
        }

        return sheet.GivenOr("fy_plain", given.PlainYield, assumed, Unit.MPa);
    }

    /// <summary>With no fyt, each stirrup takes the strength of main bars like it.</summary>
    private StirrupYields RecordStirrupYields(Sheet sheet, SteelMaterial given, MaterialUse use)
    {
        if (given.StirrupYield is { } typed)
        {
            var fyt = RecordGivenStirrupYield(sheet, typed);
            return new StirrupYields(Deformed: fyt, Plain: RecordLesserForPlainStirrups(sheet, fyt, use));
        }

        Step? deformed = null;
        if (use.StirrupSizes.Any(size => !size.IsPlain))
        {
            deformed = RecordCappedForStirrups(sheet, "fyt", Fy);
        }

        Step? plain = null;
        if (use.HasPlainStirrups)
        {
            plain = RecordCappedForStirrups(sheet, deformed is null ? "fyt" : "fyt_plain", plainYield!);
        }

        return new StirrupYields(deformed, plain);
    }

    /// <summary>A plain stirrup is no stronger than any other plain bar, whatever fyt is given.</summary>
    private Step RecordLesserForPlainStirrups(Sheet sheet, Step fyt, MaterialUse use)
    {
        if (!use.HasPlainStirrups || plainYield is null || fyt.Value <= plainYield.Value)
        {
            return fyt;
        }

        return sheet.Step("fyt_plain", Min(fyt, plainYield), Source.Definition);
    }

    private Step RecordGivenStirrupYield(Sheet sheet, Measure fyt)
    {
        if (fyt.Value <= code.Materials.MaximumStirrupYield.Value)
        {
            return sheet.Given("fyt", fyt, Unit.MPa);
        }

        var aboveCap = sheet.Given("fyt_given", fyt, Unit.MPa);
        return RecordCappedForStirrups(sheet, "fyt", aboveCap);
    }

    private Step RecordCappedForStirrups(Sheet sheet, string name, Step yield) =>
        sheet.Step(name, Min(yield, code.Materials.MaximumStirrupYield), code.Cite(MaterialRules.StirrupYieldClause));

    private Step RecordModularRatio(Sheet sheet, ConcreteMaterial given) =>
        given.ModularRatio is { } n ? sheet.Given("n", n, Unit.None) : sheet.Step("n", Es / Ec, Source.Elasticity);

    /// <summary>fyt of deformed and of plain stirrups; null for a sort that the member cannot have.</summary>
    private readonly record struct StirrupYields(Step? Deformed, Step? Plain);
}
