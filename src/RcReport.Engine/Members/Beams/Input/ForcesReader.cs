using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Input;

/// <summary>Reads `forces`: one section or three, each factored or by load case.</summary>
internal static class ForcesReader
{
    public static readonly string[] SettingKeys = ["clear_span", "wu", "wg", "column"];

    private static readonly string[] Stations = ["left", "span", "right"];
    private static readonly string[] FactoredKeys = ["Mu", "Vu", "Tu", "Nu"];
    private static readonly string[] StationKeys = [.. FactoredKeys, "Vg", .. Enum.GetNames<LoadCase>()];

    public static GivenForces? Read(Reading reading, Node node, bool isSeismic)
    {
        var fields = new Fields(reading, node, [.. StationKeys, .. Stations, .. SettingKeys]);
        List<StationForces?> stations = [];
        if (Array.Exists(Stations, fields.Has))
        {
            foreach (var name in Stations)
            {
                fields.Require(name);
                stations.Add(fields.Optional(name, value =>
                    {
                        var own = new Fields(reading, value, StationKeys);
                        var station = Station(own, isSeismic && name != "span");
                        return own.Close() ? station : null;
                    }));
            }
        }
        else
        {
            stations.Add(Station(fields, isSeismic));
        }

        var forces = Setting(fields, isSeismic) with { Stations = [.. stations.OfType<StationForces>()] };
        if (fields.IsSound && forces.Stations.DistinctBy(station => station.Factored is null).Count() > 1)
        {
            fields.Refuse(node, "errors.mixed_forces");
        }

        if (
            fields.IsSound
            && forces.GravityLoad is not null
            && forces.Stations.Any(station => station.GravityShear is not null)
        )
        {
            fields.Refuse(fields.At("wg"), "errors.either_key", "Vg", "wg");
        }

        return fields.Close() ? forces : null;
    }

    /// <summary>What forces alone do not say of a beam: its span, its columns and its loads.</summary>
    public static GivenForces Setting(Fields fields, bool isSeismic)
    {
        var column = isSeismic
            ? fields.Optional("column", size => SectionReader.Rectangle(fields.Reading, size))
            : null;
        return new([])
        {
            ClearSpan = fields.Measure("clear_span", NumberRange.Span),
            HungLoad = fields.Measure("wu", NumberRange.LineLoad with { Least = 0 }),
            GravityLoad = isSeismic ? fields.Measure("wg", NumberRange.LineLoad with { Least = 0 }) : null,
            ColumnWidth = column?.Width,
            ColumnDepth = column?.Height,
        };
    }

    private static StationForces Station(Fields fields, bool takesGravityShear)
    {
        Dictionary<LoadCase, SectionForces> byCase = [];
        foreach (var loadCase in Enum.GetValues<LoadCase>())
        {
            if (
                fields.Optional(loadCase.ToString(), node =>
                    Forces(new(fields.Reading, node, "M", "V", "T", "N"), "")
                ) is
                { } forces
            )
            {
                byCase[loadCase] = forces;
            }
        }

        var isFactored = Array.Exists(FactoredKeys, fields.Has);
        if (fields.IsSound && isFactored == byCase.Count > 0)
        {
            fields.Refuse(fields.Node, isFactored ? "errors.mixed_forces" : "errors.no_forces");
        }

        return isFactored
            ? new(Forces(fields, "u"), byCase)
            {
                GravityShear = takesGravityShear ? fields.Measure("Vg", NumberRange.Force) : null,
            }
            : new(null, byCase);
    }

    // A factored moment may be a list: the hogging and the sagging ends of an envelope.
    private static SectionForces Forces(Fields fields, string suffix) =>
        new(
            fields.Optional("M" + suffix, node =>
                fields.Reading.Each(suffix == "" ? [node] : node.OneOrMore, item =>
                    QuantityReader.Read(fields.Reading, item, NumberRange.Moment)
                )
            ) ?? [],
            fields.Measure("V" + suffix, NumberRange.Force),
            fields.Measure("T" + suffix, NumberRange.Moment),
            fields.Measure("N" + suffix, NumberRange.Force)
        );
}
