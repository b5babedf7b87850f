using System.Collections.Concurrent;
using RcReport.Engine.Input;
using Scriban;
using Scriban.Parsing;

namespace RcReport.Documents.Wording;

/// <summary>The built-in templates and wording, with any that the user replaces: a whole template, or single keys of a language.</summary>
/// <param name="own">The user's files by name, such as beam.sbn or lang/id.yaml.</param>
/// <param name="folder">Where errors say that they are.</param>
internal sealed class TemplateSet(IReadOnlyDictionary<string, string> own, string folder = "")
{
    private const int MaximumFileBytes = 1_000_000;
    private const string ResourcePrefix = "templates/";

    private readonly ConcurrentDictionary<string, Template> templates = [];
    private readonly ConcurrentDictionary<string, Lazy<Dictionary<string, string>>> languages = [];

    public static TemplateSet BuiltIn { get; } = new(new Dictionary<string, string>());

    /// <summary>The built-in files, as a user's folder would name them.</summary>
    public static IReadOnlyList<string> Names { get; } = BuiltInNames();

    /// <summary>The user's files by name.</summary>
    public IReadOnlyDictionary<string, string> Own => own;

    /// <summary>The user replaces a template, and not only wording.</summary>
    public bool HasOwnTemplates => own.Keys.Any(IsTemplate);

    /// <summary>A kind of member whose template is not built in has no built-in wording either, so its keys are new.</summary>
    private bool AcceptsNewKeys { get; init; }

    /// <summary>The text of a built-in file.</summary>
    public static string Default(string name) => Resources.Text(ResourcePrefix + name);

    /// <summary>A file that replaces nothing is an error, since it would be ignored. One that is still the default is no replacement.</summary>
    /// <param name="folder">The user's folder.</param>
    /// <param name="templatesOfKinds">The templates that the kinds of member use. The folder may hold those that are not built in.</param>
    public static TemplateSet Load(string folder, IEnumerable<string> templatesOfKinds)
    {
        var added = templatesOfKinds.Select(template => $"{template}.sbn").Except(Names).ToList();
        Dictionary<string, string> own = [];
        foreach (var path in FilesIn(folder))
        {
            var name = Path.GetRelativePath(folder, path).Replace('\\', '/');
            if (!Names.Contains(name) && !added.Contains(name))
            {
                var known = string.Join(", ", Names.Concat(added));
                throw new TemplateException(path, 1, 1, $"There is no such template. The templates are: {known}.");
            }

            var text = Read(path);
            if (added.Contains(name) || text != Default(name))
            {
                own.Add(name, text);
            }
        }

        var set = new TemplateSet(own, folder) { AcceptsNewKeys = added.Count > 0 };
        set.RefuseErrors();
        return set;
    }

    /// <summary>An error at a place in a template. Scriban counts from 0, and editors from 1.</summary>
    public static TemplateException ErrorAt(SourceSpan span, string template, string reason) =>
        new(span.FileName ?? template, span.Start.Line + 1, span.Start.Column + 1, reason);

    /// <summary>Whether the program or the user has a template of this name, without ".sbn".</summary>
    public bool Has(string template) => own.ContainsKey($"{template}.sbn") || Names.Contains($"{template}.sbn");

    /// <summary>A template by its name without ".sbn".</summary>
    public Template Parsed(string template) => templates.GetOrAdd($"{template}.sbn", Parse);

    /// <summary>A language's patterns by their dotted keys.</summary>
    public IReadOnlyDictionary<string, string> WordsOf(string language) =>
        languages.GetOrAdd(language, _ => new(() => ReadWords(language))).Value;

    private static List<string> BuiltInNames()
    {
        var resources = Resources.Names.Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal));
        return [.. resources.Select(name => name[ResourcePrefix.Length..]).Order(StringComparer.Ordinal)];
    }

    private static bool IsTemplate(string name) => name.EndsWith(".sbn", StringComparison.Ordinal);

    private static IEnumerable<string> FilesIn(string folder)
    {
        var languageFolder = Path.Combine(folder, "lang");
        var templateFiles = Directory.GetFiles(folder, "*.sbn");
        var languageFiles = Directory.Exists(languageFolder) ? Directory.GetFiles(languageFolder, "*.yaml") : [];
        return templateFiles.Concat(languageFiles).Order(StringComparer.Ordinal);
    }

    private static string Read(string path)
    {
        var bytes = TextFile.Read(path, MaximumFileBytes)
            ?? throw new TemplateException(path, 1, 1, "The file is larger than 1 MB.");
        return TextFile.Decode(bytes).ReplaceLineEndings("\n");
    }

    /// <summary>Reads each of the user's files, so that an error shows even in one that this report does not use.</summary>
    private void RefuseErrors()
    {
        foreach (var name in own.Keys)
        {
            if (IsTemplate(name))
            {
                Parsed(Path.GetFileNameWithoutExtension(name));
            }
            else
            {
                WordsOf(Path.GetFileNameWithoutExtension(name));
            }
        }
    }

    private Template Parse(string name)
    {
        var template = own.TryGetValue(name, out var text)
            ? Template.Parse(text, Path.Combine(folder, name))
            : Template.Parse(Default(name), name);
        if (template.HasErrors)
        {
            throw ErrorAt(template.Messages[0].Span, name, template.Messages[0].Message);
        }

        return template;
    }

    private Dictionary<string, string> ReadWords(string language)
    {
        var name = $"lang/{language}.yaml";
        if (this == BuiltIn)
        {
            return LanguageFile.Read(Default(name));
        }

        var text = own.GetValueOrDefault(name, "");
        var known = BuiltIn.WordsOf(language);
        if (AcceptsNewKeys)
        {
            known = known.UnionBy(LanguageFile.Read(text), entry => entry.Key).ToDictionary();
        }

        return LanguageFile.Over(known, text, Path.Combine(folder, name));
    }
}
