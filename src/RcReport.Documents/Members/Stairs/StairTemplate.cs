using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Stairs;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Documents.Members.Stairs;

/// <summary>What stair.sbn places.</summary>
internal sealed class StairTemplate(StairResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly StairResult result = result;
    private readonly Stair stair = result.Stair;

    protected override string Name => "stair";

    protected override Text Scope => Words[result.IsDesigned ? "stairs.designed" : "stairs.checked", Edition];

    private Text Supports => Words["stairs.supports", NameOf(stair.Foot), NameOf(stair.Head)];

    protected override void Describe(TemplateModel model)
    {
        model.Value("is_checked", result.Checked is not null);
        model.Value("held", Supports);
        model.Value("is_sized", stair.Thickness is null);
        model.Value("has_fixed_end", stair.HasFixedEnd);
        model.Value("hangs_from_head", stair.Head is { IsFixed: true, Landing: null });
        model.Function("needed", arguments => Needed(GroupFunctions.GroupsIn(arguments)));
    }

    protected override Table? Table(string name) =>
        (name, result.Cage) switch
        {
            ("schedule", { } cage) => Drawing(cage),
            ("bending", { } cage) => new StairSchedules(Typesetter, cage).WithShapes(),
            _ => null,
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group)
    {
        if (result is not { Cage: { } cage, Checked: { } built })
        {
            return [];
        }

        return name switch
        {
            "given_section" when stair.Thickness is not null =>
            [
                StairFigure.Draw(Typesetter, stair, cage.Thickness, cage: null),
            ],
            "stair_moments" => [StairMomentFigure.Draw(Typesetter, built.Prepared)],
            "stair_kinks" => cage.Crossings.Reverse().Select(crossing => KinkFigure.Draw(Typesetter, cage, crossing)),
            _ => [],
        };
    }

    protected override LessonGivens Givens()
    {
        List<Text> notes = [Supports];
        string[] layers = ["bottom", "top", "distribution"];
        foreach (var (name, bars) in layers.Zip(stair.Bars.All))
        {
            if (bars.Size is { } size)
            {
                var spacing = bars.Spacing is { } apart ? "-" + Words.Of(apart) : Text.Empty;
                notes.Add(Words[$"stairs.{name}"].Capitalised() + ": " + Words.Of(size) + spacing);
            }
        }

        string[] families = ["concrete", "steel", StairFamilies.Shape, "service"];
        return new([.. families.SelectMany(result.Book.Family)], notes, []);
    }

    /// <summary>What heads its sheet: the long section, with its bars.</summary>
    private Table Drawing(StairCage cage)
    {
        var section = new Cell(Text.Empty) { Drawing = StairFigure.Draw(Typesetter, stair, cage.Thickness, cage) };
        return new(
            [new(Words["stairs.drawing"], Align.Centre)],
            [
                [section],
            ]
        )
        {
            IsBoxed = true,
        };
    }

    private Text NameOf(StairEnd end) => Words[end.IsFixed ? "stairs.fixed" : "stairs.pinned"];

    /// <summary>The working of some groups, less the values that no other step or check uses.</summary>
    private List<Block> Needed(List<Group> groups)
    {
        var others = result.Steps.Where(step => !groups.Contains(step.Group));
        var used = GroupChoice.WithAllBehind(others.Concat(result.Checks.SelectMany(StepBlocks.StepsIn)));
        return Steps.Working(groups, entry => entry is not Step step || used.Contains(step));
    }
}
