using RcReport.Documents.Members.Columns.Facts;
using RcReport.Documents.Members.Columns.Figures;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Columns.Checks;
using Scriban.Runtime;
using ColumnFamilies = RcReport.Engine.Members.Columns.Model.ColumnFamilies;

namespace RcReport.Documents.Members.Columns;

/// <summary>What column.sbn and column_type.sbn place, for a column of its own or for a part of a frame.</summary>
internal sealed class ColumnTemplate(ColumnResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly ColumnResult result = result;
    private readonly bool teaches = printing.Teaches;

    protected override string Name => Role is { IsBrief: true } ? "column_type" : "column";

    protected override bool TrimsLessons => true;

    private CheckedColumn Checked => result.Checked!;

    private DiagramFacts Diagram => field ??= new(result);

    private ColumnLoadTables Loads => field ??= new(Words, result);

    private ColumnSentences Sentences => new(Words, result);

    private InteractionFigures Diagrams => new(Typesetter, result);

    protected override void Describe(TemplateModel model)
    {
        model.Value("is_checked", result.Checked is not null);
        if (result.Checked is null)
        {
            return;
        }

        model.Value("system", result.Column.System?.ToString());
        model.Value("is_by_case", result.Column.Cases.Count > 0);
        model.Value("has_spiral", result.Column.HasSpiral);
        model.Value("is_biaxial", Diagram.IsBiaxial);
        model.Value(
            "has_shear",
            result.Checks.Any(check => check is { Group.Family: ColumnFamilies.Shear, IsUtilisation: true, Ratio: > 0 })
        );
        model.Value("has_two_axes", Diagram.Axes.Count > 1);
        model.Value("bends_in_plane", Diagram.Axes.All(Diagram.BendsInPlane));
        model.Value("corners", Sentences.Corners());
        model.Value("geometry", Sentences.Geometry());
        model.Value("load_count", Checked.Loads.Count);
        model.Value("has_footing", result.Column.Footing is not null);
        model.Value("omitted_loads", Loads.Omission);
        model.Value("why_these_bars", Sentences.WhyTheseBars());
        model.Value("why_these_ties", Sentences.WhyTheseTies());
        model.Value("estimate", Sentences.Estimate());

        var working = new ColumnWorking(Words, result, Steps) { ShowsEveryCheck = teaches };
        model.Function("place", arguments => Words.Labels.Where((Group)arguments[0]).Capitalised());
        model.Function("values", arguments => working.Values(GroupFunctions.GroupsIn(arguments)));
        model.Function("needed", arguments => Steps.Needed(result, GroupFunctions.GroupsIn(arguments), Choice));
        model.Function("once", arguments => GroupFunctions.GroupsIn(arguments).SelectMany(working.Once).ToList());
        model.Function("illustrated", arguments =>
            working.Illustrated(
                (Group)arguments[0],
                arguments.OfType<Figure>().FirstOrDefault(),
                arguments.OfType<Text>().FirstOrDefault()
            )
        );
        model.Function("remarks", arguments =>
            Steps.Working(GroupFunctions.GroupsIn(arguments), entry => entry is Remark)
        );
        model.Function("most_slender", arguments => new ScriptArray(MostSlender(GroupFunctions.GroupsIn(arguments))));
        model.Function("worked_points", _ => new ScriptArray(WorkedPoints()));
        model.Function("letter", arguments => DiagramFacts.LetterOf(PointOf((Group)arguments[0]).Kind));
    }

    protected override Table? Table(string name) =>
        name switch
        {
            _ when result.Checked is null => null,
            "schedule" => new ColumnSchedules(Typesetter, result).Drawing(),
            "bending" => new ColumnBarList(Typesetter, result).WithShapes(),
            "forces" => Loads.AtEnds(),
            "ratios" => Loads.Ratios(),
            "control_points" => new ColumnTables(Words, result, Steps).ControlPoints(Diagram.Axes),
            "shears" => ColumnTables.Shears(Words, Steps, Choice.Of([ColumnFamilies.Shear])),
            _ => null,
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name switch
        {
            "given_section" => [GivenSection()],
            _ when result.Checked is null => [],
            "interaction" => Diagrams.Curves(),
            "column_state" or "column_contour" => GoverningState(),
            "control_point" => [ControlState(PointOf(group!))],
            _ => [],
        };

    protected override LessonGivens Givens() => Sentences.Givens();

    private ControlPoint PointOf(Group group) =>
        Checked.ControlPoints.FirstOrDefault(point => point.Group == group)
        ?? throw new ArgumentException("The group is not that of a control point.");

    private List<Group> MostSlender(List<Group> groups) =>
        Choice.IsNarrowed ? groups : ColumnWorking.MostSlender(groups);

    /// <summary>A sheet works the balanced point about the main axis, and a lesson every point about it, or those that are asked for.</summary>
    private IEnumerable<Group> WorkedPoints()
    {
        if (Choice.IsNarrowed)
        {
            return Choice.Of([ColumnFamilies.ControlPoint]);
        }

        var points = Checked.ControlPoints.Where(point => point.Axis == Diagram.MainAxis);
        return points.Where(point => teaches || point.Kind == ControlPointKind.Balanced).Select(point => point.Group);
    }

    /// <summary>The bars and the ties are each shown only where they are given.</summary>
    private Illustration GivenSection()
    {
        var sections = ColumnSections.Fitted(Typesetter, result.Column);
        if (result is not { IsDesigned: false, Checked: { } column })
        {
            return sections.Outline();
        }

        return ColumnSentences.LeavesTiesOpen(result)
            ? sections.Outline(column.Cage.Bars)
            : sections.Cage(column.Cage.End);
    }

    private List<Illustration> GoverningState()
    {
        List<Illustration> figures = [];
        if (Diagram.HasNeutralAxis)
        {
            var state = Checked.Governing.Strength.State;
            figures.Add(
                new StateFigure(Typesetter, result.Column.Shape, Checked.Strength.Section, state)
                {
                    NumbersBars = true,
                }.Draw()
            );
        }

        if (Diagram.IsBiaxial && Diagrams.Contour() is { } contour)
        {
            figures.Add(contour);
        }

        return figures;
    }

    private Illustration ControlState(ControlPoint point)
    {
        const double Size = 66;
        return new StateFigure(Typesetter, result.Column.Shape, Checked.Strength.Section, Diagram.StateOf(point))
        {
            Size = Size,
        }.Draw();
    }
}
