using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Common;

/// <summary>The sheet of cylinders or cubes: their strengths, the f'c that they support, and acceptance.</summary>
internal sealed class CompressionSheet
{
    /// <summary>Pieces of one batch that differ by more than this share of their mean suggest a faulty one.</summary>
    private const double MaximumScatter = 0.15;

    // A strength (MPa) outside these comes from a wrong unit or a mistyped reading.
    private const double MinimumStrength = 0.5;
    private const double MaximumStrength = 200;

    private readonly CompressionTest test;

    /// <summary>Works the test, stage by stage, in the order of its sheet.</summary>
    public CompressionSheet(Worksheet book, CompressionTest test)
    {
        Book = book;
        this.test = test;

        var pieces = RecordPieces();
        RefuseOddStrengths(pieces);
        var batches = BatchesOf(pieces);
        WarnOfDoubtfulBatches(batches);
        var tests = RecordTests(batches);

        var statistics = book.Open("statistics");
        statistics.Remark("remarks.assessed_at", test.Age);
        var supported = CompressionStatistics.Record(statistics, Code, tests);
        Mean = supported.Mean;
        Fc = supported.Fc;

        var specified = test.Specified is null ? null : CompressionAcceptance.Record(book, test, tests);
        WarnOfWeakOlderPiece(pieces, specified ?? Fc);
        statistics.Group.Charts.Add(ChartOf(tests, specified));
        RecordAges(pieces);
    }

    public Worksheet Book { get; }

    /// <summary>The mean of the tests, as a standard cylinder's strength.</summary>
    public Step Mean { get; }

    /// <summary>The f'c that the tests support.</summary>
    public Step Fc { get; }

    private Edition Code => test.Identity.Code;

    /// <summary>A piece's name follows that of its batch, unless it already starts with it.</summary>
    private static string NameOf(CrushedPiece piece) =>
        piece.Test is { } batch && !piece.Name.StartsWith(batch, StringComparison.Ordinal)
            ? $"{batch}: {piece.Name}"
            : piece.Name;

    private static void RefuseOddStrengths(List<PieceStrength> pieces)
    {
        var odd = pieces.Find(piece => piece.Strength.Value is < MinimumStrength or > MaximumStrength);
        if (odd is not null)
        {
            throw new InputException(odd.Piece.Location, new("errors.odd_strength"));
        }
    }

    private List<PieceStrength> RecordPieces()
    {
        var sheet = Book.Open("pieces");
        var area = RecordArea(sheet);
        var factor = RecordFactor(sheet);
        var table = PieceSteps.Table(sheet);
        List<PieceStrength> pieces = [];
        foreach (var piece in test.Pieces)
        {
            var row = PieceSteps.NextRow(table, NameOf(piece));
            if (piece.Age is { } age)
            {
                row.Given("age", age, Unit.None, "t");
            }

            var ownStrength = piece.IsStrength
                ? row.Given("own", piece.Value, Unit.MPa, "sigma")
                : row.Given("P", piece.Value, Unit.KN) / area;
            var strength = row.Step("f", factor * ownStrength, Source.Definition);
            pieces.Add(new PieceStrength(piece, piece.Age ?? test.Age, strength));
        }

        return pieces;
    }

    private Step RecordArea(Sheet sheet)
    {
        if (test.IsCube)
        {
            var side = sheet.Given("side", test.Width, Unit.Mm, "b");
            return sheet.Step("area", Sq(side), Source.Geometry, symbol: "A");
        }

        var diameter = sheet.Given("diameter", test.Width, Unit.Mm, "D");
        return sheet.Step("area", Pi * Sq(diameter) / 4, Source.Geometry, symbol: "A");
    }

    /// <summary>The factor to the standard cylinder; a bare 1 for cylinders, unless the user gives another.</summary>
    private Expr RecordFactor(Sheet sheet)
    {
        if (test.IsFactorGiven)
        {
            return sheet.Given("factor", test.Factor, Unit.None, "kb");
        }

        if (test.IsCube)
        {
            return sheet.Step("factor", Math.Round(test.Factor.Value, 3), Source.Practice, symbol: "kb");
        }

        return 1;
    }

    /// <summary>Only pieces of the age of assessment count. One that names no batch is a batch of its own.</summary>
    private List<Batch> BatchesOf(List<PieceStrength> pieces)
    {
        List<Batch> batches = [];
        var assessed = pieces.Where(piece => piece.Age == test.Age);
        foreach (var alike in assessed.GroupBy(piece => (object?)piece.Piece.Test ?? piece.Piece))
        {
            var first = alike.First().Piece;
            batches.Add(new Batch(first.Test ?? first.Name, [.. alike.Select(piece => piece.Strength)]));
        }

        return batches;
    }

    private void WarnOfDoubtfulBatches(List<Batch> batches)
    {
        var piecesPerTest = Code.Quality.PiecesPerTest(test.IsCube, test.Width.Value);
        if (batches.Exists(batch => batch.Strengths.Count < piecesPerTest))
        {
            Book.Warn("warnings.single_pieces", piecesPerTest);
        }

        var scattered = batches.Find(batch => batch.Range > MaximumScatter * batch.Average);
        if (scattered is not null)
        {
            Book.Warn("warnings.scattered_pieces", scattered.Name);
        }
    }

    /// <summary>A test is the mean of a batch. Where every batch is one piece, there is nothing to show.</summary>
    private List<Step> RecordTests(List<Batch> batches)
    {
        if (batches.TrueForAll(batch => batch.Strengths.Count == 1))
        {
            return batches.ConvertAll(batch => batch.Strengths[0]);
        }

        var table = Book.Open("tests", "pieces").Table("tables.test");
        List<Step> tests = [];
        foreach (var batch in batches)
        {
            tests.Add(PieceSteps.Mean(PieceSteps.NextRow(table, batch.Name), "x", batch.Strengths, "x"));
        }

        return tests;
    }

    /// <summary>Older pieces are not assessed, but one that would fail even so deserves a look.</summary>
    private void WarnOfWeakOlderPiece(List<PieceStrength> pieces, Step fc)
    {
        var lowestAllowed = Code.Quality.LowestTest(fc).Value;
        var weak = pieces.Find(piece => piece.Age > test.Age && piece.Strength.Value < lowestAllowed);
        if (weak is not null)
        {
            Book.Warn("warnings.weak_older_piece", weak.Piece.Name);
        }
    }

    private Chart ChartOf(List<Step> tests, Step? specified)
    {
        Point[] Level(Step strength) => [new(1, strength.Value), new(tests.Count, strength.Value)];
        Point[] inOrder = [.. tests.Select((strength, i) => new Point(i + 1, strength.Value))];
        List<Series> series =
        [
            new(new("series.tests"), inOrder, Stroke.JoinedDots, Family: 1),
            new(new("series.mean"), Level(Mean), Stroke.Solid),
            new(new("series.supported"), Level(Fc), Stroke.Dashed),
        ];
        if (specified is not null)
        {
            series.Add(new(new("series.specified"), Level(specified), Stroke.Dashed, Family: 2));
        }

        return new Chart("tests", new ChartAxis("test", Unit.None), new ChartAxis("strength", Unit.MPa), series);
    }

    /// <summary>How strength grew, where pieces were crushed at more than one age.</summary>
    private void RecordAges(List<PieceStrength> pieces)
    {
        var ages = pieces.GroupBy(piece => piece.Age, piece => piece.Strength).OrderBy(alike => alike.Key).ToList();
        if (ages.Count < 2)
        {
            return;
        }

        var sheet = Book.Open("ages");
        var table = sheet.Table("tables.age");
        List<Point> means = [new(0, 0)];
        List<Point> readings = [];
        foreach (var strengths in ages)
        {
            var days = strengths.Key;
            var row = table.Row(FormattableString.Invariant($"_{days}"), new("captions.days", days));
            var mean = PieceSteps.Mean(row, "mean", [.. strengths], "ft");
            row.Step("share", mean / Mean, Source.Statistics, Unit.Percent, "r");
            means.Add(new Point(days, mean.Value));
            readings.AddRange(strengths.Select(strength => new Point(days, strength.Value)));
        }

        Series[] series = [new(new("series.mean"), means, Stroke.Solid), PieceSteps.Measured(readings)];
        sheet.Group.Charts.Add(
            new Chart("ages", new ChartAxis("age", Unit.None), new ChartAxis("strength", Unit.MPa), series)
        );
    }

    /// <summary>A piece, its age in days, and its strength as a standard cylinder.</summary>
    private sealed record PieceStrength(CrushedPiece Piece, double Age, Step Strength);

    /// <summary>The strengths of the pieces that make one test.</summary>
    private sealed record Batch(string Name, List<Step> Strengths)
    {
        public double Range => Strengths.Max(strength => strength.Value) - Strengths.Min(strength => strength.Value);

        public double Average => Strengths.Average(strength => strength.Value);
    }
}
