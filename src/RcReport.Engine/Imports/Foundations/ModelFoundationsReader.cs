using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Imports.Columns;
using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Groups;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Input;
using RcReport.Engine.Members.Foundations.Input;

namespace RcReport.Engine.Imports.Foundations;

/// <summary>The key `foundation` of an import.</summary>
internal static class ModelFoundationKeys
{
    private static readonly KeySet Own = new(
        "import_foundation",
        [
            .. FoundationKeys.Shared,
            ConcreteKeys.Concrete with
            {
                Assumed = new("as in `defaults`, or the model's columns", "menurut `defaults`, atau kolom dalam model"),
            },
            SteelKeys.Steel,
            FootingKeys.Design,
        ]
    );

    public static readonly Key<Node> Foundation = new(
        "foundation",
        Form.Mapping(Own).ReadBy(node => node),
        "The soil or the piles under the model's columns. Their footings are designed from its reactions.",
        "Tanah atau tiang di bawah kolom model. Fondasinya didesain dari reaksi tumpuan."
    );

    /// <summary>What the footings take from `defaults`.</summary>
    public static readonly IReadOnlyList<Key> FromDefaults =
    [
        IdentityKeys.Code,
        ConcreteKeys.Concrete,
        SteelKeys.Steel,
        SeismicKeys.Seismic,
        BasisKeys.Combinations,
    ];

    /// <summary>With those that the program adds: the id, and what the import and `defaults` give.</summary>
    public static readonly KeySet Filled = new(
        Own.Name,
        [.. Own.Keys.Concat([IdentityKeys.Id, .. CaseKeys.All, .. FromDefaults]).DistinctBy(key => key.Name)]
    );
}

/// <summary>Makes one member of the footings under a model, with what the import's `foundation` says of them.</summary>
/// <param name="building">The model's columns.</param>
/// <param name="inherited">What the import gives to every group.</param>
/// <param name="defaults">The project's.</param>
internal sealed class ModelFoundationsReader(
    ImportedColumns building,
    IReadOnlyList<Entry> inherited,
    ProjectDefaults defaults
)
{
    private const string Id = "F";

    private readonly ForceTable table = building.Beams.Table;

    private List<ModelSupport> Supports => field ??= ModelSupport.AllOf(table, building.Joints);

    public MemberSource Source(Reading reading, Node written)
    {
        var own = (Mapping)Fields.Open(reading, written, ModelFoundationKeys.Foundation.Form.Keys!).Node;
        var known = own.Entries.Where(entry =>
            ModelFoundationKeys.Foundation.Form.Keys!.Find(entry.Key.Value) is not null
        );
        var id = Entry.Of(IdentityKeys.Id.Name, new Scalar(written.Location, reading.Shared<MadeIds>().Unique(Id)));
        var node = own with { Entries = [.. known, id, .. inherited] };
        var sections = Supports.Where(support => support.HasConcreteColumn).Select(support => support.Column!.Section);
        var weakest = new ModelValues([sections.MinBy(section => section!.Fc)]);
        var whole = defaults.AddTo(weakest.WithMaterials(node, defaults), ModelFoundationKeys.FromDefaults);
        return new MemberSource(whole, ModelFoundationKeys.Filled, Read);
    }

    private ModelFoundations? Read(Fields fields)
    {
        var basis = BasisReader.Read(fields, defaults.Code) with { Seismic = fields.Read(SeismicKeys.Seismic) };
        var cases = ReadCases(fields);
        foreach (var kind in cases.Kinds.Values.Distinct().Order())
        {
            if (basis.Combinations?.All(combination => combination[kind] == 0) == true)
            {
                fields.Refuse(BasisKeys.Combinations, "errors.case_not_combined", kind.ToString());
            }
        }

        if (FoundationReader.ReadFootings(fields) is not { } foundation)
        {
            return null;
        }

        basis = basis with { Warnings = [.. fields.Reading.MemberWarnings] };
        building.HasFootings = true;
        return new ModelFoundations(basis, foundation, cases, building) { Supports = Supports };
    }

    /// <summary>The names may be those of the frames' cases or of the reactions'. Combinations are of no use to footings.</summary>
    private ReactionCases ReadCases(Fields fields)
    {
        var outputs = table.Cases.Concat(ReactionCases.OutputsOf(table));
        var all = table with { Cases = [.. outputs.DistinctBy(one => one.Name, StringComparer.OrdinalIgnoreCase)] };
        var isWholeList = fields.At(CaseKeys.Cases) is Mapping && fields.Has(CaseKeys.Cases);
        var key = isWholeList ? CaseKeys.Cases : CaseKeys.Service;
        Dictionary<string, LoadCase> named = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (kind, ofKind) in fields.Read(key, new CaseReader(all, fields).ReadByKind) ?? [])
        {
            ofKind.ForEach(output => named[output.Name] = kind);
        }

        var cases = new ReactionCases(table, named, isWholeList);
        if (cases.Unused.Count > 0)
        {
            fields.Reading.Warn(fields.At(key).Location, new("warnings.unused_cases", string.Join(", ", cases.Unused)));
        }

        return cases;
    }
}
