using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Columns.Cad;
using RcReport.Documents.Members.Columns.Facts;
using RcReport.Documents.Members.Columns.Figures;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Columns.Detailing;
using ColumnShape = RcReport.Engine.Members.Columns.Model.ColumnShape;

namespace RcReport.Documents.Members.Columns;

/// <summary>A type of column over some storeys.</summary>
/// <param name="Type">Its name, which heads a column of the schedule.</param>
/// <param name="Storeys">Which storeys, such as "1–2"; empty where that is not known.</param>
/// <param name="Result">Its bars and ties.</param>
internal sealed record ScheduledColumn(string Type, Text Storeys, ColumnResult Result);

/// <summary>The column schedule (tabel kolom): the types side by side, and the storeys one above another.</summary>
/// <param name="typesetter">Sets the words.</param>
/// <param name="columns">From the lowest storey up. One that was not checked is left out.</param>
internal sealed class StoreySchedule(Typesetter typesetter, IReadOnlyList<ScheduledColumn> columns)
{
    /// <summary>So many types stand side by side on a page.</summary>
    private const int TypesAcross = 4;

    /// <summary>The longer side of the largest section, in points.</summary>
    private const double SectionSize = 76;

    /// <summary>A small section is enlarged to this, so that its bars can be counted.</summary>
    private const double SmallestSize = 54;

    private readonly Phrasebook words = typesetter.Words;

    /// <summary>The sections that share one scale on the page; null for those of this schedule.</summary>
    public IReadOnlyList<ColumnShape>? ScaledWith { get; init; }

    private List<ScheduledColumn> Checked => field ??= [.. columns.Where(one => one.Result.Checked is not null)];

    /// <summary>From the top down.</summary>
    private IEnumerable<List<ScheduledColumn>> Storeys =>
        Checked.GroupBy(one => one.Storeys.ToString()).Select(storey => storey.ToList()).Reverse();

    /// <summary>Shares some types evenly among the fewest tables that fit across a page.</summary>
    public static List<T[]> Chunks<T>(IReadOnlyList<T> types)
    {
        var tables = Math.Ceiling((double)types.Count / TypesAcross);
        return [.. types.Chunk((int)Math.Ceiling(types.Count / tables))];
    }

    /// <summary>For a report: a table for each storey, or more where its types do not fit across the page.</summary>
    public List<Block> Tables()
    {
        List<Block> tables = [];
        foreach (var types in Storeys.SelectMany(storey => Chunks(storey)))
        {
            var headings = types.Select(type => new Column(type.Type, Align.Centre));
            tables.Add(
                new Table([new(NameOf(types[0].Storeys)), .. headings], RowsOf(types, Drawn).Cells) { IsBoxed = true }
            );
        }

        return tables;
    }

    /// <summary>For a building's report: one place for each type, which names the storeys wherever they differ.</summary>
    public List<Block> SideBySide()
    {
        var types = Checked.GroupBy(one => one.Type).Select(type => type.ToList()).ToList();
        return types.Count == 0 ? [] : [.. Chunks(types).Select(SideBySide)];
    }

    /// <summary>For a workbook: one table of all the storeys, without the sections; null where there is no column.</summary>
    public Table? InWords() => Checked.Count == 0 ? null : Whole(sectionOf: null);

    /// <summary>For CAD: one table of all the storeys, with the sections at their true size; null where there is no column.</summary>
    public Sketch? Detail()
    {
        Dictionary<Cell, Sketch> sketches = new(ReferenceEqualityComparer.Instance);
        Cell SectionOf(ColumnResult result, TieLayout layout)
        {
            var cell = new Cell(Text.Empty);
            sketches[cell] = new ColumnDetails(typesetter, result).Section(layout);
            return cell;
        }

        return Checked.Count == 0 ? null : TableDetail.Draw(typesetter, Whole(SectionOf), sketches);
    }

    private static bool HasTwoSections(ColumnResult result) => BuiltTies.Of(result).HaveTwoSections;

    /// <summary>A storey's own name, such as Lantai 2, needs no word before it.</summary>
    private Text NameOf(Text storeys)
    {
        if (storeys.IsEmpty)
        {
            return words["schedule.column"];
        }

        return storeys.ToString().Any(char.IsLetter) ? storeys : words["schedule.storeys", storeys];
    }

    private Table SideBySide(List<ScheduledColumn>[] types)
    {
        var all = types.SelectMany(type => type).ToList();
        static string StoreysOf(IEnumerable<ScheduledColumn> some) =>
            string.Join(", ", some.Select(one => one.Storeys.ToString()).Distinct());

        Cell Merged(Cell[] row, List<ScheduledColumn> type)
        {
            Cell CellOf(ScheduledColumn one) => row[1 + all.IndexOf(one)];

            var different = type.GroupBy(one => CellOf(one).Text.ToString()).ToList();
            var lines = different.Select(same => NameOf(StoreysOf(same)) + ": " + CellOf(same.First()).Text);
            return different.Count == 1 ? CellOf(type[0]) : Text.Join("\n", lines);
        }

        Cell[] storeys = [words.Column("storeys").Heading, .. types.Select(Cell (type) => StoreysOf(type))];
        var rows = RowsOf(all, Drawn)
            .Cells.Select(Cell[] (row) => [row[0], .. types.Select(type => Merged(row, type))]);
        var headings = types.Select(type => new Column(type[0].Type, Align.Centre));
        return new([new(words["schedule.column"]), .. headings], [storeys, .. rows]) { IsBoxed = true };
    }

    private Cell Drawn(ColumnResult result, TieLayout layout)
    {
        var shared = ColumnSketch.ScaleFor(SectionSize, ScaledWith ?? Checked.Select(one => one.Result.Column.Shape));
        var scale = Math.Max(shared, ColumnSketch.ScaleFor(SmallestSize, result.Column.Shape));
        return new(Text.Empty)
        {
            Drawing = new ColumnSections(typesetter, result.Column, scale).Cage(layout, hasAxes: false),
        };
    }

    /// <summary>A type that a storey lacks leaves its cells there empty.</summary>
    private Table Whole(Func<ColumnResult, TieLayout, Cell>? sectionOf)
    {
        var types = Checked.Select(one => one.Type).Distinct().ToList();
        List<Cell[]> rows = [];
        foreach (var storey in Storeys)
        {
            // A type that comes twice in a storey takes a second band of rows.
            var bands = storey
                .GroupBy(one => one.Type)
                .SelectMany(alike => alike.Index())
                .GroupBy(one => one.Index, one => one.Item);
            foreach (var band in bands)
            {
                if (!storey[0].Storeys.IsEmpty)
                {
                    rows.Add([NameOf(storey[0].Storeys).With(Emphasis.Bold), .. types.Select(Cell (_) => "")]);
                }

                rows.AddRange(
                    RowsOf([.. types.Select(type => band.FirstOrDefault(one => one.Type == type))], sectionOf).Cells
                );
            }
        }

        return new([new(words["schedule.column"]), .. types.Select(type => new Column(type, Align.Centre))], rows);
    }

    private Rows RowsOf(IReadOnlyList<ScheduledColumn?> types, Func<ColumnResult, TieLayout, Cell>? sectionOf)
    {
        var rows = new Rows(words, [.. types.Select(type => type?.Result)]);
        if (sectionOf is not null)
        {
            rows.Add("section", result => sectionOf(result, result.Checked!.Cage.End));
        }

        if (sectionOf is not null && rows.Any(HasTwoSections))
        {
            rows.Add("middle_section", result =>
                HasTwoSections(result) ? sectionOf(result, result.Checked!.Cage.Middle) : "–"
            );
        }

        rows.Add("size", result => new SteelNames(words, result).Section);
        rows.Add("Main", result => new SteelNames(words, result).Bars);
        rows.Add("end_ties", result =>
            new SteelNames(words, result).Of(result.Checked!.Cage.Steel.End) + EndZoneOf(result)
        );
        rows.Add("middle_ties", result => new SteelNames(words, result).Of(BuiltTies.Of(result).Middle.Ties));
        rows.Add("splice", result => new SteelNames(words, result).Splice);
        rows.Add("cover", result => new SteelNames(words, result).Cover);
        if (rows.Any(result => result.Status != Status.Pass))
        {
            rows.Add("verdict", result => words.Labels.Of(result.Status).Word.With(Emphasis.Bold));
        }

        return rows;
    }

    /// <summary>How far the closer ties reach, and whether they enclose the lap too.</summary>
    private Text EndZoneOf(ColumnResult result)
    {
        var runs = result.Checked!.Schedule.Runs;
        if (BuiltTies.Of(result).AreUniform)
        {
            return Text.Empty;
        }

        var key = runs.Any(run => run.Zone == TieZone.Lap) ? "schedule.over_and_lap" : "schedule.over";
        return words[key, new Amount(Math.Round(runs[0].Extent.Width), Unit.Mm)];
    }

    /// <summary>The rows of one storey: a heading, and a cell for each type.</summary>
    private sealed class Rows(Phrasebook words, IReadOnlyList<ColumnResult?> results)
    {
        public List<Cell[]> Cells { get; } = [];

        public bool Any(Func<ColumnResult, bool> holds) => results.OfType<ColumnResult>().Any(holds);

        public void Add(string key, Func<ColumnResult, Cell> cellOf) =>
            Cells.Add([words[$"schedule.{key}"], .. results.Select(result => result is null ? "" : cellOf(result))]);
    }
}
