using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Looks for the nearest larger section in which a beam can be designed.</summary>
internal static class SectionSearch
{
    /// <summary>Widths and heights go in steps of this, mm.</summary>
    public const double Module = 50;

    private const int MaximumSteps = 24;

    /// <summary>Whether every check that bars or size can mend holds in a section.</summary>
    public static bool Works(Beam beam, Shape shape)
    {
        try
        {
            var prepared = PreparedBeam.Record(new Worksheet(isDraft: true), beam, shape);
            var design = Designer.Design(prepared, isThorough: false);
            var book = new Worksheet(isDraft: true);
            _ = new BeamChecks(book, prepared, design.Cages);
            return book.Checks.TrueForAll(check => check.Holds || check.Remedy.Kind == RemedyKind.None);
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>A deeper or wider section that works; null where none is found, and for a polygon.</summary>
    public static Shape? Larger(Beam beam, Shape shape)
    {
        Shape? WiderAndDeeper(int steps) => Grown(shape, wider: (steps + 1) / 2 * Module, deeper: steps * Module);
        Shape? Deeper(int steps) => Grown(shape, wider: 0, deeper: steps * Module);
        Shape? Wider(int steps) => Grown(shape, wider: steps * Module, deeper: 0);

        // Deeper is the first choice; wider, or both, only where that takes fewer steps.
        var roomToDeepen = StepsToDeepen(beam, shape);
        var both = Search(beam, WiderAndDeeper, roomToDeepen);
        var deeper = Search(beam, Deeper, Math.Min(roomToDeepen, both.Steps));

        var roomToWiden = (int)(shape.Height.Value / Module);
        var wider = Search(beam, Wider, Math.Min(roomToWiden, Math.Min(both.Steps, deeper.Steps - 1)));
        return wider.Shape ?? deeper.Shape ?? both.Shape;
    }

    /// <summary>A deeper section that works, whose width follows from its height; null where none is found.</summary>
    public static Shape? LargerInProportion(Beam beam, WebShape shape, Func<double, double> widthForHeight)
    {
        Shape? InProportion(int steps)
        {
            var width = widthForHeight(shape.Height.Value + (steps * Module));
            return Grown(shape, wider: width - shape.Width.Value, deeper: steps * Module);
        }

        return Search(beam, InProportion, StepsToDeepen(beam, shape)).Shape;
    }

    /// <summary>How many modules may be added to the height. A section that makes a deep beam is no answer.</summary>
    private static int StepsToDeepen(Beam beam, Shape shape)
    {
        var height = shape.Height.Value;
        var tooDeep = Math.Max(beam.Code.Flexure.HeightThatMakesDeepBeam(ShortestClearSpan(beam)), height + 1);
        return (int)Math.Min(MaximumSteps, Math.Ceiling((tooDeep - height) / Module) - 1);
    }

    /// <summary>A cantilever counts as half of a span. Infinite where no span is given.</summary>
    private static double ShortestClearSpan(Beam beam)
    {
        if (beam.Line is not { } line)
        {
            return beam.Forces!.ClearSpan?.Value ?? double.PositiveInfinity;
        }

        var shortest = double.PositiveInfinity;
        for (var span = 0; span < line.Spans.Count; span++)
        {
            var clear = line.RightFace(span) - line.LeftFace(span);
            shortest = Math.Min(shortest, line.IsCantilever(span) ? 2 * clear : clear);
        }

        return shortest;
    }

    /// <summary>The fewest steps of one way of growing that work, found by doubling and then halving.</summary>
    private static Found Search(Beam beam, Func<int, Shape?> grownBy, int maximumSteps)
    {
        bool WorksAfter(int steps) => grownBy(steps) is { } larger && Works(beam, larger);

        if (maximumSteps < 1)
        {
            return Found.Nothing;
        }

        var failing = 0;
        var working = 1;
        while (!WorksAfter(working))
        {
            if (working == maximumSteps)
            {
                return Found.Nothing;
            }

            failing = working;
            working = Math.Min(2 * working, maximumSteps);
        }

        while (working - failing > 1)
        {
            var middle = (failing + working) / 2;
            if (WorksAfter(middle))
            {
                working = middle;
            }
            else
            {
                failing = middle;
            }
        }

        return new Found(grownBy(working), working);
    }

    /// <summary>The same shape with so many mm added; null for a polygon.</summary>
    private static Shape? Grown(Shape shape, double wider, double deeper) =>
        shape switch
        {
            WebShape web => web with
            {
                Width = web.Width.Value + wider,
                Height = web.Height.Value + deeper,
                Top = Widened(web.Top, wider),
                Bottom = Widened(web.Bottom, wider),
            },
            TaperedShape taper => taper with
            {
                TopWidth = taper.TopWidth.Value + wider,
                BottomWidth = taper.BottomWidth.Value + wider,
                Height = taper.Height.Value + deeper,
            },
            _ => null,
        };

    /// <summary>A flange of given width keeps its overhangs as the web widens.</summary>
    private static Flange? Widened(Flange? flange, double wider) =>
        flange?.Width is { } width ? flange with { Width = width.Value + wider } : flange;

    /// <summary>A section that works, and the steps of growth that it took.</summary>
    private readonly record struct Found(Shape? Shape, int Steps)
    {
        /// <summary>No section, with more steps than any search takes.</summary>
        public static Found Nothing => new(null, MaximumSteps + 1);
    }
}
