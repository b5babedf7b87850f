using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Foundations;
using RcReport.Documents.Members.Skeletons;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Frames;
using ColumnFamilies = RcReport.Engine.Members.Columns.Model.ColumnFamilies;

namespace RcReport.Documents.Members.Frames;

/// <summary>What building.sbn places beyond what a frame has: a chapter for each sort of member.</summary>
internal sealed class BuildingTemplate(FrameResult result, Printing printing) : FrameTemplate(result, printing)
{
    private readonly FrameResult result = result;
    private readonly List<BuildingSort> sorts = BuildingSort.AllOf(result);

    protected override string Name => "building";

    private FrameSlabTables? Slabs => result.Slabs is { } slabs ? new(Typesetter, slabs) : null;

    private ColumnCuts? Cuts => result.Skeleton is { } skeleton ? new(Typesetter, skeleton) : null;

    private FoundationSheet? Foundations => field ??= FrameFoundationSheet.Of(Typesetter, result);

    protected override void Describe(TemplateModel model)
    {
        base.Describe(model);
        model.Value("id", result.Identity.Id);
        model.Function("has_sort", arguments => TypesOf(arguments).Count > 0);
        model.Function("plans_of", PlansOf);
        model.Function("checks_of", ChecksOf);
        model.Function("parts_of", arguments => RenderParts(TypesOf(arguments)));
        model.Function("rows_of", RowsOf);
        model.Function("column_schedule", _ => Cuts?.Schedule());
        model.Function("column_bar_lists", _ => Cuts?.Lists());
        model.Function("column_shears", _ => WorstOf(["columns"])?.Shears(ColumnFamilies.Shear));
        model.Value("joints_count_slabs", result.Slabs is not null);
        Foundations?.Describe(model);
    }

    protected override Table? Table(string name) =>
        name switch
        {
            "building" => new BuildingTables(Words, result).Facts(),
            "building_materials" => new BuildingQuantities(Words, result.Quantities).Materials(),
            "building_steel" => new BuildingQuantities(Words, result.Quantities).Steel(),
            "sorts" => new BuildingTables(Words, result).Verdicts(sorts),
            "slab_types" => Slabs?.Types(),
            "slab_panels" => Slabs?.Panels(),
            "slab_steel" => Slabs?.Steel(),
            _ => Foundations?.Table(name) ?? base.Table(name),
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        [.. base.Drawings(name, group), .. Foundations?.Drawings(name) ?? []];

    /// <summary>A column or a joint that passes and does not govern has its values in the chapter's tables.</summary>
    protected override PartRole RoleOf(MemberResult part)
    {
        var role = Slabs?.RoleOf(part, Choice.IsNarrowed)
            ?? Foundations?.RoleOf(part, Choice.IsNarrowed)
            ?? base.RoleOf(part);
        var isInSkeleton = result.Skeleton?.Parts.Contains(part) == true;
        return isInSkeleton && role.IsBrief && part.Status == Status.Pass ? role with { IsTabled = true } : role;
    }

    private BuildingSort? SortNamed(object[] arguments) => sorts.Find(sort => sort.Name == (string)arguments[0]);

    private IReadOnlyList<MemberResult> TypesOf(object[] arguments) => SortNamed(arguments)?.Types ?? [];

    /// <summary>Null for a sort other than the columns and the joints.</summary>
    private WorstOfTypes? WorstOf(object[] arguments) =>
        (arguments[0], result.Skeleton) switch
        {
            ("columns", { } skeleton) => new(Words, Steps, skeleton.NamedColumns),
            ("joints", { } skeleton) => new(Words, Steps, skeleton.NamedJoints),
            _ => null,
        };

    private Table? ChecksOf(object[] arguments) =>
        WorstOf(arguments) is { } worst
            ? worst.Unlinked(ChecksAcross(worst.AllCases))
            : ChecksAcross(TypesOf(arguments));

    /// <summary>The arguments are a sort, a family of steps, and the names of the steps.</summary>
    private Table? RowsOf(object[] arguments) =>
        WorstOf(arguments) is { } worst
            ? worst.Rows((string)arguments[1], [.. arguments[2..].Cast<string>()])
            : RowsAcross(TypesOf(arguments), (string)arguments[1], arguments[2..].Cast<string>());

    private Figure? PlansOf(object[] arguments)
    {
        var sort = SortNamed(arguments);
        var plans = sort is null ? [] : new RatioPlans(Typesetter, result).Of(sort.On).ToList();
        return plans.Count == 0 ? null : new Figure(plans, Words["building.plans", Words[$"building.{sort!.Name}"]]);
    }
}
