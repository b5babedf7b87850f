using RcReport.Documents.Figures;
using RcReport.Documents.Layout;
using RcReport.Documents.Sheets;
using RcReport.Engine.Floors;
using RcReport.Engine.Frames;
using Scriban.Runtime;

namespace RcReport.Documents.Templates;

/// <summary>Gives a member's template what it places: groups of steps, tables and figures.</summary>
internal abstract class MemberTemplate(MemberResult result, Typesetter type)
{
    protected Typesetter Type { get; } = type;

    protected Wording Words => Type.Words;

    protected StepBlocks Steps { get; } = new(type.Words, result.Beam.Code.Name);

    protected abstract string Name { get; }

    protected virtual Text Subtitle => result.Beam.Name ?? "";

    public static List<Block> Render(MemberResult member, Typesetter type) => (member switch
    {
        FloorResult floor => new FloorTemplate(floor, type),
        FrameResult frame => new FrameTemplate(frame, type),
        _ => (MemberTemplate)new BeamTemplate((BeamResult)member, type),
    }).Render();

    protected virtual void Describe(TemplateModel model)
    {
    }

    /// <summary>Null where the member has nothing to put in it.</summary>
    protected abstract Table? Table(string name);

    protected abstract IEnumerable<Drawing> Drawings(string name, Group? group);

    private static List<Group> GroupsIn(object[] arguments) => [.. arguments.SelectMany(argument => argument is ScriptArray list ? list : [argument]).OfType<Group>()];

    private List<Block> Render()
    {
        var (words, steps, tables, model) = (Words, Steps, new MemberTables(Words, result, Steps), new TemplateModel(Words));
        model.Value("title", Text.Join(" – ", [result.Title, Subtitle]));
        model.Value("combinations", tables.Combinations());
        model.Value("warnings", new ScriptArray(result.Warnings.Select(words.Of)));
        model.Value("not_checked", new ScriptArray(result.NotChecked.Select(words.Of)));
        model.Function("verdict", _ => tables.Banner());
        model.Function("groups", families => new ScriptArray(Groups(families)));
        model.Function("governing", arguments => new ScriptArray(Governing(GroupsIn(arguments))));
        model.Function("where", arguments => words.Labels.Where((Group)arguments[0], ": "));
        model.Function("steps", arguments => GroupsIn(arguments).SelectMany(steps.Of).ToList());
        model.Function("brief", arguments => GroupsIn(arguments).SelectMany(steps.Brief).ToList());
        model.Function("verdicts", arguments => steps.Working(GroupsIn(arguments)).OfType<ComparisonLine>().ToList<Block>());
        model.Function("tabled", arguments => steps.Working(GroupsIn(arguments)).ToList() is var all && all.Exists(block => block is Table) ? all.FindAll(block => block is not StepLine) : all);
        model.Function("data", arguments => steps.Data(GroupsIn(arguments)).ToList());
        model.Function("working", arguments => steps.Working(GroupsIn(arguments)).ToList());
        model.Function("load_data", _ => tables.LoadData().ToList());
        model.Function("compare", arguments => GroupsIn(arguments) is { Count: > 1 } groups ? steps.Compare(groups, arguments.OfType<string>()) : null);
        model.Function("table", arguments => (string)arguments[0] switch
        {
            "checks" => tables.Checks(),
            "parts" => ProjectTables.Summary(words, result.Parts),
            "loads" => tables.Loads(),
            "references" => tables.References(),
            var other => Table(other),
        });
        model.Function("parts", _ => result.Parts.OrderBy(IsBrief).SelectMany(part => new BeamTemplate(part, Type) { Owner = result, IsBrief = IsBrief(part) }.Render()).ToList());
        model.Function("rows", arguments => GroupsIn(arguments) is { Count: > 0 } groups ? steps.Compare(groups, arguments.OfType<string>()) : null);
        model.Function("figure", arguments => Drawings((string)arguments[0], arguments.ElementAtOrDefault(1) as Group).ToList() is { Count: > 0 } drawings
            ? new Figure(drawings, words[$"figures.{arguments[0]}"])
            : null);
        Describe(model);
        return model.Render(Name);
    }

    /// <summary>Of the types along one axis, the one that works hardest is printed in full, and so is any that does not pass.</summary>
    private bool IsBrief(BeamResult part) =>
        part.Status == Status.Pass && part != result.Parts.Where(other => other.Book.Part![0] == part.Book.Part![0]).MaxBy(other => Worksheet.Severity(other.Governing));

    /// <summary>The group to print in full, for each sign of moment: one that fails or governs the member, or else the main section that works hardest.</summary>
    private IEnumerable<Group> Governing(List<Group> groups) => groups.GroupBy(group => group.Family == "flexure" || group.Family == "hinge" ? group.Tension : null).OrderByDescending(sign => sign.Key)
        .Select(sign => sign.MaxBy(group => (
            group.Checks.Any(check => !check.Holds),
            group == result.Governing.Group,
            group.Topic != "reverse",
            Math.Round(group.Checks.Where(check => check.IsUtilisation).Select(check => check.Ratio).DefaultIfEmpty().Max(), 6),
            Math.Round(group.Checks.Sum(check => check.Ratio), 6),
            Math.Round(group.Steps.FirstOrDefault(step => step.Name is "Ve" or "Tu" or "Mpr")?.Value ?? 0)))!);

    /// <summary>In the order of the families asked for, and then from left to right.</summary>
    private IEnumerable<Group> Groups(object[] families) => families.SelectMany(family => result.Book.Groups
        .Where(group => group.Family == (string)family && group.Entries.Count > 0).OrderBy(group => (2 * group.Place.Number) + (group.Place.Kind == PlaceKind.Span ? 1 : 0)));
}
