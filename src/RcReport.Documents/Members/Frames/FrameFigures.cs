using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>A frame's model: a view of the whole, and its plans.</summary>
internal sealed class FrameFigures(Typesetter type, FrameResult result)
{
    private readonly FrameModel model = result.Model;

    public static void Support(Canvas canvas, Point at, SupportKind kind) =>
        canvas.Shape(
            kind == SupportKind.Fixed
                ?
                [
                    at with
                    {
                        X = at.X - 3,
                    },
                    at with
                    {
                        X = at.X + 3,
                    },
                    new(at.X + 3, at.Y + 1.8),
                    new(at.X - 3, at.Y + 1.8),
                ]
                : [at, new(at.X + 2.5, at.Y + 4), new(at.X - 2.5, at.Y + 4)],
            Pen.Thin,
            kind == SupportKind.Fixed ? Colour.Ink : Colour.Paper
        );

    /// <summary>Drawn from the bottom up, so that each slab hides what lies beneath it.</summary>
    public Illustration Axonometric()
    {
        static Point Project(double x, double y, double z) => new((0.94 * x) + (0.6 * y), (0.2 * x) - (0.42 * y) - z);
        var (canvas, lx, ly, lz) = (new Canvas(type), model.X[^1], model.Y[^1], model.Z[^1]);
        var scale = Math.Min(
            380 / Project(lx, ly, 0).X,
            (model.Z.Length > 4 ? 280 : 170) / (Project(lx, 0, 0).Y - Project(0, ly, lz).Y)
        );
        Point At(double x, double y, double z) => Project(scale * x, scale * y, scale * z);
        Point Joint(int index) =>
            At(model.Space.Joints[index].X, model.Space.Joints[index].Y, model.Space.Joints[index].Z);
        void Member(int strut, Pen pen) =>
            canvas.Shape([Joint(model.Space.Struts[strut].Start), Joint(model.Space.Struts[strut].End)], pen);
        var weight = model.Space.Struts.Count > 300 ? 0.5 : 1.1;
        foreach (var (index, x) in model.X.Index())
        {
            canvas.Shape([At(x, ly, 0), At(x, -22 / scale, 0)], Pen.Faint);
            canvas.Bubble(new GridLine(Axis.Y, index).ToString(), At(x, -28 / scale, 0));
        }

        foreach (var (index, y) in model.Y.Index())
        {
            canvas.Shape([At(0, y, 0), At(lx + (16 / scale), y, 0)], Pen.Faint);
            canvas.Bubble(new GridLine(Axis.X, index).ToString(), At(lx + (21 / scale), y, 0));
        }

        model
            .Columns.FindAll(column => column.Storey == 0)
            .ForEach(column => Support(canvas, At(model.X[column.I], model.Y[column.J], 0), result.Frame.Base));
        foreach (var (storey, z) in model.Z.Skip(1).Index())
        {
            model
                .Columns.FindAll(column => column.Storey == storey)
                .ForEach(column => Member(column.Strut, new(Colour.Ink, weight)));
            canvas.Shape(
                [At(0, 0, z), At(lx, 0, z), At(lx, ly, z), At(0, ly, z)],
                Pen.Faint,
                result.Frame.Slab is null ? null : Colour.Tint
            );
            model
                .Beams.Where(beam => beam.Storey == storey)
                .ToList()
                .ForEach(beam => Member(beam.Strut, new(Colour.Accent, weight)));
            canvas.Label("+" + canvas.Number(z, Unit.M) + " m", -5, -scale * z, Anchor.LeftOf);
        }

        foreach (
            var (name, tip) in new[] { ("X", Project(18, 0, 0)), ("Y", Project(0, 22, 0)), ("Z", Project(0, 0, 18)) }
        )
        {
            canvas.Arrow(-72, 0, tip.X - 72, tip.Y, Pen.Thin);
            canvas.Label(name, (1.3 * tip.X) - 72, 1.3 * tip.Y, new(0.5, 0.5));
        }

        return canvas.Finish();
    }

    /// <summary>One for each set of storeys whose beams are of the same types.</summary>
    public IEnumerable<Illustration> Plans() =>
        model.X.Length == 1 || model.Y.Length == 1
            ? []
            : model
                .Beams.GroupBy(beam => beam.Storey)
                .GroupBy(storey => string.Join(' ', storey.Select(beam => beam.Type.Name)))
                .Select(alike => Plan([.. alike.First()], alike.Select(storey => storey.Key + 1)));

    private Illustration Plan(List<FrameBeam> beams, IEnumerable<int> storeys)
    {
        var canvas = new Canvas(type);
        var room = Math.Max(model.X.Length, model.Y.Length) > 5 ? 420 : 195;
        var scale = Math.Min(room / model.X[^1], 0.8 * room / model.Y[^1]);
        var (xs, ys) = (Array.ConvertAll(model.X, x => scale * x), Array.ConvertAll(model.Y, y => -scale * y));
        foreach (
            var (i, j) in Enumerable
                .Range(0, result.Frame.Slab is null ? 0 : xs.Length - 1)
                .SelectMany(i => Enumerable.Range(0, ys.Length - 1).Select(j => (i, j)))
        )
        {
            var (left, right, top, bottom) = (xs[i], xs[i + 1], ys[j + 1], ys[j]);
            var (spans, x, y, ramp) = (
                FrameLoads.SpanOf(result.Frame.Slab!, right - left, bottom - top),
                (left + right) / 2,
                (top + bottom) / 2,
                Math.Min(right - left, bottom - top) / 2
            );
            var (across, down) = spans switch
            {
                null => (ramp, ramp),
                Axis.Y => (0, y - top),
                _ => (x - left, 0),
            };
            foreach (var (edge, inward) in new[] { (top, down), (bottom, -down) })
            {
                canvas.Shape(
                    [
                        new(left, edge),
                        new(right, edge),
                        new(right - across, edge + inward),
                        new(left + across, edge + inward),
                    ],
                    Pen.Faint,
                    Colour.AccentTint
                );
            }

            foreach (var (edge, inward) in new[] { (left, across), (right, -across) })
            {
                canvas.Shape(
                    [
                        new(edge, top),
                        new(edge, bottom),
                        new(edge + inward, bottom - down),
                        new(edge + inward, top + down),
                    ],
                    Pen.Faint,
                    Colour.Tint
                );
            }

            foreach (var way in spans is null ? [] : new[] { -0.6, 0.6 })
            {
                canvas.Arrow(x, y, x + (way * across), y + (way * down), Pen.Thin);
            }
        }

        foreach (var (line, bay, _, _, kind) in beams)
        {
            var (from, to) =
                line.Along == Axis.X
                    ? (new Point(xs[bay], ys[line.Index]), new Point(xs[bay + 1], ys[line.Index]))
                    : (new Point(xs[line.Index], ys[bay]), new Point(xs[line.Index], ys[bay + 1]));
            canvas.Shape([from, to], new(Colour.Accent, 1.2));
            canvas.Label(
                kind.Name,
                ((from.X + to.X) / 2) + (line.Along == Axis.X ? 0 : 2),
                ((from.Y + to.Y) / 2) - 1,
                line.Along == Axis.X ? Anchor.Above : Anchor.RightOf
            );
        }

        var (halfX, halfY) = (
            scale * result.Frame.Columns.Section.Width.Value / 2,
            scale * result.Frame.Columns.Section.Height.Value / 2
        );
        model
            .Columns.FindAll(column => column.Storey == 0)
            .ForEach(column =>
                canvas.Rectangle(
                    xs[column.I] - halfX,
                    ys[column.J] - halfY,
                    xs[column.I] + halfX,
                    ys[column.J] + halfY,
                    null,
                    Colour.Ink
                )
            );
        foreach (var (i, x) in xs.Index())
        {
            canvas.Bubble(new GridLine(Axis.Y, i).ToString(), new(x, halfY + 18));
        }

        foreach (var (j, y) in ys.Index())
        {
            canvas.Bubble(new GridLine(Axis.X, j).ToString(), new(-halfX - 18, y));
        }

        result
            .Frame.BaysX.Index()
            .ToList()
            .ForEach(bay =>
                canvas.Across(
                    xs[bay.Index],
                    xs[bay.Index + 1],
                    halfY + 8,
                    Anchor.Below,
                    canvas.Number(bay.Item.Value, Unit.Mm)
                )
            );
        result
            .Frame.BaysY.Index()
            .ToList()
            .ForEach(bay =>
                canvas.Down(
                    -halfX - 8,
                    ys[bay.Index + 1],
                    ys[bay.Index],
                    canvas.Number(bay.Item.Value, Unit.Mm),
                    Anchor.LeftOf
                )
            );
        canvas.Label(
            canvas.Words["loads.storeys", Numbers.Ranges(storeys)].Capitalised().With(Emphasis.Bold),
            xs[^1] / 2,
            ys[^1] - halfY - 11,
            Anchor.Above
        );
        return canvas.Finish();
    }
}
