namespace RcReport.Documents.Layout;

/// <summary>How text is set. Its size is in points.</summary>
internal readonly record struct Style(double Size, Colour Colour, Emphasis Emphasis = Emphasis.None)
{
    /// <summary>Running text.</summary>
    public static Style Body => new(8.5, Colour.Ink);

    /// <summary>Tables, and the labels of steps.</summary>
    public static Style Small => new(7.5, Colour.Ink);

    /// <summary>Clauses and captions.</summary>
    public static Style Margin => new(6.6, Colour.Quiet);

    /// <summary>The labels in a drawing.</summary>
    public static Style Figure => new(7, Colour.Ink);

    internal Style Bold => new(Size, Colour, Emphasis | Emphasis.Bold);

    internal Style Italic => new(Size, Colour, Emphasis | Emphasis.Italic);

    /// <summary>Headings and titles.</summary>
    public static Style Title(double size) => new(size, Colour.Accent, Emphasis.Bold);
}
