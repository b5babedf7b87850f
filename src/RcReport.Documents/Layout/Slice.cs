namespace RcReport.Documents.Layout;

/// <summary>The measures of an A4 page, in points.</summary>
internal static class Paper
{
    public const double Width = 595.28;
    public const double Height = 841.89;

    /// <summary>Wider than the right margin, for binding.</summary>
    public const double Left = 51;
    public const double TextWidth = 510;
    public const double HeadTop = 28;
    public const double HeadHeight = 42;
    public const double BodyTop = HeadTop + HeadHeight + 9;
    public const double BodyHeight = 722;
    public const double FootTop = BodyTop + BodyHeight + 5;
}

/// <summary>A band across the page that is never split.</summary>
internal sealed record Slice(double Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>Dropped at the top of a page.</summary>
    public double SpaceBefore { get; init; }

    public bool KeepsWithNext { get; init; }

    /// <summary>The head of its table, to repeat where it begins a page.</summary>
    public Slice? Header { get; init; }

    /// <summary>It is this heading.</summary>
    public Heading? Heading { get; init; }

    /// <summary>It is the line of the contents for this heading.</summary>
    public Heading? Entry { get; init; }

    public NewPage? NewPage { get; init; }
}

internal sealed record Placed(Slice Slice, double Y);

internal sealed record Page(Text Subject, List<Placed> Slices);
