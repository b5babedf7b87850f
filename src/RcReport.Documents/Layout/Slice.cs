namespace RcReport.Documents.Layout;

/// <summary>The measures of an A4 page, in points.</summary>
internal static class Paper
{
    public const double Width = 595.28;
    public const double Height = 841.89;

    /// <summary>The left margin, which is wider than the right, for binding.</summary>
    public const double Left = 51;
    public const double TextWidth = 510;
    public const double HeadTop = 28;
    public const double HeadHeight = 42;
    public const double BodyTop = HeadTop + HeadHeight + 9;
    public const double BodyHeight = 722;
    public const double FootTop = BodyTop + BodyHeight + 5;
}

/// <summary>A band across the page that is never split. Lengths are in points.</summary>
internal sealed record Slice(double Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>The room above it, which is dropped at the top of a page.</summary>
    public double SpaceBefore { get; init; }

    public bool KeepsWithNext { get; init; }

    /// <summary>The head of its table, to repeat where it begins a page.</summary>
    public Slice? Header { get; init; }

    /// <summary>The heading that it prints, where it is one.</summary>
    public Heading? Heading { get; init; }

    /// <summary>The heading that it lists, where it is a line of the contents.</summary>
    public Heading? Entry { get; init; }

    /// <summary>The page that it starts, where it is a break and prints nothing.</summary>
    public NewPage? NewPage { get; init; }
}

/// <summary>A slice on a page, with its top <paramref name="Y"/> points beneath the top of the page's body.</summary>
internal sealed record Placed(Slice Slice, double Y);

/// <summary>The slices of one page, and the subject that its title block names.</summary>
internal sealed record Page(Text Subject, List<Placed> Slices);
