using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Slabs;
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
    private static readonly string[] LayerNames = ["main_span", "main_support", "cross_span", "cross_support"];
    private static readonly string[] MomentSymbols = ["Ml1", "Mt1", "Ml2", "Mt2"];

    private readonly Phrasebook words = typesetter.Words;

    /// <summary>Null for a part that is no slab. The type that governs is worked, and a type has a drawing if it is the first that spans as it does.</summary>
    public PartRole? RoleOf(MemberResult part, bool isNarrowed)
    {
        if (slabs.Types.FirstOrDefault(type => type.Result == part) is not { } type)
        {
            return null;
        }

        var worst = slabs.Types.MaxBy(one => Worksheet.Severity(one.Result.Governing!))!;
        var firstAlike = slabs
            .Types.Prepend(worst)
            .First(one =>
                one.Result.Slab.Action == type.Result.Slab.Action && one.Result.Slab.Twists == type.Result.Slab.Twists
            );
        var isBrief = type != worst && !isNarrowed;
        var place = type.Governing.Place;
        return new(words["slabs.governing_panel", place.Name, place.Storey + 1], isBrief)
        {
            IsTabled = isBrief && type != firstAlike && part.Status == Status.Pass,
        };
    }

    public Table Types()
    {
        Column[] columns =
        [
            words.Column("type"),
            new(words["slabs.action"]),
            words.Column("count", Align.Right),
            .. LayerNames.Select(name => new Column(words[$"slabs.{name}"], Align.Centre)),
            words.Column("ratio", Align.Right),
            words.Column("verdict", Align.Centre),
        ];
        return new(columns, [.. slabs.Types.Select(RowOf)]);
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

    private Cell[] RowOf(SlabType type)
    {
        Cell BarsOf(int index)
        {
            var checkedPanels = type.Panels.Select(panel => panel.Result.Checked!);
            var bars = checkedPanels
                .Select(panel => panel.Steel.GetValueOrDefault(panel.Prepared.PossibleLayers[index]))
                .OfType<SpacedBars>()
                .FirstOrDefault();
            return bars is null ? "–" : ((Text)words.Numbers.InText(bars.ToString())).With(Emphasis.Bold);
        }

        return
        [
            type.Name,
            new SlabWords(words, type.Result).Section,
            words.Of(type.Panels.Count),
            .. Enumerable.Range(0, LayerNames.Length).Select(BarsOf),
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

    /// <summary>Its sides with the main direction first, its factored load, the moment of each layer, and the reach of its top bars.</summary>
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
            SideAlong(prepared.MainAxis) + "\u00A0×\u00A0" + SideAlong(prepared.MainAxis.Crossing()),
            numbers.In(prepared.Load.Pressure.Value, numbers.Shown(Unit.KNPerM2)),
            .. prepared.PossibleLayers.Select(MomentOf),
            ReachAlong(prepared.MainAxis),
            ReachAlong(prepared.MainAxis.Crossing()),
        ];
    }
}
