using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>
/// The plan of a storey: how each panel sheds its load, the type of each beam, and the columns. The scale is in points
/// to a millimetre. Sizes are in points from the first column, with y downward, so that the grid's are negative.
/// </summary>
internal sealed class FramePlanFigure(Canvas canvas, FrameResult result, double scale)
{
    private static readonly Pen BeamPen = new(Colour.Accent, 1.2);

    // Where the grid lines lie on the canvas.
    private readonly double[] gridX = Array.ConvertAll(result.Model.X, x => scale * x);
    private readonly double[] gridY = Array.ConvertAll(result.Model.Y, y => -scale * y);

    private double HalfColumnX => scale * result.Frame.Columns.Section.Width.Value / 2;

    private double HalfColumnY => scale * result.Frame.Columns.Section.Height.Value / 2;

    /// <summary>Draws one storey's beams, under the numbers of all the storeys that are like it.</summary>
    public static Illustration Draw(
        Typesetter typesetter,
        FrameResult result,
        IEnumerable<FrameBeam> beams,
        IEnumerable<int> storeys
    )
    {
        var canvas = new Canvas(typesetter);
        var figure = new FramePlanFigure(canvas, result, ScaleFor(result.Model));
        if (result.Frame.Slab is not null)
        {
            figure.DrawPanels();
        }

        foreach (var beam in beams)
        {
            figure.DrawBeam(beam);
        }

        figure.DrawColumns();
        figure.NameGridLines();
        figure.DimensionBays();
        figure.DrawTitle(storeys);
        return canvas.Finish();
    }

    /// <summary>A plan takes half the page's width, or most of it where there are many grid lines.</summary>
    private static double ScaleFor(FrameModel model)
    {
        const int ManyLines = 5;
        const double HeightPerWidth = 0.8;
        var maximumWidth = Math.Max(model.X.Length, model.Y.Length) > ManyLines ? 420 : 195;
        return Math.Min(maximumWidth / model.X[^1], HeightPerWidth * maximumWidth / model.Y[^1]);
    }

    private void DrawPanels()
    {
        for (var i = 0; i < gridX.Length - 1; i++)
        {
            for (var j = 0; j < gridY.Length - 1; j++)
            {
                DrawPanel(left: gridX[i], top: gridY[j + 1], right: gridX[i + 1], bottom: gridY[j]);
            }
        }
    }

    /// <summary>The area that each edge carries, and for a one-way panel the arrows of its span.</summary>
    private void DrawPanel(double left, double top, double right, double bottom)
    {
        const double ArrowShare = 0.6;
        var spansAlong = FrameLoads.SpanOf(result.Frame.Slab!, right - left, bottom - top);
        var centre = new Point((left + right) / 2, (top + bottom) / 2);
        var halfShortSide = Math.Min(right - left, bottom - top) / 2;

        // How far the areas reach in from the left and right edges (X), and from the top and bottom ones (Y).
        Point reach = spansAlong switch
        {
            null => new(halfShortSide, halfShortSide),
            Axis.Y => new(0, centre.Y - top),
            _ => new(centre.X - left, 0),
        };
        var innerLeft = left + reach.X;
        var innerRight = right - reach.X;
        var innerTop = top + reach.Y;
        var innerBottom = bottom - reach.Y;
        void AreaAlongX(double edge, double inner) =>
            canvas.Shape(
                [new(left, edge), new(right, edge), new(innerRight, inner), new(innerLeft, inner)],
                Pen.Faint,
                Colour.AccentTint
            );
        void AreaAlongY(double edge, double inner) =>
            canvas.Shape(
                [new(edge, top), new(edge, bottom), new(inner, innerBottom), new(inner, innerTop)],
                Pen.Faint,
                Colour.Tint
            );
        AreaAlongX(top, innerTop);
        AreaAlongX(bottom, innerBottom);
        AreaAlongY(left, innerLeft);
        AreaAlongY(right, innerRight);

        if (spansAlong is not null)
        {
            var arrow = new Point(ArrowShare * reach.X, ArrowShare * reach.Y);
            canvas.Arrow(centre.X, centre.Y, centre.X - arrow.X, centre.Y - arrow.Y, Pen.Thin);
            canvas.Arrow(centre.X, centre.Y, centre.X + arrow.X, centre.Y + arrow.Y, Pen.Thin);
        }
    }

    /// <summary>A beam, with the name of its type above it or to its right.</summary>
    private void DrawBeam(FrameBeam beam)
    {
        const double NameRise = 1;
        const double NameGap = 2;
        var isAlongX = beam.Line.Along == Axis.X;
        var line = beam.Line.Index;
        Point End(int crossing) => isAlongX ? new(gridX[crossing], gridY[line]) : new(gridX[line], gridY[crossing]);
        var from = End(beam.Bay);
        var to = End(beam.Bay + 1);
        canvas.Shape([from, to], BeamPen);

        var x = ((from.X + to.X) / 2) + (isAlongX ? 0 : NameGap);
        var y = ((from.Y + to.Y) / 2) - NameRise;
        canvas.Label(beam.Type.Name, x, y, isAlongX ? Anchor.Above : Anchor.RightOf);
    }

    private void DrawColumns()
    {
        foreach (var column in result.Model.Columns.Where(column => column.Storey == 0))
        {
            var x = gridX[column.I];
            var y = gridY[column.J];
            canvas.Rectangle(x - HalfColumnX, y - HalfColumnY, x + HalfColumnX, y + HalfColumnY, pen: null, Colour.Ink);
        }
    }

    private void NameGridLines()
    {
        const double Gap = 18;
        foreach (var (i, x) in gridX.Index())
        {
            canvas.Bubble(new GridLine(Axis.Y, i).ToString(), new(x, HalfColumnY + Gap));
        }

        foreach (var (j, y) in gridY.Index())
        {
            canvas.Bubble(new GridLine(Axis.X, j).ToString(), new(-HalfColumnX - Gap, y));
        }
    }

    private void DimensionBays()
    {
        const double Gap = 8;
        foreach (var (i, bay) in result.Frame.BaysX.Index())
        {
            canvas.Across(gridX[i], gridX[i + 1], HalfColumnY + Gap, Anchor.Below, canvas.Millimetres(bay.Value));
        }

        foreach (var (j, bay) in result.Frame.BaysY.Index())
        {
            canvas.Down(-HalfColumnX - Gap, gridY[j + 1], gridY[j], canvas.Millimetres(bay.Value), Anchor.LeftOf);
        }
    }

    private void DrawTitle(IEnumerable<int> storeys)
    {
        const double Gap = 11;
        var title = canvas.Words["loads.storeys", Numbers.Ranges(storeys)].Capitalised().With(Emphasis.Bold);
        canvas.Label(title, gridX[^1] / 2, gridY[^1] - HalfColumnY - Gap, Anchor.Above);
    }
}
