using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A floor's dimensions, whether its ribs are joists, and their stiffness.</summary>
internal sealed class RibSteps
{
    private const double NarrowestJoist = 100;

    private readonly Floor floor;
    private readonly Dictionary<Axis, Step> sizes = [];
    private readonly Dictionary<Axis, (Step Flange, Step Inertia)> bending = [];
    private readonly Step topWidth;

    public RibSteps(Worksheet book, Floor floor)
    {
        this.floor = floor;
        var (sheet, rib, code) = (book.Open("floor"), floor.Rib, floor.Basis.Code);
        (sizes[Axis.X], sizes[Axis.Y]) = (
            sheet.Given("Lx", floor.SizeX, Unit.M),
            sheet.Given("Ly", floor.SizeY, Unit.M)
        );
        Width = sheet.Given("bw", rib.Width, Unit.Mm);
        topWidth = rib.TopWidth is { } top ? sheet.Given("bw_top", top, Unit.Mm) : Width;
        (Depth, Spacing, Topping) = (
            sheet.Given("h", rib.Depth, Unit.Mm),
            sheet.Given("spacing", rib.Spacing, Unit.Mm, "s"),
            sheet.Given("topping", floor.Topping, Unit.Mm, "hf")
        );
        MeanWidth =
            topWidth == Width ? Width : sheet.Step("b_mean", (Width + topWidth) / 2, Source.Geometry, symbol: "bm");
        Clear = sheet.Step("clear", Spacing - Width, Source.Geometry, symbol: "sw");
        ToppingSpan =
            topWidth == Width ? Clear : sheet.Step("topping_span", Spacing - topWidth, Source.Geometry, symbol: "a");

        var source = code.Cite(SlabRules.JoistsClause);
        IsJoist =
            sheet.IsAtLeast("joist_width", Width, Mm(NarrowestJoist), source)
            & sheet.IsAtMost("joist_depth", Depth, 3.5 * Width, source)
            & sheet.IsAtMost("joist_spacing", Clear, code.Slabs.WidestJoistSpacing, source);
        sheet.Remark(IsJoist ? "remarks.joists" : "remarks.not_joists");
        if (!IsJoist)
        {
            book.Warn("warnings.not_joists", source);
        }

        var stiffness = book.Open("stiffness");
        foreach (var axis in floor.Axes)
        {
            var own =
                floor.Direction is null && floor.SizeX != floor.SizeY
                    ? stiffness.For(
                        $"_{axis.ToString().ToLowerInvariant()}",
                        new("captions.ribs_along", axis.ToString())
                    )
                    : stiffness;
            bending[axis] = own == stiffness && bending.Count > 0 ? bending[Axis.X] : RecordBending(own, axis);
        }

        TorsionConstant = stiffness.Step("J", Rigidity.TorsionConstant(MeanWidth, Depth), Source.Elasticity);
        Stiffness = stiffness;
    }

    /// <summary>At the soffit.</summary>
    public Step Width { get; }

    public Step MeanWidth { get; }

    public Step Depth { get; }

    public Step Spacing { get; }

    public Step Topping { get; }

    /// <summary>Between the ribs at their soffits.</summary>
    public Step Clear { get; }

    /// <summary>Between the ribs where they meet the topping.</summary>
    public Step ToppingSpan { get; }

    public bool IsJoist { get; }

    public Step TorsionConstant { get; }

    public Sheet Stiffness { get; }

    public Step Size(Axis axis) => sizes[axis];

    public Step Inertia(Axis axis) => bending[axis].Inertia;

    /// <summary>A T, so that sagging counts the topping and hogging the rib's own shape.</summary>
    public Shape ShapeOf(Axis axis) => ShapeWith(bending[axis].Flange.Value);

    private Shape ShapeWith(double bf)
    {
        var (bw, top, h, hf) = (Width.Value, topWidth.Value, Depth.Value, Topping.Value);
        if (top == bw)
        {
            return new WebShape(bw, h, new(hf, null, Spacing.Value));
        }

        Point At(double width, int side, double y) => new((bf + (side * width)) / 2, y);
        Point[] Outline(double flange) =>
            [
                .. Polygon
                    .Through(
                        At(flange, -1, 0),
                        At(flange, 1, 0),
                        At(flange, 1, hf),
                        At(top, 1, hf),
                        At(bw, 1, h),
                        At(bw, -1, h),
                        At(top, -1, hf),
                        At(flange, -1, hf)
                    )
                    .Points,
            ];
        return new PolygonShape(Outline(bf)) { Web = Outline(top) };
    }

    private (Step, Step) RecordBending(Sheet sheet, Axis axis)
    {
        var code = floor.Basis.Code;
        var bf = sheet.Step(
            "bf",
            code.Flexure.FlangeWidth(isOneSided: false, topWidth, Topping, ToppingSpan, sizes[axis], sizes[axis]),
            code.Cite(FlexureRules.FlangeWidthClause),
            Unit.Mm
        );
        var whole = CrossSection
            .Of(
                topWidth == Width
                    ? new WebShape(Width.Value, Depth.Value, new(Topping.Value, bf.Value))
                    : ShapeWith(bf.Value)
            )
            .From(Face.Top)
            .Whole;
        return (
            bf,
            floor.Stiffness == StiffnessModel.Rectangle
                ? sheet.Step("I_rectangle", MeanWidth * Pow(Depth, 3) / 12, Source.Geometry, symbol: "I")
                : sheet.Solved(
                    "I_tee",
                    whole.InertiaAbout(whole.Centroid),
                    Unit.Mm4,
                    Source.Geometry,
                    [bf, Width, Depth, Topping],
                    "I"
                )
        );
    }
}
