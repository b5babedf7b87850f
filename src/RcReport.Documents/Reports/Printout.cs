using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;

namespace RcReport.Documents.Reports;

/// <summary>A calculation with every choice about its report settled.</summary>
internal sealed class Printout
{
    /// <param name="calculation">What to print.</param>
    /// <param name="options">How.</param>
    /// <param name="templates">Those that a report carried, in place of a folder.</param>
    /// <param name="version">The version that such a report names.</param>
    public Printout(
        Calculation calculation,
        ReportOptions options,
        TemplateSet? templates = null,
        string? version = null
    )
    {
        ArgumentNullException.ThrowIfNull(calculation);
        static int Among(string[] words, string word) =>
            Array.IndexOf(words, word) is >= 0 and var index
                ? index
                : throw new ArgumentException($"'{word}' is not one of: {string.Join(", ", words)}.", nameof(options));
        var isGravitational = options.Units is null
            ? calculation.Project.File.IsGravitational
            : Among(Units, options.Units) == 1;
        var words = new Phrasebook(
            Known(options.Language ?? calculation.Project.Language),
            templates ?? (options.Templates is { } folder ? TemplateSet.Load(folder) : TemplateSet.BuiltIn),
            isGravitational
        );
        (Calculation, Created) = (calculation, options.Created ?? DateTimeOffset.Now);
        Printing = new(new(PdfFonts.Shared, words), (SheetStyle)Among(Styles, options.Style ?? Styles[0]))
        {
            IsDraft = options.Draft,
            Version = version ?? Report.Version,
        };
    }

    /// <summary>In the order of <see cref="SheetStyle"/>.</summary>
    public static string[] Styles { get; } = ["full", "summary", "teaching"];

    public static string[] Units { get; } = ["SI", "kg-cm"];

    public static string[] Languages { get; } = [.. Phrasebook.Languages, Phrasebook.Both];

    public Calculation Calculation { get; }

    public Printing Printing { get; }

    public DateTimeOffset Created { get; }

    /// <summary>Called, on any thread, as each member is printed.</summary>
    public Action? OnMember { get; init; }

    public Typesetter Type => Printing.Type;

    public TitleBlock Title => new ReportTemplate(Calculation, Printing, Created).Title;

    /// <summary>About what has been printed so far.</summary>
    public IReadOnlyList<string> Warnings =>
        Type.Missing.Any()
            ? [Type.Words["warnings.missing_glyphs", string.Join(' ', Type.Missing.Take(20))].ToString()]
            : [];

    public static string Known(string language) =>
        Languages.Contains(language)
            ? language
            : throw new ArgumentException($"Unknown language '{language}'.", nameof(language));

    public Document Document() => new ReportTemplate(Calculation, Printing, Created).Render();
}
