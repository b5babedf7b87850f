using System.Text.RegularExpressions;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Columns.Input;
using RcReport.Engine.Members.Slabs.Strips;

namespace RcReport.Engine.Members.Structures;

/// <summary>The keys `bars` and `stirrups` of a floor or a frame, which may be keyed by type as well as by place.</summary>
internal static class TypeSteelKeys
{
    /// <summary>The name of a type of rib or beam: X, Y, XY, X1, Y2.</summary>
    public const string TypeName = "^(XY|[XY][0-9]*)$";

    /// <summary>The name of a type of column in a frame: K1.</summary>
    public const string ColumnTypeName = "^K[0-9]+$";

    /// <summary>The name of a type of slab in a frame: S1.</summary>
    public const string SlabTypeName = "^S[0-9]+$";

    public static readonly Key<Measure?> EndWidth = new(
        "end_width",
        Form.Quantity(NumberRange.Size),
        "A rib's width near its ends.",
        "Lebar rusuk di dekat ujungnya."
    );

    private static readonly Key BarsOfType = new(
        TypeName,
        ReinforcementKeys.Bars.Form,
        "The bars of one type of rib or beam.",
        "Tulangan satu tipe rusuk atau balok."
    );

    private static readonly Key StirrupsOfType = new(
        TypeName,
        Form.Mapping(new KeySet("type_stirrups", [.. ReinforcementKeys.StirrupPlaces, EndWidth])).Or(Form.Value),
        "The stirrups of one type of rib or beam.",
        "Sengkang satu tipe rusuk atau balok."
    );

    private static readonly Key BarsOfColumns = new(
        ColumnTypeName,
        ColumnBarKeys.Bars.Form,
        "In a frame whose columns are designed: the bars of one type of column.",
        "Pada portal yang kolomnya didesain: tulangan satu tipe kolom."
    );

    private static readonly Key BarsOfSlabs = new(
        SlabTypeName,
        SlabBarKeys.MainAndCross,
        "In a frame whose slabs are designed: the bars of one type of slab.",
        "Pada portal yang pelatnya didesain: tulangan satu tipe pelat."
    );

    public static readonly Key Bars = AlsoByType(
        ReinforcementKeys.Bars,
        "bars_by_type",
        BarsOfType,
        BarsOfColumns,
        BarsOfSlabs
    );

    public static readonly Key Stirrups = AlsoByType(ReinforcementKeys.Stirrups, "stirrups_by_type", StirrupsOfType);

    /// <summary>The steel of one type, gathered from both keys.</summary>
    public static readonly KeySet OfOneType = new("type_steel", [ReinforcementKeys.Bars, ReinforcementKeys.Stirrups]);

    private static Key AlsoByType(Key key, string name, params Key[] ofTypes)
    {
        var keys = new KeySet(name, [.. key.Form.Keys!.Keys, .. ofTypes]);
        return key with { Form = Form.Mapping(keys).Or(Form.Value) };
    }
}

/// <summary>Reads a structure's steel. Keys named after types hold that type's; otherwise it is for every type.</summary>
internal sealed partial class TypeSteelReader(Fields structure, Node? bars, Node? stirrups, bool hasRibs)
{
    private static readonly Place[] Zones = [Place.Support(0), Place.Span(0), Place.Support(1)];

    /// <summary>The entries of a frame's `bars` that are named after types of column, for the frame to read.</summary>
    public IReadOnlyList<Entry> ColumnBars { get; private init; } = [];

    /// <summary>Those that are named after types of slab.</summary>
    public IReadOnlyList<Entry> SlabBars { get; private init; } = [];

    /// <summary>Takes `bars` and `stirrups` from a floor or a frame, to be read type by type.</summary>
    public static TypeSteelReader Open(Fields structure, bool hasRibs)
    {
        var bars = structure.Read(TypeSteelKeys.Bars, node => node);
        var stirrups = structure.Read(TypeSteelKeys.Stirrups, node => node);
        if (hasRibs || bars is not Mapping map || map.Entries.All(IsOfBeams))
        {
            return new TypeSteelReader(structure, bars, stirrups, hasRibs);
        }

        var ofBeams = map with { Entries = [.. map.Entries.Where(IsOfBeams)] };
        return new TypeSteelReader(structure, ofBeams.Entries.Count > 0 ? ofBeams : null, stirrups, hasRibs)
        {
            ColumnBars = [.. map.Entries.Where(IsColumnType)],
            SlabBars = [.. map.Entries.Where(IsSlabType)],
        };
    }

    public static bool IsColumnType(Entry entry) => ColumnTypeName().IsMatch(entry.Key.Value);

    /// <summary>The `bars` and `stirrups` of one span between two supports.</summary>
    public static TypeRequest ReadOneSpan(Fields fields)
    {
        var zones = new ReinforcementReader(fields.Reading, Zones).Read(fields);
        var hasBars = fields.Has(ReinforcementKeys.Bars);
        var hasStirrups = fields.Has(ReinforcementKeys.Stirrups);
        return new TypeRequest(zones, hasBars, hasStirrups, fields.Node.Location);
    }

    /// <summary>The steel of each type that is named, by its name in capitals.</summary>
    public Dictionary<string, TypeRequest> ReadByType()
    {
        Dictionary<string, TypeRequest> types = [];
        foreach (var entry in TypesIn(bars).Concat(TypesIn(stirrups)))
        {
            var name = entry.Key.Value.ToUpperInvariant();
            if (!types.ContainsKey(name))
            {
                types[name] = ReadType(entry.Key);
            }
        }

        return types;
    }

    /// <summary>The steel that is not keyed by type.</summary>
    public TypeRequest ReadForEveryType()
    {
        var commonBars = TypesIn(bars).Count == 0 ? bars : null;
        var commonStirrups = TypesIn(stirrups).Count == 0 ? stirrups : null;
        return ReadTogether(commonBars, commonStirrups, structure.Node.Location);
    }

    private static bool IsSlabType(Entry entry) => SlabTypeName().IsMatch(entry.Key.Value);

    private static bool IsOfBeams(Entry entry) => !IsColumnType(entry) && !IsSlabType(entry);

    /// <summary>All of a mapping's entries, if any of them is named after a type.</summary>
    private static IReadOnlyList<Entry> TypesIn(Node? node) =>
        node is Mapping map && map.Entries.Any(entry => TypeName().IsMatch(entry.Key.Value)) ? map.Entries : [];

    private TypeRequest ReadType(Scalar name)
    {
        var ownBars = TypesIn(bars).FirstOrDefault(entry => entry.Is(name.Value))?.Value;
        var ownStirrups = TypesIn(stirrups).FirstOrDefault(entry => entry.Is(name.Value))?.Value;
        if (!hasRibs || ownStirrups is not Mapping places || places.Find(TypeSteelKeys.EndWidth.Name) is not { } width)
        {
            return ReadTogether(ownBars, ownStirrups, name.Location);
        }

        var placesAlone = places with { Entries = [.. places.Entries.Where(entry => entry != width)] };
        var request = ReadTogether(ownBars, placesAlone, name.Location);
        var endWidth = structure.Reading.Try(() => TypeSteelKeys.EndWidth.Read(structure.Reading, width.Value));
        return request with { EndWidth = endWidth?.Value };
    }

    /// <summary>Reads bars and stirrups as if they stood side by side, as a beam's do.</summary>
    private TypeRequest ReadTogether(Node? ownBars, Node? ownStirrups, Location location)
    {
        List<Entry> entries = [];
        if (ownBars is not null)
        {
            entries.Add(Entry.Of(ReinforcementKeys.Bars.Name, ownBars));
        }

        if (ownStirrups is not null)
        {
            entries.Add(Entry.Of(ReinforcementKeys.Stirrups.Name, ownStirrups));
        }

        return ReadOneSpan(Fields.Open(structure.Reading, new Mapping(location, entries), TypeSteelKeys.OfOneType));
    }

    [GeneratedRegex(TypeSteelKeys.TypeName, RegexOptions.IgnoreCase)]
    private static partial Regex TypeName();

    [GeneratedRegex(TypeSteelKeys.ColumnTypeName, RegexOptions.IgnoreCase)]
    private static partial Regex ColumnTypeName();

    [GeneratedRegex(TypeSteelKeys.SlabTypeName, RegexOptions.IgnoreCase)]
    private static partial Regex SlabTypeName();
}
