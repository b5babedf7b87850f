using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Members.Foundations.TieBeams;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Foundations;

/// <summary>The schedules of a building's footings, stubs and tie beams. Sizes are in mm.</summary>
internal sealed class FoundationTables(Phrasebook words, FoundationResult foundation)
{
    private const string Nothing = "–";

    /// <summary>Each type with its columns, its size and its bars.</summary>
    public Table Footings(bool withRatios)
    {
        var hasTop = foundation.Types.Any(type => type.Built.Top is not null);
        List<Column> columns =
        [
            words.Column("type"),
            words.Column("bases"),
            words.Column("count", Align.Right),
            words.Column("footing_size", Align.Centre),
            words.Column("bottom_mat", Align.Centre),
        ];
        if (hasTop)
        {
            columns.Add(words.Column("top_mat", Align.Centre));
        }

        List<Cell> RowOf(FootingType type)
        {
            var built = type.Built;
            double[] sizes = [built.Plan.X.Width, built.Plan.Y.Width, built.Thickness!.Value.Value];
            List<Cell> row =
            [
                type.Name,
                string.Join(", ", type.Bases.Select(column => column.Name)),
                words.Of(type.Bases.Count),
                Text.Join("\u00A0×\u00A0", sizes.Select(size => (Text)words.Numbers.Fixed(size, 0))),
                Mat(built.Bottom),
            ];
            Cell topBars = built.Top is { } top ? Mat(top) : Nothing;
            return hasTop ? [.. row, topBars] : row;
        }

        return Schedule(columns, foundation.Types.Select(type => (RowOf(type), (MemberResult)type.Result)), withRatios);
    }

    /// <summary>Null where there are none.</summary>
    public Table? TieBeams(bool withRatios)
    {
        List<Column> columns =
        [
            words.Column("type"),
            words.Column("lines"),
            words.Column("section"),
            words.Column("both_faces", Align.Centre),
            words.Column("stirrups", Align.Centre),
        ];
        List<Cell> RowOf(TieBeamType type)
        {
            var bars = BarTables.Layers(words, type.Cage.Top);
            return
            [
                type.Name,
                string.Join(", ", type.Lines.Select(line => line.Name).Order(StringComparer.Ordinal)),
                words.Of(type.Section),
                type.Cage.Side is { } side ? words["foundations.with_side_bars", bars, side] : bars,
                words.Of(type.Cage.Stirrups!),
            ];
        }

        return foundation.TieBeams.Count == 0
            ? null
            : Schedule(
                columns,
                foundation.TieBeams.Select(type => (RowOf(type), (MemberResult)type.Governing.Result)),
                withRatios
            );
    }

    /// <summary>The bars of each stub; null where the columns are not designed.</summary>
    public Table? Stubs()
    {
        Column[] columns =
        [
            words.Column("type"),
            words.Column("base"),
            words.Column("count", Align.Right),
            words.Column("dowels", Align.Centre),
            words.Column("extra_bars", Align.Centre),
            words.Column("stub_ties", Align.Centre),
            words.Column("mass_each", Align.Right),
            words.Column("governing"),
        ];
        Cell[] RowOf(FootingType type, Stub stub)
        {
            var schedule = type.BarsOf(stub);
            var sets = stub.Column.Checked!.Cage.Sets.Count;
            Text Cut(int piece) =>
                words[
                    "foundations.cut_to",
                    $"{schedule.Pieces[piece].Count}{words.Of(schedule.Pieces[piece].Size)}",
                    words.Numbers.Fixed(schedule.Pieces[piece].Length, 0)
                ];

            var ties = stub.Cage.End.Ties;
            var legs = ties.Legs.X == ties.Legs.Y ? $"{ties.Legs.X}" : $"{ties.Legs.X}/{ties.Legs.Y}\u00A0";
            return
            [
                type.Name,
                stub.Column.Book.Part!,
                words.Of(stub.Bases.Count),
                Text.Join("; ", Enumerable.Range(0, sets).Select(Cut)),
                stub.ExtraBars > 0 ? Cut(sets) : Nothing,
                (Text)legs + words.Of(ties.Size) + "-" + words.Of(ties.Spacing),
                words.Numbers.Fixed(schedule.Mass, 1),
                words.Of(stub.Worst.Name),
            ];
        }

        List<Cell[]> rows = [.. foundation.Types.SelectMany(type => type.Stubs.Select(stub => RowOf(type, stub)))];
        return rows.Count == 0 ? null : new(columns, rows) { KeyColumns = 2 };
    }

    /// <summary>What goes into the building: each item's amount, its intensity and its weight.</summary>
    public Table Weights(WeightBalance balance, StepBlocks steps)
    {
        Column[] columns =
        [
            words.Column("case", Align.Centre),
            words.Column("load"),
            words.Column("amount", Align.Right),
            words.Column("intensity", Align.Right),
            new(StepBlocks.Heading("W", words.Numbers.Shown(Unit.KN)), Align.Right),
        ];
        Cell[] RowOf(WeightRow row) =>
            [
                row.Item.Case.ToString(),
                words.Of(row.Item.Name).Capitalised(),
                words.Of(row.Item.Amount),
                words.Of(row.Item.Intensity),
                steps.Displayed(row.Weight),
            ];

        return new(columns, [.. balance.Rows.Select(RowOf)]) { KeyColumns = 2 };
    }

    private Text Mat(ByAxis<MatBars> bars)
    {
        Text Of(MatBars one) => words.Numbers.InText(one.ToString());

        return bars.X == bars.Y ? Of(bars.X) : (Text)"x: " + Of(bars.X) + "\ny: " + Of(bars.Y);
    }

    private Table Schedule(
        List<Column> columns,
        IEnumerable<(List<Cell> Cells, MemberResult Result)> rows,
        bool withRatios
    )
    {
        if (!withRatios)
        {
            return new(columns, [.. rows.Select(row => row.Cells)]);
        }

        return new(
            [.. columns, words.Column("ratio", Align.Right), words.Column("verdict", Align.Centre)],
            [
                .. rows.Select(row =>
                    (Cell[])
                        [
                            .. row.Cells,
                            SummaryTable.GoverningRatio(words, row.Result),
                            new(Nothing) { Verdict = words.Labels.VerdictOf(row.Result) },
                        ]
                ),
            ]
        );
    }
}
