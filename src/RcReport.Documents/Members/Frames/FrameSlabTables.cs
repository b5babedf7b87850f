using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Slabs;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;
using Column = RcReport.Documents.Blocks.Column;

namespace RcReport.Documents.Members.Frames;

/// <summary>The tables of a frame's slabs: its types, its panels, and its steel.</summary>
internal sealed class FrameSlabTables(Typesetter typesetter, FrameSlabs slabs)
{
    private static readonly SlabLayer[] Layers =
    [
        new(Axis.X, IsSupport: false),
        new(Axis.X, IsSupport: true),
        new(Axis.Y, IsSupport: false),
        new(Axis.Y, IsSupport: true),
    ];
    private static readonly string[] MomentSymbols = ["Ml1", "Mt1", "Ml2", "Mt2"];

    private readonly Phrasebook words = typesetter.Words;

    /// <summary>
    /// Null for a part that is no slab.
    /// Of the types that span alike, the worst whose governing moment is its own is worked, and so is the worst of all if it
    /// does not pass. Any other has a short sheet if it is the worst of all or does not pass.
    /// </summary>
    public PartRole? RoleOf(MemberResult part, bool isNarrowed)
    {
        if (slabs.Types.FirstOrDefault(type => type.Result == part) is not { } type)
        {
            return null;
        }

        var worst = slabs.Types.MaxBy(one => Worksheet.Severity(one.Result.Governing!))!;
        var slab = type.Result.Slab;
        var worked = slabs
            .Types.Where(one => one.Result.Slab.Action == slab.Action && one.Result.Slab.Twists == slab.Twists)
            .MaxBy(one => (!one.Result.Checked!.IsGovernedByNeighbour, Worksheet.Severity(one.Result.Governing!)));
        var passes = part.Status == Status.Pass;
        var isWorked = isNarrowed || type == worked || (type == worst && !passes);
        var place = type.Governing.Place;
        return new(words["slabs.governing_panel", place.Name, place.Storey + 1], IsBrief: !isWorked)
        {
            IsTabled = !isWorked && type != worst && passes,
        };
    }

    /// <summary>A type has a row for each way that the main bars of its panels lie.</summary>
    public Table Types()
    {
        Column[] columns =
        [
            words.Column("type"),
            new(words["slabs.action"]),
            new(words["slabs.main_axis"], Align.Centre),
            words.Column("count", Align.Right),
            .. Layers.Select(layer => new Column(words.Of(layer.Caption).Capitalised(), Align.Centre)),
            new(words["slabs.top_axis"], Align.Centre),
            words.Column("ratio", Align.Right),
            words.Column("verdict", Align.Centre),
        ];
        return new(
            columns,
            [
                .. slabs.Types.SelectMany(type =>
                    type.Panels.GroupBy(MainAxisOf).OrderBy(same => same.Key).Select(same => RowOf(type, same))
                ),
            ]
        );
    }

    /// <summary>Panels of one type, size and moments share a row.</summary>
    public Table Panels()
    {
        var moment = words.Numbers.Shown(Unit.KNm);
        Column[] columns =
        [
            words.Column("type"),
            new(words["slabs.panel"]),
            words.Column("storey", Align.Centre),
            new(words["slabs.main_axis"], Align.Centre),
            new(words["slabs.sizes"], Align.Centre),
            new(StepBlocks.Heading("qu", words.Numbers.Shown(Unit.KNPerM2)), Align.Right),
            .. MomentSymbols.Select(symbol => new Column(StepBlocks.Heading(symbol, moment), Align.Right)),
            new(StepBlocks.Heading("lt1", Unit.Mm), Align.Right),
            new(StepBlocks.Heading("lt2", Unit.Mm), Align.Right),
            words.Column("ratio", Align.Right),
            words.Column("verdict", Align.Centre),
        ];
        var alike = slabs
            .Types.SelectMany(type => type.Panels)
            .GroupBy(panel => string.Join('|', ValuesOf(panel).Prepend(panel.Result.Title)));
        return new(columns, [.. alike.SelectMany(RowsOf)]) { KeyColumns = 3 };
    }

    /// <summary>By storey and by size.</summary>
    public Table Steel()
    {
        var sizes = slabs
            .Bars.Select(bar => bar.Run.Bars)
            .OrderBy(bars => bars.Size.Diameter)
            .Select(bars => bars.SizeName)
            .Distinct()
            .ToList();
        Column[] columns =
        [
            words.Column("storey"),
            new(words["slabs.area"], Align.Right),
            .. sizes.Select(size => new Column(words["slabs.mass_of", size], Align.Right)),
            new(words["slabs.mass_per_area"], Align.Right),
        ];
        Cell[] RowFor(Text name, Func<int, bool> hasStorey)
        {
            var area =
                slabs
                    .Types.SelectMany(type => type.Panels)
                    .Where(panel => hasStorey(panel.Place.Storey))
                    .Sum(panel => panel.Place.Area) / Unit.M2.Scale;
            var runs = slabs.Bars.Where(bar => hasStorey(bar.Storey)).Select(bar => bar.Run).ToList();
            var masses = sizes.Select(size => runs.Where(run => run.Bars.SizeName == size).Sum(run => run.Mass));
            double[] values = [area, .. masses, runs.Sum(run => run.Mass) / area];
            return [name, .. values.Select(value => (Cell)words.Numbers.Fixed(value, 1))];
        }

        var storeys = slabs.Bars.Select(bar => bar.Storey).Distinct();
        var rows = storeys.Select(storey => RowFor(words.Of(storey + 1), other => other == storey));
        return new(columns, [.. rows, RowFor(words["schedule.total"].With(Emphasis.Bold), _ => true)]);
    }

    private static Axis MainAxisOf(PlacedPanel panel) => panel.Result.Checked!.Prepared.MainAxis;

    private Cell[] RowOf(SlabType type, IGrouping<Axis, PlacedPanel> panels)
    {
        Cell BarsOf(SlabLayer layer)
        {
            var bars = panels
                .Select(panel => panel.Result.Checked!.Steel.GetValueOrDefault(layer))
                .OfType<SpacedBars>()
                .FirstOrDefault();
            return bars is null ? "–" : ((Text)words.Numbers.InText(bars.ToString())).With(Emphasis.Bold);
        }

        return
        [
            type.Name,
            new SlabWords(words, type.Result).Section,
            AxisPlace.NameOf(panels.Key),
            words.Of(panels.Count()),
            .. Layers.Select(BarsOf),
            AxisPlace.NameOf(type.Result.Slab.Top!.Outermost),
            .. OutcomeOf(type.Result),
        ];
    }

    /// <summary>Storeys that have the same panels in a row stand together.</summary>
    private IEnumerable<Cell[]> RowsOf(IEnumerable<PlacedPanel> alike)
    {
        var worst = alike.MaxBy(panel => (panel.Result.Status != Status.Pass, panel.Result.Ratio))!;
        var byStorey = alike.GroupBy(panel => panel.Place.Storey + 1, panel => panel.Place.Name);
        foreach (var same in byStorey.GroupBy(names => string.Join(", ", names), names => names.Key))
        {
            yield return
            [
                worst.Result.Book.Part!,
                same.Key,
                Numbers.Ranges(same),
                .. ValuesOf(worst).Select(value => (Cell)value),
                .. OutcomeOf(worst.Result),
            ];
        }
    }

    private Cell[] OutcomeOf(SlabResult result) =>
        [SummaryTable.GoverningRatio(words, result), new Cell("–") { Verdict = words.Labels.VerdictOf(result) }];

    /// <summary>Its main direction, its sides with that one first, its factored load, the moment of each layer, and the reach of its top bars.</summary>
    private IEnumerable<Text> ValuesOf(PlacedPanel placed)
    {
        var panel = placed.Result.Checked!;
        var prepared = panel.Prepared;
        var numbers = words.Numbers;
        Text SideAlong(Axis axis) => numbers.In(prepared.Size[axis].Value, Unit.M);
        Text ReachAlong(Axis axis) =>
            panel.Reaches.GetValueOrDefault(axis) switch
            {
                null => "–",
                { RunsThrough: true } => words["slabs.through"],
                { Hogging: > 0, Pinned: > 0 } both => numbers.Fixed(both.Hogging, 0)
                    + "/"
                    + numbers.Fixed(both.Pinned, 0),
                var reach => numbers.Fixed(Math.Max(reach.Hogging, reach.Pinned), 0),
            };
        Text MomentOf(SlabLayer layer) =>
            panel.Sections.GetValueOrDefault(layer)?.Mu is { } mu
                ? numbers.Fixed(mu.Value / numbers.Shown(Unit.KNm).Scale, 2)
                : "–";

        return
        [
            AxisPlace.NameOf(prepared.MainAxis),
            SideAlong(prepared.MainAxis) + "\u00A0×\u00A0" + SideAlong(prepared.MainAxis.Crossing()),
            numbers.In(prepared.Load.Pressure.Value, numbers.Shown(Unit.KNPerM2)),
            .. prepared.PossibleLayers.Select(MomentOf),
            ReachAlong(prepared.MainAxis),
            ReachAlong(prepared.MainAxis.Crossing()),
        ];
    }
}
