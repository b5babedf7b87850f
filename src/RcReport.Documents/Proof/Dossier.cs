using System.Text;
using System.Text.Json;
using RcReport.Documents.Formats.Json;
using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Members;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Reports;
using RcReport.Engine.Input;

namespace RcReport.Documents.Proof;

/// <summary>What a PDF report carries: its project, the files and templates that it needs, and its results.</summary>
/// <param name="Manifest">How the report was made.</param>
/// <param name="Contents">The attachments, by name.</param>
internal sealed record Dossier(Manifest Manifest, IReadOnlyDictionary<string, byte[]> Contents)
{
    public const string ResultsName = "results.json";

    private const int Format = 1;
    private const string ManifestName = "report.json";
    private const string ProjectName = "project.yaml";

    /// <summary>Tells two builds of the engine and of this library apart, even of one version.</summary>
    public static string Build { get; } = BuildOf(typeof(Project)) + BuildOf(typeof(Dossier));

    /// <summary>The attachments of a report.</summary>
    public static List<PackedFile> Pack(Printout printout)
    {
        var source = printout.Calculation.Project.Source;
        var manifest = ManifestOf(printout);
        var results = Deflated.Of(stream => WriteResults(printout.Calculation, printout.Printing.Presenters, stream));
        List<PackedFile> attachments =
        [
            new(ManifestName, Deflated.Of(manifest.Write)),
            new(ProjectName, Deflated.Of(Encoding.UTF8.GetBytes(source.Text))),
            new(ResultsName, results),
        ];
        foreach (var (path, attachment) in manifest.Files)
        {
            attachments.Add(new(attachment, Deflated.Of(source.Files[path])));
        }

        foreach (var (name, attachment) in manifest.Templates)
        {
            var template = printout.Typesetter.Words.Templates.Own[name];
            attachments.Add(new(attachment, Deflated.Of(Encoding.UTF8.GetBytes(template))));
        }

        return attachments;
    }

    /// <summary>A calculation's results, as a report would carry them.</summary>
    public static byte[] ResultsOf(Calculation calculation)
    {
        using var stream = new MemoryStream();
        WriteResults(calculation, Presenters.All, stream);
        return stream.ToArray();
    }

    /// <summary>The dossier among a PDF's attachments; null where it is missing or damaged.</summary>
    public static Dossier? From(IReadOnlyDictionary<string, byte[]> attachments)
    {
        if (!attachments.TryGetValue(ManifestName, out var bytes))
        {
            return null;
        }

        try
        {
            if (Manifest.Read(bytes) is not { } manifest)
            {
                return null;
            }

            string?[] needed = [.. manifest.Files.Values, .. manifest.Templates.Values, ProjectName, ResultsName];
            if (needed.Any(name => name is null || !attachments.ContainsKey(name)))
            {
                return null;
            }

            // Damaged results throw here, rather than in the middle of a comparison.
            Differences.OfResults(attachments[ResultsName]);
            return new(manifest, attachments);
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The project and the files that it names. Nothing is read from the disk.</summary>
    public ProjectSource Source() => new(Manifest.Project, TextOf(ProjectName), OpenFile);

    /// <summary>Calculates the project again, ready to print as the report was printed.</summary>
    public Printout Recalculate()
    {
        var calculation = Project.Read(Source()).Calculate(new() { Code = Manifest.Code, Only = Manifest.Only });
        var options = new ReportOptions
        {
            Language = Manifest.Language,
            Style = Manifest.Style,
            Units = Manifest.Units,
            Draft = Manifest.Draft,
            Created = Manifest.Created,
        };
        var templates = Manifest.Templates.ToDictionary(file => file.Key, file => TextOf(file.Value));
        return new Printout(calculation, options, new TemplateSet(templates), Manifest.Version);
    }

    private static string BuildOf(Type inAssembly) => inAssembly.Module.ModuleVersionId.ToString("N")[..6];

    private static Manifest ManifestOf(Printout printout)
    {
        var source = printout.Calculation.Project.Source;
        var words = printout.Typesetter.Words;
        var options = printout.Calculation.Options;

        Dictionary<string, string> files = [];
        foreach (var (i, path) in source.Files.Keys.Order(StringComparer.Ordinal).Index())
        {
            files[path] = FormattableString.Invariant($"data{i + 1}-{SafeName(Path.GetFileName(path))}");
        }

        return new Manifest(
            Format,
            printout.Printing.Version,
            Build,
            Project: Path.GetFileName(source.Name),
            words.Language,
            Printout.Styles[(int)printout.Printing.Style],
            Printout.Units[words.Numbers.IsGravitational ? 1 : 0],
            printout.Printing.IsDraft,
            printout.Created,
            options.Code,
            options.Only?.ToList(),
            files,
            Templates: words.Templates.Own.Keys.ToDictionary(name => name, name => $"template-{SafeName(name)}")
        );
    }

    private static string SafeName(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '.' ? letter : '-'));

    private static void WriteResults(Calculation calculation, PresenterList presenters, Stream stream) =>
        JsonResults.Write(calculation, stream, Phrasebook.For(calculation.Project.Language), presenters, isBrief: true);

    private string TextOf(string attachment) => Encoding.UTF8.GetString(Contents[attachment]);

    private MemoryStream? OpenFile(string path) =>
        Manifest.Files.TryGetValue(path, out var attachment) ? new MemoryStream(Contents[attachment]) : null;
}
