using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Quality;
using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Common;

/// <summary>Cylinders or cubes: their strengths, statistics, the f'c that they support, and acceptance.</summary>
internal sealed class CompressionSheet
{
    /// <summary>With fewer tests the code does not accept their deviation.</summary>
    private const int FewestForDeviation = 15;

    /// <summary>Pieces of one batch that differ by more than this share of their mean suggest a faulty one.</summary>
    private const double WidestScatter = 0.15;

    private readonly Edition code;

    public CompressionSheet(Worksheet book, CompressionTest test)
    {
        (Book, code, Kind) = (book, test.Identity.Code, test.IsCube ? "cube" : "cylinder");
        var sheet = book.Open("pieces");
        var width = sheet.Given(test.IsCube ? "side" : "diameter", test.Width, Unit.Mm, test.IsCube ? "b" : "D");
        var area = sheet.Step("area", test.IsCube ? Sq(width) : Pi * Sq(width) / 4, Source.Geometry, symbol: "A");
        var factor =
            test.IsFactorGiven ? sheet.Given("factor", test.Factor, Unit.None, "kb")
            : test.IsCube ? sheet.Step("factor", Math.Round(test.Factor.Value, 3), Source.Practice, symbol: "kb")
            : (Expr)1;
        var strengths = PieceSteps.Rows(
            sheet,
            test.Pieces,
            piece =>
                piece.Test is { } batch && !piece.Name.StartsWith(batch, StringComparison.Ordinal)
                    ? $"{batch}: {piece.Name}"
                    : piece.Name,
            (row, piece) =>
            {
                _ = piece.Age is { } age ? row.Given("age", age, Unit.None, "t") : null;
                var own = piece.IsStrength
                    ? row.Given("own", piece.Value, Unit.MPa, "sigma")
                    : row.Given("P", piece.Value, Unit.KN) / area;
                return (
                    Piece: piece,
                    Age: piece.Age ?? test.Age,
                    Strength: row.Step("f", factor * own, Source.Definition)
                );
            }
        );
        if (strengths.Find(one => one.Strength.Value is < 0.5 or > 200).Piece is { } odd)
        {
            throw new InputException(odd.Location, new("errors.odd_strength"));
        }

        var tests = Tests(
            test is { IsCube: false, Width.Value: < 150 } ? 3 : 2,
            [
                .. strengths
                    .Where(one => one.Age == test.Age)
                    .GroupBy(one => (object?)one.Piece.Test ?? one.Piece, one => one.Strength),
            ]
        );
        var statistics = book.Open("statistics");
        statistics.Remark("remarks.assessed_at", test.Age);
        var n = statistics.Solved("n", tests.Count, Unit.None, Source.Statistics, []);
        Mean = PieceSteps.Mean(statistics, "mean", tests, "fcr");
        var s = Deviation(statistics, tests, n);
        Fc = Supported(statistics, n, s, tests.MinBy(one => one.Value)!);
        var specified = test.Specified is { } grade ? Accept(grade, tests, test.IsCube) : null;
        if (
            strengths
                .Find(one => one.Age > test.Age && one.Strength.Value < code.Quality.LowestTest(specified ?? Fc).Value)
                .Piece is
            { } weak
        )
        {
            book.Warn("warnings.weak_older_piece", weak.Name);
        }

        Series Level(string name, Step value) =>
            new(
                new($"series.{name}"),
                [new(1, value.Value), new(tests.Count, value.Value)],
                value == Mean ? Stroke.Solid : Stroke.Dashed,
                value == specified ? 2 : 0
            );
        statistics.Group.Charts.Add(
            new(
                "tests",
                new("test", Unit.None),
                new("strength", Unit.MPa),
                [
                    new(
                        new("series.tests"),
                        [.. tests.Select((one, i) => new Point(i + 1, one.Value))],
                        Stroke.JoinedDots,
                        1
                    ),
                    Level("mean", Mean),
                    Level("supported", Fc),
                    .. specified is null ? [] : new[] { Level("specified", specified) },
                ]
            )
        );
        RecordAges([.. strengths.GroupBy(one => one.Age, one => one.Strength).OrderBy(alike => alike.Key)]);
    }

    public Worksheet Book { get; }

    public string Kind { get; }

    public Step Mean { get; }

    public Step Fc { get; }

    private static Step Deviation(Sheet sheet, List<Step> tests, Step n) =>
        sheet.Solved(
            "squares",
            tests.Average(one => one.Value) is var mean ? tests.Sum(one => Math.Pow(one.Value - mean, 2)) : 0,
            Unit.None,
            Source.Statistics,
            [.. tests],
            "S"
        )
            is var squares
            ? sheet.Step("s", Empirical(Sqrt(squares / (n - 1)), Unit.MPa), Source.Statistics)
            : null!;

    private List<Step> Tests(int piecesPerTest, List<IGrouping<object, Step>> tests)
    {
        if (tests.Exists(one => one.Count() < piecesPerTest))
        {
            Book.Warn("warnings.single_pieces", piecesPerTest);
        }

        if (
            tests.Find(one =>
                one.Max(piece => piece.Value) - one.Min(piece => piece.Value)
                > WidestScatter * one.Average(piece => piece.Value)
            ) is
            { } scattered
        )
        {
            Book.Warn("warnings.scattered_pieces", scattered.Key);
        }

        if (tests.TrueForAll(one => one.Count() == 1))
        {
            return [.. tests.Select(one => one.Single())];
        }

        var table = Book.Open("tests", "pieces").Table("tables.test");
        return
        [
            .. tests.Select(
                (one, i) =>
                    PieceSteps.Mean(
                        table.Row(
                            FormattableString.Invariant($"_{i + 1}"),
                            PieceSteps.Numbered(i, one.Key as string ?? ((Crushed)one.Key).Name)
                        ),
                        "x",
                        [.. one],
                        "x"
                    )
            ),
        ];
    }

    private Step Supported(Sheet sheet, Step n, Step s, Step lowest)
    {
        // No strength is supported that the lowest test would reject.
        Expr Limited(Expr fc) =>
            Floored(
                Capped(
                    fc,
                    lowest + MPa(3.5) is var usual && code.Quality.LowestTest(usual).Value >= lowest.Value - 1e-9
                        ? usual
                        : lowest / 0.9
                ),
                0
            );
        sheet.Step("variation", s / Mean, Source.Statistics, Unit.Percent, "V");
        if (!code.Has(QualityRules.RequiredAverageClause))
        {
            if (n.Value < FewestForDeviation)
            {
                Book.Warn("warnings.few_tests", FewestForDeviation);
            }

            return sheet.Step("fc", Limited(Mean - (1.64 * s)), Source.Practice);
        }

        var source = code.Cite(QualityRules.RequiredAverageClause);
        var isEnough = sheet.IsAtLeast("enough_tests", n, FewestForDeviation, source);
        var k = sheet.Step(
            "k",
            n.Value switch
            {
                <= 15 => 1.16,
                <= 20 => 1.16 - (0.016 * (n - 15)),
                <= 25 => 1.08 - (0.01 * (n - 20)),
                < 30 => 1.03 - (0.006 * (n - 25)),
                _ => 1,
            },
            source
        );
        List<Expr> criteria =
        [
            sheet.Step("fc1", Mean - (1.34 * k * s), source, symbol: "fc_1"),
            sheet.Step("fc2", code.Quality.SecondCriterion(Mean, k * s), source, symbol: "fc_2"),
        ];
        criteria.AddRange(
            isEnough ? [] : [sheet.Step("fc3", code.Quality.StrengthWithoutRecords(Mean), source, symbol: "fc_3")]
        );
        return sheet.Step("fc", Limited(Min([.. criteria])), source);
    }

    private Step Accept(ConcreteMaterial grade, List<Step> tests, bool isCube)
    {
        // Cubes meet a cube grade exactly where their own strength does, with no rounding of g.
        var sheet = Book.Open("acceptance");
        var specified = grade.IsKGrade
            ? sheet.Step(
                "specified",
                Empirical(
                    (isCube ? (Expr)0.83 * (Unit.Gravity / 100) : 0.083) * sheet.Given("K", grade.Strength, Unit.None),
                    Unit.MPa
                ),
                Source.Practice,
                symbol: "fc_req"
            )
            : sheet.Given("specified", grade.Strength, Unit.MPa, "fc_req");
        if (!code.Has(QualityRules.AcceptanceClause))
        {
            Book.LeaveIncomplete("skip.doubtful", QualityRules.AcceptanceClause.Title, code.Name);
            return specified;
        }

        var source = code.Cite(QualityRules.AcceptanceClause);
        if (tests.Count < 3)
        {
            Book.LeaveIncomplete("skip.three_tests");
        }
        else
        {
            var lowest = Enumerable
                .Range(0, tests.Count - 2)
                .Select(first => tests.GetRange(first, 3))
                .MinBy(run => run.Sum(one => one.Value))!;
            sheet.RequireAtLeast("three", PieceSteps.Mean(sheet, "lowest_three", lowest, "f_3_min"), specified, source);
        }

        sheet.RequireAtLeast(
            "single",
            tests.MinBy(one => one.Value)!,
            sheet.Step("allowed", code.Quality.LowestTest(specified), source, symbol: "f_min"),
            source
        );
        return specified;
    }

    private void RecordAges(List<IGrouping<double, Step>> ages)
    {
        if (ages.Count < 2)
        {
            return;
        }

        var sheet = Book.Open("ages");
        var table = sheet.Table("tables.age");
        var means = ages.ConvertAll(alike =>
        {
            var row = table.Row(FormattableString.Invariant($"_{alike.Key}"), new("captions.days", alike.Key));
            var mean = PieceSteps.Mean(row, "mean", [.. alike], "ft");
            row.Step("share", mean / Mean, Source.Statistics, Unit.Percent, "r");
            return new Point(alike.Key, mean.Value);
        });
        sheet.Group.Charts.Add(
            new(
                "ages",
                new("age", Unit.None),
                new("strength", Unit.MPa),
                [
                    new(new("series.mean"), [new(0, 0), .. means], Stroke.Solid),
                    PieceSteps.Measured([
                        .. ages.SelectMany(alike => alike.Select(one => new Point(alike.Key, one.Value))),
                    ]),
                ]
            )
        );
    }
}
