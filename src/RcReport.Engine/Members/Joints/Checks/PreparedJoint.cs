using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Joints;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Joints.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Joints.Checks;

/// <summary>The concrete of a joint, seen along one direction of beams.</summary>
/// <param name="Depth">hc, along the beams.</param>
/// <param name="Width">bc, across them.</param>
internal sealed record JointSize(Step Depth, Step Width);

/// <summary>A column at a joint, with its bars in their places.</summary>
internal sealed record PlacedColumn(JointColumn Given, PreparedColumn Prepared, HoopPlan Plan)
{
    public static PlacedColumn Of(Worksheet book, Joint joint, JointColumn given, BarSize tie)
    {
        var column = joint.ColumnOf(given, new TieRequest(tie));
        var prepared = new PreparedColumn(book, column);
        var inside = prepared.Materials.Cover.Value + (given.TieDiameter ?? tie.Diameter);
        return new(given, prepared, HoopPlan.Round(column, BarPlacer.Place(column, given.Bars, inside)));
    }

    /// <summary>Records its bars.</summary>
    public MainBars RecordBars(Sheet sheet)
    {
        var bars = Plan.Bars;
        var count = sheet.Given("n", bars.Count, Unit.None);
        var thickest = sheet.Given("db", bars.Max(bar => bar.Size.Diameter), Unit.Mm);
        var fy = Prepared.Materials.YieldOf(bars[0].Size);
        if (bars.All(bar => bar.Size == bars[0].Size))
        {
            return new(
                count,
                thickest,
                thickest,
                sheet.Step("Ast", count * Pi * Sq(thickest) / 4, Source.Geometry),
                fy
            );
        }

        var thinnest = sheet.Given("db_min", bars.Min(bar => bar.Size.Diameter), Unit.Mm);
        var area = sheet.Solved("Ast", bars.Sum(bar => bar.Size.Area), Unit.Mm2, Source.Geometry, [count, thickest]);
        return new(count, thickest, thinnest, area, fy);
    }
}

/// <summary>A joint's materials, its column below and its beams as steps, for one size of tie.</summary>
internal sealed class PreparedJoint
{
    private PreparedJoint(Joint joint, PlacedColumn below, Sheet columns)
    {
        Joint = joint;
        Below = below;
        Columns = columns;
    }

    public Joint Joint { get; }

    public Edition Code => Joint.Code;

    public JointRules Rules => Code.Joints!;

    public PlacedColumn Below { get; }

    /// <summary>Where the columns are described.</summary>
    public Sheet Columns { get; }

    public MaterialSteps Materials => Below.Prepared.Materials;

    /// <summary>Those of the column below, which run through the joint.</summary>
    public MainBars Bars { get; private set; } = null!;

    /// <summary>By direction; none where it has no beam.</summary>
    public ByAxis<List<BeamSteps>> Beams { get; private set; }

    public IEnumerable<BeamSteps> AllBeams => Beams.X.Concat(Beams.Y);

    /// <summary>By direction of the beams; null in a polygon that is neither round nor made of limbs.</summary>
    public ByAxis<JointSize?> Sizes { get; private set; }

    /// <summary>f'c in the joint, which is cast with the floor: the lower of the floor's and the column's.</summary>
    public Step Fc => AllBeams.Select(beam => beam.Fc).Prepend(Materials.Fc).MinBy(fc => fc.Value)!;

    /// <summary>λ of a joint is that of anchorage: 0.75 in any lightweight concrete.</summary>
    public Expr Lambda => Code.Anchorage.LightweightFactor(Materials.Lambda);

    public bool IsConfinedAllRound => ByAxis.Axes.All(direction => ConfinedFaces(direction) == 2);

    /// <summary>Takes the steps in <paramref name="book"/>. The edition must have rules for joints.</summary>
    public static PreparedJoint Record(Worksheet book, Joint joint, BarSize tie)
    {
        var below = PlacedColumn.Of(book, joint, joint.Below, tie);
        var prepared = new PreparedJoint(joint, below, book.Open("columns", JointFamilies.Columns));
        prepared.Bars = below.RecordBars(prepared.Columns.For("", new("captions.column_below")));
        prepared.Sizes = prepared.RecordSizes();
        prepared.Beams = ByAxis.Of(direction =>
            joint.Directions.Contains(direction) ? BeamSteps.Record(book, joint, direction, prepared.Materials) : []
        );
        return prepared;
    }

    /// <summary>How many of the beams along a direction confine the face that they enter. None confines a limb, nor does a stub.</summary>
    public int ConfinedFaces(Axis direction)
    {
        var shape = Joint.Below.Shape;
        if (Sizes[direction] is not { } size || shape.Kind == ShapeKind.Limbs)
        {
            return 0;
        }

        var needed = Rules.ConfiningWidth(size.Width).Value;
        return Joint
            .Beams[direction]
            .All.Count(beam => !beam.IsStub && beam.CoverOf(size.Width.Value) >= needed - 1e-6);
    }

    private ByAxis<JointSize?> RecordSizes()
    {
        var shape = Joint.Below.Shape;
        var section = Below.Prepared.Section;
        if (shape.Kind == ShapeKind.Rectangle)
        {
            return ByAxis.Of<JointSize?>(direction => new(section.Size[direction], section.Size[direction.Crossing()]));
        }

        if (shape.IsRound)
        {
            var side = Columns.Step("b_eq", Rules.SideOfEqualSquare(section.Area), Source.Geometry);
            return ByAxis.Both<JointSize?>(new(side, side));
        }

        if (shape.Kind != ShapeKind.Limbs)
        {
            return default;
        }

        Columns.Remark("remarks.joint_limbs");
        return ByAxis.Of<JointSize?>(RecordLimb);
    }

    private JointSize RecordLimb(Axis direction)
    {
        var limb = Joint.Below.Shape.Limbs.MaxBy(one => one[direction].Width);
        var sheet = Columns.For($"_{AxisPlace.NameOf(direction)}", BeamSteps.CaptionOf(direction));
        return new JointSize(
            sheet.Solved("hc", limb[direction].Width, Unit.Mm, Source.Geometry, []),
            sheet.Solved("bc", limb[direction.Crossing()].Width, Unit.Mm, Source.Geometry, [])
        );
    }
}
