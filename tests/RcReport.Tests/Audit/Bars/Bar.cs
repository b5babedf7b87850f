namespace RcReport.Tests.Audit;

/// <summary>One longitudinal bar. Bars that are lapped or coupled end to end make a chain, which works as one bar.</summary>
internal sealed class Bar(Row row, double across)
{
    public Row Row => row;

    public double Across => across;

    public Face Face => row.Face;

    public double Db => row.Db;

    public double Area => row.BarArea;

    public Bar? Previous { get; set; }

    public Bar? Next { get; set; }

    /// <summary>The length that develops fy from its own left end.</summary>
    public double LeftDevelopment { get; set; }

    public double RightDevelopment { get; set; }

    public Bar First => Previous?.First ?? this;

    public Bar Last => Next?.Last ?? this;

    /// <summary>Of the chain.</summary>
    public double Start => First.Row.From;

    public double End => Last.Row.To;

    /// <summary>Whether this bar stands for its chain at a place. They change over in the middle of a lap.</summary>
    public bool IsAt(double x)
    {
        var isPastStart = Previous is null ? x >= row.From : x > (row.From + Previous.Row.To) / 2;
        return isPastStart && x <= (Next is null ? row.To : (row.To + Next.Row.From) / 2);
    }

    public double LargestAreaAt(double x)
    {
        var behind = x <= Previous?.Row.To ? Previous.Area : 0;
        var ahead = x >= Next?.Row.From ? Next.Area : 0;
        return Math.Max(Area, Math.Max(behind, ahead));
    }

    /// <summary>The share of fy that the chain has developed at a place.</summary>
    public double Share(double x)
    {
        var fromLeft = (x - Start) / First.LeftDevelopment;
        var fromRight = (End - x) / Last.RightDevelopment;
        return Math.Clamp(Math.Min(fromLeft, fromRight), 0, 1);
    }
}
