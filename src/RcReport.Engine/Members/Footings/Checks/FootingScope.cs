using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Checks a footing's materials, and lists what its sheet leaves out.</summary>
internal static class FootingScope
{
    public static void Check(PreparedFooting footing)
    {
        var book = footing.Book;
        var basis = footing.Footing.Basis;
        CheckMaterials(footing);
        SeismicSystemCheck.Record(book, basis.Seismic, isWholeStructure: false);
        book.Skip("skip.footing_ground");
        if (footing.HasEarthquakeRules && !footing.Footing.IsTied)
        {
            book.Skip("skip.footing_ties");
        }

        if (footing.Asked.Column.Dowels is null)
        {
            book.Skip("skip.footing_column_bars");
        }

        if (basis.Seismic is not null && !footing.Loads.Factored.Any(load => load.HasEarthquake))
        {
            book.Warn("warnings.footing_no_earthquake");
        }

        var cases = footing.Footing.Cases.SelectMany(set => set.Forces);
        if (cases.Any(one => one.Case == LoadCase.D && one.Forces.P < 0))
        {
            book.Warn("warnings.footing_dead_pull");
        }

        if (footing.Footing.Depth?.Value < footing.Thickness.Value)
        {
            book.Warn("warnings.footing_above_ground");
        }
    }

    private static void CheckMaterials(PreparedFooting footing)
    {
        var code = footing.Code;
        var basis = footing.Footing.Basis;
        var materials = footing.Materials;
        var sheet = footing.Book.Open("materials");
        if (code.Applies(MaterialRules.MinimumConcreteClause, footing.Book))
        {
            var source = code.Cite(MaterialRules.MinimumConcreteClause);
            sheet.RequireAtLeast("concrete", materials.Fc, code.Materials.MinimumConcrete, source);
        }

        ConcreteLimits.CheckExposure(sheet, basis, materials);
        ConcreteLimits.CheckAggregate(sheet, basis, materials, code.Placing.MaximumAggregateInSlab(footing.Thickness));
        sheet.RequireAtMost(
            "steel",
            materials.Fy,
            code.Materials.MaximumYield,
            code.Cite(MaterialRules.MaximumYieldClause)
        );
        if (code.Has(MaterialRules.DeformedBarsClause) && PreparedFooting.UseOf(footing.Footing).HasPlainBars)
        {
            footing.Book.Warn("warnings.plain_bars", code.Cite(MaterialRules.DeformedBarsClause));
        }
    }
}
