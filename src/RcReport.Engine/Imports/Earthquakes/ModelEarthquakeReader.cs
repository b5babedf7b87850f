using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Groups;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Earthquakes;

/// <summary>The keys of an import's `earthquake`.</summary>
internal static class ModelEarthquakeKeys
{
    private static readonly Help Found = new(
        "the response spectrum cases that push that way, or else the static earthquake cases",
        "kasus spektrum respons pada arah itu, atau bila tidak ada, kasus gempa statik"
    );

    public static readonly Key AlongX = new(
        "x",
        Form.Values,
        "The model's earthquake cases along X: load cases, not combinations.",
        "Kasus gempa arah X dalam model: kasus beban, bukan kombinasi."
    )
    {
        Assumed = Found,
    };

    public static readonly Key AlongY = new("y", Form.Values, "Likewise along Y.", "Demikian pula untuk arah Y.")
    {
        Assumed = Found,
    };

    public static readonly Key<Measure?> Weight = new(
        "weight",
        Form.Quantity(new NumberRange(Unit.KN, 1, 100_000_000)),
        "The seismic weight above the base.",
        "Berat seismik efektif di atas dasar."
    )
    {
        Assumed = new("that of the model's masses", "dari massa dalam model"),
    };

    public static readonly KeySet All = new(
        "imported_earthquake",
        [.. EarthquakeKeys.OfBasis, EarthquakeKeys.System, EarthquakeKeys.Redundancy, AlongX, AlongY, Weight]
    );

    public static readonly IReadOnlyList<Key> FromDefaults = [IdentityKeys.Code, SeismicKeys.Seismic];

    /// <summary>With those that the program adds: the id, and what `defaults` gives.</summary>
    public static readonly KeySet Filled = new("imported_earthquake", [.. All.Keys, IdentityKeys.Id, .. FromDefaults]);
}

/// <summary>Makes a member of each direction of an import's `earthquake`.</summary>
internal sealed class ModelEarthquakeReader(ForceTable table, ProjectDefaults defaults)
{
    private readonly LateralCases cases = new(table);

    public List<MemberSource> Sources(Reading reading, Node written)
    {
        // Only the program may add the other keys.
        var own = Fields.Open(reading, written, ModelEarthquakeKeys.All);
        if (!own.IsSound)
        {
            return [];
        }

        List<MemberSource> sources = [];
        foreach (var axis in ByAxis.Axes)
        {
            var id = new Scalar(written.Location, reading.Shared<MadeIds>().Unique($"E{axis}"));
            var node = new Mapping(
                written.Location,
                [Entry.Of(IdentityKeys.Id.Name, id), .. ((Mapping)own.Node).Entries]
            );
            var whole = defaults.AddTo(node, ModelEarthquakeKeys.FromDefaults);
            sources.Add(new MemberSource(whole, ModelEarthquakeKeys.Filled, fields => Read(fields, axis)));
        }

        return sources;
    }

    private ModelEarthquake? Read(Fields fields, Axis axis)
    {
        var identity = IdentityReader.Read(fields, defaults.Code);
        var seismic = fields.Read(SeismicKeys.Seismic);
        var basis = EarthquakeReader.ReadBasis(fields, seismic);
        var named = new ByAxis<List<string>?>(
            fields.Read(ModelEarthquakeKeys.AlongX, list => ReadCases(list, Axis.X)),
            fields.Read(ModelEarthquakeKeys.AlongY, list => ReadCases(list, Axis.Y))
        );
        var weight = fields.Read(ModelEarthquakeKeys.Weight);
        if (!fields.Close())
        {
            return null;
        }

        var warned = identity with { Warnings = [.. fields.Reading.MemberWarnings] };
        return new(warned, basis, table, axis, named[axis] ?? cases.Along(axis))
        {
            Weight = weight,
            MembersSds = seismic?.Sds,
        };
    }

    /// <summary>A combination may hold ρ or gravity, with which its shear would pass for more than it is.</summary>
    private List<string> ReadCases(Node list, Axis axis)
    {
        var names = Names.Each(
            list,
            word => cases.Names.Where(name => Names.AreSame(name, word)),
            "errors.unknown_case",
            cases.Names
        );
        if (names.Find(cases.IsCombination) is { } combination)
        {
            throw list.Error("errors.earthquake_combination", combination);
        }

        if (names.Find(name => cases.HasShear(name) && cases.BaseShear(name, axis) is null) is { } across)
        {
            throw list.Error("errors.earthquake_direction", across, axis.ToString());
        }

        return names;
    }
}
