using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>Records a floor's loads, and puts them on its grillage.</summary>
internal sealed class FloorLoads
{
    private readonly Floor floor;
    private readonly Dictionary<LoadCase, Step> pressures = [];

    public FloorLoads(Worksheet book, Floor floor, RibSteps ribs, Step? unitWeight)
    {
        this.floor = floor;
        var sheet = book.Open("loads");
        List<(LoadCase Case, Step Pressure)> parts = [];
        void AddPressure(LoadCase loadCase, object name, Step pressure)
        {
            parts.Add((loadCase, pressure));
            Rows.Add(new(loadCase, name, new Message("loads.whole_floor"), [pressure], []));
        }

        if (unitWeight is null)
        {
            sheet.Remark("remarks.no_self_weight");
        }
        else
        {
            AddPressure(
                LoadCase.D,
                new Message("loads.topping"),
                sheet.Step("slab_weight", unitWeight * ribs.Topping, Source.Statics, Unit.KNPerM2, "q0")
            );
            RibWeight = sheet.Step(
                "rib_weight",
                unitWeight * ribs.MeanWidth * (ribs.Depth - ribs.Topping),
                Source.Statics,
                symbol: "w0"
            );
            Rows.Add(new(LoadCase.D, new Message("loads.rib"), new Message("loads.every_rib"), [RibWeight], []));
        }

        if (floor.Fillers is { } fillers)
        {
            AddPressure(
                LoadCase.D,
                new Message("loads.fillers"),
                sheet.Given("fillers", fillers.Weight, Unit.KNPerM2, "qf")
            );
        }

        foreach (var (i, load) in floor.Loads.Index())
        {
            var own = sheet.For(i + 1, load.Name is null ? null : new("captions.text", load.Name));
            if (load is not PlanLoad plan)
            {
                AddPressure(
                    load.Case,
                    load.Name ?? (object)new Message("loads.StripLoad"),
                    AreaLoads.Record(own, ((AreaLoad)load).Pressure)
                );
                continue;
            }

            Message At(Point point) => new("format.point", new Amount(point.X, Unit.M), new Amount(point.Y, Unit.M));
            Placed.Add(
                (plan, plan.To is null ? own.Given("P", plan.Value, Unit.KN) : own.Given("w", plan.Value, Unit.KNPerM))
            );
            var name = load.Name ?? (object)new Message(plan.To is null ? "loads.PointLoad" : "loads.LineLoad");
            Rows.Add(
                new(
                    load.Case,
                    name,
                    plan.To is { } to ? new Message("loads.between", At(plan.From), At(to)) : At(plan.From),
                    [Placed[^1].Value],
                    []
                )
            );
        }

        foreach (var ofCase in parts.GroupBy(part => part.Case, part => part.Pressure))
        {
            pressures[ofCase.Key] = sheet
                .For($"_{ofCase.Key}", new($"cases.{ofCase.Key}"))
                .Step("q_total", Sum(ofCase), Source.Statics, Unit.KNPerM2, "q");
        }

        sheet.Remark(
            floor.Direction is not null ? "remarks.strips"
            : floor.IsEquivalent ? "remarks.equivalent_transfer"
            : "remarks.tributary_transfer"
        );
    }

    public List<LoadRow> Rows { get; } = [];

    /// <summary>The point and line loads.</summary>
    public List<(PlanLoad Load, Step Value)> Placed { get; } = [];

    /// <summary>Below the topping; null where self-weight is left out.</summary>
    public Step? RibWeight { get; }

    public IReadOnlyList<LoadCase> Cases => [.. floor.Cases.Union(pressures.Keys).Order()];

    /// <summary>A bare zero where a case has no area load.</summary>
    public Expr Pressure(LoadCase loadCase) => pressures.GetValueOrDefault(loadCase) ?? (Expr)0;

    /// <param name="grillage">The ribs.</param>
    /// <param name="loadCase">The case.</param>
    /// <param name="widenings">The weight per unit length that widening adds to the ends of the ribs along an axis.</param>
    public LoadSet On(Grillage grillage, LoadCase loadCase, IReadOnlyDictionary<Axis, double> widenings)
    {
        var set = new LoadSet();
        grillage.AddPressure(set, Pressure(loadCase).Value);
        if (loadCase == LoadCase.D && RibWeight is not null)
        {
            grillage.AddToRibs(set, RibWeight.Value);
            foreach (var (axis, weight) in widenings)
            {
                grillage.AddToRibs(set, weight, axis);
            }
        }

        foreach (var (load, value) in Placed.Where(one => one.Load.Case == loadCase))
        {
            if (load.To is { } to)
            {
                grillage.AddLine(set, load.From, to, value.Value);
            }
            else
            {
                grillage.AddPoint(set, load.From, value.Value);
            }
        }

        return set;
    }
}
