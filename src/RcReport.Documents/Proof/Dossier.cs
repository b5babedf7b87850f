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
internal sealed record Dossier(Manifest Manifest, IReadOnlyDictionary<string, byte[]> Contents)
{
    public const string ResultsName = "results.json";

    private const int Format = 1;
    private const string ManifestName = "report.json";
    private const string ProjectName = "project.yaml";

    /// <summary>Tells two builds apart, even of one version.</summary>
    public static string Build { get; } =
        string.Concat(
            new[] { typeof(Project), typeof(Dossier) }.Select(type => type.Module.ModuleVersionId.ToString("N")[..6])
        );

    /// <summary>The attachments of a report.</summary>
    public static List<PackedFile> Pack(Printout printout)
    {
        var (source, words, options) = (
            printout.Calculation.Project.Source,
            printout.Type.Words,
            printout.Calculation.Options
        );
        static string Safe(string path) =>
            string.Concat(path.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '.' ? letter : '-'));
        var files = source
            .Files.Keys.Order(StringComparer.Ordinal)
            .Select(
                (path, i) => new[] { path, FormattableString.Invariant($"data{i + 1}-{Safe(Path.GetFileName(path))}") }
            )
            .ToDictionary(pair => pair[0], pair => pair[1]);
        var templates = words.Templates.Own.Keys.ToDictionary(name => name, name => $"template-{Safe(name)}");
        var manifest = new Manifest(
            Format,
            printout.Printing.Version,
            Build,
            Path.GetFileName(source.Name),
            words.Language,
            Printout.Styles[(int)printout.Printing.Style],
            Printout.Units[words.Numbers.IsGravitational ? 1 : 0],
            printout.Printing.IsDraft,
            printout.Created,
            options.Code,
            options.Only?.ToList(),
            files,
            templates
        );
        return
        [
            new(ManifestName, Deflated.Of(manifest.Write)),
            new(ProjectName, Deflated.Of(Encoding.UTF8.GetBytes(source.Text))),
            new(
                ResultsName,
                Deflated.Of(stream => WriteResults(printout.Calculation, printout.Printing.Presenters, stream))
            ),
            .. files.Keys.Select(path => new PackedFile(files[path], Deflated.Of(source.Files[path]))),
            .. templates.Keys.Select(name => new PackedFile(
                templates[name],
                Deflated.Of(Encoding.UTF8.GetBytes(words.Templates.Own[name]))
            )),
        ];
    }

    public static byte[] ResultsOf(Calculation calculation)
    {
        using var stream = new MemoryStream();
        WriteResults(calculation, Presenters.All, stream);
        return stream.ToArray();
    }

    /// <summary>Null where the attachments are missing or damaged.</summary>
    public static Dossier? From(IReadOnlyDictionary<string, byte[]> attachments)
    {
        try
        {
            var manifest = attachments.TryGetValue(ManifestName, out var bytes) ? Manifest.Read(bytes) : null;
            if (
                manifest
                    ?.Files.Values.Concat(manifest.Templates.Values)
                    .Concat([ProjectName, ResultsName])
                    .All(name => name is not null && attachments.ContainsKey(name)) != true
            )
            {
                return null;
            }

            Differences.OfResults(attachments[ResultsName]);
            return new(manifest, attachments);
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Nothing is read from the disk.</summary>
    public ProjectSource Source() =>
        new(Manifest.Project, Encoding.UTF8.GetString(Contents[ProjectName]), path =>
            Manifest.Files.TryGetValue(path, out var name) ? new MemoryStream(Contents[name]) : null
        );

    public Printout Recalculate() =>
        new(
            Project.Read(Source()).Calculate(new() { Code = Manifest.Code, Only = Manifest.Only }),
            new()
            {
                Language = Manifest.Language,
                Style = Manifest.Style,
                Units = Manifest.Units,
                Draft = Manifest.Draft,
                Created = Manifest.Created,
            },
            new(
                Manifest.Templates.ToDictionary(file => file.Key, file => Encoding.UTF8.GetString(Contents[file.Value]))
            ),
            Manifest.Version
        );

    private static void WriteResults(Calculation calculation, PresenterList presenters, Stream stream) =>
        JsonResults.Write(calculation, stream, Phrasebook.For(calculation.Project.Language), presenters, isBrief: true);
}
