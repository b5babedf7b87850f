using System.Text;
using System.Text.Json;
using RcReport.Documents.Json;
using RcReport.Engine.Input;

namespace RcReport.Documents.Proof;

/// <summary>How a report was made. <paramref name="Files"/> maps each path that the project writes to the attachment that holds it.</summary>
internal sealed record Manifest(
    int Format, string Version, string Build, string Project, string Language, string Style, string Units, bool Draft, DateTimeOffset Created,
    string? Code, IReadOnlyList<string>? Only, IReadOnlyDictionary<string, string> Files, IReadOnlyDictionary<string, string> Templates);

/// <summary>What a PDF report carries: its project, the files and templates that it needs, and its results.</summary>
internal sealed record Dossier(Manifest Manifest, IReadOnlyDictionary<string, byte[]> Contents)
{
    public const string ResultsName = "results.json";

    private const int Format = 1;
    private const string ManifestName = "report.json";
    private const string ProjectName = "project.yaml";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { WriteIndented = true, NewLine = "\n", RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    /// <summary>Tells two builds apart, even of one version.</summary>
    public static string Build { get; } = string.Concat(new[] { typeof(Project), typeof(Report) }.Select(type => type.Module.ModuleVersionId.ToString("N")[..6]));

    public static Dossier Of(Printout printout)
    {
        var (source, words, options) = (printout.Calculation.Project.Source, printout.Type.Words, printout.Calculation.Options);
        static string Safe(string path) => string.Concat(path.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '.' ? letter : '-'));
        var files = source.Files.Keys.Order(StringComparer.Ordinal).Index().ToDictionary(file => file.Item, file => FormattableString.Invariant($"data{file.Index + 1}-{Safe(Path.GetFileName(file.Item))}"));
        var templates = words.Templates.Own.Keys.ToDictionary(name => name, name => $"template-{Safe(name)}");
        Dictionary<string, byte[]> contents = new() { [ProjectName] = Encoding.UTF8.GetBytes(source.Text), [ResultsName] = ResultsOf(printout.Calculation) };
        files.ToList().ForEach(file => contents[file.Value] = source.Files[file.Key]);
        templates.ToList().ForEach(file => contents[file.Value] = Encoding.UTF8.GetBytes(words.Templates.Own[file.Key]));
        return new(
            new(Format, printout.Printing.Version, Build, Path.GetFileName(source.Name), words.Language, Printout.Styles[(int)printout.Printing.Style], Printout.Units[words.Numbers.IsGravitational ? 1 : 0],
                printout.Printing.IsDraft, printout.Created, options.Code, options.Only?.ToList(), files, templates),
            contents);
    }

    public static byte[] ResultsOf(Calculation calculation)
    {
        using var stream = new MemoryStream();
        JsonResults.Write(calculation, stream, Wording.For(calculation.Project.Language), isBrief: true);
        return stream.ToArray();
    }

    /// <summary>Null where the attachments are missing or damaged.</summary>
    public static Dossier? From(IReadOnlyDictionary<string, byte[]> attachments)
    {
        try
        {
            var manifest = attachments.TryGetValue(ManifestName, out var bytes) ? JsonSerializer.Deserialize<Manifest>(bytes, Json) : null;
            if (manifest?.Files.Values.Concat(manifest.Templates.Values).Concat([ProjectName, ResultsName]).All(name => name is not null && attachments.ContainsKey(name)) != true)
            {
                return null;
            }

            Differences.OfResults(attachments[ResultsName]);
            return new(manifest, attachments);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            return null;
        }
    }

    public Dictionary<string, byte[]> Attachments() => new(Contents) { [ManifestName] = JsonSerializer.SerializeToUtf8Bytes(Manifest, Json) };

    /// <summary>Nothing is read from the disk.</summary>
    public ProjectSource Source() => new(Manifest.Project, Encoding.UTF8.GetString(Contents[ProjectName]), path => Manifest.Files.TryGetValue(path, out var name) ? new MemoryStream(Contents[name]) : null);

    public Printout Recalculate() => new(
        Project.Read(Source()).Calculate(new() { Code = Manifest.Code, Only = Manifest.Only }),
        new() { Language = Manifest.Language, Style = Manifest.Style, Units = Manifest.Units, Draft = Manifest.Draft, Created = Manifest.Created },
        new(Manifest.Templates.ToDictionary(file => file.Key, file => Encoding.UTF8.GetString(Contents[file.Value]))),
        Manifest.Version);
}
