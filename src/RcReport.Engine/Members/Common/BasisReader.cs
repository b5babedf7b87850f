using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;

namespace RcReport.Engine.Members.Common;

/// <summary>Reads the keys that every member of reinforced concrete has.</summary>
internal static class BasisReader
{
    /// <summary>The keys that every member of reinforced concrete has.</summary>
    public static MemberBasis Read(Fields fields, Edition? code, bool takesCombinations = true)
    {
        var reading = fields.Reading;
        var identity = IdentityReader.Read(fields, code);
        Array.ForEach(["concrete", "steel"], fields.Require);
        return new(
            identity.Id,
            identity.Code,
            fields.Optional("concrete", value => MaterialReader.Concrete(reading, value))!,
            fields.Optional("steel", value => MaterialReader.Steel(reading, value))!
        )
        {
            Location = identity.Location,
            Name = identity.Name,
            Question = identity.Question,
            Asked = identity.Asked,
            Expected = identity.Expected,
            References = identity.References,
            Cover = fields.Measure("cover", NumberRange.Cover),
            Exposure = fields.Value("exposure", Keywords.Choose<Exposure>),
            Combinations = takesCombinations ? Combinations(fields) : null,
            Stock = fields.Optional("design", value => ReadStock(reading, value)) ?? Stock.Usual,
        };
    }

    public static List<Combination>? Combinations(Fields fields) =>
        fields.Optional("combinations", list =>
            fields.Reading.Each(list.OneOrMore, CombinationReader.Read, Limits.Items)
        );

    public static SeismicSetting? Seismic(Reading reading, Node node)
    {
        var fields = new Fields(reading, MaterialReader.Expand(node, "system"), "system", "SDS", "rho");
        fields.Require("system");
        var seismic = new SeismicSetting(
            fields.Value("system", Keywords.Abbreviation<SeismicSystem>) ?? default,
            fields.Measure("SDS", NumberRange.Number(0, 2.5)),
            fields.Measure("rho", NumberRange.Number(1, 1.3))
        );
        if (fields.Has("rho"))
        {
            fields.Require("SDS");
        }

        return fields.Close() ? seismic : null;
    }

    private static Stock? ReadStock(Reading reading, Node node)
    {
        var fields = new Fields(reading, node, "bars", "stirrups");
        List<BarSize>? Sizes(string key) =>
            fields.Optional(key, list =>
                reading
                    .Each(list.OneOrMore, BarNotation.Size, Limits.Parts)
                    .Distinct()
                    .OrderBy(size => size.Diameter)
                    .ToList()
            );
        var stock = new Stock(Sizes("bars") ?? Stock.Usual.Bars, Sizes("stirrups") ?? Stock.Usual.Stirrups);
        return fields.Close() ? stock : null;
    }
}
