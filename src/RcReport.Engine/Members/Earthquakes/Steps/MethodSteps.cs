using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Steps;

/// <summary>Records what a building's irregularities forbid, and whether the static method is allowed.</summary>
internal sealed class MethodSteps(Sheet sheet, SeismicDesign design, IReadOnlyList<Irregularity> irregularities)
{
    public const string DynamicNeeded = "skip.static_method";

    private readonly DesignCategory category = design.Hazard.Category;

    /// <summary>Lists the irregularities, and fails those that the category prohibits.</summary>
    public static MethodSteps Begin(Worksheet book, SeismicDesign design, IEnumerable<Irregularity> found)
    {
        List<Irregularity> all = [.. found.Concat(design.Basis.Irregularities ?? []).Distinct().Order()];
        var steps = new MethodSteps(book.Open("method", EarthquakeFamilies.Method), design, all);
        steps.RecordIrregularities();
        return steps;
    }

    public IReadOnlyList<Irregularity> Irregularities => irregularities;

    /// <summary>A response spectrum is allowed for every building.</summary>
    public void RecordSpectrum() => sheet.Remark("remarks.spectrum_allowed", IrregularityRules.Procedures);

    /// <summary>Leaves the book incomplete where the building needs a dynamic analysis.</summary>
    public void RecordStaticMethod(Step period, int storeys)
    {
        var table = IrregularityRules.Procedures;
        if (IrregularityRules.IsAlwaysStatic(category, design.Basis.Risk, storeys))
        {
            var key = category <= DesignCategory.C ? "remarks.static_by_category" : "remarks.static_low";
            sheet.Remark(key, table, category.ToString());
            return;
        }

        if (ObstacleTo(period) is { } obstacle)
        {
            sheet.Remark("remarks.static_barred", table, obstacle);
            sheet.Book.LeaveIncomplete(DynamicNeeded, table, obstacle);
            return;
        }

        sheet.Remark("remarks.static_allowed", table);
    }

    private static Message NamesOf(IEnumerable<Irregularity> types) =>
        new("captions.text", types.Select(type => new Message($"irregularities.{type}")).ToList());

    private void RecordIrregularities()
    {
        if (irregularities.Count > 0)
        {
            sheet.Remark("remarks.irregular", NamesOf(irregularities));
        }

        var prohibited = irregularities.Where(type => IrregularityRules.IsProhibited(type, category)).ToList();
        if (prohibited.Count > 0)
        {
            var named = sheet.For("", NamesOf(prohibited));
            var count = named.Step("n_barred", prohibited.Count, IrregularityRules.Prohibited, symbol: "n");
            named.RequireAtMost("prohibited", count, 0, IrregularityRules.Prohibited);
        }

        if (irregularities.Contains(Irregularity.Plan1b) && category >= DesignCategory.D)
        {
            sheet.RequireAtLeast("redundancy", design.Rho, ForceRules.RedundancyIn(category), ForceRules.Redundancy);
        }

        if (irregularities.Contains(Irregularity.Vertical5b) && category < DesignCategory.D)
        {
            sheet.Book.LeaveIncomplete("skip.weak_storey");
        }
    }

    /// <summary>What rules the static method out; null where nothing does.</summary>
    private Message? ObstacleTo(Step period)
    {
        var dynamic = irregularities.Where(IrregularityRules.NeedsDynamicAnalysis).ToList();
        if (dynamic.Count > 0)
        {
            return new("remarks.static_irregular", NamesOf(dynamic));
        }

        var tall = new Constant(IrregularityRules.TallFrom, Unit.M);
        if (sheet.IsAtMost("static_height", design.Hn, tall, IrregularityRules.Procedures))
        {
            return null;
        }

        if (irregularities.Count > 0)
        {
            return new("remarks.static_tall_irregular", new Amount(tall.Value, Unit.M));
        }

        var longest = IrregularityRules.LongestStaticPeriod(design.Hazard.Ts);
        var isLong = sheet.IsAtLeast("static_period", period, longest, IrregularityRules.Procedures);
        return isLong ? new("remarks.static_tall_flexible", new Amount(tall.Value, Unit.M)) : null;
    }
}
