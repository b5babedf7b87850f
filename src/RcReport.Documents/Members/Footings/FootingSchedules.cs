using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Footings.Facts;
using RcReport.Documents.Members.Footings.Figures;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Detailing;

namespace RcReport.Documents.Members.Footings;

/// <summary>The tables that one checked footing is built from, in mm and kg.</summary>
internal sealed class FootingSchedules(Typesetter typesetter, FootingResult result) : ISchedules
{
    private readonly Phrasebook words = typesetter.Words;
    private readonly FootingNames names = new(typesetter.Words, result.Built);

    public int ZoneCount => 1;

    public Table? Sections() =>
        new(
            [words.Column("member"), new(result.Title)],
            [.. Facts().Select(fact => new Cell[] { fact.Name, fact.Value })]
        );

    public IReadOnlyList<BendingList> BendingLists() => [new(Text.Empty, Bars())];

    /// <summary>What heads its sheet: the plan, the section, and the rest in words.</summary>
    public Table Drawing()
    {
        var figures = new FootingFigures(typesetter, result.Checked!);
        Column[] columns =
        [
            new(words["footings.plan"], Align.Centre),
            new(words["footings.section", "x"], Align.Centre),
            new(result.Title),
        ];
        var facts = Facts().Select(fact => fact.Name.With(Emphasis.Quiet) + "\n" + fact.Value.With(Emphasis.Bold));
        Cell[] cells =
        [
            new(Text.Empty) { Drawing = figures.Plan() },
            new(Text.Empty) { Drawing = figures.Section() },
            Text.Join("\n", facts).First,
        ];
        return new(columns, [cells]) { IsBoxed = true };
    }

    public Table Bars()
    {
        var schedule = result.Checked!.Schedule;
        Column[] columns =
        [
            words.Column("mark", Align.Centre),
            words.Column("bar"),
            words.Column("size", Align.Centre),
            words.Column("shape"),
            words.Column("count", Align.Right),
            words.Column("length", Align.Right),
            words.Column("mass", Align.Right),
        ];
        var mass = ((Text)words.Numbers.Fixed(schedule.Mass, 1)).With(Emphasis.Bold);
        Cell[] total = ["", words["schedule.total"].With(Emphasis.Bold), "", "", "", "", mass];
        return new(columns, [.. schedule.Pieces.Select(RowOf), total]);
    }

    private Cell[] RowOf(FootingPiece piece) =>
        [
            words.Of(piece.Mark),
            names.RoleOf(piece),
            words.Of(piece.Size),
            names.ShapeOf(piece),
            words.Of(piece.Count),
            names.Mm(piece.Length),
            words.Numbers.Fixed(piece.Mass, 1),
        ];

    private IEnumerable<(Text Name, Text Value)> Facts()
    {
        var footing = result.Built;
        yield return (words["schedule.size"], names.Size);
        if (names.Piles is { } piles)
        {
            yield return (words["caps.piles"], piles);
        }

        if (footing.Depth is { } depth)
        {
            yield return (words["footings.depth"], words.Of(new Amount(depth.Value, Unit.M)));
        }

        yield return (words["schedule.Bottom"], names.Bottom);
        if (footing.Top is not null)
        {
            yield return (words["schedule.Top"], names.Top);
        }

        yield return (words["schedule.Dowel"], names.Dowels);
        var cover = new Amount(result.Checked!.Prepared.Materials.Cover.Value, Unit.Mm);
        yield return (words["schedule.cover"], words.Of(cover));
    }
}
