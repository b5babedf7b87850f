using RcReport.Documents.Figures;
using RcReport.Documents.Layout;
using RcReport.Documents.Sheets;
using Scriban.Runtime;

namespace RcReport.Documents.Templates;

/// <summary>Gives beam.sbn what it places: groups of steps, tables and figures.</summary>
internal sealed class BeamTemplate(BeamResult result, Typesetter type)
{
    private readonly Wording words = type.Words;
    private readonly StepBlocks steps = new(type.Words, result.Beam.Code.Name);

    public List<Block> Render()
    {
        var tables = new MemberTables(words, result, steps);
        var model = new TemplateModel(words);
        model.Value("title", result.Beam.Name is { } name ? $"{result.Beam.Id} – {name}" : result.Beam.Id);
        model.Value("has_spans", result.Line is not null);
        model.Value("is_determinate", result.Beam.Line is { Spans.Count: 1, IsDeterminate: true });
        model.Value("uses_coefficients", result.Beam.Line is { UsesCoefficients: true });
        model.Value("redistribution", result.Beam.Line is { Redistribution: > 0 } line ? 100 * line.Redistribution : null);
        model.Value("system", result.Beam.Seismic?.System.ToString());
        model.Value("combinations", tables.Combinations());
        model.Value("supports", tables.Supports());
        model.Value("is_waived", result.Book.Groups.Exists(group => group.Family == "flexure" && group.Steps.Any(step => step.Name == "As_waived")));
        model.Value("warnings", new ScriptArray(result.Book.Warnings.Select(words.Of)));
        model.Value("not_checked", new ScriptArray(result.Book.NotChecked.Select(words.Of)));
        model.Function("page", arguments => new NewPage(words.Of(arguments[0])));
        model.Function("verdict", _ => tables.Banner());
        model.Function("groups", families => new ScriptArray(Groups(families)));
        model.Function("governing", arguments => new ScriptArray(Governing(GroupsIn(arguments))));
        model.Function("where", arguments => words.Labels.Where((Group)arguments[0], ": "));
        model.Function("steps", arguments => GroupsIn(arguments).SelectMany(steps.Of).ToList());
        model.Function("brief", arguments => GroupsIn(arguments).SelectMany(steps.Brief).ToList());
        model.Function("verdicts", arguments => steps.Working(GroupsIn(arguments)).OfType<ComparisonLine>().ToList<Block>());
        model.Function("data", arguments => steps.Data(GroupsIn(arguments)).ToList());
        model.Function("working", arguments => steps.Working(GroupsIn(arguments)).ToList());
        model.Function("load_data", _ => tables.LoadData().ToList());
        model.Function("reaction_working", _ => tables.ReactionWorking().ToList());
        model.Function("compare", arguments => GroupsIn(arguments) is { Count: > 1 } groups ? steps.Compare(groups, arguments.OfType<string>()) : null);
        model.Function("table", arguments => Table((string)arguments[0], tables));
        model.Function("figure", arguments => Drawings((string)arguments[0], arguments.ElementAtOrDefault(1) as Group).ToList() is { Count: > 0 } drawings
            ? new Figure(drawings, words[$"figures.{arguments[0]}"])
            : null);
        return model.Render("beam");
    }

    private static List<Group> GroupsIn(object[] arguments) => [.. arguments.SelectMany(argument => argument is ScriptArray list ? list : [argument]).OfType<Group>()];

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

    private Table? Table(string name, MemberTables tables) => name switch
    {
        "checks" => tables.Checks(),
        "loads" => tables.Loads(),
        "reactions" => tables.Reactions(),
        "forces" => tables.Forces(),
        "references" => tables.References(),
        "schedule" => new BarTables(type, result).Schedule(),
        "bending" => new BarTables(type, result).Bending(),
        _ => throw new ArgumentException($"There is no table '{name}'."),
    };

    private IEnumerable<Drawing> Drawings(string name, Group? group)
    {
        Elevation View() => new(type, result);
        var (sections, section) = (new SectionFigures(type), result.Prepared.Section);
        return name switch
        {
            "outline" => section.Shape is WebShape { IsRectangle: true, Voids: [] } ? [] : [sections.Outline(section)],
            "loads" => [new LoadFigure(View()).Draw()],
            "envelopes" => [new ForceFigures(View()).Moments(), new ForceFigures(View()).Shears(), .. result.Line!.HasTorque ? [new ForceFigures(View()).Torques()] : Array.Empty<Drawing>()],
            "deflection" => result.Deflections.Count == 0 ? [] : [new ForceFigures(View()).Deflections()],
            "bars" => result.Schedule is { } schedule ? [BarFigures.Along(View(), schedule)] : [],
            "strains" => group!.Strains is { } strains ? [sections.Strains(strains, result.Layouts[group.Zone])] : [],
            "tube" => group!.Checks.Any() && sections.Tube(result.Layouts[group.Zone]) is { } tube ? [tube] : [],
            "sway" => SwayFigure.Draw(type, group!),
            _ => throw new ArgumentException($"There is no figure '{name}'."),
        };
    }
}
