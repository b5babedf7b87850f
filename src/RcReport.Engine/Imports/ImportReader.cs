using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Imports;

/// <summary>The members that an import gives, and its table where that is one of forces.</summary>
internal sealed record Import(ForceTable? Table, IReadOnlyList<MemberSource> Members);

/// <summary>Reads an item of `imports`, and its groups.</summary>
internal sealed class ImportReader(Reading reading, ForceTable table, Edition? code)
{
    public static readonly string[] GroupKeys =
    [
        .. IdentityReader.Keys,
        .. ForcesReader.SettingKeys,
        "section",
        "concrete",
        "steel",
        "cover",
        "exposure",
        "combinations",
        "determinate",
        "bars",
        "stirrups",
        "design",
        "shear",
        "torsion",
        "seismic",
        "curvature",
    ];

    /// <summary>An import gives these to every group that lacks its own.</summary>
    private static readonly string[] Inherited = ["cases", "gravity"];

    /// <param name="reading">Takes the problems.</param>
    /// <param name="node">The import.</param>
    /// <param name="code">The project's edition.</param>
    /// <param name="withDefaults">Adds to a member those defaults that are among the given keys.</param>
    public static Import? Read(Reading reading, Node node, Edition? code, Func<Node, string[], Node> withDefaults)
    {
        var fields = new Fields(reading, node, ["file", "sheet", "units", "groups", .. Inherited]);
        fields.Require("file");
        var (path, sheet) = (
            fields.Optional("file", value => (Scalar?)new(value.Location, value.Text)),
            fields.Text("sheet")
        );
        if (!fields.Has("groups"))
        {
            return fields.Close()
                ? new(
                    null,
                    [
                        .. BeamTableReader
                            .Read(reading, path!, sheet)
                            .Select(beam => new MemberSource(withDefaults(beam, BeamReader.Keys), own =>
                                BeamReader.Read(reading, own, code)
                            )),
                    ]
                )
                : null;
        }

        var units = fields.Value("units", value =>
            value is Sequence { Nodes: [var force, var length] }
                ? (force.Text, length.Text)
                : throw value.Error("errors.table_units")
        );
        var groups = fields.Optional("groups", list => list.OneOrMore) ?? [];
        var shared = Inherited
            .Select(key => fields.Optional(key, value => new Entry(new(value.Location, key), value, IsDefault: true)))
            .OfType<Entry>()
            .ToList();
        if (!fields.Close() || new ForceTableReader(reading, units).Read(path!, sheet) is not { } table)
        {
            return null;
        }

        Node Whole(Node group) =>
            withDefaults(
                group is Mapping map
                    ? map with
                    {
                        Entries = [.. map.Entries, .. shared.Where(entry => map.Find(entry.Key.Value) is null)],
                    }
                    : group,
                GroupKeys
            );
        return new(
            table,
            [.. groups.Select(group => new MemberSource(Whole(group), new ImportReader(reading, table, code).Group))]
        );
    }

    private static List<T> Named<T>(
        Node list,
        string kind,
        IReadOnlyList<T> all,
        Func<T, string, bool> isCalled,
        Func<T, string> name
    ) =>
        [
            .. list
                .OneOrMore.SelectMany(word =>
                    all.Where(one => isCalled(one, word.Text)).ToList() is [_, ..] found
                        ? found
                        : throw word.Error(
                            $"errors.unknown_{kind}",
                            word.Text,
                            Keywords.Nearest(word.Text, all.Select(name).Distinct())
                        )
                )
                .Distinct(),
        ];

    private List<OutputCase> Cases(Node list) =>
        Named(
            list,
            "case",
            table.Cases,
            (one, word) => one.Name.Equals(word, StringComparison.OrdinalIgnoreCase),
            one => one.Name
        );

    private ImportGroup? Group(Node node)
    {
        reading.MemberWarnings.Clear();
        var fields = new Fields(reading, node, ["id", "frames", "stories", .. Inherited, .. GroupKeys]);
        Array.ForEach(["frames", "section"], fields.Require);
        var onStoreys = fields.Optional("stories", list =>
            Named(
                list,
                "storey",
                table.Frames,
                (one, word) => one.Storey.Equals(word, StringComparison.OrdinalIgnoreCase),
                one => one.Storey
            )
        ) ?? table.Frames;
        var labels = onStoreys.Select(frame => frame.Label).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var frames = fields.Optional("frames", list =>
            Named(
                list,
                "frame",
                onStoreys,
                (one, word) =>
                    (labels.Contains(word) ? one.Label : one.UniqueName).Equals(
                        word,
                        StringComparison.OrdinalIgnoreCase
                    ),
                one => one.Label
            )
        ) ?? [];
        var isByCase = fields.At("cases") is Mapping map && map != node;
        var basis = BeamReader.WithRules(
            fields,
            new Beam(BasisReader.Read(fields, code, takesCombinations: isByCase))
        ) with
        {
            Section = fields.Optional("section", value =>
                SectionReader.Read(reading, value, null) is (var read, null)
                    ? read
                    : throw value.Error("errors.missing_key", "h")
            ),
            Zones = StructureReader.Steel(fields).Zones,
            IsDeterminate = fields.Flag("determinate"),
        };
        var group = new ImportGroup(basis, table, frames, ForcesReader.Setting(fields, fields.Has("seismic")))
        {
            ByCase = (isByCase ? fields.Optional("cases", ByCase) : null) ?? [],
            Factored = isByCase
                ? []
                : fields.Optional("cases", Chosen) ?? (fields.Has("cases") ? [] : Combinations(fields)),
            Gravity =
                !isByCase && fields.Has("seismic") && !fields.Has("wg")
                    ? fields.Optional("gravity", word => Chosen(new Scalar(word.Location, word.Text))[0])
                    : null,
        };
        if (fields.IsSound && isByCase)
        {
            BeamReader.CheckCases(fields, basis, [.. group.ByCase.Keys]);
        }

        frames.ForEach(frame => frame.IsCovered = true);
        return fields.Close() ? group with { Basis = basis with { Warnings = [.. reading.MemberWarnings] } } : null;
    }

    private List<OutputCase> Combinations(Fields fields)
    {
        var taken = table.Cases.Where(one => one.IsCombination != false).ToList();
        if (taken.Count == 0)
        {
            fields.Refuse(fields.Node, "errors.only_load_cases", table.Cases.Select(one => one.Name).ToList());
        }
        else if (taken.Exists(one => one.IsCombination is null))
        {
            reading.Warn(fields.Node.Location, new("warnings.assumed_factored"));
        }

        if (taken.Count > 0 && taken.Count < table.Cases.Count)
        {
            reading.Warn(
                fields.Node.Location,
                new("warnings.unused_cases", string.Join(", ", table.Cases.Except(taken).Select(one => one.Name)))
            );
        }

        return taken;
    }

    private List<OutputCase> Chosen(Node list)
    {
        var chosen = Cases(list);
        if (chosen.FindAll(one => one.IsCombination == false) is [_, ..] unfactored)
        {
            reading.Warn(
                list.Location,
                new("warnings.case_as_factored", string.Join(", ", unfactored.Select(one => one.Name)))
            );
        }

        return chosen;
    }

    private Dictionary<LoadCase, List<OutputCase>> ByCase(Node node)
    {
        var fields = new Fields(reading, node, Enum.GetNames<LoadCase>());
        fields.Require(nameof(LoadCase.D));
        var byCase = Enum.GetValues<LoadCase>()
            .Where(loadCase => fields.Has(loadCase.ToString()))
            .ToDictionary(loadCase => loadCase, loadCase => fields.Optional(loadCase.ToString(), Cases) ?? []);
        var all = byCase.Values.SelectMany(cases => cases).ToList();
        if (table.Cases.Where(one => one.IsCombination == false && !all.Contains(one)).ToList() is [_, ..] left)
        {
            reading.Warn(node.Location, new("warnings.unused_cases", string.Join(", ", left.Select(one => one.Name))));
        }

        return all.Find(one => one.IsCombination == true) is { } factored
                ? throw node.Error("errors.combination_as_case", factored.Name)
            : all.Find(one => all.IndexOf(one) != all.LastIndexOf(one)) is { } twice
                ? throw node.Error("errors.case_twice", twice.Name)
            : byCase;
    }
}
