using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Looks for the nearest larger section in which a beam can be designed.</summary>
internal static class SectionSearch
{
    public const double Module = 50;

    private const int MostSteps = 24;

    /// <summary>Whether every check that bars or size can mend holds in a section.</summary>
    public static bool Works(Beam beam, Shape shape)
    {
        try
        {
            var prepared = PreparedBeam.Record(new(isDraft: true), beam, shape);
            var book = new Worksheet(isDraft: true);
            _ = new BeamChecks(book, prepared, Designer.Design(prepared, isThorough: false).Cages);
            return book.Checks.TrueForAll(check => check.Holds || check.Remedy.Kind == RemedyKind.None);
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>Null where none is found, and for a polygon.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="shape">The section that does not work.</param>
    /// <param name="widthFor">The width that goes with a height; null to try several.</param>
    public static Shape? Larger(Beam beam, Shape shape, Func<double, double>? widthFor = null)
    {
        // A section that makes a deep beam is no answer.
        var spans = beam.Line is { } line
            ? Enumerable
                .Range(0, line.Spans.Count)
                .Select(span => (line.RightFace(span) - line.LeftFace(span)) * (line.IsCantilever(span) ? 2 : 1))
            : [beam.Forces!.ClearSpan?.Value ?? double.PositiveInfinity];
        var deepest = Math.Max(spans.Min() / 4, shape.Height.Value + 1);
        var (height, mostDeeper) = (
            shape.Height.Value,
            (int)Math.Min(MostSteps, Math.Ceiling((deepest - shape.Height.Value) / Module) - 1)
        );
        Shape? First(int most, Func<int, (double Wider, double Deeper)> growth, out int steps)
        {
            Shape? At(int step) => Grown(shape, growth(step).Wider, growth(step).Deeper);
            steps = Least(most, step => At(step) is { } larger && Works(beam, larger)) ?? MostSteps + 1;
            return steps > Math.Min(most, MostSteps) ? null : At(steps);
        }

        if (widthFor is not null)
        {
            return First(
                mostDeeper,
                step => (widthFor(height + (step * Module)) - ((WebShape)shape).Width.Value, step * Module),
                out _
            );
        }

        // Deeper is the first choice; wider, or both, only where that takes fewer steps.
        var both = First(mostDeeper, step => ((step + 1) / 2 * Module, step * Module), out var together);
        var deeper = First(Math.Min(mostDeeper, together), step => (0, step * Module), out var down);
        var wider = First(
            Math.Min((int)(height / Module), Math.Min(together, down - 1)),
            step => (step * Module, 0),
            out _
        );
        return wider ?? deeper ?? both;
    }

    /// <summary>The least step that works, found by doubling and then halving; null if none up to <paramref name="most"/> does.</summary>
    private static int? Least(int most, Func<int, bool> works)
    {
        var (fails, holds) = (0, Math.Min(1, most));
        while (holds <= fails || !works(holds))
        {
            if (holds >= most)
            {
                return null;
            }

            (fails, holds) = (holds, Math.Min(2 * holds, most));
        }

        while (holds - fails > 1)
        {
            var middle = (fails + holds) / 2;
            (fails, holds) = works(middle) ? (fails, middle) : (middle, holds);
        }

        return holds;
    }

    private static Shape? Grown(Shape shape, double wider, double deeper)
    {
        Flange? Widened(Flange? flange) =>
            flange?.Width is { } width ? flange with { Width = width.Value + wider } : flange;
        return shape switch
        {
            WebShape web => web with
            {
                Width = web.Width.Value + wider,
                Height = web.Height.Value + deeper,
                Top = Widened(web.Top),
                Bottom = Widened(web.Bottom),
            },
            TaperedShape taper => taper with
            {
                TopWidth = taper.TopWidth.Value + wider,
                BottomWidth = taper.BottomWidth.Value + wider,
                Height = taper.Height.Value + deeper,
            },
            _ => null,
        };
    }
}
