using RcReport.Documents.Members.Columns.Facts;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Numerics;
using AxisPlace = RcReport.Engine.Members.Columns.Model.AxisPlace;

namespace RcReport.Documents.Members.Columns;

/// <summary>The tables that stand for a column's repeated work: its control points, and its shear by direction and zone.</summary>
internal sealed class ColumnTables(Phrasebook words, ColumnResult result, StepBlocks steps)
{
    /// <summary>The steps of a control point, from the neutral axis to the concrete's force and its arm.</summary>
    private static readonly string[] OfConcrete = ["eps_t", "c", "Cc", "zc"];

    private readonly CheckedColumn column = result.Checked!;

    /// <summary>Every point of the diagram about some axes, with the sums from which its strengths follow.</summary>
    public Table ControlPoints(IReadOnlyList<Axis> axes)
    {
        var points = column.ControlPoints.Where(point => axes.Contains(point.Axis)).ToList();
        var areAlike =
            axes.Count > 1 && points.GroupBy(point => point.Kind).All(pair => AreAlike(pair.First(), pair.Last()));
        points.RemoveAll(point => areAlike && point.Axis != axes[0]);
        var first = points[0];
        Column[] columns =
        [
            words.Column("point"),
            .. OfConcrete.Select(name => ColumnOf(name, StepOf(first, name).Unit)),
            ColumnOf("SigmaFs", Unit.KN),
            ColumnOf("SigmaMs", Unit.KNm),
            .. StrengthsOf(first).Select(step => ColumnOf(step.Name, step.Unit)),
        ];

        var axial = column.Axial;
        var inCompression = axial.Po.Group.Steps.First(step => step.Name == "phi");
        var inTension = axial.Po.Group.Steps.First(step => step.Name == "phi_t");
        return new(
            columns,
            [
                EndRow(DiagramFacts.Compression, "point_compression", axial.Po.Value, inCompression, axial.Cap.Value),
                .. points.Select(point => RowOf(point, namesAxis: axes.Count > 1 && !areAlike)),
                EndRow(DiagramFacts.Tension, "point_tension", -axial.Pnt.Value, inTension, -axial.DesignTension.Value),
            ]
        );
    }

    /// <summary>The groups of shear side by side, each with the shear that it is checked for; null where there are none.</summary>
    public static Table? Shears(Phrasebook words, StepBlocks steps, IReadOnlyList<Group> groups, bool withPart = false)
    {
        if (groups.Count == 0)
        {
            return null;
        }

        var unit = words.Numbers.Shown(Unit.KN);
        Cell DemandOf(Group group) =>
            group.Checks.FirstOrDefault(check => check.Name == "strength") is { } check
                ? new Cell(words.Numbers.In(check.Value.Value, unit))
                : "–";

        var table = steps.Compare(groups, ["d", "Av_s", "Vc", "Vs", "phi", "phiVn", "s_max"], withPart);
        var rows = table.Rows.Zip(groups, IReadOnlyList<Cell> (row, group) =>
            [row[0], DemandOf(group), .. row.Skip(1)]
        );
        var demand = new Column(StepBlocks.Heading("Vu", unit), Align.Right);
        return new([table.Columns[0], demand, .. table.Columns.Skip(1)], [.. rows]);
    }

    /// <summary>A square section has the same points about both axes, to a newton and a newton-metre.</summary>
    private static bool AreAlike(ControlPoint one, ControlPoint other) =>
        Math.Abs(one.Pn.Value - other.Pn.Value) < 1 && Math.Abs(one.Mn.Value - other.Mn.Value) < 1000;

    private static Step StepOf(ControlPoint point, string name) => point.Group.Steps.First(step => step.Name == name);

    private static Step[] StrengthsOf(ControlPoint point) => [point.Pn, point.Mn, point.Phi, point.PhiPn, point.PhiMn];

    private Column ColumnOf(string symbol, Unit unit) =>
        new(StepBlocks.Heading(symbol, words.Numbers.Shown(unit)), Align.Right);

    private Cell CellOf(double value, Unit unit) => words.Numbers.In(value, words.Numbers.Shown(unit));

    private Text NameOf(string letter, string key) =>
        ((Text)letter).With(Emphasis.Bold) + " " + words[$"captions.{key}"];

    /// <summary>Pure compression or pure tension, which has no neutral axis.</summary>
    private Cell[] EndRow(string letter, string key, double nominal, Step phi, double design) =>
        [
            NameOf(letter, key),
            "",
            "",
            "",
            "",
            "",
            "",
            CellOf(nominal, Unit.KN),
            "",
            steps.Displayed(phi),
            CellOf(design, Unit.KN),
            "",
        ];

    private Cell[] RowOf(ControlPoint point, bool namesAxis)
    {
        // What is left of a sum that is zero lies below one newton.
        double Sum(string name) =>
            Math.Round(point.Group.Steps.Where(step => step.Name == name).Sum(step => step.Value)) + 0.0;

        var letter = DiagramFacts.LetterOf(point.Kind);
        return
        [
            NameOf(namesAxis ? $"{letter}, {AxisPlace.NameOf(point.Axis)}:" : letter, $"short_{point.Kind}"),
            .. OfConcrete.Select(name => steps.Displayed(StepOf(point, name))),
            CellOf(Sum("Fs"), Unit.KN),
            CellOf(Sum("Ms"), Unit.KNm),
            .. StrengthsOf(point).Select(steps.Displayed),
        ];
    }
}
