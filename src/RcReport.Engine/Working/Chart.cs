using RcReport.Engine.Numerics;

namespace RcReport.Engine.Working;

/// <summary>How a series is drawn.</summary>
internal enum Stroke
{
    Solid,
    Dashed,
    Dots,
    JoinedDots,
}

/// <summary>A curve or a set of readings, in N and mm. Series of one family share a colour.</summary>
internal sealed record Series(Message Name, IReadOnlyList<Point> Points, Stroke Stroke, int Family = 0);

/// <summary>An axis of a chart, with the unit that its numbers print in.</summary>
internal sealed record ChartAxis(string Name, Unit Unit, bool IsLogarithmic = false);

/// <summary>What a chart shows. Its name and those of its axes are keys into the language files.</summary>
internal sealed record Chart(string Name, ChartAxis X, ChartAxis Y, IReadOnlyList<Series> Series);
