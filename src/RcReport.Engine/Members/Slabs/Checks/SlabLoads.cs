using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>A panel's loads as steps of its sheet, downward positive: those over its area, and those along a cantilever's tip.</summary>
internal sealed class SlabLoads(Worksheet book, SolidSlab slab)
{
    private readonly Sheet sheet = book.Open("loads");
    private readonly Dictionary<LoadCase, Step> pressures = [];
    private readonly Dictionary<LoadCase, Step> tipLoads = [];

    public List<LoadRow> Rows { get; } = [];

    /// <summary>The unfactored dead load over the area.</summary>
    public Expr Dead => Of(pressures, LoadCase.D);

    public Expr Live => LiveAmong(pressures);

    public Expr DeadAtTip => Of(tipLoads, LoadCase.D);

    public Expr LiveAtTip => LiveAmong(tipLoads);

    /// <summary>Records every load, and the totals by case. The <paramref name="unitWeight"/> is null where self-weight is left out.</summary>
    public void Record(Step h, Step? unitWeight)
    {
        if (unitWeight is not null)
        {
            var weight = sheet.Step("slab_weight", unitWeight * h, Source.Statics, Unit.KNPerM2, "q0");
            Rows.Add(new(LoadCase.D, new Message("slabs.own_weight"), new Message("slabs.whole_panel"), [weight], []));
        }
        else
        {
            sheet.Remark("remarks.no_self_weight");
        }

        foreach (var (index, load) in slab.Loads.Index())
        {
            Rows.Add(RecordLoad(sheet.ForLoad(index, load), load));
        }

        foreach (var rows in Rows.GroupBy(row => (row.Case, row.Values[^1].Unit)))
        {
            var isPressure = rows.Key.Unit == Unit.KNPerM2;
            var sum = Sum(rows.Select(row => row.Values[^1]));
            var own = sheet.ForCase(rows.Key.Case);
            var totals = isPressure ? pressures : tipLoads;
            totals[rows.Key.Case] = isPressure
                ? own.Step("q_total", sum, Source.Statics, Unit.KNPerM2, "q")
                : own.Step("total", sum, Source.Statics, Unit.KNPerM, "w");
        }

        if (!pressures.ContainsKey(LoadCase.D))
        {
            pressures[LoadCase.D] = sheet.ForCase(LoadCase.D).Step("q_total", 0, Source.Statics, Unit.KNPerM2, "q");
        }
    }

    /// <summary>The area load under a combination, with each load that may be absent or reversed at its worst.</summary>
    public Expr Factored(Combination combination) => Factored(pressures, combination, sign: 1);

    public Expr FactoredAtTip(Combination combination) => Factored(tipLoads, combination, sign: 1);

    /// <summary>Whether a combination may lift the slab, or its tip.</summary>
    public bool Lifts(Combination combination) =>
        Factored(pressures, combination, sign: -1).Value < 0 || Factored(tipLoads, combination, sign: -1).Value < 0;

    private static Expr Of(Dictionary<LoadCase, Step> totals, LoadCase loadCase) =>
        totals.GetValueOrDefault(loadCase) ?? (Expr)0;

    /// <summary>Roof live load and rain do not act together.</summary>
    private static Expr LiveAmong(Dictionary<LoadCase, Step> totals)
    {
        var roofLive = Of(totals, LoadCase.Lr);
        var rain = Of(totals, LoadCase.R);
        return Of(totals, LoadCase.L) + (rain.Value > roofLive.Value ? rain : roofLive);
    }

    /// <summary>A sign of 1 gives the most downward load, and −1 the most upward.</summary>
    private static Expr Factored(Dictionary<LoadCase, Step> totals, Combination combination, int sign)
    {
        Expr sum = 0;
        foreach (var (loadCase, factor) in combination.Terms.Where(term => totals.ContainsKey(term.Case)))
        {
            var load = totals[loadCase];
            if (loadCase == LoadCase.D || sign * load.Value > 0)
            {
                sum += factor * load;
            }
            else if (Combination.IsReversible(loadCase))
            {
                sum -= factor * load;
            }
        }

        return sum;
    }

    private static LoadRow RecordLoad(Sheet own, Load load)
    {
        if (load is TipLoad tip)
        {
            var steps = tip.Wall?.Record(own) ?? [own.Given("w", tip.Intensity, Unit.KNPerM)];
            return new(load.Case, load.NameOr("loads.LineLoad"), new Message("slabs.along_tip"), steps, []);
        }

        var pressure = AreaLoads.Record(own, ((AreaLoad)load).Pressure);
        return new(load.Case, load.NameOr("slabs.area_load"), new Message("slabs.whole_panel"), [pressure], []);
    }
}
