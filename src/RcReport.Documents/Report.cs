using RcReport.Documents.Json;
using RcReport.Documents.Layout;
using RcReport.Documents.Pdf;
using RcReport.Documents.Templates;
using RcReport.Engine.Teaching;

namespace RcReport.Documents;

/// <summary>Writes calculations for people and for programs.</summary>
public static class Report
{
    internal static string Version { get; } = typeof(Report).Assembly.GetName().Version!.ToString(3);

    /// <summary>In the order of <see cref="SheetStyle"/>.</summary>
    internal static string[] Styles { get; } = ["full", "summary", "teaching"];

    /// <summary>Writes a PDF report. An existing file is replaced only once the new one is whole.</summary>
    /// <returns>Warnings about the printing itself, such as characters that the font lacks.</returns>
    /// <exception cref="ArgumentException">The path does not end in .pdf, or the language or the style is unknown.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="ProjectException">The project's logo cannot be read.</exception>
    public static IReadOnlyList<string> Write(Calculation calculation, string path, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(calculation);
        if (!Path.GetExtension(path).Equals(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new ArgumentException("A report is written as a .pdf file.", nameof(path));
        }

        var style = Array.IndexOf(Styles, options?.Style ?? Styles[0]) is >= 0 and var index ? (SheetStyle)index : throw new ArgumentException($"Unknown style '{options!.Style}'.", nameof(options));
        var type = TypesetterFor(options?.Language ?? calculation.Project.Language);
        SafeFile.Write(path, Pdf(calculation, new(type, style), options?.Created ?? DateTimeOffset.Now));
        return Warnings(type);
    }

    /// <summary>Writes every check and step as JSON, in UTF-8.</summary>
    /// <exception cref="ArgumentException">The language is unknown.</exception>
    public static void WriteJson(Calculation calculation, Stream stream, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(calculation);
        JsonResults.Write(calculation, stream, WordingFor(options?.Language ?? calculation.Project.Language));
    }

    /// <summary>Puts a problem into words, as <c>file:line:column: message</c>.</summary>
    /// <exception cref="ArgumentException">The language is unknown.</exception>
    public static string Describe(InputProblem problem, string language)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return FormattableString.Invariant($"{problem.File}:{problem.Line}:{problem.Column}: {WordingFor(language).Of(problem.Problem.Message)}");
    }

    internal static Typesetter TypesetterFor(string language) => new(PdfFonts.Shared, WordingFor(language));

    internal static IReadOnlyList<string> Warnings(Typesetter type) => type.Missing.Any() ? [type.Words["warnings.missing_glyphs", string.Join(' ', type.Missing.Take(20))].ToString()] : [];

    internal static byte[] Pdf(Calculation calculation, Printing printing, DateTimeOffset created, Student? student = null)
    {
        try
        {
            return new PdfWriter(printing.Type).Write(new ReportTemplate(calculation, printing, created) { Student = student }.Render());
        }
        catch (InputException error)
        {
            throw new ProjectException([new(calculation.Project.Name, error.Problem)], calculation.Project.Language);
        }
    }

    private static Wording WordingFor(string language) =>
        Wording.Languages.Append(Wording.Both).Contains(language) ? Wording.For(language) : throw new ArgumentException($"Unknown language '{language}'.", nameof(language));
}

/// <summary>How to write a report.</summary>
public sealed class ReportOptions
{
    /// <summary><c>id</c>, <c>en</c> or <c>both</c>; null for the project's language.</summary>
    public string? Language { get; init; }

    /// <summary><c>full</c>, <c>summary</c> or <c>teaching</c>; null for <c>full</c>.</summary>
    public string? Style { get; init; }

    /// <summary>The time of writing; null for now. The same calculation and time give the same bytes.</summary>
    public DateTimeOffset? Created { get; init; }
}
