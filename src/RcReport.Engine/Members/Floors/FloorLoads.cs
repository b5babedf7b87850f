using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A point load or a line load on a floor, and the step that gives its value.</summary>
internal sealed record LocalLoad(PlanLoad Load, Step Value)
{
    public bool IsLine => Load.To is not null;
}

/// <summary>A floor's loads as steps of its sheet, unfactored and downward positive.</summary>
internal sealed class FloorLoads
{
    private readonly Floor floor;
    private readonly Sheet sheet;
    private readonly List<(LoadCase Case, Step Pressure)> pressures = [];
    private readonly Dictionary<LoadCase, Step> totalPressures = [];

    private FloorLoads(Floor floor, Sheet sheet)
    {
        this.floor = floor;
        this.sheet = sheet;
    }

    /// <summary>The rows of the table of loads.</summary>
    public List<LoadRow> Rows { get; } = [];

    /// <summary>The point and line loads.</summary>
    public List<LocalLoad> Local { get; } = [];

    /// <summary>A rib's weight per unit length, below the topping; null where self-weight is left out.</summary>
    public Step? RibWeight { get; private set; }

    /// <summary>The cases that have a load. Fillers are a dead load even where self-weight is left out.</summary>
    public IReadOnlyList<LoadCase> Cases => [.. floor.Cases.Union(totalPressures.Keys).Order()];

    /// <summary>Records every load. The <paramref name="unitWeight"/> is null where self-weight is left out.</summary>
    public static FloorLoads Record(Worksheet book, Floor floor, RibSteps ribs, Step? unitWeight)
    {
        var loads = new FloorLoads(floor, book.Open("loads"));
        loads.RecordSelfWeight(ribs, unitWeight);
        loads.RecordFillers();
        loads.RecordGivenLoads();
        loads.RecordTotals();
        loads.RemarkOnTransfer();
        return loads;
    }

    /// <summary>The sum of a case's area loads; a bare zero where it has none.</summary>
    public Expr Pressure(LoadCase loadCase) => totalPressures.GetValueOrDefault(loadCase) ?? (Expr)0;

    /// <summary>One case's loads on the members of the grillage.</summary>
    /// <param name="transfer">Carries loads to the ribs.</param>
    /// <param name="loadCase">The case.</param>
    /// <param name="endWeights">The weight per unit length that widening adds to the ends of the ribs along an axis.</param>
    public LoadSet OnRibs(LoadTransfer transfer, LoadCase loadCase, IReadOnlyDictionary<Axis, double> endWeights)
    {
        var set = new LoadSet();
        transfer.AddPressure(set, Pressure(loadCase).Value);
        if (loadCase == LoadCase.D && RibWeight is not null)
        {
            transfer.AddToRibs(set, RibWeight.Value);
            foreach (var (axis, weight) in endWeights)
            {
                transfer.AddToRibEnds(set, axis, weight);
            }
        }

        foreach (var (load, value) in Local.Where(local => local.Load.Case == loadCase))
        {
            if (load.To is { } to)
            {
                transfer.AddLine(set, load.From, to, value.Value);
            }
            else
            {
                transfer.AddPoint(set, load.From, value.Value);
            }
        }

        return set;
    }

    private static Message PositionOf(Point point) =>
        new("format.point", new Amount(point.X, Unit.M), new Amount(point.Y, Unit.M));

    private void RecordSelfWeight(RibSteps ribs, Step? unitWeight)
    {
        if (unitWeight is null)
        {
            sheet.Remark("remarks.no_self_weight");
            return;
        }

        var topping = sheet.Step("slab_weight", unitWeight * ribs.Topping, Source.Statics, Unit.KNPerM2, "q0");
        AddPressure(LoadCase.D, new Message("loads.topping"), topping);

        RibWeight = sheet.Step("rib_weight", unitWeight * ribs.MeanWidth * ribs.Stem, Source.Statics, symbol: "w0");
        Rows.Add(new LoadRow(LoadCase.D, new Message("loads.rib"), new Message("loads.every_rib"), [RibWeight], []));
    }

    private void RecordFillers()
    {
        if (floor.Fillers is { } fillers)
        {
            var weight = sheet.Given("fillers", fillers.Weight, Unit.KNPerM2, "qf");
            AddPressure(LoadCase.D, new Message("loads.fillers"), weight);
        }
    }

    private void RecordGivenLoads()
    {
        foreach (var (i, load) in floor.Loads.Index())
        {
            var own = sheet.ForLoad(i, load);
            switch (load)
            {
                case AreaLoad area:
                    AddPressure(load.Case, load.NameOr("loads.StripLoad"), AreaLoads.Record(own, area.Pressure));
                    break;

                case PlanLoad { To: { } to } line:
                    var w = own.Given("w", line.Value, Unit.KNPerM);
                    var between = new Message("loads.between", PositionOf(line.From), PositionOf(to));
                    AddLocal(line, load.NameOr("loads.LineLoad"), between, w);
                    break;

                case PlanLoad point:
                    var p = own.Given("P", point.Value, Unit.KN);
                    AddLocal(point, load.NameOr("loads.PointLoad"), PositionOf(point.From), p);
                    break;
            }
        }
    }

    private void RecordTotals()
    {
        foreach (var ofCase in pressures.GroupBy(part => part.Case, part => part.Pressure))
        {
            var own = sheet.ForCase(ofCase.Key);
            totalPressures[ofCase.Key] = own.Step("q_total", Sum(ofCase), Source.Statics, Unit.KNPerM2, "q");
        }
    }

    private void RemarkOnTransfer()
    {
        if (floor.IsWaffle)
        {
            sheet.Remark(floor.IsEquivalent ? "remarks.equivalent_transfer" : "remarks.tributary_transfer");
        }
        else
        {
            sheet.Remark("remarks.strips");
        }
    }

    private void AddPressure(LoadCase loadCase, object name, Step pressure)
    {
        pressures.Add((loadCase, pressure));
        Rows.Add(new LoadRow(loadCase, name, new Message("loads.whole_floor"), [pressure], []));
    }

    private void AddLocal(PlanLoad load, object name, Message position, Step value)
    {
        Local.Add(new LocalLoad(load, value));
        Rows.Add(new LoadRow(load.Case, name, position, [value], []));
    }
}
