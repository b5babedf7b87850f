using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>A span's bars in a line of spans, starting <paramref name="Start"/> mm along that line.</summary>
internal sealed record LaidSpan(BuiltSpan Built, double Start)
{
    /// <summary>It lies end for end: the left support of its design is on the right.</summary>
    public bool IsMirrored { get; init; }

    public SpanView View => Built.View;

    /// <summary>Its place in the line, with its ends as they lie there. Its forces stay those of the design.</summary>
    public SpanOutline Outline =>
        View.Outline with
        {
            Start = Start,
            Left = IsMirrored ? View.Outline.Right : View.Outline.Left,
            Right = IsMirrored ? View.Outline.Left : View.Outline.Right,
        };

    /// <summary>The part of the span between its hinges, along the line.</summary>
    public Interval ClearOfHinges => InLine(View.ClearOfHinges);

    /// <summary>Where a position of the design lies along the line.</summary>
    public double InLine(double x) => Start + (IsMirrored ? View.Outline.Length - x : x);

    public Interval InLine(Interval part) =>
        IsMirrored ? new(InLine(part.To), InLine(part.From)) : new(InLine(part.From), InLine(part.To));

    /// <summary>Where a part of the line lies in the design.</summary>
    public Interval InSpan(Interval part)
    {
        var end = Start + View.Outline.Length;
        return IsMirrored ? new(end - part.To, end - part.From) : new(part.From - Start, part.To - Start);
    }

    /// <summary>Its bars along the line, anchored at the chosen ends as they lie there.</summary>
    public IEnumerable<LongBar> Bars(bool stopAtLeft, bool stopAtRight)
    {
        var own = IsMirrored ? Built.Anchored(stopAtRight, stopAtLeft) : Built.Anchored(stopAtLeft, stopAtRight);
        return own.Select(bar =>
            bar with
            {
                Left = InLine(IsMirrored ? bar.Right : bar.Left),
                Right = InLine(IsMirrored ? bar.Left : bar.Right),
            }
        );
    }

    /// <summary>Where its bars of different sizes meet, along the line.</summary>
    public IEnumerable<Lap> Laps()
    {
        foreach (var lap in Built.Laps)
        {
            var extent = InLine(new Interval(lap.From, lap.To));
            yield return lap with
            {
                From = extent.From,
                To = extent.To,
            };
        }
    }

    private BarEnd InLine(BarEnd end) => end with { X = InLine(end.X) };
}
