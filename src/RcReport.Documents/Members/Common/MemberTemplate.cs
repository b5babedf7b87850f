using RcReport.Documents.Layout;
using RcReport.Documents.Templating;
using RcReport.Engine.Concrete;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Common;
using Scriban.Runtime;

namespace RcReport.Documents.Members.Common;

/// <summary>How a member wants one of its parts printed.</summary>
/// <param name="Subtitle">What follows the part's name in its heading.</param>
/// <param name="IsBrief">Another part shows the same working, so this one needs tables alone.</param>
internal sealed record PartRole(Text Subtitle, bool IsBrief)
{
    /// <summary>Its values stand in its owner's tables, so it has no sheet of its own.</summary>
    public bool IsTabled { get; init; }

    /// <summary>The one calculation that it is to show, within its owner's sheet; null for a sheet of its own.</summary>
    public string? Topic { get; init; }
}

/// <summary>Gives a member's template what it places: groups of steps, tables and figures. Each kind adds its own.</summary>
internal abstract class MemberTemplate(MemberResult result, Printing printing)
{
    protected Typesetter Typesetter => printing.Typesetter;

    protected Phrasebook Words => printing.Words;

    /// <summary>The name of the member's edition.</summary>
    protected string Edition => result.Identity.Code.Name;

    /// <summary>The standard whose clauses the working cites by number alone.</summary>
    protected virtual string MainStandard => Edition;

    protected StepBlocks Steps => field ??= new(printing.Words, MainStandard, printing.Teaches);

    protected GroupChoice Choice => field ??= GroupChoice.For(result, printing.Teaches, TrimsLessons, TensionFaceOf);

    /// <summary>Null for a member that is no part of another.</summary>
    protected PartRole? Role { get; private set; }

    /// <summary>The template of the full sheet, without ".sbn". Templates see it as `kind`.</summary>
    protected abstract string Name { get; }

    /// <summary>What follows the member's id in its heading.</summary>
    protected virtual Text Subtitle => result.Identity.Name ?? "";

    /// <summary>The first line beside the verdict: what was done, and to which edition.</summary>
    protected virtual Text Scope => Words[result.IsDesigned ? "sheet.designed" : "sheet.checked", Edition];

    /// <summary>Whether the governing check is named beside the verdict.</summary>
    protected virtual bool NamesGoverningCheck => true;

    /// <summary>Whether a lesson leaves out the working that its answers do not need.</summary>
    protected virtual bool TrimsLessons => false;

    /// <summary>A member's sheet, whatever its kind.</summary>
    public static List<Block> Render(MemberResult member, Printing printing) =>
        printing.Presenters.Of(member).TemplateOf(member, printing).Render();

    /// <summary>Adds the kind's own values and functions.</summary>
    protected abstract void Describe(TemplateModel model);

    /// <summary>Null where the member has no such table, or nothing to put in it.</summary>
    protected abstract Table? Table(string name);

    /// <summary>The drawings of a figure, which may be about one group; none where the member has no such figure.</summary>
    protected abstract IEnumerable<Illustration> Drawings(string name, Group? group);

    /// <summary>What a lesson or a question sheet states as given.</summary>
    protected abstract LessonGivens Givens();

    /// <summary>The face in tension, where a group is about one sign of moment. Each sign is then printed for itself.</summary>
    protected virtual Face? TensionFaceOf(Group group) => null;

    /// <summary>Where a load acts, for the table of loads.</summary>
    protected virtual Text PlaceOf(LoadRow load) => Words.Of(load.Where);

    protected virtual PartRole RoleOf(MemberResult part) => new(Text.Empty, IsBrief: false);

    /// <summary>The sheets of some parts. Those that are printed in full come first.</summary>
    protected List<Block> RenderParts(IEnumerable<MemberResult> parts)
    {
        List<Block> blocks = [];
        var printed = parts.Where(part => Choice.Wants(part) && !RoleOf(part).IsTabled);
        foreach (var part in printed.OrderBy(part => RoleOf(part).IsBrief))
        {
            blocks.AddRange(RenderPart(part, RoleOf(part)));
        }

        return blocks;
    }

    /// <summary>What one part prints in a role.</summary>
    protected List<Block> RenderPart(MemberResult part, PartRole role)
    {
        var template = printing.Presenters.Of(part).TemplateOf(part, printing);
        template.Role = role;
        return template.Render();
    }

    /// <summary>The named steps of one family in each of some parts, a row for each group; null where there is none.</summary>
    protected Table? RowsAcross(IEnumerable<MemberResult> parts, string family, IEnumerable<string> names)
    {
        var groups = parts.SelectMany(part => part.Book.Family(family)).ToList();
        return groups.Count == 0 ? null : Steps.Compare(groups, names, withPart: true);
    }

    /// <summary>Of each rule, the checks that decide it among some parts.</summary>
    protected Table? ChecksAcross(IEnumerable<MemberResult> parts) =>
        Checks().Of(parts.SelectMany(part => part.Checks));

    private List<Block> Render()
    {
        var model = new TemplateModel(Words);
        DescribeMember(model);
        DescribeBlocks(model);
        new GroupFunctions(Typesetter, Steps, Choice).AddTo(model);
        Describe(model);

        var template = printing.Style switch
        {
            SheetStyle.Summary => "summary",
            SheetStyle.Question => "question",
            _ => Name,
        };
        return model.Render(template);
    }

    private void DescribeMember(TemplateModel model)
    {
        model.Value("title", Text.Join(" – ", [result.Title, Role?.Subtitle ?? Subtitle]));
        model.Value("kind", Name);
        model.Value("is_part", result.Book.Part is not null);
        model.Value("teaches", printing.Teaches);
        model.Value("is_focused", Choice.IsNarrowed);
        model.Value("passes", result.Status == Status.Pass);
        model.Value("question", result.Identity.Question);
        model.Value("has_ask", result.Answers.Count > 0);
        model.Value("code", MainStandard);
        model.Value("combinations", Loads().Combinations());
        model.Value("warnings", new ScriptArray(result.Warnings.Select(Words.Of)));
        model.Value("not_checked", new ScriptArray(result.NotChecked.Select(Words.Of)));
        model.Value("own_omissions", new ScriptArray(result.OwnOmissions.Select(Words.Of)));
        model.Value("has_register", printing.HasRegister);
        model.Value("check_count", result.Checks.Count());
    }

    private void DescribeBlocks(TemplateModel model)
    {
        model.Function("verdict", _ => Checks().Banner(Scope, NamesGoverningCheck));
        model.Function("why", arguments => printing.Teaches ? new Aside(model.Say(arguments)) : null);
        model.Function("givens", _ => Lesson().Givens(Givens()));
        model.Function("asked", _ => Lesson().Asked());
        model.Function("load_data", _ => Loads().Data());
        model.Function("review", _ => new ReviewBlocks(Words, result).Of(new StepBlocks(Words, Edition)));
        model.Function("table", TableNamed);
        model.Function("figure", FigureNamed);
        model.Function("parts", _ => RenderParts(result.Parts));
    }

    private CheckTables Checks() => new(Words, result, TensionFaceOf);

    private LoadTables Loads() => new(Words, result, Steps, PlaceOf);

    private LessonBlocks Lesson() => new(Words, result, Steps, printing.Presenters);

    private Table? TableNamed(object[] arguments)
    {
        var name = (string)arguments[0];
        return name switch
        {
            "checks" => Checks().All(),
            "main_checks" => Checks().Main(),
            "failures" => Checks().Failures(),
            "parts" => SummaryOfParts(),
            "loads" => Loads().Worked(),
            "given_loads" => Loads().AsGiven(),
            "answers" => Lesson().Answers(),
            "symbols" => Lesson().Symbols(),
            _ when printing.Presenters.HasTable(name) => Table(name),
            _ => throw TemplateModel.Unknown("table", arguments),
        };
    }

    private Figure? FigureNamed(object[] arguments)
    {
        var captionKey = $"figures.{arguments[0]}";
        if (Words.Find(captionKey) is null)
        {
            throw TemplateModel.Unknown("figure", arguments);
        }

        var drawings = Drawings((string)arguments[0], arguments.ElementAtOrDefault(1) as Group).ToList();
        return drawings.Count > 0 ? new Figure(drawings, Words[captionKey]) : null;
    }

    private Table? SummaryOfParts()
    {
        var summary = new SummaryTable(Words, printing.Presenters);
        return result.Parts.Count == 0
            ? null
            : summary.Of(result.Parts.SelectMany(summary.RowsOf), summary.LayoutsOf(result));
    }
}
