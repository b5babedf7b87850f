using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

internal static class SpecimenReader
{
    public static readonly string[] Keys =
    [
        .. IdentityReader.Keys,
        "section",
        "concrete",
        "steel",
        "cover",
        "bars",
        "stirrups",
        "span",
        "length",
        "loading",
        "mass",
        "self_weight",
        "group",
        "gauges",
        "readings",
        "measured",
    ];

    private static readonly string[] MeasuredLoads = ["Pcr", "Py", "Pn"];
    private static readonly NumberRange Load = NumberRange.Force with { Least = 0 };

    public static Specimen? Read(Reading reading, Node node, Edition? code)
    {
        reading.MemberWarnings.Clear();
        var fields = new Fields(reading, node, ["id", .. Keys]);
        Array.ForEach(["section", "bars", "loading"], fields.Require);
        var (basis, span) = (new Beam(BasisReader.Read(fields, code)), fields.Required("span", NumberRange.Span));
        var reach = span.Value > 0 ? span.Value / 1000 : 100;
        var length = fields.Measure("length", NumberRange.Span with { Least = span.Value / 1000, Most = 2 * reach })
            ?? span;
        var shape = fields.Optional("section", value =>
            SectionReader.Read(reading, value, length.Value > 0 ? length.Value : 1e9) is (var read, null)
                ? read
                : throw value.Error("errors.missing_key", "h")
        );
        var zones = new ReinforcementReader(reading, [Place.Member]).Read(fields);
        var shearSpan = fields.Value("loading", value => ShearSpan(reading, value, reach)) is { Value: > 0 } given
            ? given
            : (Measure?)null;
        var gauges = fields.Optional("gauges", list =>
            reading.Each(
                list.OneOrMore,
                item => QuantityReader.Read(reading, item, new(Unit.M, 0.01, reach - 0.01)).Value,
                Limits.Parts
            )
        );
        var readings = Readings.Of(fields, ["load", "deflection"], row =>
        {
            row.Require("deflection");
            var deflections = row.Optional("deflection", list =>
                reading.Each(list.OneOrMore, item => QuantityReader.Read(reading, item, new(Unit.Mm, 0, 2000, true)))
            ) ?? [];
            gauges ??= row.IsSound ? Usual(deflections.Count == 3) : null;
            return row.IsSound && deflections.Count != gauges!.Count
                ? throw row.At("deflection").Error("errors.gauge_count", gauges.Count)
                : new BeamReading(row.Required("load", Load), deflections);
        });
        List<double> Usual(bool hasThree) =>
            hasThree && shearSpan is { Value: var a } ? [a, span.Value / 2, span.Value - a] : [span.Value / 2];
        var measured = fields.Optional("measured", value => new Fields(reading, value, MeasuredLoads));
        var specimen = new Specimen(basis with { Section = shape, Zones = zones }, span, length, shearSpan)
        {
            Mass = fields.Measure("mass", new(Unit.Kg, 1, 100_000)),
            HasSelfWeight = fields.Flag("self_weight") ?? true,
            Group = fields.Text("group"),
            Gauges = gauges ?? Usual(hasThree: true),
            Readings = readings,
            Measured = MeasuredLoads
                .Where(name => measured?.Has(name) == true)
                .ToDictionary(name => name, name => measured!.Required(name, Load with { Least = 0.01 })),
        };
        if (
            fields.IsSound
            && zones[Place.Member]
                is not {
                    Bottom.Layers.Count: > 0,
                    Top.Layers: not null,
                    Stirrups: { Size: null } or { Spacing: not null }
                }
        )
        {
            fields.Refuse(fields.At("bars"), "errors.specimen_steel");
        }

        return fields.Close()
            ? specimen with
            {
                Basis = specimen.Basis with
                {
                    Concrete = basis.Concrete with { TakesMean = true },
                    Warnings = [.. reading.MemberWarnings],
                },
            }
            : null;
    }

    /// <summary>0 for one load.</summary>
    private static Measure ShearSpan(Reading reading, Node node, double span)
    {
        var fields = new Fields(reading, MaterialReader.Expand(node, "type"), "type", "shear_span");
        fields.Require("type");
        var shearSpan =
            fields.Value("type", word => Keywords.Choose(word, ("two-point", true), ("one-point", false))) == true
                ? fields.Required("shear_span", new(Unit.M, 0.05, span / 2))
                : default;
        return fields.Close() ? shearSpan : default;
    }
}
