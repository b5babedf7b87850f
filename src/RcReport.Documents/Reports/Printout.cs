using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Input;

namespace RcReport.Documents.Reports;

/// <summary>A calculation with every choice about its report settled.</summary>
internal sealed class Printout
{
    private const int MaximumMissingListed = 20;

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
        Calculation = calculation;
        Created = options.Created ?? DateTimeOffset.Now;
        Printing = PrintingFor(calculation.Project, options, templates, version);
    }

    /// <summary>In the order of <see cref="SheetStyle"/>.</summary>
    public static string[] Styles { get; } = ["full", "summary", "teaching"];

    /// <summary>The systems of units; the second is gravitational.</summary>
    public static string[] Units { get; } = ["SI", "kg-cm"];

    public static string[] Languages { get; } = [.. Phrasebook.Languages, Phrasebook.Both];

    public Calculation Calculation { get; }

    public Printing Printing { get; }

    public DateTimeOffset Created { get; }

    /// <summary>Called, on any thread, as each member is printed.</summary>
    public Action? OnMember { get; init; }

    public Typesetter Typesetter => Printing.Typesetter;

    public TitleBlock Title => new ReportTemplate(Calculation, Printing, Created).Title;

    /// <summary>About what has been printed so far.</summary>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            var missing = Typesetter.Missing.Take(MaximumMissingListed).ToList();
            return missing.Count == 0
                ? []
                : [Typesetter.Words["warnings.missing_glyphs", string.Join(' ', missing)].ToString()];
        }
    }

    /// <summary>A lesson has no register, and nor has a report whose own template does not place one.</summary>
    private bool HasRegister
    {
        get
        {
            var ownTemplate = Printing.Words.Templates.Own.GetValueOrDefault("report.sbn");
            return !Printing.Teaches && ownTemplate?.Contains("\"clauses\"", StringComparison.Ordinal) != false;
        }
    }

    /// <summary>Returns the language, or throws where there is no such language.</summary>
    public static string Known(string language) =>
        Languages.Contains(language)
            ? language
            : throw new ArgumentException($"Unknown language '{language}'.", nameof(language));

    public Document Document() =>
        new ReportTemplate(Calculation, Printing with { HasRegister = HasRegister }, Created).Render();

    /// <summary>An error in the input that only printing finds, such as a damaged picture, as an error of the project.</summary>
    public ProjectException Refusal(InputException error) =>
        new([new(Calculation.Project.Name, error.Problem)], Calculation.Project.Language);

    private static Printing PrintingFor(Project project, ReportOptions options, TemplateSet? templates, string? version)
    {
        int PositionOf(string choice, string[] choices) =>
            choices.Contains(choice)
                ? Array.IndexOf(choices, choice)
                : throw new ArgumentException(
                    $"'{choice}' is not one of: {string.Join(", ", choices)}.",
                    nameof(options)
                );

        var isGravitational = options.Units is null
            ? project.File.IsGravitational
            : PositionOf(options.Units, Units) == 1;
        var language = Known(options.Language ?? project.Language);
        var words = new Phrasebook(language, templates ?? TemplatesOf(options), isGravitational);
        var style = (SheetStyle)PositionOf(options.Style ?? Styles[0], Styles);
        return new(new Typesetter(PdfFonts.Shared, words), options.Presenters, style)
        {
            IsDraft = options.Draft,
            Version = version ?? ProgramVersion.Current,
        };
    }

    private static TemplateSet TemplatesOf(ReportOptions options) =>
        options.Templates is { } folder
            ? TemplateSet.Load(folder, options.Presenters.TemplateNames)
            : TemplateSet.BuiltIn;
}
