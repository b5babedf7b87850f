using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The keys and columns of tests that break concrete: in compression, by splitting, and in bending.</summary>
internal static class StrengthTestKeys
{
    private static readonly Form<Measure?> Days = Form.Quantity(StrengthTestReader.AgeRange)
        .ReadBy(StrengthTestReader.ReadDays);

    public static readonly Key<WebShape> Size = new(
        "size",
        RectangleNotation.Size,
        "Of the pieces, such as 150x300, or 150 for a cube.",
        "Ukuran benda uji, misalnya 150x300, atau 150 untuk kubus."
    );

    public static readonly Key<Measure?> Factor = new(
        "factor",
        Form.Number(0.5, 1.2),
        "From an unusual size to the standard cylinder.",
        "Faktor konversi dari ukuran yang tidak lazim ke silinder standar."
    );

    public static readonly Key<ConcreteMaterial> Specified = new(
        "specified",
        Form.Quantity(NumberRange.ConcreteStrength).ReadBy(ConcreteReader.ReadStrength),
        "The strength to judge the concrete against.",
        "Kekuatan tekan yang disyaratkan."
    );

    public static readonly Key<Measure?> Age = new(
        "age",
        Days,
        "The age to assess, in days.",
        "Umur yang dinilai, dalam hari."
    )
    {
        Assumed = new($"{CompressionTest.UsualAge}"),
    };

    public static readonly Key<Measure?> Span = new(
        "span",
        Form.Quantity(NumberRange.Span),
        "Of a rupture test.",
        "Bentang uji kuat lentur."
    );

    public static readonly Key<bool> TwoPoint = new(
        "loading",
        Form.Word(("two-point", true), ("one-point", false)),
        "Of a rupture test.",
        "Pembebanan uji kuat lentur: dua titik atau satu titik."
    );

    public static readonly IReadOnlyList<Key> All = [Size, Factor, Specified, Age, Span, TwoPoint];

    public static readonly Key<Measure?> PieceStrength = new(
        "strength",
        Form.Quantity(new NumberRange(Unit.MPa, 0.5, 200)),
        "In place of load.",
        "Kuat tekan, sebagai ganti load."
    )
    {
        Headings = ["kuat tekan", "kekuatan"],
    };

    public static readonly Key<Measure?> PieceAge = new("age", Days, "In days.", "Umur, dalam hari.")
    {
        Headings = ["umur"],
    };

    public static readonly Key<string> PieceTest = new(
        "test",
        Form.Text,
        "Pieces with the same word make one test.",
        "Benda uji dengan tanda yang sama membentuk satu uji."
    )
    {
        Headings = ["uji", "adukan"],
    };

    /// <summary>Of cylinders and cubes. The other tests have only the load.</summary>
    public static readonly Key[] Columns = [ReadingKeys.Load, PieceStrength, PieceAge, PieceTest];
}

/// <summary>Reads tests that break concrete.</summary>
internal static class StrengthTestReader
{
    /// <summary>A standard cylinder's strength over a 150 mm cube's, by common practice.</summary>
    private const double CylinderOverCube = 0.83;

    /// <summary>A 200 mm cube's strength over a 150 mm cube's, by common practice.</summary>
    private const double LargeOverSmallCube = 0.95;

    /// <summary>A standard deviation needs this many.</summary>
    private const int MinimumTests = 2;

    /// <summary>In days.</summary>
    public static NumberRange AgeRange { get; } = NumberRange.Number(0.1, 40_000);

    public static CompressionTest ReadCylinders(Fields fields, Identity identity) =>
        ReadCompression(fields, identity, ReadSize(fields), isCube: false);

    public static CompressionTest ReadCubes(Fields fields, Identity identity)
    {
        fields.Require(StrengthTestKeys.Size);
        var side = fields.ReadWithin(StrengthTestKeys.Size, NumberRange.Size) ?? default;
        return ReadCompression(fields, identity, new WebShape(side, side), isCube: true);
    }

    public static SplitTest ReadSplit(Fields fields, Identity identity)
    {
        var size = ReadSize(fields);
        return new SplitTest(identity, size.Width, size.Height, ReadBrokenPieces(fields));
    }

    public static RuptureTest ReadRupture(Fields fields, Identity identity)
    {
        fields.Require(StrengthTestKeys.TwoPoint);
        var size = ReadSize(fields);
        var span = fields.Required(StrengthTestKeys.Span);
        var isTwoPoint = fields.Read(StrengthTestKeys.TwoPoint);
        return new RuptureTest(identity, size, span, isTwoPoint, ReadBrokenPieces(fields));
    }

    /// <summary>A number of days, with or without the word.</summary>
    public static Measure? ReadDays(Reading reading, Node node)
    {
        var (digits, _, unit) = QuantityReader.Split(node);
        var saysDays = unit.ToLowerInvariant() is "hari" or "days" or "day" or "d";
        return QuantityReader.Read(reading, saysDays ? new Scalar(node.Location, digits) : node, AgeRange);
    }

    /// <summary>Where the size is missing or bad, the standard cylinder stands in.</summary>
    private static WebShape ReadSize(Fields fields)
    {
        fields.Require(StrengthTestKeys.Size);
        return fields.Read(StrengthTestKeys.Size) ?? new WebShape(150, 300);
    }

    private static CompressionTest ReadCompression(Fields fields, Identity identity, WebShape size, bool isCube)
    {
        var givenFactor = fields.Read(StrengthTestKeys.Factor);
        var usualFactor = UsualFactor(size, isCube);
        if (fields.IsSound && givenFactor is null && usualFactor is null)
        {
            fields.Refuse(StrengthTestKeys.Size, "errors.size_factor");
        }

        var pieces = Readings.OfPieces(fields, StrengthTestKeys.Columns, ReadCrushed);
        var age = fields.Read(StrengthTestKeys.Age)?.Value ?? CompressionTest.UsualAge;
        CheckAges(fields, pieces, age);
        return new CompressionTest(identity, isCube, size.Width, givenFactor ?? usualFactor ?? 1, pieces)
        {
            IsFactorGiven = givenFactor is not null,
            Age = age,
            Specified = fields.Read(StrengthTestKeys.Specified),
        };
    }

    /// <summary>What takes a piece of this size, mm, to the standard cylinder; null for an unusual size.</summary>
    private static double? UsualFactor(WebShape size, bool isCube) =>
        (size.Width.Value, size.Height.Value) switch
        {
            (150, 150) when isCube => CylinderOverCube,
            (200, 200) when isCube => CylinderOverCube / LargeOverSmallCube,
            (150, 300) or (100, 200) => 1,
            _ => null,
        };

    private static CrushedPiece ReadCrushed(Fields row, string name)
    {
        var isStrength = row.OneOf(ReadingKeys.Load, StrengthTestKeys.PieceStrength) == StrengthTestKeys.PieceStrength;
        var value = row.Read(isStrength ? StrengthTestKeys.PieceStrength : ReadingKeys.Load) ?? default;
        var age = row.Read(StrengthTestKeys.PieceAge)?.Value;
        var test = row.Read(StrengthTestKeys.PieceTest)?.ToUpperInvariant();
        return new CrushedPiece(name, value, isStrength, age, test, row.Node.Location);
    }

    /// <summary>All pieces have an age or none has, and there are enough tests of the age to assess.</summary>
    private static void CheckAges(Fields fields, List<CrushedPiece> pieces, double age)
    {
        var ageless = pieces.Find(piece => piece.Age is null);
        if (ageless is not null && pieces.Exists(piece => piece.Age is not null))
        {
            fields.Reading.Refuse(ageless.Location, new("errors.missing_key", StrengthTestKeys.PieceAge.Name));
            return;
        }

        // A piece that names no test is a test by itself.
        var assessed = pieces.Where(piece => (piece.Age ?? age) == age);
        var testCount = assessed.DistinctBy(piece => (object?)piece.Test ?? piece).Count();
        if (fields.IsSound && pieces.Count > 0 && testCount < MinimumTests)
        {
            fields.Reading.Refuse(pieces[^1].Location, new("errors.too_few_tests", testCount, age));
        }
    }

    private static List<BrokenPiece> ReadBrokenPieces(Fields fields) =>
        Readings.OfPieces(fields, [ReadingKeys.Load], (row, name) =>
            new BrokenPiece(name, row.Required(ReadingKeys.Load))
        );
}
