using RcReport.Engine.Input.Tables;

namespace RcReport.Engine.Imports.Model.Tables;

/// <summary>The tables of an export that are read beside its frames' forces.</summary>
internal enum TableKind
{
    BeamConnectivity,
    ColumnConnectivity,
    BraceConnectivity,
    FrameConnectivity,
    Points,
    MeshJoints,
    Restraints,
    AssignedSections,
    AssignedSummary,
    Offsets,
    Releases,
    LocalAxes,
    Rectangles,
    Circles,
    Sections,
    BeamReinforcing,
    ColumnReinforcing,
    BarSizes,
    Materials,
    Concretes,
    Rebars,
    Storeys,
    BaseStorey,
    LoadPatterns,
    StaticCases,
    Combinations,
    Reactions,
    DesignReactions,
    JointAxes,
    BaseReactions,
    Drifts,
    DriftSpreads,
    StoreyForces,
    Modes,

    // These are read only for an import's earthquake.
    StoreyMasses,
    JointMasses,
    Displacements,
}

/// <summary>Tells a table by its title, or by the shorter name of its sheet, in ETABS old and new and in SAP2000.</summary>
internal static class TableTitles
{
    private const string Mark = "TABLE:";
    private const string Definitions = "Frame Section Property Definitions - ";

    private static readonly Dictionary<TableKind, string[]> Titles = new()
    {
        [TableKind.BeamConnectivity] = ["Beam Object Connectivity"],
        [TableKind.ColumnConnectivity] = ["Column Object Connectivity"],
        [TableKind.BraceConnectivity] = ["Brace Object Connectivity"],
        [TableKind.FrameConnectivity] = ["Connectivity - Frame"],
        [TableKind.Points] = ["Point Object Connectivity", "Joint Coordinates"],
        [TableKind.MeshJoints] = ["Objects and Elements - Joints"],
        [TableKind.Restraints] =
        [
            "Joint Assignments - Restraints",
            "Joint Assigns - Restraints",
            "Joint Restraint Assignments",
        ],
        [TableKind.AssignedSections] =
        [
            "Frame Assignments - Section Properties",
            "Frame Assigns - Sect Prop",
            "Frame Assignments - Sections",
            "Frame Section Assignments",
        ],
        [TableKind.AssignedSummary] = ["Frame Assignments - Summary", "Frame Assigns - Summary"],
        [TableKind.Offsets] =
        [
            "Frame Assignments - End Length Offsets",
            "Frame Assigns - End Len Offsets",
            "Frame Offset Along Length Assignments",
        ],
        [TableKind.Releases] =
        [
            "Frame Assignments - Releases and Partial Fixity",
            "Frame Assigns - Releases",
            "Frame Release Assignments 1 - General",
            "Frame Releases 1 - General",
        ],
        [TableKind.LocalAxes] =
        [
            "Frame Assignments - Local Axes",
            "Frame Assigns - Local Axes",
            "Frame Local Axes Assignments 1 - Typical",
        ],
        [TableKind.Rectangles] = [Definitions + "Concrete Rectangular", "Frame Sec Def - Conc Rect"],
        [TableKind.Circles] = [Definitions + "Concrete Circle", "Frame Sec Def - Conc Circle"],
        [TableKind.Sections] =
        [
            Definitions + "Summary",
            "Frame Prop - Summary",
            "Frame Sections",
            "Frame Section Properties 01 - General",
            "Frame Props 01 - General",
        ],
        [TableKind.BeamReinforcing] =
        [
            Definitions + "Concrete Beam Reinforcing",
            "Frame Sec Def - Conc Beam Reinf",
            "Frame Section Properties 03 - Concrete Beam",
        ],
        [TableKind.ColumnReinforcing] =
        [
            Definitions + "Concrete Column Reinforcing",
            "Frame Sec Def - Conc Col Reinf",
            "Frame Section Properties 02 - Concrete Column",
        ],
        [TableKind.BarSizes] = ["Reinforcing Bar Sizes"],
        [TableKind.Materials] =
        [
            "Material Properties - General",
            "Mat Prop - General",
            "Material Properties 01 - General",
            "MatProp 01 - General",
        ],
        [TableKind.Concretes] =
        [
            "Material Properties - Concrete Data",
            "Mat Prop - Concrete Data",
            "Material Properties - Concrete",
            "Material Properties 03b - Concrete Data",
            "MatProp 03b - Concrete Data",
        ],
        [TableKind.Rebars] =
        [
            "Material Properties - Rebar Data",
            "Mat Prop - Rebar Data",
            "Material Properties 03e - Rebar Data",
        ],
        [TableKind.Storeys] = ["Story Definitions", "Story Data"],
        [TableKind.BaseStorey] = ["Tower and Base Story Definitions", "Tower and Base Story Definition"],
        [TableKind.LoadPatterns] = ["Load Pattern Definitions", "Load Patterns"],
        [TableKind.StaticCases] =
        [
            "Load Case Definitions - Linear Static",
            "Load Cases - Linear Static",
            "Case - Static 1 - Load Assignments",
            "Case - Static 1 - Load Assigns",
        ],
        [TableKind.Combinations] = ["Combination Definitions"],
        [TableKind.Reactions] = ["Joint Reactions"],
        [TableKind.DesignReactions] = ["Joint Design Reactions"],
        [TableKind.JointAxes] = ["Joint Local Axes Assignments 1 - Typical", "Joint Local Axes 1 - Typical"],
        [TableKind.BaseReactions] = ["Base Reactions"],
        [TableKind.Drifts] = ["Story Drifts"],
        [TableKind.DriftSpreads] = ["Story Max Over Avg Drifts", "Story Max/Avg Drifts"],
        [TableKind.StoreyForces] = ["Story Forces"],
        [TableKind.Modes] = ["Modal Participating Mass Ratios"],
        [TableKind.StoreyMasses] = ["Mass Summary by Story"],
        [TableKind.JointMasses] = ["Assembled Joint Masses"],
        [TableKind.Displacements] = ["Joint Displacements"],
    };

    private static readonly Dictionary<string, TableKind> KindsByTitle = Titles
        .SelectMany(kind => kind.Value.Select(title => KeyValuePair.Create(Plain(title), kind.Key)))
        .ToDictionary();

    /// <summary>The title that a row gives to the table beneath it; null for any other row.</summary>
    public static string? In(FileRow row)
    {
        var isTitle = row.Cells is [string first, ..] && first.StartsWith(Mark, StringComparison.OrdinalIgnoreCase);
        return isTitle ? row.Text(0)[Mark.Length..].Trim(' ', '"') : null;
    }

    /// <summary>Null for a table that is not read.</summary>
    public static TableKind? KindOf(string title) => KindsByTitle.TryGetValue(Plain(title), out var kind) ? kind : null;

    /// <summary>The title that the latest programs give a table.</summary>
    public static string TitleOf(TableKind kind) => Titles[kind][0];

    /// <summary>Only the check of an earthquake needs the table, which may be long.</summary>
    public static bool IsForEarthquake(TableKind kind) =>
        kind is TableKind.StoreyMasses or TableKind.JointMasses or TableKind.Displacements;

    /// <summary>The table tells nothing that a beam's design needs.</summary>
    public static bool IsOfResults(TableKind kind) => kind is >= TableKind.Combinations or TableKind.BarSizes;

    /// <summary>A title or a heading in lower case, with its letters and digits alone.</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
