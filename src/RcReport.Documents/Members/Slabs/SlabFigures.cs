using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Slabs;

/// <summary>A panel in plan and in section. The model is in mm with y upward, and the page in points with y downward.</summary>
internal sealed class SlabFigures(Typesetter typesetter, SlabResult result)
{
    /// <summary>The room for one plan and for the section, in points.</summary>
    private const double PlanWidth = 150;
    private const double PlanHeight = 125;
    private const double SectionWidth = 340;

    /// <summary>No side of a plan is drawn shorter than this, and the slab in section is this thick, in points.</summary>
    private const double ShortestSide = 90;
    private const double SectionThickness = 22;

    /// <summary>A plan shows so much of a bar beyond the panel, mm.</summary>
    private const double ShownBeyond = 400;

    private const double Gap = 8;
    private static readonly Pen BarPen = new(Colour.Accent, 1.1);
    private static readonly Pen FixedPen = new(Colour.Ink, 2);

    private readonly SolidSlab slab = result.Slab;
    private readonly List<BarRun> drawn = SlabSection.AsDrawn(result);
    private readonly Phrasebook words = typesetter.Words;

    /// <summary>The plans of its bottom bars and of its top bars, over its section.</summary>
    public Illustration All()
    {
        var plans = Plans();
        var section = Section();
        var plansWidth = plans.Sum(plan => plan.Width + Gap) - Gap;
        var width = Math.Max(section.Width, plansWidth);
        var height = plans.Max(plan => plan.Height);
        List<Mark> marks = [section.At((width - section.Width) / 2, height + Gap)];
        var left = (width - plansWidth) / 2;
        foreach (var plan in plans)
        {
            marks.Add(plan.At(left, (height - plan.Height) / 2));
            left += plan.Width + Gap;
        }

        return new(width, height + Gap + section.Height, marks);
    }

    public List<Illustration> Plans() =>
        [
            .. drawn
                .GroupBy(run => run.IsTop)
                .OrderBy(face => face.Key)
                .Select(face => Plan([.. face], words[face.Key ? "schedule.Top" : "schedule.Bottom"])),
        ];

    /// <summary>Its sizes and edges alone.</summary>
    public Illustration Outline() => Plan([], Text.Empty);

    /// <summary>Along its main bars. Depths are drawn larger than lengths.</summary>
    public Illustration Section()
    {
        var axis = result.Checked!.Prepared.MainAxis;
        var cut = new SlabSection(result, axis);
        var canvas = new Canvas(typesetter);
        var scale = SectionWidth / cut.Extent.Width;
        Point OnPage(Point point) => new(scale * point.X, point.Y * SectionThickness / cut.Thickness);

        var outline = cut.Outline().ConvertAll(OnPage);
        canvas.Shape(outline, Pen.Outline, Colour.Concrete);
        foreach (var (centre, _) in cut.Crossing())
        {
            canvas.Dot(OnPage(centre).X, OnPage(centre).Y, 0.9, Colour.Ink);
        }

        foreach (var run in cut.Along)
        {
            canvas.Shape(cut.PathOf(run).Select(OnPage), BarPen);
            var y = run.IsTop ? -1.5 : SectionThickness + 2;
            canvas.Label(LabelOf(run), scale * run.Extent.Middle, y, run.IsTop ? Anchor.Above : Anchor.Below);
        }

        var foot = outline.Max(point => point.Y) + 5;
        canvas.Across(
            0,
            scale * cut.Span,
            foot,
            Anchor.Below,
            words["slabs.section_along", AxisPlace.NameOf(axis), canvas.Millimetres(cut.Span)]
        );
        canvas.Down(
            (scale * cut.Extent.From) - 6,
            0,
            SectionThickness,
            canvas.Millimetres(cut.Thickness),
            Anchor.LeftOf
        );
        return canvas.Finish();
    }

    private Text LabelOf(BarRun run) =>
        words.Numbers.InText(slab.IsInFrame ? run.Bars.ToString() : $"{run.Bars} ({run.Mark})");

    private Illustration Plan(List<BarRun> runs, Text title)
    {
        var canvas = new Canvas(typesetter);
        var bounds = ByAxis.Of(BoundsOn);
        var common = Math.Min(PlanWidth / bounds.X.Width, PlanHeight / bounds.Y.Width);
        var scale = ByAxis.Of(axis =>
            Math.Max(common, Math.Min(ShortestSide / slab.Size[axis].Value, PlanWidth / bounds[axis].Width))
        );
        Point OnPage(Axis axis, double along, double across) =>
            axis == Axis.X ? new(scale.X * along, -scale.Y * across) : new(scale.X * across, -scale.Y * along);

        var corner = OnPage(Axis.X, slab.Size.X.Value, slab.Size.Y.Value);
        canvas.Rectangle(0, corner.Y, corner.X, 0, pen: null, Colour.Tint);
        foreach (var axis in ByAxis.Axes)
        {
            var length = slab.Size[axis.Crossing()].Value;
            foreach (var (edge, at) in slab.Edges[axis].Both.Zip([0, slab.Size[axis].Value]))
            {
                canvas.Shape([OnPage(axis, at, 0), OnPage(axis, at, length)], PenOf(edge));
            }
        }

        foreach (var run in runs.Where(run => run.Role != RunRole.Distribution))
        {
            DrawRun(canvas, run, OnPage);
        }

        var foot = (-scale.Y * bounds.Y.From) + 7;
        canvas.Across(
            0,
            corner.X,
            foot,
            Anchor.Below,
            Text.Symbol("lx") + " = " + canvas.Millimetres(slab.Size.X.Value)
        );
        canvas.Down(
            (scale.X * bounds.X.From) - 7,
            corner.Y,
            0,
            Text.Symbol("ly") + " = " + canvas.Millimetres(slab.Size.Y.Value),
            Anchor.LeftOf
        );
        if (!title.IsEmpty)
        {
            canvas.Label(title.With(Emphasis.Bold), corner.X / 2, (-scale.Y * bounds.Y.To) - 4, Anchor.Above);
        }

        return canvas.Finish();
    }

    private static Pen PenOf(SlabEdge edge) =>
        edge.Kind switch
        {
            PlateEdge.Fixed => FixedPen,
            PlateEdge.Pinned => Pen.Outline,
            _ => Pen.Thin.Dashed,
        };

    /// <summary>What a plan shows along an axis. The section has the whole length of a bar that runs on.</summary>
    private Interval BoundsOn(Axis axis)
    {
        var size = slab.Size[axis].Value;
        var ends = drawn.Where(run => run.Along == axis).SelectMany(run => new[] { run.Start.At, run.End.At }).ToList();
        ends.AddRange([0, size]);
        return new(Math.Max(ends.Min(), -ShownBeyond), Math.Min(ends.Max(), size + ShownBeyond));
    }

    /// <summary>One bar stands for its run. Those from the four edges lie like the sails of a mill, so that no label meets a bar.</summary>
    private void DrawRun(Canvas canvas, BarRun run, Func<Axis, double, double, Point> onPage)
    {
        const double Inside = 3;
        var size = slab.Size[run.Along].Value;
        var bounds = BoundsOn(run.Along);
        var isFar = run.Start.At > size / 2;
        var isNear = run.End.At < size / 2;
        var isAlongX = run.Along == Axis.X;
        var share = (isAlongX, isNear, isFar) switch
        {
            (true, true, _) => 0.7,
            (true, _, true) => 0.3,
            (true, _, _) => 0.12,
            (false, true, _) => 0.25,
            (false, _, true) => 0.75,
            _ => 0.92,
        };
        var across = double.Lerp(run.Spread.From, run.Spread.To, share);
        Point At(double along) => onPage(run.Along, Math.Clamp(along, bounds.From, bounds.To), across);
        canvas.Shape([At(run.Start.At), At(run.End.At)], BarPen);

        var startsAtNear = isNear || (isAlongX && !isFar);
        var edge = At(startsAtNear ? 0 : size);
        var inward = startsAtNear ? Inside : -Inside;
        if (isAlongX)
        {
            canvas.Label(
                LabelOf(run),
                edge.X + inward,
                edge.Y - 1,
                startsAtNear ? Anchor.AboveRight : Anchor.AboveLeft,
                nudge: new(0, -3)
            );
        }
        else
        {
            canvas.Label(
                LabelOf(run),
                edge.X - 1,
                edge.Y - inward,
                new Anchor(1, startsAtNear ? 1 : 0),
                nudge: new(-3, 0),
                isTurned: true
            );
        }
    }
}
