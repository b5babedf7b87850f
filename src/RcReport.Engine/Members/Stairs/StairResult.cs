using RcReport.Engine.Codes.Register;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Checks;
using RcReport.Engine.Members.Stairs.Design;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs;

/// <summary>A calculated stair.</summary>
internal sealed class StairResult : MemberResult
{
    private StairResult(Stair stair)
        : base(stair.Basis) => Stair = stair;

    public Stair Stair { get; }

    /// <summary>Its forces and its section; null under an edition that has no rules for solid slabs, as is its cage.</summary>
    public CheckedStair? Checked { get; private set; }

    public StairCage? Cage { get; private set; }

    public override bool IsDesigned => Stair.Thickness is null || Stair.Bars.All.Any(bars => !bars.IsComplete);

    public override IReadOnlyList<LoadRow> LoadRows => Checked?.Prepared.Loads.Rows ?? [];

    public override LoadCombinations? Combinations => Checked?.Prepared.Loads.Combinations;

    /// <summary>Designs what is left open, and checks the stair.</summary>
    public static StairResult Of(Stair stair)
    {
        var result = new StairResult(stair);
        var book = result.Book;
        if (!stair.Code.Has(SlabRules.OneWayThicknessClause))
        {
            book.LeaveIncomplete("skip.slab_edition", stair.Code.Name);
            return result;
        }

        var prepared = PreparedStair.Record(book, stair, stair.Thickness?.Value ?? StairDesigner.Thickness(stair));
        result.Checked = CheckedStair.Record(book, prepared, StairDesigner.Bars(prepared));
        result.SuggestThickness();
        result.Cage = new StairAnchorage(book, result.Checked).Record();
        new StripScope(book, prepared.Strip).Check(result.Checked.Sections.All);
        result.RecordQuantities(prepared.Shape);
        result.ListOmissions();
        return result;
    }

    protected override void RuleOnClauses(ClauseRegister register) => StairClauses.Rule(register, Checked?.Prepared);

    /// <summary>Where the section fails at the thickness that is given, says which one would pass.</summary>
    private void SuggestThickness()
    {
        var fails = Book.Checks.Exists(check => check.Fails) || Book.IsIncomplete;
        if (
            fails
            && Stair.Thickness is { } given
            && StairDesigner.LeastThickness(Stair) is { } least
            && least > given.Value
        )
        {
            Book.Warn("warnings.stair_thickness", new Amount(least, Unit.Mm));
        }
    }

    private void ListOmissions()
    {
        if (Stair.HasFixedEnd)
        {
            Book.Skip("skip.stair_fixity");
        }

        if (Stair.Basis.Seismic is not null)
        {
            Book.Skip("skip.stair_strut");
        }
    }

    /// <summary>Between the supports' centre lines. The forms are those of the soffit, both sides and the risers.</summary>
    private void RecordQuantities(StairShape shape)
    {
        var sheet = Book.Open(Quantities.Family);
        var length = sheet.Step(
            "length",
            shape.Lower + (shape.Flight / shape.Cosine) + shape.Upper,
            Source.Geometry,
            Unit.M,
            "Ls"
        );
        var side = (shape.Thickness * length) + (shape.Flight * shape.Riser / 2);
        var volume = sheet.Step(Quantities.ConcreteStep, shape.Width * side, Source.Geometry, Unit.M3, "V");
        var forms = (shape.Width * (length + (shape.Risers * shape.Riser))) + (2 * volume / shape.Width);
        sheet.Step(Quantities.FormworkStep, forms, Source.Geometry, Unit.M2, "A_f");
        var mass = sheet.Solved(Quantities.SteelStep, Cage!.Mass, Unit.Kg, Source.Geometry, [length], "m_s");
        sheet.Step("steel_ratio", mass / volume, Source.Geometry, Unit.KgPerM3, "k_s");
    }
}
