using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The keys of what was observed on a test beam.</summary>
internal static class ObservationKeys
{
    private static readonly Form<Measure?> ObservedLoad = Form.Quantity(NumberRange.Force with { Minimum = 0.01 });

    public static readonly Key Gauges = new(
        "gauges",
        Form.Values,
        "Their positions from the left support.",
        "Letak arloji ukur, dari tumpuan kiri."
    )
    {
        Assumed = new(
            "midspan, or with three readings the loads too",
            "tengah bentang, ditambah titik beban bila ada tiga bacaan"
        ),
    };

    public static readonly Key<Measure?> Load = new(
        "load",
        Form.Quantity(NumberRange.Force with { Minimum = 0 }),
        "The sum of both points.",
        "Jumlah beban kedua titik."
    )
    {
        IsRequired = true,
        Headings = ReadingKeys.Load.Headings,
    };

    public static readonly Key<List<Measure>> Deflections = new(
        "deflection",
        Form.Quantities(new NumberRange(Unit.Mm, 0, 2000, MayBeBare: true)),
        "One for each gauge.",
        "Lendutan, satu untuk tiap arloji ukur."
    )
    {
        IsRequired = true,
        Headings = ["lendutan"],
    };

    public static readonly Key[] Columns = [Load, Deflections];

    public static readonly Key Readings = ReadingKeys.WithRows(Form.Mapping(new KeySet("beam_reading", Columns)));

    public static readonly IReadOnlyList<Key<Measure?>> MeasuredLoads =
    [
        new("Pcr", ObservedLoad, "At first cracking.", "Beban saat retak pertama."),
        new("Py", ObservedLoad, "At yield.", "Beban saat leleh."),
        new("Pn", ObservedLoad, "At failure.", "Beban saat runtuh."),
    ];

    public static readonly Key<Dictionary<string, Measure>> Measured = new(
        "measured",
        Form.Mapping(new KeySet("measured", MeasuredLoads)).ReadFields(ObservationReader.ReadMeasured),
        "The loads that were observed.",
        "Beban yang teramati."
    );

    public static readonly IReadOnlyList<Key> All = [Gauges, Readings, Measured];
}

/// <summary>Reads a test beam's gauges and their readings.</summary>
/// <param name="specimen">The test beam.</param>
/// <param name="span">Between its supports, mm.</param>
/// <param name="shearSpan">From a support to the nearer of two loads, mm; null for one load.</param>
internal sealed class ObservationReader(Fields specimen, double span, double? shearSpan)
{
    /// <summary>How near to a support a gauge may stand, m.</summary>
    private const double GaugeClearance = 0.01;

    private List<double>? gauges;

    /// <summary>Their positions from the left support, mm: as given, or else as the first sound row implies.</summary>
    public List<double> Gauges => gauges ?? UsualGauges(areThree: true);

    /// <summary>The observed loads by their keys, N.</summary>
    public static Dictionary<string, Measure> ReadMeasured(Fields fields)
    {
        Dictionary<string, Measure> loads = [];
        foreach (var key in ObservationKeys.MeasuredLoads)
        {
            if (fields.Read(key) is { } load)
            {
                loads[key.Name] = load;
            }
        }

        return loads;
    }

    /// <summary>Reads the gauges, which lie within <paramref name="spanInMetres"/>, and then their readings.</summary>
    public List<BeamReading> Read(double spanInMetres)
    {
        var onSpan = new NumberRange(Unit.M, GaugeClearance, spanInMetres - GaugeClearance);
        var given = specimen.Read(ObservationKeys.Gauges, list =>
            QuantityReader.ReadEach(specimen.Reading, list.OneOrMore, onSpan, Limits.Parts)
        );
        gauges = given?.ConvertAll(gauge => gauge.Value);
        return Readings.OfPoints(specimen, ObservationKeys.Columns, ReadRow);
    }

    private BeamReading ReadRow(Fields row)
    {
        var deflections = row.Read(ObservationKeys.Deflections) ?? [];
        if (row.IsSound)
        {
            gauges ??= UsualGauges(areThree: deflections.Count == 3);
            if (deflections.Count != gauges.Count)
            {
                throw row.At(ObservationKeys.Deflections).Error("errors.gauge_count", gauges.Count);
            }
        }

        return new BeamReading(row.Required(ObservationKeys.Load), deflections);
    }

    /// <summary>One at midspan, and for three, one under each of two loads.</summary>
    private List<double> UsualGauges(bool areThree) =>
        areThree && shearSpan is { } a ? [a, span / 2, span - a] : [span / 2];
}
