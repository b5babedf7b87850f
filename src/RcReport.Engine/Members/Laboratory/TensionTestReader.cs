using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The keys and columns of a tension test of bars.</summary>
internal static class TensionTestKeys
{
    private static readonly Form<Measure?> Length = Form.Quantity(NumberRange.Detail);

    public static readonly Key<BarSize?> Bar = new(
        "bar",
        Form.Value.ReadBy<BarSize?>(node => BarNotation.Size(node)),
        "The bar in a tension test, such as D16.",
        "Batang yang diuji tarik, misalnya D16."
    );

    public static readonly Key<BarGrade> Grade = new(
        "grade",
        Form.Value.ReadBy(TensionTestReader.ReadGrade),
        "The grade of SNI 2052 to judge it against.",
        "Mutu SNI 2052 yang disyaratkan."
    );

    public static readonly IReadOnlyList<Key> All = [Bar, Grade];

    public static readonly Key<Measure?> YieldLoad = new(
        "yield",
        ReadingKeys.FailureLoad,
        "The load at yield.",
        "Beban leleh."
    )
    {
        Headings = ["leleh", "beban leleh"],
    };

    public static readonly Key<Measure?> MaximumLoad = new(
        "max",
        ReadingKeys.FailureLoad,
        "The greatest load.",
        "Beban maksimum."
    )
    {
        Headings = ["maks", "maksimum", "beban maks", "beban maksimum"],
    };

    public static readonly Key<Measure?> GaugeLength = new(
        "gauge",
        Length,
        "The gauge length before the test.",
        "Panjang ukur sebelum diuji."
    )
    {
        Headings = ["l0", "panjang awal"],
    };

    public static readonly Key<Measure?> FinalLength = new(
        "final",
        Length,
        "The gauge length after it.",
        "Panjang ukur setelah putus."
    )
    {
        Headings = ["lu", "panjang akhir"],
    };

    public static readonly Key Neck = new("neck", Form.Value, "The diameter at the break.", "Diameter di tempat putus.")
    {
        Headings = ["du", "diameter putus"],
    };

    public static readonly Key[] Columns = [YieldLoad, MaximumLoad, GaugeLength, FinalLength, Neck];
}

/// <summary>Reads a tension test of bars.</summary>
internal static class TensionTestReader
{
    /// <summary>No real bar stretches to more than this many times its length.</summary>
    private const double MaximumStretch = 1.6;

    /// <summary>No real bar carries more than this many times its yield load.</summary>
    private const double MaximumHardening = 2.5;

    /// <summary>Stands in for a diameter that could not be read, so that any neck passes, mm.</summary>
    private const double UnknownDiameter = 100;

    public static TensionTest Read(Fields fields, Identity identity)
    {
        fields.Require(TensionTestKeys.Bar);
        var bar = fields.Read(TensionTestKeys.Bar) ?? new BarSize(UnknownDiameter);
        var grade = fields.Read(TensionTestKeys.Grade);
        if (
            fields.IsSound
            && grade is not null
            && grade.Name.StartsWith("BjTP", StringComparison.Ordinal) != bar.IsPlain
        )
        {
            fields.Refuse(TensionTestKeys.Grade, "errors.grade_kind");
        }

        var pieces = Readings.OfPieces(fields, TensionTestKeys.Columns, (row, name) =>
            ReadPiece(row, name, bar.Diameter)
        );
        return new TensionTest(identity, bar.Diameter, grade, pieces);
    }

    public static BarGrade ReadGrade(Node name) =>
        Keywords.Choose(SteelReader.Spaced(name), BarGrade.All, grade => grade.Name);

    private static PulledBar ReadPiece(Fields row, string name, double diameter)
    {
        var yieldLoad = row.Required(TensionTestKeys.YieldLoad);
        var maximumLoad = row.Required(TensionTestKeys.MaximumLoad);
        var gaugeLength = row.Required(TensionTestKeys.GaugeLength);
        var finalLength = row.Required(TensionTestKeys.FinalLength);
        var neck = row.ReadWithin(TensionTestKeys.Neck, new NumberRange(Unit.Mm, 1, diameter, MayBeBare: true));

        var hasRealLoads =
            maximumLoad.Value >= yieldLoad.Value && maximumLoad.Value <= MaximumHardening * yieldLoad.Value;
        var hasRealStretch = finalLength.Value / gaugeLength.Value is >= 1 and <= MaximumStretch;
        if (row.IsSound && !(hasRealLoads && hasRealStretch))
        {
            throw row.Node.Error("errors.tension_order");
        }

        return new PulledBar(name, yieldLoad, maximumLoad, gaugeLength, finalLength, neck);
    }
}
