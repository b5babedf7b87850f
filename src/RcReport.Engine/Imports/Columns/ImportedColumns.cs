using System.Collections.Concurrent;
using RcReport.Engine.Codes;
using RcReport.Engine.Imports.Groups;
using RcReport.Engine.Imports.Spans;

namespace RcReport.Engine.Imports.Columns;

/// <summary>The columns of one model. They share their joints, and so are designed once for all their sections.</summary>
internal sealed class ImportedColumns(ImportedBeams beams)
{
    private readonly Dictionary<string, SectionColumns> bySection = [];

    /// <summary>By the name of the edition that is imposed, or by none.</summary>
    private readonly ConcurrentDictionary<string, Lazy<DesignedModel>> designs = new();

    public ImportedBeams Beams => beams;

    public ModelJoints Joints { get; } = new(beams.Table.Model);

    /// <summary>Those that can be designed, from the lowest floor up.</summary>
    public List<ModelColumn> All => field ??= new ColumnStacks(beams.Table, Joints).Find();

    /// <summary>The import designs their footings too.</summary>
    public bool HasFootings { get; set; }

    /// <summary>Takes a group in, unless it has one of that section. Returns whether it did.</summary>
    public bool Add(SectionColumns group) => bySection.TryAdd(group.Section, group);

    public DesignedModel DesignFor(SectionColumns group) =>
        group.IsVariant
            ? Design(group)
            : designs.GetOrAdd(group.ImposedCode?.Name ?? "", _ => new(() => Design(group))).Value;

    /// <summary>Under an edition that is imposed, or under none; null where no column is designed.</summary>
    public DesignedModel? DesignUnder(Edition? code)
    {
        if (bySection.Values.FirstOrDefault() is not { } any)
        {
            return null;
        }

        return DesignFor(code is null ? any : any.Under(code));
    }

    private DesignedModel Design(SectionColumns asking)
    {
        Edition? code = asking.ImposedCode;
        var groups = bySection.ToDictionary(
            group => group.Key,
            group => code is null ? group.Value : group.Value.Under(code)
        );
        groups[asking.Section] = asking;
        return new ModelSkeleton(this, groups, code).Design();
    }
}
