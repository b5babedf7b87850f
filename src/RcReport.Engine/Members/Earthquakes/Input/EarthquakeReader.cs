using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Input;

/// <summary>Reads an earthquake.</summary>
internal static class EarthquakeReader
{
    /// <summary>The word for a type, such as plan-1a; `none` reads as null.</summary>
    public static Form<Irregularity?> IrregularityName { get; } =
        Form.Word<Irregularity?>([
            ("none", null),
            .. Enum.GetValues<Irregularity>().Select(type => (WordFor(type), (Irregularity?)type)),
        ]);

    public static Earthquake? Read(Fields fields, Edition? code)
    {
        var identity = IdentityReader.Read(fields, code);
        var seismic = fields.Read(SeismicKeys.Seismic);
        var basis = ReadBasis(fields, seismic);
        var period = fields.Read(EarthquakeKeys.Period);
        var storeys = fields.Read(EarthquakeKeys.Storeys, list => ReadStoreys(fields.Reading, list));
        if (!fields.Close())
        {
            return null;
        }

        var warned = identity with { Warnings = [.. fields.Reading.MemberWarnings] };
        return new Earthquake(warned, basis, storeys!) { Period = period, MembersSds = seismic?.Sds };
    }

    /// <summary>Reads <see cref="EarthquakeKeys.OfBasis"/>. It is whole only while the fields are sound.</summary>
    public static EarthquakeBasis ReadBasis(Fields fields, StructuralSystem system, Measure? redundancy) =>
        new(fields.Read(SiteKeys.Site)!, fields.Read(EarthquakeKeys.Risk), system)
        {
            Redundancy = redundancy,
            HasInfill = fields.Read(EarthquakeKeys.Infill),
            HasFlexiblePartitions = fields.Read(EarthquakeKeys.FlexiblePartitions),
            Irregularities = fields.Read(EarthquakeKeys.Irregularities),
        };

    /// <summary>Likewise, with the keys `system` and `rho`, for which <paramref name="seismic"/> stands in.</summary>
    public static EarthquakeBasis ReadBasis(Fields fields, SeismicSetting? seismic) =>
        ReadBasis(fields, ReadSystem(fields, seismic)!, fields.Read(EarthquakeKeys.Redundancy) ?? seismic?.Redundancy);

    /// <summary>The key `system`, or else the frame of `seismic`; null, with an error, where there is neither.</summary>
    private static StructuralSystem? ReadSystem(Fields fields, SeismicSetting? seismic)
    {
        if (seismic is null)
        {
            fields.Require(EarthquakeKeys.System);
            return fields.Read(EarthquakeKeys.System);
        }

        var frame = StructuralSystems.Of(seismic.System);
        var system = fields.Read(EarthquakeKeys.System) ?? frame;
        if (system.IsMomentFrame && system.R > frame.R)
        {
            fields.Reading.Warn(
                fields.At(EarthquakeKeys.System).Location,
                new("warnings.other_system", system.Name, frame.Name)
            );
        }

        return system;
    }

    public static List<Irregularity> ReadIrregularities(Reading reading, Node list)
    {
        var items = list is Scalar ? [list] : list.Items;
        return reading
            .Each(items, item => IrregularityName.Read(reading, item), Limits.Parts)
            .ConvertAll(type => type!.Value);
    }

    private static string WordFor(Irregularity type)
    {
        var name = type.ToString().ToLowerInvariant();
        return name.Insert(name.AsSpan().IndexOfAnyInRange('1', '5'), "-");
    }

    private static List<Storey> ReadStoreys(Reading reading, Node list)
    {
        var items = list.OneOrMore;
        var storeys = reading.Each(items, item => ReadStorey(reading, item), Limits.Items);
        if (storeys.Count == items.Count)
        {
            RequireOnAll(items, storeys.ConvertAll(storey => storey.Displacement), EarthquakeStoreyKeys.Displacement);
            RequireOnAll(items, storeys.ConvertAll(storey => storey.Gravity), EarthquakeStoreyKeys.Gravity);
            RequireGrowth(items, storeys);
        }

        return storeys;
    }

    private static Storey? ReadStorey(Reading reading, Node item)
    {
        var fields = Fields.Open(reading, item, EarthquakeStoreyKeys.All);
        var storey = new Storey(
            fields.Required(EarthquakeStoreyKeys.Height),
            fields.Required(EarthquakeStoreyKeys.Weight)
        )
        {
            Displacement = fields.Read(EarthquakeStoreyKeys.Displacement),
            Gravity = fields.Read(EarthquakeStoreyKeys.Gravity),
        };
        if (fields.Has(EarthquakeStoreyKeys.Gravity))
        {
            fields.Require(EarthquakeStoreyKeys.Displacement);
        }

        if (storey.Gravity?.Value < storey.Weight.Value)
        {
            fields.Refuse(EarthquakeStoreyKeys.Gravity, "errors.gravity_below_weight");
        }

        return fields.Close() ? storey : null;
    }

    private static void RequireOnAll(IReadOnlyList<Node> items, List<Measure?> values, Key key)
    {
        var lacking = values.IndexOf(null);
        if (lacking >= 0 && values.Exists(value => value is not null))
        {
            throw items[lacking].Error("errors.on_every_storey", key.Name);
        }
    }

    /// <summary>Under forces of one sign every floor moves more than the one beneath. Else drifts were typed, or the roof first.</summary>
    private static void RequireGrowth(IReadOnlyList<Node> items, List<Storey> storeys)
    {
        if (storeys[^1].Displacement is not { } roof)
        {
            return;
        }

        var below = 0.0;
        foreach (var (item, storey) in items.Zip(storeys))
        {
            var along = storey.Displacement!.Value.Value * Math.Sign(roof.Value);
            if (along <= below)
            {
                throw item.Error("errors.displacement_order");
            }

            below = along;
        }
    }
}
