using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Floors;

/// <summary>
/// One plan of a floor. The floor's x runs to the right and its y upward, in mm. Sizes on the canvas are in points from
/// the floor's bottom left corner, with y downward, so that its top is negative.
/// </summary>
internal sealed class FloorPlanFigure(Typesetter typesetter, FloorResult result)
{
    /// <summary>Deflections are sampled at the corners of this many cells each way.</summary>
    private const int Cells = 30;
    private const int Bands = 5;

    private static readonly Pen LineLoadPen = new(Colour.Accent, 1.8);
    private static readonly Pen ContourPen = new(Colour.Accent, 0.3);
    private static readonly Pen FaintRibPen = new(Colour.Quiet, 0.15);
    private static readonly Pen FixedEdgePen = new(Colour.Ink, 2.4);

    private readonly Canvas canvas = new(typesetter);
    private readonly Floor floor = result.Floor;
    private readonly Grillage grillage = result.Analysis.Grillage;

    /// <summary>Points to a millimetre.</summary>
    private readonly double scale = ScaleFor(result.Floor);

    private double Right => scale * floor.SizeX.Value;

    private double Top => -scale * floor.SizeY.Value;

    /// <summary>The ribs at their true width, the edges, and the loads that have a place.</summary>
    public Illustration Layout()
    {
        const double MinimumRibWidth = 0.3;
        canvas.Rectangle(0, 0, Right, Top, pen: null, Colour.Tint);
        DrawRibs(new(Colour.Rule, Math.Max(MinimumRibWidth, scale * floor.Rib.Width.Value)));
        DrawEdges();
        DimensionSides();
        DimensionEdgeCells();
        foreach (var (i, load) in floor.Loads.Index())
        {
            if (load is PlanLoad placed)
            {
                DrawLoad(placed, number: i + 1);
            }
        }

        return canvas.Finish();
    }

    /// <summary>Bands of equal deflection, darker where the floor sinks further.</summary>
    public Illustration Deflections()
    {
        const double MinimumDeflectionMm = 1e-9;
        var greatest = Math.Max(MinimumDeflectionMm, result.Analysis.Lowest(floor.Axes, liveShare: 1).Deflection);
        canvas.Rectangle(0, 0, Right, Top, pen: null, Shade(0));
        DrawBands(greatest);
        DrawRibs(FaintRibPen);
        DrawEdges();
        DimensionSides();
        DrawKey(greatest);
        return canvas.Finish();
    }

    /// <summary>A plan takes half the page's width, or most of it where the floor is long.</summary>
    private static double ScaleFor(Floor floor)
    {
        const double LongAspect = 2.5;
        const double MaximumHeight = 150;
        var maximumWidth = floor.SizeX.Value > LongAspect * floor.SizeY.Value ? 420 : 200;
        return Math.Min(maximumWidth / floor.SizeX.Value, MaximumHeight / floor.SizeY.Value);
    }

    private static Colour Shade(int band)
    {
        const double Palest = 0.04;
        const double DarkerPerBand = 0.15;
        return Colour.Paper.Toward(Colour.Accent, Palest + (DarkerPerBand * band));
    }

    private Point At(Point plan) => new(scale * plan.X, -scale * plan.Y);

    /// <summary>The place in mm of a point that is given in samples.</summary>
    private Point InPlan(Point sample) =>
        new(sample.X * floor.SizeX.Value / Cells, sample.Y * floor.SizeY.Value / Cells);

    private void DrawRibs(Pen pen)
    {
        foreach (var rib in grillage.Ribs)
        {
            var across = scale * rib.Across;
            if (rib.Along == Axis.X)
            {
                canvas.Line(0, -across, Right, -across, pen);
            }
            else
            {
                canvas.Line(across, 0, across, Top, pen);
            }
        }
    }

    /// <summary>A fixed edge is heavy, and a pinned one has a dashed line beside it.</summary>
    private void DrawEdges()
    {
        const double FixedOffset = 1.2;
        const double PinnedOffset = 2;
        Edge[] edges =
        [
            new(From: new(0, 0), To: new(0, Top), Outward: new(-1, 0)),
            new(From: new(Right, 0), To: new(Right, Top), Outward: new(1, 0)),
            new(From: new(0, 0), To: new(Right, 0), Outward: new(0, 1)),
            new(From: new(0, Top), To: new(Right, Top), Outward: new(0, -1)),
        ];
        foreach (var (edge, support) in edges.Zip(floor.Edges))
        {
            var isFixed = support == SupportKind.Fixed;
            var offset = isFixed ? FixedOffset : PinnedOffset;
            Point Beside(Point point) => new(point.X + (offset * edge.Outward.X), point.Y + (offset * edge.Outward.Y));
            canvas.Shape([edge.From, edge.To], Pen.Outline);
            canvas.Shape([Beside(edge.From), Beside(edge.To)], isFixed ? FixedEdgePen : Pen.Outline.Dashed);
        }
    }

    private void DimensionSides()
    {
        const double Gap = 10;
        canvas.Across(0, Right, Gap, Anchor.Below, Text.Symbol("Lx") + " = " + canvas.Millimetres(floor.SizeX.Value));
        canvas.Down(-Gap, Top, 0, Text.Symbol("Ly") + " = " + canvas.Millimetres(floor.SizeY.Value), Anchor.LeftOf);
    }

    /// <summary>
    /// The cells at the edges take what the spacing leaves. A grid's first and last lines are the edges.
    /// </summary>
    private void DimensionEdgeCells()
    {
        const double Gap = 9;
        var alongX = grillage.Lines[(int)Axis.X];
        if (alongX.Length > 2)
        {
            canvas.Across(0, scale * alongX[1], Top - Gap, Anchor.Above, canvas.Millimetres(alongX[1]));
        }

        var alongY = grillage.Lines[(int)Axis.Y];
        if (alongY.Length > 2)
        {
            canvas.Down(Right + Gap, -scale * alongY[1], 0, canvas.Millimetres(alongY[1]), Anchor.RightOf);
        }
    }

    /// <summary>A point load is a large dot, and a line load a line with a small one at its start.</summary>
    private void DrawLoad(PlanLoad load, int number)
    {
        const double LabelRight = 2.5;
        const double LabelRise = 1.5;
        var isPoint = load.To is null;
        var from = At(load.From);
        var to = At(load.To ?? load.From);
        canvas.Shape([from, to], LineLoadPen);
        canvas.Dot(from.X, from.Y, radius: isPoint ? 2.2 : 0.9, Colour.Accent);

        var symbol = Text.Symbol(FormattableString.Invariant($"{(isPoint ? 'P' : 'w')}{number}"));
        var middle = new Point((from.X + to.X) / 2, (from.Y + to.Y) / 2);
        canvas.Label(symbol, middle.X + LabelRight, middle.Y - LabelRise, Anchor.AboveRight, nudge: new(0, -4));
    }

    /// <summary>The deflection in mm at each sample. The edges are supports, and stay at zero.</summary>
    private double[,] SampleDeflections()
    {
        var field = new double[Cells + 1, Cells + 1];
        for (var i = 1; i < Cells; i++)
        {
            for (var j = 1; j < Cells; j++)
            {
                field[i, j] = result.Analysis.DeflectionAt(InPlan(new(i, j)));
            }
        }

        return field;
    }

    /// <summary>Larger loops are painted first, so that those within them show.</summary>
    private void DrawBands(double greatest)
    {
        var field = SampleDeflections();
        List<(List<Point> Loop, Colour Fill)> contours = [];
        for (var band = 1; band < Bands; band++)
        {
            foreach (var loop in Contours.At(field, greatest * band / Bands))
            {
                var isDeeperInside = Contours.Area(loop) > 0;
                contours.Add((loop, Shade(isDeeperInside ? band : band - 1)));
            }
        }

        foreach (var (loop, fill) in contours.OrderByDescending(contour => Math.Abs(Contours.Area(contour.Loop))))
        {
            canvas.Shape(loop.Select(sample => At(InPlan(sample))), ContourPen, fill);
        }
    }

    /// <summary>A swatch for each band at the right of the plan, with the deflection at each boundary.</summary>
    private void DrawKey(double greatest)
    {
        const double SwatchHeight = 13;
        const double SwatchLeft = 22;
        const double SwatchRight = 32;
        const double LabelLeft = 35;
        for (var band = 0; band <= Bands; band++)
        {
            var isLast = band == Bands;
            var top = (Top / 2) + (SwatchHeight * (band - (Bands / 2.0)));
            var bottom = isLast ? top : top + SwatchHeight;
            canvas.Rectangle(Right + SwatchLeft, top, Right + SwatchRight, bottom, Pen.Thin, Shade(band));

            var deflection = canvas.Words.Numbers.In(greatest * band / Bands, Unit.Mm, digits: 3);
            canvas.Label(isLast ? deflection + " mm" : deflection, Right + LabelLeft, top, Anchor.RightOf);
        }
    }

    /// <summary>A side of the plan, and the direction that leads away from the floor.</summary>
    private sealed record Edge(Point From, Point To, Point Outward);
}
