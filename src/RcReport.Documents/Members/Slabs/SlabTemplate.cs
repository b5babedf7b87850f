using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using Column = RcReport.Documents.Blocks.Column;

namespace RcReport.Documents.Members.Slabs;

/// <summary>What slab.sbn and slab_type.sbn place, for a panel of its own or for a type of a frame's slabs.</summary>
internal sealed class SlabTemplate(SlabResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly SlabResult result = result;

    protected override string Name => Role is { IsBrief: true } ? "slab_type" : "slab";

    protected override bool TrimsLessons => true;

    private SlabWords Names => new(Words, result);

    protected override void Describe(TemplateModel model)
    {
        model.Value("is_checked", result.Checked is not null);
        if (result.Checked is null)
        {
            return;
        }

        model.Value("needs_deflection", NeedsDeflection());
        model.Value("is_strip", result.Slab.StripAxis is not null);
        model.Value("edges", Names.Edges);
        model.Value("method", Names.Method);
        model.Function("formulas", arguments => Steps.Working(GroupFunctions.GroupsIn(arguments), IsFormula));
    }

    protected override Table? Table(string name) =>
        name switch
        {
            _ when result.Checked is null => null,
            "schedule" => Drawing(),
            "bending" => result.Slab.IsInFrame ? null : new SlabBarList(Words, result.Runs).InWords(),
            "layers" => Layers(),
            "coefficients" => Coefficients(),
            _ => null,
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name == "given_section" ? [new SlabFigures(Typesetter, result).Outline()] : [];

    protected override LessonGivens Givens() => Names.Givens();

    /// <summary>The code asks for no calculation in a two-way slab of the minimum thickness, so its results are enough.</summary>
    private bool NeedsDeflection()
    {
        var comparisons = result
            .Book.Family(SlabFamilies.Thickness)
            .SelectMany(group => group.Entries)
            .OfType<Comparison>();
        var isThickEnough = result.Slab.Action == SlabAction.TwoWay && comparisons.LastOrDefault() is { Holds: true };
        return !isThickEnough
            || result.Checks.Any(check => check is { Holds: false, Group.Family: StripFamilies.Deflection });
    }

    /// <summary>The coefficients stand in a table of their own.</summary>
    private static bool IsFormula(IEntry entry) => entry is not Step step || !step.Name.StartsWith('X');

    private Table Drawing()
    {
        Column[] columns = [new(Words["slabs.drawing"], Align.Centre), new(Names.Section.Capitalised())];
        Cell[] cells = [new(Text.Empty) { Drawing = new SlabFigures(Typesetter, result).All() }, Names.Schedule()];
        return new(columns, [cells]) { IsBoxed = true };
    }

    private Table? Coefficients()
    {
        var groups = Choice.Of([SlabFamilies.Moment]);
        var names = groups
            .SelectMany(group => group.Steps)
            .Where(step => !IsFormula(step))
            .Select(step => step.Name)
            .Distinct()
            .ToList();
        return names.Count == 0 ? null : Steps.Compare(groups, names);
    }

    /// <summary>Every layer with a moment, with its bars between what is needed and what they give.</summary>
    private Table? Layers()
    {
        var groups = Choice.Of([StripFamilies.Flexure]);
        if (groups.Count < 2 && Role is not { IsBrief: true })
        {
            return null;
        }

        string[] needs = ["Mu", "d", "As_req", "As_min"];
        var table = Steps.Compare(groups, [.. needs, "As", "eps_t", "phiMn"]);
        var at = 1 + needs.Count(name => groups.Exists(group => group.Steps.Any(step => step.Name == name)));
        Cell BarsOf(Group group) =>
            Names
                .Of(result.Checked!.Sections.Values.First(section => section.As.Group == group).Bars)
                .With(Emphasis.Bold);
        var rows = table.Rows.Zip(groups, IReadOnlyList<Cell> (row, group) =>
            [.. row.Take(at), BarsOf(group), .. row.Skip(at)]
        );
        return new(
            [.. table.Columns.Take(at), Words.Column("bars", Align.Centre), .. table.Columns.Skip(at)],
            [.. rows]
        );
    }
}
