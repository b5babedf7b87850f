using System.Collections.Concurrent;
using RcReport.Engine.Input;
using Scriban;

namespace RcReport.Documents.Wording;

/// <summary>The built-in templates and wording, with any that the user replaces: a whole template, or single keys of a language.</summary>
/// <param name="own">The user's files by name, such as beam.sbn or lang/id.yaml.</param>
/// <param name="folder">Where errors say that they are.</param>
internal sealed class TemplateSet(IReadOnlyDictionary<string, string> own, string folder = "")
{
    private const int LargestFile = 1_000_000;
    private const string Prefix = "templates/";

    private readonly ConcurrentDictionary<string, Template> templates = [];
    private readonly ConcurrentDictionary<string, Lazy<Dictionary<string, string>>> languages = [];

    public static TemplateSet BuiltIn { get; } = new(new Dictionary<string, string>());

    public static IReadOnlyList<string> Names { get; } =
    [
        .. Resources
            .Names.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..])
            .Order(StringComparer.Ordinal),
    ];

    public IReadOnlyDictionary<string, string> Own => own;

    public static string Default(string name) => Resources.Text(Prefix + name);

    /// <summary>A file that replaces nothing is an error, since it would be ignored. One that is still the default is no replacement.</summary>
    public static TemplateSet Load(string folder)
    {
        var paths = Directory
            .GetFiles(folder, "*.sbn")
            .Concat(
                Directory.Exists(Path.Combine(folder, "lang"))
                    ? Directory.GetFiles(Path.Combine(folder, "lang"), "*.yaml")
                    : []
            )
            .Order(StringComparer.Ordinal);
        var files = paths.Select(path =>
            Path.GetRelativePath(folder, path).Replace('\\', '/') is var name && Names.Contains(name)
                ? (
                    Name: name,
                    Text: TextFile
                        .Decode(
                            TextFile.Read(path, LargestFile)
                                ?? throw new TemplateException(path, 1, 1, "The file is larger than 1 MB.")
                        )
                        .ReplaceLineEndings("\n")
                )
                : throw new TemplateException(
                    path,
                    1,
                    1,
                    $"There is no such template. The templates are: {string.Join(", ", Names)}."
                )
        );
        var set = new TemplateSet(files.Where(file => file.Text != Default(file.Name)).ToDictionary(), folder);
        foreach (var name in set.Own.Keys)
        {
            _ = name.EndsWith(".sbn", StringComparison.Ordinal)
                ? set.Parsed(Path.GetFileNameWithoutExtension(name))
                : (object)set.WordsOf(Path.GetFileNameWithoutExtension(name));
        }

        return set;
    }

    public Template Parsed(string template) =>
        templates.GetOrAdd($"{template}.sbn", name =>
            Template.Parse(
                own.GetValueOrDefault(name) ?? Default(name),
                own.ContainsKey(name) ? Path.Combine(folder, name) : name
            )
                is var parsed
            && parsed.HasErrors
            && parsed.Messages[0] is var error
                ? throw new TemplateException(
                    error.Span.FileName ?? name,
                    error.Span.Start.Line + 1,
                    error.Span.Start.Column + 1,
                    error.Message
                )
                : parsed
        );

    public IReadOnlyDictionary<string, string> WordsOf(string language) =>
        languages
            .GetOrAdd($"lang/{language}.yaml", name =>
                new(() =>
                    this == BuiltIn
                        ? LanguageFile.Read(Default(name))
                        : LanguageFile.Over(
                            BuiltIn.WordsOf(language),
                            own.GetValueOrDefault(name, ""),
                            Path.Combine(folder, name)
                        )
                )
            )
            .Value;
}
