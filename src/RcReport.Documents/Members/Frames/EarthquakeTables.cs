using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Earthquakes;
using RcReport.Engine.Members.Frames.Seismic;

namespace RcReport.Documents.Members.Frames;

/// <summary>The tables that only a frame's earthquake has. Storeys run from the roof down.</summary>
internal sealed class EarthquakeTables(Phrasebook words, StepBlocks steps, FrameEarthquake earthquake)
{
    private static readonly string[] TorsionColumns =
    [
        "B",
        "e",
        "Delta_max",
        "Delta_avg",
        EarthquakeDirection.EdgeRatio,
        "delta_max",
        "delta_avg",
        "Ax",
        "Mta",
    ];

    private Column DirectionColumn => new(words["frame_earthquake.direction"]);

    private Column StoreyColumn => new(words["earthquakes.storey"]);

    public Table Weights()
    {
        var floors = earthquake.Weights;
        var kinds = floors.SelectMany(floor => floor.Parts.Keys).Distinct().Order().ToList();
        List<List<Cell>> rows = [];
        foreach (var (i, floor) in floors.Index().Reverse())
        {
            var parts = kinds.Select(kind => floor.Parts.GetValueOrDefault(kind));
            rows.Add([words.Of(i + 1), .. CellsOf([.. parts, floor.Total, floor.Centre.X, floor.Centre.Y])]);
        }

        Cell SumOf(Func<FloorWeight, Step?> weight) =>
            words.Numbers.In(floors.Sum(floor => weight(floor)?.Value ?? 0), words.Numbers.Shown(Unit.KN));

        var sums = kinds.Select(kind => SumOf(floor => floor.Parts.GetValueOrDefault(kind)));
        rows.Add([words["earthquakes.sum"], .. sums, SumOf(floor => floor.Total), "", ""]);

        var named = kinds.Select(kind => new Column(words[$"frame_earthquake.{kind}"], Align.Right));
        Step[] symbolic = [floors[0].Total, floors[0].Centre.X, floors[0].Centre.Y];
        return new([StoreyColumn, .. named, .. symbolic.Select(ColumnOf)], rows);
    }

    /// <summary>Null for a plane frame, whose one direction is worked in full.</summary>
    public Table? BaseShears()
    {
        if (earthquake.Directions.Count < 2)
        {
            return null;
        }

        Step[] StepsOf(EarthquakeResult part)
        {
            Step Named(string name) => part.Steps.First(step => step.Name == name);
            return [Named("Tc"), part.Period!, Named("Cs_max"), part.Base!.Cs, part.Base.W, part.Base.V, Named("k")];
        }

        var rows = earthquake.Directions.Select(
            List<Cell> (one) => [one.Axis.ToString(), .. CellsOf(StepsOf(one.Part))]
        );
        return new([DirectionColumn, .. StepsOf(earthquake.Parts[0]).Select(ColumnOf)], [.. rows]);
    }

    /// <summary>Null for a plane frame.</summary>
    public Table? Torsions()
    {
        var all = earthquake
            .Parts.SelectMany(part => part.Book.Family(EarthquakeDirection.TorsionFamily))
            .SelectMany(group => group.Steps)
            .ToList();
        var shown = TorsionColumns.Select(name => all.Find(step => step.Name == name)).OfType<Step>().ToList();
        List<List<Cell>> rows = [];
        foreach (var direction in earthquake.Directions)
        {
            foreach (var group in direction.Part.Book.Family(EarthquakeDirection.TorsionFamily).Reverse())
            {
                var found = shown.Select(column => group.Steps.FirstOrDefault(step => step.Name == column.Name));
                rows.Add([direction.Axis.ToString(), words.Of(group.At!.Order), .. CellsOf(found)]);
            }
        }

        return rows.Count == 0 ? null : new([DirectionColumn, StoreyColumn, .. shown.Select(ColumnOf)], rows);
    }

    private IEnumerable<Cell> CellsOf(IEnumerable<Step?> row) => row.Select(steps.Displayed);

    private Column ColumnOf(Step step) =>
        new(StepBlocks.Heading(step.Name, words.Numbers.Shown(step.Unit)), Align.Right);
}
