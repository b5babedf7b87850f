using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Stairs.Model;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Stairs.Checks;

/// <summary>A load on plan, downward positive. Where it is even, or there is no landing, both are one step.</summary>
internal sealed record PlanPressure(Step Flight, Step Landing);

/// <summary>A stair's recorded loads, all for each unit of area on plan.</summary>
internal sealed record StairLoads(
    IReadOnlyList<LoadRow> Rows,
    LoadCombinations Combinations,
    PlanPressure Dead,
    PlanPressure Live,
    PlanPressure Factored
)
{
    /// <summary>The use whose live load a stair takes where it is given none.</summary>
    private const string UsualUse = "stairs";

    public static StairLoads Record(Worksheet book, Stair stair, StairShape shape, Step unitWeight)
    {
        var sheet = book.Open("loads");
        var listed = RecordListed(sheet, stair);
        var totals = book.Open("load", StairFamilies.Loads);
        Expr SumOf(LoadCase loadCase) => Sum(listed.Where(row => row.Case == loadCase).Select(row => row.Values[0]));
        Step Pressure(string name, Expr formula, Source source) => totals.Step(name, formula, source, Unit.KNPerM2);

        // The waist is longer than its plan, and the steps are triangles on it.
        var h = shape.Thickness;
        var ofFlight = Pressure("q0_f", unitWeight * ((h / shape.Cosine) + (shape.Riser / 2)), Source.Statics);
        var ofLanding = shape.HasLandings ? Pressure("q0_l", unitWeight * h, Source.Statics) : null;
        var deadOnFlight = Pressure("qD_f", ofFlight + SumOf(LoadCase.D), Source.Statics);
        var deadOnLanding = ofLanding is null
            ? deadOnFlight
            : Pressure("qD_l", ofLanding + SumOf(LoadCase.D), Source.Statics);
        var live = Pressure("qL", SumOf(LoadCase.L), Source.Statics);
        if (live.Value <= 0)
        {
            book.Warn("warnings.stair_no_live");
        }

        // Each part takes its own worst combination, which is safe for every force.
        var combinations = new LoadCombinations(book, stair.Basis with { Seismic = null }, [LoadCase.D, LoadCase.L]);
        Step Factored(string name, Step dead) =>
            Pressure(
                name,
                combinations.All.Select(one => Combine(one, dead, live)).MaxBy(load => load.Value)!,
                combinations.Source
            );

        var onFlight = Factored("qu_f", deadOnFlight);
        var onLanding = ofLanding is null ? onFlight : Factored("qu_l", deadOnLanding);
        return new(listed, combinations, new(deadOnFlight, deadOnLanding), new(live, live), new(onFlight, onLanding));
    }

    private static Expr Combine(Combination combination, Step dead, Step live) =>
        Sum(combination.Terms.Select(term => term.Factor * (term.Case == LoadCase.D ? dead : live)));

    private static List<LoadRow> RecordListed(Sheet sheet, Stair stair)
    {
        List<Load> loads = [.. stair.Loads];
        var isLiveAssumed = !loads.Exists(load => load.Case == LoadCase.L);
        if (isLiveAssumed)
        {
            loads.Add(new AreaLoad(new OccupancyPressure(UsualUse), []) { Case = LoadCase.L });
        }

        List<LoadRow> rows = [];
        foreach (var (index, load) in loads.Index())
        {
            var pressure = AreaLoads.Record(sheet.ForLoad(index, load), ((AreaLoad)load).Pressure);
            var name = load.NameOr(index < stair.Loads.Count ? "stairs.area_load" : "stairs.assumed_live");
            rows.Add(new(load.Case, name, new Message("stairs.on_plan"), [pressure], []));
        }

        return rows;
    }
}
