using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.TieBeams;

/// <summary>A uniform load, N/mm, on a stretch of a tie beam, in mm along the axis of the plan that it follows.</summary>
internal sealed record TieLineLoad(LoadCase Case, Interval Extent, double Intensity);

/// <summary>A tie beam that runs on through a row of columns at ground level. It rests on them as on pins.</summary>
/// <param name="Name">Its grid line, or its end columns where the line has several.</param>
/// <param name="Along">The axis that it follows.</param>
/// <param name="Columns">At least two, in order along that axis.</param>
/// <param name="Loads">What stands on it, besides its own weight.</param>
internal sealed record TieLine(
    string Name,
    Axis Along,
    IReadOnlyList<ColumnBase> Columns,
    IReadOnlyList<TieLineLoad> Loads
)
{
    /// <summary>A beam is designed for its loads in kN/m to so many decimals.</summary>
    private const int LoadDecimals = 3;

    /// <summary>Between the columns' centres.</summary>
    public IReadOnlyList<Interval> Spans =>
        [.. Columns.Zip(Columns.Skip(1), (from, to) => new Interval(from.At.On(Along), to.At.On(Along)))];

    /// <summary>Between the centres of its end columns.</summary>
    public Interval Extent => new(Columns[0].At.On(Along), Columns[^1].At.On(Along));

    public IEnumerable<double> ClearSpans =>
        Spans.Select((span, i) => span.Width - ((WidthOf(i) + WidthOf(i + 1)) / 2));

    /// <summary>The line as the analysis of a beam takes it, with its loads.</summary>
    public BeamLine AsBeamLine() =>
        new(
            [.. Spans.Select(span => new Measure(span.Width))],
            [.. Columns.Select((_, i) => new Support(SupportKind.Pin, WidthOf(i)))],
            [.. SpanLoads()]
        )
        {
            EndsInColumns = true,
        };

    /// <summary>The force on each column, N downward, from the loads of one case.</summary>
    /// <param name="loadCase">The case.</param>
    /// <param name="ownWeight">The beam's weight, N/mm, which is a dead load.</param>
    public double[] ReactionsTo(LoadCase loadCase, double ownWeight)
    {
        var acting = Loads.Append(new TieLineLoad(LoadCase.D, Extent, ownWeight)).Where(load => load.Case == loadCase);
        List<SpanLoad> placed = [];
        foreach (var load in acting)
        {
            var w = Bare(load.Intensity, Unit.KNPerM);
            placed.AddRange(
                PartsOf(load)
                    .Select(part => new SpreadLoad(Mm(part.Within.From), Mm(part.Within.To), w, w)
                    {
                        Span = part.Span,
                        Magnitude = w,
                    })
            );
        }

        return Solve(placed);
    }

    /// <summary>The force on each column, N downward, from a moment at each, Nmm, that tips it along the line.</summary>
    public double[] ReactionsTo(IReadOnlyList<double> moments)
    {
        List<SpanLoad> placed = [];
        foreach (var (i, moment) in moments.Index())
        {
            var couple = CoupleAt(i, moment);
            var size = Bare(couple.Moment.Value, Unit.KNm);
            placed.Add(new Couple(Mm(couple.At.Value), size) { Span = couple.Spans[0], Magnitude = size });
        }

        return Solve(placed);
    }

    /// <summary>A moment that tips a column forward along the line turns the beam clockwise.</summary>
    public MomentLoad CoupleAt(int column, double moment)
    {
        var isLast = column == Columns.Count - 1;
        return new MomentLoad(-moment, isLast ? Spans[^1].Width : 0) { Spans = [isLast ? column - 1 : column] };
    }

    private static Step Bare(double value, Unit unit) => Worksheet.Scratch().Analysis("w", value, unit);

    private double WidthOf(int column) => Columns[column].Shape.Size[Along].Value;

    /// <summary>The section is the same all along, so its stiffness does not matter.</summary>
    private double[] Solve(List<SpanLoad> loads)
    {
        var line = AsBeamLine();
        Diagram[] flexibility = [.. line.Spans.Select(span => Diagram.Of(span.Value, new Polynomial(1)))];
        return new BeamSolver(line, flexibility).Solve(loads, new double[Columns.Count], redistribution: 0).Reactions;
    }

    /// <summary>Equal loads on several spans are one load.</summary>
    private IEnumerable<LineLoad> SpanLoads()
    {
        var spans = Spans;
        Extent ExtentOf(int span, Interval within) =>
            within.Width < spans[span].Width - Diagram.Coincident ? new(within.From, within.To) : default;

        var parts = Loads.SelectMany(load =>
            PartsOf(load)
                .Select(part => (load.Case, load.Intensity, part.Span, Extent: ExtentOf(part.Span, part.Within)))
        );
        var bySpan = parts.GroupBy(
            part => (part.Case, part.Span, part.Extent),
            (key, alike) =>
                (key.Case, key.Span, key.Extent, Intensity: Math.Round(alike.Sum(part => part.Intensity), LoadDecimals))
        );
        foreach (var alike in bySpan.GroupBy(part => (part.Case, part.Intensity, part.Extent), part => part.Span))
        {
            yield return new LineLoad(alike.Key.Intensity, End: null, alike.Key.Extent)
            {
                Case = alike.Key.Case,
                Spans = [.. alike.Order()],
            };
        }
    }

    /// <summary>The stretch of each span that a load covers, from the span's start.</summary>
    private IEnumerable<(int Span, Interval Within)> PartsOf(TieLineLoad load)
    {
        foreach (var (i, span) in Spans.Index())
        {
            var within = new Interval(
                Math.Max(load.Extent.From, span.From) - span.From,
                Math.Min(load.Extent.To, span.To) - span.From
            );
            if (within.Width > Diagram.Coincident)
            {
                yield return (i, within);
            }
        }
    }
}
