using RcReport.Engine.Imports.Columns;
using RcReport.Engine.Imports.Earthquakes;
using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Foundations;
using RcReport.Engine.Imports.Groups;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Skeletons;

namespace RcReport.Engine.Imports;

/// <summary>The keys of an item of `imports`.</summary>
internal static class ImportKeys
{
    public static readonly Key<Scalar> File = new(
        "file",
        Form.Value.ReadBy(node => new Scalar(node.Location, node.Text)),
        "An xlsx or CSV table, relative to the project file.",
        "Tabel xlsx atau CSV, relatif terhadap berkas proyek."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<string> Sheet = new("sheet", Form.Text, "The sheet of a workbook.", "Nama lembar kerja.")
    {
        Assumed = new("the first sheet that fits", "lembar pertama yang sesuai"),
    };

    public static readonly Key<(string Force, string Length)?> Units = new(
        "units",
        Form.ListOf(Form.Value).ReadBy(ImportReader.ReadUnits),
        "For a table that gives none, such as [kN, m].",
        "Satuan untuk tabel yang tidak mencantumkannya, misalnya [kN, m]."
    );

    public static readonly Key<IReadOnlyList<Node>> Groups = new(
        "groups",
        Form.Mapping(GroupKeys.All).OrList().ReadBy(list => list.OneOrMore),
        "Each is a member. With none, the file is a whole model or a table of beams.",
        "Setiap kelompok menjadi satu komponen. Tanpa kelompok, berkas dibaca sebagai model lengkap atau tabel balok."
    )
    {
        Assumed = new("for a model, one or a few for each section", "untuk model, satu atau beberapa per penampang"),
    };

    public static readonly Key<List<ForceColumn>> Absent = new(
        "absent",
        Form.OneOrMore(Form.Word(("P", ForceColumn.P), ("T", ForceColumn.T)), maximumCount: 2),
        "P or T, where the beams' table lacks it: taken as zero, and listed as not checked.",
        "P atau T, bila tidak ada dalam tabel balok: dianggap nol, dan dicatat sebagai tidak diperiksa."
    );

    public static readonly Key<MemberSorts> Members = new(
        "members",
        MemberSortForms.OneOrMore,
        "What is designed: all, or a list. The beams always are. Columns include their joints, and foundations need `foundation`.",
        "Yang didesain: all, atau sebuah daftar. Balok selalu didesain. Kolom mencakup jointnya, dan fondasi memerlukan `foundation`."
    )
    {
        Assumed = new(
            "all that the tables allow, or beams alone where `groups` is given",
            "semua yang dimungkinkan oleh tabel, atau balok saja bila `groups` diberikan"
        ),
    };

    public static readonly Key<IReadOnlyList<Node>> Columns = new(
        "columns",
        Form.Mapping(SectionColumnsKeys.All).OrList().ReadBy(list => list.OneOrMore),
        "What the model does not say of its columns, for all their sections or for some.",
        "Hal yang tidak disebut model tentang kolomnya, untuk semua penampang atau sebagian."
    );

    public static readonly Key<Node> Earthquake = new(
        "earthquake",
        Form.Mapping(ModelEarthquakeKeys.All).ReadBy(node => node),
        "Checks the model's base shear, modes and drifts against SNI 1726, from its own tables.",
        "Memeriksa gaya geser dasar, ragam, dan simpangan model terhadap SNI 1726, dari tabel model itu sendiri."
    );

    public static readonly Key<BeamColumns> Headings = new(
        "headings",
        Form.Open.ReadBy(BeamColumns.Read),
        "For a table of beams: its own heading for each key, such as { id: Nama Balok, forces.Mu: Momen }.",
        "Untuk tabel balok: judul kolom bagi setiap kunci, misalnya { id: Nama Balok, forces.Mu: Momen }."
    );

    public static readonly KeySet All = new(
        "import",
        [
            File,
            Sheet,
            Headings,
            Units,
            Absent,
            Earthquake,
            Members,
            Groups,
            Columns,
            ModelFoundationKeys.Foundation,
            .. CaseKeys.All,
        ]
    );
}

/// <summary>Reads an item of `imports`, and the table that it names.</summary>
internal static class ImportReader
{
    /// <summary>The members that it gives, not yet read; none where it has errors.</summary>
    public static List<MemberSource> Read(Fields fields, ProjectDefaults defaults)
    {
        var path = fields.Read(ImportKeys.File);
        var sheet = fields.Read(ImportKeys.Sheet);
        var mayBeModel = path is not null && !fields.Has(ImportKeys.Headings);
        if (
            fields.Has(ImportKeys.Groups)
            || fields.Has(ModelFoundationKeys.Foundation)
            || (mayBeModel && ForceTableReader.HoldsForces(fields.Reading.Source, path!, sheet))
        )
        {
            return ReadForces(fields, path, sheet, defaults);
        }

        var headings = fields.Read(ImportKeys.Headings);
        if (!fields.Close())
        {
            return [];
        }

        var rows = BeamTableReader.Read(fields.Reading, path!, sheet, headings);
        return rows.ConvertAll(row => new MemberSource(defaults.AddTo(row, BeamReader.Keys), BeamKeys.All, beam =>
            BeamReader.Read(beam, defaults.Code)
        ));
    }

    public static (string Force, string Length)? ReadUnits(Node node) =>
        node is Sequence { Nodes: [var force, var length] }
            ? (force.Text, length.Text)
            : throw node.Error("errors.table_units");

    /// <summary>Reads the force table, and keeps it for the report, which lists the frames that no group covers.</summary>
    private static List<MemberSource> ReadForces(Fields fields, Scalar? path, string? sheet, ProjectDefaults defaults)
    {
        var reading = fields.Reading;
        var units = fields.Read(ImportKeys.Units);
        var absent = fields.Read(ImportKeys.Absent) ?? [];
        var members = fields.Read(ImportKeys.Members);
        var written = fields.Read(ImportKeys.Groups);
        var wantsColumns = (members == MemberSorts.None && written is null) || members.HasFlag(MemberSorts.Columns);
        var ofColumns = wantsColumns ? fields.Read(ImportKeys.Columns) ?? [] : [];
        var foundation = ReadFoundation(fields, members);
        var inherited = ReadInherited(fields);
        var earthquake = fields.Read(ImportKeys.Earthquake);
        if (!fields.Close())
        {
            return [];
        }

        var reader = new ForceTableReader(reading, units, absent.ToHashSet())
        {
            HasEarthquake = earthquake is not null,
            TakesReactionsAlone = foundation is not null,
        };
        if (reader.Read(path!, sheet) is not { } table)
        {
            return [];
        }

        var groups = new ImportedBeams(table, path!, inherited, defaults);
        reading.Shared<List<ImportedBeams>>().Add(groups);
        var hasColumns = wantsColumns && table.Columns.Any(ColumnStacks.CanDesign);
        var sources = BeamsOf(reading, groups, written, hasOthers: hasColumns || foundation is not null);
        var columns = new ImportedColumns(groups);
        if (wantsColumns)
        {
            WarnOfResults(reading, table);
            sources.AddRange(new SectionColumnsReader(columns, path!, inherited, defaults).Sources(reading, ofColumns));
        }

        if (foundation is not null)
        {
            WarnOfResults(reading, table);
            sources.Add(new ModelFoundationsReader(columns, inherited, defaults).Source(reading, foundation));
        }

        if (earthquake is not null)
        {
            WarnOfResults(reading, table);
            sources.InsertRange(0, new ModelEarthquakeReader(table, defaults).Sources(reading, earthquake));
        }

        var namesColumns = members.HasFlag(MemberSorts.Columns) && members != MemberSorts.All;
        if (!hasColumns && (namesColumns || ofColumns.Count > 0))
        {
            throw path!.Error("errors.no_columns", table.File);
        }

        groups.Groups.AreColumnsChecked = hasColumns && groups.ColumnsLeftOut().Count == 0;
        return sources;
    }

    /// <summary>A sound model with other members to design need have no beams.</summary>
    private static List<MemberSource> BeamsOf(
        Reading reading,
        ImportedBeams groups,
        IReadOnlyList<Node>? written,
        bool hasOthers
    )
    {
        var table = groups.Table;
        var hasNone = hasOthers && table.Model.Problems.Count == 0 && !table.Frames.Any(SectionGroups.CanDesign);
        return written is null && !hasNone ? groups.MadeFromModel(reading) : groups.AsWritten(reading, written ?? []);
    }

    /// <summary>Null where no footings are wanted. To name them among the `members` is to need the key.</summary>
    private static Node? ReadFoundation(Fields fields, MemberSorts members)
    {
        var isAllowed = members == MemberSorts.None || members.HasFlag(MemberSorts.Foundations);
        if (isAllowed && members is not (MemberSorts.None or MemberSorts.All))
        {
            fields.Require(ModelFoundationKeys.Foundation);
        }

        return isAllowed ? fields.Read(ModelFoundationKeys.Foundation) : null;
    }

    /// <summary>What a table that is left out would have checked is then named as not checked.</summary>
    private static void WarnOfResults(Reading reading, ForceTable table)
    {
        foreach (var problem in table.Model.Results.Problems.Select(error => error.Problem))
        {
            reading.Warn(problem.Location, new("warnings.model_left_out", problem.Message));
        }
    }

    /// <summary>What the import gives to every group that lacks its own.</summary>
    private static List<Entry> ReadInherited(Fields fields)
    {
        List<Entry> entries = [];
        foreach (var key in CaseKeys.All)
        {
            if (fields.Read(key, node => node) is { } value)
            {
                entries.Add(Entry.Of(key.Name, value) with { IsDefault = true });
            }
        }

        return entries;
    }
}
