using RcReport.Documents.Json;
using RcReport.Documents.Layout;
using RcReport.Documents.Pdf;
using RcReport.Documents.Templates;

namespace RcReport.Documents;

/// <summary>Writes calculations for people and for programs.</summary>
public static class Report
{
    internal static string Version { get; } = typeof(Report).Assembly.GetName().Version!.ToString(3);

    /// <summary>Writes a PDF report. An existing file is replaced only once the new one is whole.</summary>
    /// <returns>Warnings about the printing itself, such as characters that the font lacks.</returns>
    /// <exception cref="ArgumentException">The path does not end in .pdf, or the language is unknown.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="ProjectException">The project's logo cannot be read.</exception>
    public static IReadOnlyList<string> Write(Calculation calculation, string path, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(calculation);
        if (!Path.GetExtension(path).Equals(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new ArgumentException("A report is written as a .pdf file.", nameof(path));
        }

        var (project, words) = (calculation.Project, WordingFor(options?.Language ?? calculation.Project.Language));
        var type = new Typesetter(PdfFonts.Shared, words);
        try
        {
            SafeFile.Write(path, new PdfWriter(type).Write(new ReportTemplate(calculation, type, options?.Created ?? DateTimeOffset.Now).Render()));
        }
        catch (InputException error)
        {
            throw new ProjectException([new(project.Name, error.Problem)], project.Language);
        }

        return type.Missing.Any() ? [words["warnings.missing_glyphs", string.Join(' ', type.Missing.Take(20))].ToString()] : [];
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

    private static Wording WordingFor(string language) =>
        Wording.Languages.Contains(language) ? Wording.For(language) : throw new ArgumentException($"Unknown language '{language}'.", nameof(language));
}

/// <summary>How to write a report.</summary>
public sealed class ReportOptions
{
    /// <summary><c>id</c> or <c>en</c>; null for the project's language.</summary>
    public string? Language { get; init; }

    /// <summary>The time of writing; null for now. The same calculation and time give the same bytes.</summary>
    public DateTimeOffset? Created { get; init; }
}
