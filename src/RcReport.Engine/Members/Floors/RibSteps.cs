using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A floor's dimensions as steps of its sheet, and whether its ribs are joists.</summary>
internal sealed class RibSteps
{
    private RibSteps() { }

    public required Step SizeX { get; init; }

    public required Step SizeY { get; init; }

    /// <summary>A rib's width at the soffit.</summary>
    public required Step Width { get; init; }

    /// <summary>A rib's width under the topping; the same step as <see cref="Width"/> where none is given.</summary>
    public required Step TopWidth { get; init; }

    public required Step MeanWidth { get; init; }

    /// <summary>A rib's depth, with the topping.</summary>
    public required Step Depth { get; init; }

    /// <summary>From centre to centre of the ribs.</summary>
    public required Step Spacing { get; init; }

    /// <summary>The topping's thickness.</summary>
    public required Step Topping { get; init; }

    /// <summary>Between the ribs where they meet the topping.</summary>
    public required Step ToppingSpan { get; init; }

    /// <summary>The ribs are close and stocky enough for the code's rules on joists.</summary>
    public required bool IsJoist { get; init; }

    /// <summary>A rib's depth below the topping.</summary>
    public Expr Stem => Depth - Topping;

    public static RibSteps Record(Worksheet book, Floor floor)
    {
        var sheet = book.Open("floor");
        var rib = floor.Rib;
        var lx = sheet.Given("Lx", floor.SizeX, Unit.M);
        var ly = sheet.Given("Ly", floor.SizeY, Unit.M);
        var width = sheet.Given("bw", rib.Width, Unit.Mm);
        var topWidth = rib.TopWidth is { } top ? sheet.Given("bw_top", top, Unit.Mm) : width;
        var depth = sheet.Given("h", rib.Depth, Unit.Mm);
        var spacing = sheet.Given("spacing", rib.Spacing, Unit.Mm, "s");
        var topping = sheet.Given("topping", floor.Topping, Unit.Mm, "hf");

        var isTapered = rib.TopWidth is not null;
        var meanWidth = isTapered ? sheet.Step("b_mean", (width + topWidth) / 2, Source.Geometry, symbol: "bm") : width;
        var clear = sheet.Step("clear", spacing - width, Source.Geometry, symbol: "sw");
        var toppingSpan = isTapered
            ? sheet.Step("topping_span", spacing - topWidth, Source.Geometry, symbol: "a")
            : clear;
        var isJoist = DecideJoists(sheet, floor, width, depth, clear);
        return new RibSteps
        {
            SizeX = lx,
            SizeY = ly,
            Width = width,
            TopWidth = topWidth,
            MeanWidth = meanWidth,
            Depth = depth,
            Spacing = spacing,
            Topping = topping,
            ToppingSpan = toppingSpan,
            IsJoist = isJoist,
        };
    }

    /// <summary>The span of the ribs along an axis.</summary>
    public Step Size(Axis axis) => axis == Axis.X ? SizeX : SizeY;

    /// <summary>A tapered rib as a T with a flange of this width. Its web is the rib alone, carried up through the topping.</summary>
    public PolygonShape TaperedShape(double flangeWidth)
    {
        const int Left = -1;
        const int Right = 1;
        Point At(double width, int side, double y) => new((flangeWidth + (side * width)) / 2, y);
        Point[] Outline(double widthOfTop)
        {
            var polygon = Polygon.Through(
                At(widthOfTop, Left, 0),
                At(widthOfTop, Right, 0),
                At(widthOfTop, Right, Topping.Value),
                At(TopWidth.Value, Right, Topping.Value),
                At(Width.Value, Right, Depth.Value),
                At(Width.Value, Left, Depth.Value),
                At(TopWidth.Value, Left, Topping.Value),
                At(widthOfTop, Left, Topping.Value)
            );
            return [.. polygon.Points];
        }

        return new PolygonShape(Outline(flangeWidth)) { Web = Outline(TopWidth.Value) };
    }

    private static bool DecideJoists(Sheet sheet, Floor floor, Step width, Step depth, Step clear)
    {
        var rules = floor.Basis.Code.Slabs;
        var source = rules.Cite(SlabRules.JoistsClauseFor(floor.IsWaffle));
        var isWideEnough = sheet.IsAtLeast("joist_width", width, rules.MinimumJoistWidth, source);
        var isShallowEnough = sheet.IsAtMost("joist_depth", depth, rules.MaximumJoistDepth(width), source);
        var isCloseEnough = sheet.IsAtMost("joist_spacing", clear, rules.MaximumJoistSpacing, source);
        if (isWideEnough && isShallowEnough && isCloseEnough)
        {
            sheet.Remark("remarks.joists");
            return true;
        }

        sheet.Remark("remarks.not_joists");
        sheet.Book.Warn("warnings.not_joists", source);
        return false;
    }
}
