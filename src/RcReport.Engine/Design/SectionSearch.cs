using RcReport.Engine.Basis;
using RcReport.Engine.Checks;

namespace RcReport.Engine.Design;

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
            _ = new BeamChecks(book, prepared, Designer.Design(prepared).Cages);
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
            ? Enumerable.Range(0, line.Spans.Count).Select(span => (line.RightFace(span) - line.LeftFace(span)) * (line.IsCantilever(span) ? 2 : 1))
            : [beam.Forces!.ClearSpan?.Value ?? double.PositiveInfinity];
        var deepest = Math.Max(spans.Min() / 4, shape.Height.Value + 1);
        var growths = Enumerable.Range(1, MostSteps).SelectMany(step => widthFor is null
            ? new (double Wider, double Deeper)[] { (0, step * Module), (step * Module, 0), ((step + 1) / 2 * Module, step * Module) }
            : [(widthFor(shape.Height.Value + (step * Module)) - ((WebShape)shape).Width.Value, step * Module)]);
        return growths.Where(growth => shape.Height.Value + growth.Deeper < deepest && (widthFor is not null || growth.Wider <= shape.Height.Value + growth.Deeper))
            .Select(growth => Grown(shape, growth.Wider, growth.Deeper)).OfType<Shape>().FirstOrDefault(larger => Works(beam, larger));
    }

    private static Shape? Grown(Shape shape, double wider, double deeper)
    {
        Flange? Widened(Flange? flange) => flange?.Width is { } width ? flange with { Width = width.Value + wider } : flange;
        return shape switch
        {
            WebShape web => web with { Width = web.Width.Value + wider, Height = web.Height.Value + deeper, Top = Widened(web.Top), Bottom = Widened(web.Bottom) },
            TaperedShape taper => taper with { TopWidth = taper.TopWidth.Value + wider, BottomWidth = taper.BottomWidth.Value + wider, Height = taper.Height.Value + deeper },
            _ => null,
        };
    }
}
