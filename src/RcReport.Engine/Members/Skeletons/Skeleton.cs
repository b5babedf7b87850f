using RcReport.Engine.Input;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Joints.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>The columns of a building and its joints, in N and mm and in the axes of its plan.</summary>
/// <param name="Basis">The edition and the seismic system, and the materials of any column that has none of its own.</param>
/// <param name="Columns">Each column of each storey.</param>
/// <param name="Joints">The joints that are to be checked.</param>
internal sealed record Skeleton(
    MemberBasis Basis,
    IReadOnlyList<SkeletonColumn> Columns,
    IReadOnlyList<SkeletonJoint> Joints
)
{
    /// <summary>The forces come from the program's own analysis.</summary>
    public bool IsAnalysed { get; init; }

    /// <summary>Steel that takes the place of what design chose, by the name of a type of column.</summary>
    public IReadOnlyDictionary<string, TypeSteel> SteelOfTypes { get; init; } = new Dictionary<string, TypeSteel>();

    /// <summary>It is designed as a site would build it: with few types of column and few bars, and its joints summarised.</summary>
    public bool IsOfBuilding { get; init; }

    /// <summary>Design tries its bars on every load, and not only on the extreme ones.</summary>
    public bool TriesEveryLoad { get; init; }
}

/// <summary>The steel that the user gives one type of column, and where the file names it. What is null is as for its columns.</summary>
internal sealed record TypeSteel(BarRequest? Bars, (TieRequest End, TieRequest? Middle)? Ties, Location Location);

/// <summary>One column between two floors. What is left out of its steel is designed, and its section must have room for bars.</summary>
internal sealed class SkeletonColumn
{
    /// <summary>The name of the line of columns that it is in, such as A1.</summary>
    public required string Stack { get; init; }

    /// <summary>Rises upward.</summary>
    public required int Storey { get; init; }

    public required string StoreyName { get; init; }

    public required ColumnShape Shape { get; init; }

    /// <summary>From floor to floor.</summary>
    public required double StoreyHeight { get; init; }

    /// <summary>Under the deepest beam, and under the shallowest.</summary>
    public required Interval ClearHeight { get; init; }

    /// <summary>Factored and simultaneous, each with its bracing. There is at least one.</summary>
    public required IReadOnlyList<ColumnLoad> Loads { get; init; }

    /// <summary>Null for the skeleton's.</summary>
    public MemberBasis? Basis { get; init; }

    /// <summary>What its type's name starts with. Columns of different families share no type.</summary>
    public string? Family { get; init; }

    public BarRequest Bars { get; init; } = new();

    public TieRequest EndTies { get; init; } = new();

    public TieRequest? MiddleTies { get; init; }

    public bool HasSpiral { get; init; }

    public FootingBelow? Footing { get; init; }

    public bool IsTopmost { get; init; }

    public Message Place => At(Stack, StoreyName);

    /// <summary>Names some columns briefly: storeys that have the same stacks stand together.</summary>
    public static List<Message> PlacesOf(IEnumerable<SkeletonColumn> columns) =>
        [
            .. columns
                .OrderBy(column => column.Storey)
                .GroupBy(column => column.StoreyName, column => column.Stack)
                .GroupBy(stacks => string.Join(", ", stacks), stacks => stacks.Key)
                .Select(storeys => At(storeys.Key, string.Join(", ", storeys))),
        ];

    /// <summary>A storey's own name, such as Lantai 2, needs no word before it.</summary>
    public static bool IsNumbered(string storeys) => !storeys.Any(char.IsLetter);

    private static Message At(string stacks, string storeys) =>
        new(IsNumbered(storeys) ? "captions.at_storey" : "captions.case_at", stacks, storeys);
}

/// <summary>The joint at the head of a column.</summary>
/// <param name="Below">That column.</param>
/// <param name="Above">The column that stands on it; null at a roof.</param>
/// <param name="Beams">By the direction in which they run. There is at least one.</param>
internal sealed record SkeletonJoint(SkeletonColumn Below, SkeletonColumn? Above, ByAxis<BeamPair> Beams);
