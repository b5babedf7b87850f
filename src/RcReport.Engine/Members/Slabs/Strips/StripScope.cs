using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Slabs.Strips;

/// <summary>Checks a slab's materials, its cover and the gaps between its bars.</summary>
internal sealed class StripScope(Worksheet book, SlabStrip strip)
{
    private readonly Edition code = strip.Basis.Code;
    private readonly MaterialSteps materials = strip.Materials;

    public void Check(IReadOnlyList<StripSection> sections)
    {
        CheckMaterials(sections);
        CheckPlacing(sections);
        if (sections.FirstOrDefault(section => section.Bars.Size.IsPlain) is { } plain)
        {
            WarnOfPlainBars(plain.Fy);
        }
    }

    private void CheckMaterials(IReadOnlyList<StripSection> sections)
    {
        var sheet = book.Open("materials");
        if (code.Applies(MaterialRules.MinimumConcreteClause, book))
        {
            sheet.RequireAtLeast(
                "concrete",
                materials.Fc,
                code.Materials.MinimumConcrete,
                code.Cite(MaterialRules.MinimumConcreteClause)
            );
        }

        ConcreteLimits.CheckExposure(sheet, strip.Basis, materials);
        ConcreteLimits.CheckAggregate(
            sheet,
            strip.Basis,
            materials,
            code.Placing.MaximumAggregateInSlab(strip.Thickness)
        );
        var strongest = sections.Select(section => section.Fy).MaxBy(fy => fy.Value)!;
        sheet.RequireAtMost(
            "steel",
            strongest,
            code.Materials.MaximumYield,
            code.Cite(MaterialRules.MaximumYieldClause)
        );
    }

    private void CheckPlacing(IReadOnlyList<StripSection> sections)
    {
        var sheet = book.Open("bars");
        var thickest = sections.Max(section => section.Db.Value);
        var exposure = strip.Basis.Exposure ?? Exposure.Interior;
        var minimumCover =
            exposure == Exposure.Interior
                ? code.Slabs.JoistCover(thickest)
                : code.Placing.MinimumCover(exposure, thickest);
        sheet.RequireAtLeast("cover", materials.Cover, minimumCover, code.Cite(PlacingRules.CoverClause));

        Expr NeededGap(StripSection section) => code.Placing.MinimumClearSpacing(section.Db, materials.Aggregate);
        var closest = sections.MinBy(section => section.Spacing.Value - section.Db.Value - NeededGap(section).Value)!;
        sheet.RequireAtLeast(
            "spacing",
            closest.Spacing - closest.Db,
            NeededGap(closest),
            code.Cite(PlacingRules.ClearSpacingClause)
        );
    }

    private void WarnOfPlainBars(Step taken)
    {
        if (code.Has(MaterialRules.DeformedBarsClause))
        {
            book.Warn("warnings.plain_bars", code.Cite(MaterialRules.DeformedBarsClause));
        }

        var typed = (strip.Basis.Steel.PlainYield ?? strip.Basis.Steel.Yield).Value;
        if (taken.Value < typed)
        {
            book.Warn("warnings.weaker_plain_bars", new Amount(taken.Value, Unit.MPa), new Amount(typed, Unit.MPa));
        }
    }
}
