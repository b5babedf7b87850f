using RcReport.Engine.Members.Frames;

namespace RcReport.Documents.Members.Frames;

/// <summary>The tables about a building as a whole.</summary>
internal sealed class BuildingTables(Phrasebook words, FrameResult result)
{
    /// <summary>Each storey from the top: its height and level, its floor's area, and its sections.</summary>
    public Table Facts()
    {
        Column[] columns =
        [
            new(words["tables.storey"]),
            new(words["building.height"], Align.Right),
            new(words["building.level"], Align.Right),
            new(words["building.area"], Align.Right),
            new(words["building.columns"]),
            new(words["building.beams"]),
        ];
        return new(columns, [.. result.Frame.Floors.Reverse().Select(FactsOf)]);
    }

    /// <summary>For each sort of member, how many there are and what governs them.</summary>
    public Table Verdicts(IEnumerable<BuildingSort> sorts)
    {
        Column[] columns =
        [
            words.Column("member"),
            words.Column("count", Align.Right),
            new(words["building.types"], Align.Right),
            words.Column("governing"),
            words.Column("ratio", Align.Right),
            words.Column("verdict", Align.Centre),
        ];
        return new(columns, [.. sorts.Select(VerdictOf)]);
    }

    private Cell[] FactsOf(FloorPlan floor)
    {
        var columns = result.Model.ColumnsOf(floor.Storey).Select(column => column.Given.Section);
        var beams = floor.Spans.Select(span => span.Assignment.Section);
        Text Listed(IEnumerable<Engine.Concrete.WebShape> sections) =>
            Text.Join("; ", sections.Select(words.Of).DistinctBy(section => section.ToString()));

        return
        [
            words.Of(floor.Storey + 1),
            words.Numbers.In(result.Frame.Storeys[floor.Storey].Value, Unit.M),
            words.Numbers.In(result.Model.Z[floor.Storey + 1], Unit.M),
            words.Numbers.In(floor.Area, Unit.M2),
            Listed(columns),
            Listed(beams),
        ];
    }

    private Cell[] VerdictOf(BuildingSort sort)
    {
        var governing = Worksheet.Governing(sort.Types.Select(type => type.Governing).OfType<Check>());
        var worst = sort.Types.FirstOrDefault(type => type.Status == Status.Fail)
            ?? sort.Types.FirstOrDefault(type => type.Status != Status.Pass)
            ?? sort.Types[0];
        return
        [
            words[$"building.{sort.Name}"],
            sort.Count is { } count ? words.Of(count) : "–",
            sort.Count is null ? "–" : words.Of(sort.Types.Count),
            governing is null ? "–" : words.Labels.Of(governing) + $" ({governing.Group.Book.Part})",
            governing is null ? "–" : words.Numbers.Ratio(governing),
            new Cell("–") { Verdict = words.Labels.VerdictOf(worst) },
        ];
    }
}
