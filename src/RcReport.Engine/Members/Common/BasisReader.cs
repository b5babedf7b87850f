using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;

namespace RcReport.Engine.Members.Common;

/// <summary>The keys that members of reinforced concrete share, beside `concrete` and `steel`.</summary>
internal static class BasisKeys
{
    private static readonly Form<List<BarSize>> BarSizes = Form.Values.ReadBy(BasisReader.ReadBarSizes);

    public static readonly Key<Measure?> Cover = new(
        "cover",
        Form.Quantity(NumberRange.Cover),
        "Clear cover to the stirrup.",
        "Tebal selimut bersih sampai sengkang."
    )
    {
        Assumed = new("40 mm"),
    };

    public static readonly Key<Exposure?> Exposed = new(
        "exposure",
        Form.Word<Exposure?>(("interior", Exposure.Interior), ("weather", Exposure.Weather), ("soil", Exposure.Soil)),
        "It sets the least cover.",
        "Kondisi paparan, yang menentukan selimut minimum."
    )
    {
        Assumed = new("interior"),
    };

    public static readonly Key<List<Combination>> Combinations = new(
        "combinations",
        Form.OneOrMore(Form.Value.ReadBy(CombinationReader.Read), Limits.Items),
        "Your own, such as [1.4D, 1.2D + 1.6L]. W and E act with both signs.",
        "Kombinasi beban Anda sendiri, misalnya [1.4D, 1.2D + 1.6L]. W dan E bekerja bolak-balik."
    );

    public static readonly Key<bool> SelfWeight = new(
        "self_weight",
        Form.Flag,
        "Adds the member's own weight.",
        "Menambahkan berat sendiri komponen."
    )
    {
        Default = "true",
    };

    public static readonly Key<List<BarSize>> StockBars = new(
        "bars",
        BarSizes,
        "Such as [D16, D19].",
        "Diameter tulangan longitudinal, misalnya [D16, D19]."
    )
    {
        Assumed = new("D10 to D32", "D10 sampai D32"),
    };

    public static readonly Key<List<BarSize>> StockStirrups = new(
        "stirrups",
        BarSizes,
        "Such as [D10].",
        "Diameter sengkang, misalnya [D10]."
    )
    {
        Assumed = new("D10 to D16", "D10 sampai D16"),
    };

    public static readonly Key<int?> StockLayers = new(
        "layers",
        Form.Number(1, Stock.MaximumLayers).ReadBy<int?>(node => Keywords.Index(node, Stock.MaximumLayers) + 1),
        "The most layers of bars at a face.",
        "Jumlah lapis tulangan terbanyak pada satu sisi."
    )
    {
        Assumed = new("2, and more only for strength", "2, dan lebih hanya untuk kekuatan"),
    };

    public static readonly Key<Stock> Design = new(
        "design",
        Form.Mapping(new KeySet("design", [StockBars, StockStirrups, StockLayers])).ReadFields(BasisReader.ReadStock),
        "The sizes and layers that design may choose from.",
        "Diameter dan jumlah lapis tulangan yang boleh dipilih dalam desain."
    );

    /// <summary>The materials and the cover.</summary>
    public static readonly IReadOnlyList<Key> Materials = [ConcreteKeys.Concrete, SteelKeys.Steel, Cover];
}

/// <summary>Reads what every member of reinforced concrete has.</summary>
internal static class BasisReader
{
    /// <param name="fields">The member.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    /// <param name="takesCombinations">False leaves `combinations` unread, for the caller to read or to refuse.</param>
    public static MemberBasis Read(Fields fields, Edition? code, bool takesCombinations = true)
    {
        var identity = IdentityReader.Read(fields, code);
        fields.Require(ConcreteKeys.Concrete, SteelKeys.Steel);
        var concrete = fields.Read(ConcreteKeys.Concrete);
        var steel = fields.Read(SteelKeys.Steel);
        return new MemberBasis(identity.Id, identity.Code, concrete!, steel!)
        {
            Location = identity.Location,
            Name = identity.Name,
            Question = identity.Question,
            Asked = identity.Asked,
            Expected = identity.Expected,
            Accepted = identity.Accepted,
            References = identity.References,
            Cover = fields.Read(BasisKeys.Cover),
            Exposure = fields.Read(BasisKeys.Exposed),
            Combinations = takesCombinations ? fields.Read(BasisKeys.Combinations) : null,
            Stock = fields.Read(BasisKeys.Design) ?? Stock.Usual,
        };
    }

    public static Stock? ReadStock(Fields fields)
    {
        var bars = fields.Read(BasisKeys.StockBars) ?? Stock.Usual.Bars;
        var stirrups = fields.Read(BasisKeys.StockStirrups) ?? Stock.Usual.Stirrups;
        var layers = fields.Read(BasisKeys.StockLayers);
        return fields.Close() ? new Stock(bars, stirrups) { Layers = layers } : null;
    }

    /// <summary>Each size once, from the thinnest up.</summary>
    public static List<BarSize> ReadBarSizes(Reading reading, Node list)
    {
        var sizes = reading.Each(list.OneOrMore, BarNotation.Size, Limits.Parts);
        return [.. sizes.Distinct().OrderBy(size => size.Diameter)];
    }
}
