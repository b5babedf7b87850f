using RcReport.Documents.Formats.Docx;
using RcReport.Documents.Formats.Dxf;
using RcReport.Documents.Formats.Html;
using RcReport.Documents.Formats.Json;
using RcReport.Documents.Formats.Xlsx;
using RcReport.Documents.Proof;
using RcReport.Documents.Reports;
using RcReport.Engine.Input;

namespace RcReport.Documents;

/// <summary>Writes calculations for people and for programs.</summary>
public static class Report
{
    private static readonly Dictionary<string, Func<Printout, byte[]>> Formats = new(StringComparer.OrdinalIgnoreCase)
    {
        [".pdf"] = VerifiablePdf.Write,
        [".html"] = printout => new HtmlWriter(printout.Typesetter).Write(printout.Document()),
        [".docx"] = printout => new DocxWriter(printout.Typesetter).Write(printout.Document()),
        [".xlsx"] = printout =>
            new XlsxWriter(printout.Typesetter, printout.Printing.Presenters).Write(
                printout.Calculation,
                printout.Title
            ),
        [".dxf"] = printout =>
            new DxfWriter(printout.Typesetter, printout.Printing.Presenters).Write(
                printout.Calculation,
                printout.Title
            ),
    };

    /// <summary>The endings of the formats, with their dots.</summary>
    internal static IEnumerable<string> Extensions => Formats.Keys;

    /// <summary>Writes a report in the format that the extension names: pdf, html, docx, xlsx or dxf. An existing file is replaced only once the new one is whole.</summary>
    /// <returns>Warnings about the printing itself, such as characters that the font lacks.</returns>
    /// <exception cref="ArgumentException">The extension or an option is unknown.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="ProjectException">A picture cannot be read.</exception>
    /// <exception cref="TemplateException">One of the user's templates has an error.</exception>
    public static IReadOnlyList<string> Write(Calculation calculation, string path, ReportOptions? options = null)
    {
        var printout = new Printout(calculation, options ?? new());
        SafeFile.Write(path, Bytes(printout, Path.GetExtension(path)));
        return printout.Warnings;
    }

    /// <summary>Writes every check and step as JSON, in UTF-8.</summary>
    /// <exception cref="ArgumentException">The language is unknown.</exception>
    public static void WriteJson(Calculation calculation, Stream stream, ReportOptions? options = null)
    {
        var printing = new Printout(calculation, options ?? new()).Printing;
        JsonResults.Write(
            calculation,
            stream,
            printing.Words,
            printing.Presenters,
            withClauses: options?.HasClauses == true
        );
    }

    /// <summary>Puts a problem into words, as <c>file:line:column: message</c>.</summary>
    /// <exception cref="ArgumentException">The language is unknown.</exception>
    public static string Describe(InputProblem problem, string language)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var message = Phrasebook.For(Printout.Known(language)).Of(problem.Problem.Message);
        return FormattableString.Invariant($"{problem.File}:{problem.Line}:{problem.Column}: {message}");
    }

    /// <summary>A report in the format that the extension names.</summary>
    internal static byte[] Bytes(Printout printout, string extension)
    {
        if (!Formats.TryGetValue(extension, out var write))
        {
            throw new ArgumentException(
                $"A report's name ends in one of: {string.Join(", ", Extensions)}.",
                nameof(extension)
            );
        }

        try
        {
            return write(printout);
        }
        catch (InputException error)
        {
            throw printout.Refusal(error);
        }
    }
}
