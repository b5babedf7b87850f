using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Floors;
using RcReport.Documents.Members.Frames;
using RcReport.Documents.Members.Laboratory;
using RcReport.Documents.Reports;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Members.Frames;
using Scriban.Runtime;

namespace RcReport.Documents.Members.Common;

/// <summary>Gives a member's template what it places: groups of steps, tables and figures.</summary>
internal abstract class MemberTemplate(MemberResult result, Printing printing)
{
    private readonly GroupChoice choice = new(result, isLesson: printing.Style == SheetStyle.Teaching);

    protected Typesetter Type => printing.Type;

    protected Phrasebook Words => Type.Words;

    protected StepBlocks Steps { get; } =
        new(printing.Type.Words, result.Identity.Code.Name, printing.Style == SheetStyle.Teaching);

    protected abstract string Name { get; }

    protected virtual Text Subtitle => result.Identity.Name ?? "";

    public static List<Block> Render(MemberResult member, Printing printing) =>
        (
            member switch
            {
                FloorResult floor => new FloorTemplate(floor, printing),
                FrameResult frame => new FrameTemplate(frame, printing),
                BeamResult beam => new BeamTemplate(beam, printing),
                _ => (MemberTemplate)new LaboratoryTemplate(member, printing),
            }
        ).Render();

    protected virtual void Describe(TemplateModel model) { }

    /// <summary>Null where the member has no such table, or nothing to put in it.</summary>
    protected virtual Table? Table(string name) => null;

    protected abstract IEnumerable<Illustration> Drawings(string name, Group? group);

    private static List<Group> GroupsIn(object[] arguments) =>
        [.. arguments.SelectMany(argument => argument is ScriptArray list ? list : [argument]).OfType<Group>()];

    private List<Block> Render()
    {
        var (tables, lesson, model) = (
            new MemberTables(Words, result, Steps),
            new LessonBlocks(Words, result, Steps),
            new TemplateModel(Words)
        );
        var teaches = printing.Style == SheetStyle.Teaching;
        model.Value("title", Text.Join(" – ", [result.Title, Subtitle]));
        model.Value("kind", Name);
        model.Value("is_part", result.Book.Part is not null);
        model.Value("teaches", teaches);
        model.Value("is_focused", choice.IsNarrowed);
        model.Value("passes", result.Status == Status.Pass);
        model.Value("question", result.Identity.Question);
        model.Value("has_ask", result.Answers.Count > 0);
        model.Value("code", result.Identity.Code.Name);
        model.Value("combinations", tables.Combinations());
        model.Value("warnings", new ScriptArray(result.Warnings.Select(Words.Of)));
        model.Value("not_checked", new ScriptArray(result.NotChecked.Select(Words.Of)));
        model.Value("check_count", result.Checks.Count());
        model.Function("verdict", _ => tables.Banner());
        model.Function("why", arguments => teaches ? new Aside(model.Say(arguments)) : null);
        model.Function("givens", _ => lesson.Givens().ToList());
        model.Function("asked", _ => lesson.Asked());
        model.Function("load_data", _ => tables.LoadData().ToList());
        model.Function("review", _ =>
            new ReviewBlocks(Words, result).Of(new(Words, result.Identity.Code.Name)).ToList()
        );
        model.Function("table", arguments => (string)arguments[0] switch
            {
                "checks" => tables.Checks(),
                "main_checks" => tables.Checks(check => check.IsUtilisation),
                "failures" => tables.Checks(_ => false),
                "parts" => result.Parts.Count == 0
                    ? null
                    : ProjectTables.Summary(
                        Words,
                        result.Parts.SelectMany(part => MemberDigest.SummaryRows(Words, part))
                    ),
                "loads" => tables.Loads(),
                "given_loads" => tables.Loads(asGiven: true),
                "answers" => lesson.Answers(),
                "symbols" => lesson.Symbols(),
                "schedule" or "bending" or "reactions" or "forces" or "origins" or "ribs" or "types" => Table(
                    (string)arguments[0]
                ),
                _ => throw TemplateModel.Unknown("table", arguments),
            });
        model.Function("parts", _ =>
            result
                .Parts.OfType<BeamResult>()
                .Where(choice.Wants)
                .OrderBy(IsBrief)
                .SelectMany(part =>
                    new BeamTemplate(part, printing) { Owner = result, IsBrief = IsBrief(part) }.Render()
                )
                .ToList()
        );
        model.Function("figure", arguments => Words.Find($"figures.{arguments[0]}") is null
                ? throw TemplateModel.Unknown("figure", arguments)
            : Drawings((string)arguments[0], arguments.ElementAtOrDefault(1) as Group).ToList()
                is { Count: > 0 } drawings
                ? new Figure(drawings, Words[$"figures.{arguments[0]}"])
            : null);
        DescribeGroups(model);
        Describe(model);
        return model.Render(
            printing.Style switch
            {
                SheetStyle.Summary => "summary",
                SheetStyle.Question => "question",
                _ => Name,
            }
        );
    }

    private void DescribeGroups(TemplateModel model)
    {
        model.Function("groups", families => new ScriptArray(choice.Of(families.Cast<string>())));
        model.Function("governing", arguments => new ScriptArray(choice.Governing(GroupsIn(arguments))));
        model.Function("where", arguments => Words.Labels.Where((Group)arguments[0], ": "));
        model.Function("holds", arguments =>
            ((Group)arguments[0])
                .Entries.OfType<Comparison>()
                .FirstOrDefault(comparison => comparison.Name == (string)arguments[1])
                ?.Holds
        );
        model.Function("steps", arguments =>
            GroupsIn(arguments).SelectMany(group => Steps.Of(group, choice.Shows)).ToList()
        );
        model.Function("has", arguments => ((Group)arguments[0]).Steps.Any(step => step.Name == (string)arguments[1]));
        model.Function("brief", arguments => GroupsIn(arguments).SelectMany(Steps.Brief).ToList());
        model.Function("verdicts", arguments =>
            Steps.Working(GroupsIn(arguments)).OfType<ComparisonLine>().ToList<Block>()
        );
        model.Function("tabled", arguments =>
            Steps.Working(GroupsIn(arguments)).ToList() is var all && all.Exists(block => block is Table)
                ? all.FindAll(block => block is not (StepLine or Aside))
                : all
        );
        model.Function("results", arguments =>
            GroupsIn(arguments)
                .SelectMany(group => group.Entries)
                .OfType<Step>()
                .Where(step => step.Kind is StepKind.Formula or StepKind.Solved)
                .SelectMany(Steps.Of)
                .ToList()
        );
        model.Function("data", arguments => Steps.Data(GroupsIn(arguments)).ToList());
        model.Function("working", arguments => Steps.Working(GroupsIn(arguments), choice.Shows).ToList());
        model.Function("preliminaries", _ => choice.Preliminaries.SelectMany(Steps.Of).ToList());
        model.Function("compare", arguments =>
            GroupsIn(arguments) is { Count: > 1 } groups ? Steps.Compare(groups, arguments.OfType<string>()) : null
        );
        model.Function("rows", arguments =>
            GroupsIn(arguments) is { Count: > 0 } groups ? Steps.Compare(groups, arguments.OfType<string>()) : null
        );
        model.Function("charts", arguments =>
            GroupsIn(arguments)
                .SelectMany(group => group.Charts)
                .Select(Block (chart) => new Figure([LineChart.Draw(Type, chart)], Words[$"charts.{chart.Name}"]))
                .ToList()
        );
    }

    /// <summary>Of the types along one axis, the one that works hardest is printed in full, and so is any that does not pass.</summary>
    private bool IsBrief(BeamResult part) =>
        !choice.IsNarrowed
        && part.Status == Status.Pass
        && part
            != result
                .Parts.Where(other => other.Book.Part![0] == part.Book.Part![0])
                .MaxBy(other => Worksheet.Severity(other.Governing!));
}
