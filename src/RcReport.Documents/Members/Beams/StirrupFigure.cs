using RcReport.Documents.Drawing;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// The stirrups of an elevation, with each run dimensioned beneath it. Where a run is too short for its caption, all
/// runs go by letters, which a key explains. Sizes are in points, with y downward from the top of the beam.
/// </summary>
internal sealed class StirrupFigure(Elevation view, Schedule schedule)
{
    /// <summary>Between two captions side by side.</summary>
    private const double Gap = 3;
    private const double LineHeight = 9;

    private static readonly Pen StirrupPen = new(Colour.Quiet, 0.3);

    private readonly Canvas canvas = view.Canvas;
    private readonly BarCaptions captions = new(view.Canvas.Words, schedule);

    /// <summary>One run of each kind of stirrup, in the order of their letters.</summary>
    private List<StirrupSet> Kinds => field ??= [.. schedule.StirrupSets.DistinctBy(KindOf)];

    private bool GoesByLetters =>
        schedule.StirrupSets.Any(set => canvas.WidthOf(captions.Of(set)) + Gap > view.Scale * (set.To - set.From));

    /// <summary>Draws the stirrups, and their runs beneath a level. Returns the y beneath all that.</summary>
    public double Draw(double level)
    {
        const double DimensionDrop = 5;
        const double CaptionDrop = 2.5;
        var y = level + DimensionDrop;
        foreach (var set in schedule.StirrupSets)
        {
            DrawRun(set);
            canvas.Across(view.X(set.From), view.X(set.To), y, Anchor.Below);
        }

        // The shortest runs are the ones that move down a row, at the end of a leader.
        var byLetters = GoesByLetters;
        var top = y + CaptionDrop;
        var longestFirst = schedule.StirrupSets.OrderByDescending(set => set.To - set.From);
        foreach (var (index, row) in BarGeometry.Rows(longestFirst, set => ExtentOf(set, byLetters)).Index())
        {
            foreach (var set in row)
            {
                canvas.Label(CaptionOf(set, byLetters), MiddleOf(set), top, Anchor.Below);
                if (index > 0)
                {
                    canvas.Line(MiddleOf(set), y, MiddleOf(set), top, Pen.Thin);
                }
            }

            top += 2 * LineHeight;
        }

        return top;
    }

    /// <summary>Says what each letter stands for, in lines from a level downward.</summary>
    public void WriteKey(double level)
    {
        const int PerLine = 5;
        if (!GoesByLetters)
        {
            return;
        }

        var entries = Kinds.Select(set => LetterOf(set) + " = " + captions.Of(set));
        foreach (var (index, line) in entries.Chunk(PerLine).Index())
        {
            var middle = view.X((view.Profile.From + view.Profile.To) / 2);
            canvas.Label(Text.Join(";  ", line), middle, level + (index * LineHeight), Anchor.Below);
        }
    }

    private void DrawRun(StirrupSet set)
    {
        var depths = BarGeometry.DepthsOf(set, view.Profile.Height);
        foreach (var position in set.Positions)
        {
            var x = view.X(position);
            canvas.Line(x, view.Y(depths.From), x, view.Y(depths.To), StirrupPen);
        }
    }

    private string KindOf(StirrupSet set) => captions.Of(set).ToString();

    /// <summary>a to z, and then aa, bb and so on.</summary>
    private Text LetterOf(StirrupSet set)
    {
        const int Letters = 26;
        var index = Kinds.FindIndex(kind => KindOf(kind) == KindOf(set));
        return new string((char)('a' + (index % Letters)), 1 + (index / Letters));
    }

    private Text CaptionOf(StirrupSet set, bool byLetters)
    {
        var name = byLetters ? LetterOf(set) : captions.Of(set);
        return name + "\n" + canvas.Millimetres(Math.Round(set.To - set.From));
    }

    private double MiddleOf(StirrupSet set) => view.X((set.From + set.To) / 2);

    private Interval ExtentOf(StirrupSet set, bool byLetters) =>
        BarGeometry.WithLabel(MiddleOf(set), MiddleOf(set), canvas.WidthOf(CaptionOf(set, byLetters)), Gap);
}
