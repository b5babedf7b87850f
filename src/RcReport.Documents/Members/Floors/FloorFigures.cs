using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Floors;

/// <summary>The figures of a ribbed or waffle floor. In a plan, x runs to the right and y upward.</summary>
internal sealed class FloorFigures(Typesetter type, FloorResult result)
{
    private readonly Floor floor = result.Floor;
    private readonly Grillage grillage = result.Analysis.Grillage;
    private readonly double scale = Math.Min(
        (result.Floor.SizeX.Value > 2.5 * result.Floor.SizeY.Value ? 420 : 200) / result.Floor.SizeX.Value,
        150 / result.Floor.SizeY.Value
    );

    public Illustration Plan()
    {
        var canvas = new Canvas(type);
        canvas.Rectangle(0, 0, Right, Top, null, Colour.Tint);
        DrawRibs(canvas, new(Colour.Rule, Math.Max(0.3, scale * floor.Rib.Width.Value)));
        DrawEdges(canvas);
        foreach (var (axis, lines) in new[] { Axis.X, Axis.Y }.Zip(grillage.Lines).Where(one => one.Second.Length > 2))
        {
            // The cells at the edges take what the spacing leaves.
            var (first, text) = (scale * lines[1], canvas.Number(lines[1], Unit.Mm));
            if (axis == Axis.X)
            {
                canvas.Across(0, first, Top - 9, Anchor.Above, text);
            }
            else
            {
                canvas.Down(Right + 9, -first, 0, text, Anchor.RightOf);
            }
        }

        foreach (
            var (i, load) in floor
                .Loads.Index()
                .Where(one => one.Item is PlanLoad)
                .Select(one => (one.Index, (PlanLoad)one.Item))
        )
        {
            var (from, to) = (At(load.From), At(load.To ?? load.From));
            canvas.Shape([from, to], new(Colour.Accent, 1.8));
            canvas.Dot(from.X, from.Y, load.To is null ? 2.2 : 0.9, Colour.Accent);
            canvas.Label(
                Text.Symbol(FormattableString.Invariant($"{(load.To is null ? 'P' : 'w')}{i + 1}")),
                ((from.X + to.X) / 2) + 2.5,
                ((from.Y + to.Y) / 2) - 1.5,
                Anchor.AboveRight,
                nudge: new(0, -4)
            );
        }

        return canvas.Finish();
    }

    /// <summary>Two ribs and the topping between them.</summary>
    public Illustration Section()
    {
        var (canvas, rib) = (new Canvas(type), floor.Rib);
        var k = Math.Min(200 / (1.6 * rib.Spacing.Value), 70 / rib.Depth.Value);
        var (s, h, t, foot, head) = (
            k * rib.Spacing.Value,
            k * rib.Depth.Value,
            k * floor.Topping.Value,
            k * rib.Width.Value / 2,
            k * (rib.TopWidth ?? rib.Width).Value / 2
        );
        var reach = Math.Max(0.3 * s, head + 6);
        Point[] Stem(double x) => [new(x + head, t), new(x + foot, h), new(x - foot, h), new(x - head, t)];
        if (floor.Fillers is not null)
        {
            canvas.Rectangle(-reach, t, s + reach, h, Pen.Thin, Colour.AccentTint);
            canvas.Label(canvas.Words["loads.fillers"], s / 2, (t + h) / 2, new(0.5, 0.5));
        }

        canvas.Shape(
            [new(-reach, 0), new(s + reach, 0), new(s + reach, t), .. Stem(s), .. Stem(0), new(-reach, t)],
            Pen.Outline,
            Colour.Concrete
        );
        canvas.Line(-reach, t / 2, s + reach, t / 2, Pen.Thin with { IsDashed = true });
        canvas.Across(0, s, -7, Anchor.Above, canvas.Number(rib.Spacing.Value, Unit.Mm));
        canvas.Across(-foot, foot, h + 7, Anchor.Below, canvas.Number(rib.Width.Value, Unit.Mm));
        canvas.Across(foot, s - foot, h + 7, Anchor.Below, canvas.Number(rib.Spacing.Value - rib.Width.Value, Unit.Mm));
        canvas.Down(-reach - 6, 0, h, canvas.Number(rib.Depth.Value, Unit.Mm), Anchor.LeftOf);
        canvas.Down(s + reach + 6, 0, t, canvas.Number(floor.Topping.Value, Unit.Mm), Anchor.RightOf);
        return canvas.Finish();
    }

    /// <summary>The envelope of each rib along an axis, drawn on the side in tension.</summary>
    public Illustration Moments(Axis axis)
    {
        const double Length = 195;
        var (canvas, along) = (new Canvas(type), Length / floor.SizeAlong(axis));
        var curves = result
            .Analysis.Pieces.Where(rib => rib.Key.Along == axis)
            .SelectMany(rib =>
                Faces.Both.Select(face =>
                    (
                        Sign: face.Sign(),
                        Points: rib.Value.SelectMany(piece =>
                                piece.Envelope.X.Zip(piece.Envelope.Tensioning(face), (x, moment) =>
                                    new Point(piece.Offset + x, Math.Max(0, moment))
                                )
                            )
                            .ToList(),
                        Peak: rib.Value.Max(piece => piece.Envelope.Greatest(piece.Envelope.Tensioning(face)))
                    )
                )
            )
            .Where(curve => curve.Peak > 1)
            .DistinctBy(curve => (curve.Sign, Math.Round(curve.Peak)))
            .OrderByDescending(curve => curve.Peak)
            .ToList();
        var worst = curves.DistinctBy(curve => curve.Sign).ToList();
        var k = 64 / Math.Max(1, worst.Sum(curve => curve.Peak));
        foreach (var curve in curves)
        {
            var points = curve.Points.Select(point => new Point(along * point.X, curve.Sign * k * point.Y));
            canvas.Shape(
                [new(0, 0), .. points, new(Length, 0)],
                worst.Contains(curve) ? new(Colour.Accent, 0.7) : new(Colour.Quiet, 0.25),
                worst.Contains(curve) ? Colour.AccentTint : null
            );
        }

        canvas.Line(0, 0, Length, 0, Pen.Outline);
        foreach (var (sign, points, peak) in worst)
        {
            canvas.Label(
                canvas.Number(peak, Unit.KNm).With(Emphasis.Bold),
                along * points.MaxBy(point => Math.Round(point.Y)).X,
                sign * ((k * peak) + 1),
                sign > 0 ? Anchor.Below : Anchor.Above,
                Colour.Accent
            );
        }

        canvas.Label(canvas.Name("Mu", Unit.KNm), -4, 0, Anchor.LeftOf, Colour.Accent);
        canvas.Across(
            0,
            Length,
            (k * worst.Find(curve => curve.Sign > 0).Peak) + 17,
            Anchor.Below,
            canvas.Words["captions.ribs_along", axis.ToString()] + ": " + canvas.Number(floor.SizeAlong(axis), Unit.Mm)
        );
        return canvas.Finish();
    }

    /// <summary>Bands of equal deflection.</summary>
    public Illustration Deflections()
    {
        const int Samples = 30;
        const int Bands = 5;
        var (canvas, field) = (new Canvas(type), new double[Samples + 1, Samples + 1]);
        Point InPlan(Point index) => new(index.X * floor.SizeX.Value / Samples, index.Y * floor.SizeY.Value / Samples);
        foreach (
            var (i, j) in Enumerable
                .Range(1, Samples - 1)
                .SelectMany(i => Enumerable.Range(1, Samples - 1).Select(j => (i, j)))
        )
        {
            field[i, j] = result.Analysis.DeflectionAt(InPlan(new(i, j)));
        }

        var most = Math.Max(1e-9, result.Analysis.Lowest(floor.Axes, liveShare: 1).Deflection);
        Colour Shade(int band) => Colour.Paper.Toward(Colour.Accent, 0.04 + (0.15 * band));
        canvas.Rectangle(0, 0, Right, Top, null, Shade(0));
        foreach (
            var (band, loop) in Enumerable
                .Range(1, Bands - 1)
                .SelectMany(band => Contours.At(field, most * band / Bands).Select(loop => (band, loop)))
                .OrderByDescending(one => Math.Abs(Contours.Area(one.loop)))
        )
        {
            canvas.Shape(
                loop.Select(index => At(InPlan(index))),
                new(Colour.Accent, 0.3),
                Shade(Contours.Area(loop) > 0 ? band : band - 1)
            );
        }

        DrawRibs(canvas, new(Colour.Quiet, 0.15));
        DrawEdges(canvas);
        for (var band = 0; band <= Bands; band++)
        {
            var y = (Top / 2) + (13 * (band - (Bands / 2.0)));
            canvas.Rectangle(Right + 22, y, Right + 32, y + (band < Bands ? 13 : 0), Pen.Thin, Shade(band));
            canvas.Label(
                canvas.Words.Numbers.In(most * band / Bands, Unit.Mm, 3) + (band == Bands ? " mm" : ""),
                Right + 35,
                y,
                Anchor.RightOf
            );
        }

        return canvas.Finish();
    }

    private double Right => scale * floor.SizeX.Value;

    private double Top => -scale * floor.SizeY.Value;

    private Point At(Point plan) => new(scale * plan.X, -scale * plan.Y);

    private void DrawRibs(Canvas canvas, Pen pen) =>
        grillage.Ribs.ForEach(rib =>
            canvas.Shape(
                rib.Along == Axis.X
                    ? [new(0, -scale * rib.Across), new(Right, -scale * rib.Across)]
                    : [new(scale * rib.Across, 0), new(scale * rib.Across, Top)],
                pen
            )
        );

    /// <summary>A fixed edge is heavy, and a pinned one has a dashed line beside it.</summary>
    private void DrawEdges(Canvas canvas)
    {
        (Point From, Point To, Point Out)[] sides =
        [
            (new(0, 0), new(0, Top), new(-2, 0)),
            (new(Right, 0), new(Right, Top), new(2, 0)),
            (new(0, 0), new(Right, 0), new(0, 2)),
            (new(0, Top), new(Right, Top), new(0, -2)),
        ];
        foreach (var ((from, to, away), kind) in sides.Zip(floor.Edges))
        {
            var (share, pen) =
                kind == SupportKind.Fixed ? (0.6, new Pen(Colour.Ink, 2.4)) : (1, Pen.Outline with { IsDashed = true });
            canvas.Shape([from, to], Pen.Outline);
            canvas.Line(
                from.X + (share * away.X),
                from.Y + (share * away.Y),
                to.X + (share * away.X),
                to.Y + (share * away.Y),
                pen
            );
        }

        canvas.Across(
            0,
            Right,
            10,
            Anchor.Below,
            Text.Symbol("Lx") + " = " + canvas.Number(floor.SizeX.Value, Unit.Mm)
        );
        canvas.Down(-10, Top, 0, Text.Symbol("Ly") + " = " + canvas.Number(floor.SizeY.Value, Unit.Mm), Anchor.LeftOf);
    }
}
