using System.Text.RegularExpressions;
using RcReport.Engine.Input;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace RcReport.Documents.Wording;

/// <summary>Reads a file of wording into patterns by their dotted keys.</summary>
internal static partial class LanguageFile
{
    public static Dictionary<string, string> Read(string text) =>
        Entries(text).ToDictionary(entry => entry.Key, entry => ((YamlScalarNode)entry.Node).Value!);

    /// <summary>The usual wording, with the keys that a user's file replaces.</summary>
    public static Dictionary<string, string> Over(IReadOnlyDictionary<string, string> usual, string text, string path)
    {
        var words = new Dictionary<string, string>(usual);
        try
        {
            foreach (var (key, node) in Entries(text))
            {
                if (!usual.TryGetValue(key, out var replaced) || node is not YamlScalarNode { Value: { } pattern })
                {
                    throw new YamlException(
                        node.Start,
                        node.End,
                        $"There is no wording '{key}'. The nearest is '{Keywords.Nearest(key, words.Keys)}'."
                    );
                }

                words[key] = Slot()
                    .Matches(pattern)
                    .FirstOrDefault(slot => !replaced.Contains(slot.Value, StringComparison.Ordinal))
                    is { } extra
                    ? throw new YamlException(node.Start, node.End, $"'{key}' has no value {extra}.")
                    : pattern;
            }
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var start = (error as YamlException)?.Start ?? new(0, 1, 1);
            throw new TemplateException(path, (int)start.Line, (int)start.Column, error.Message);
        }

        return words;
    }

    private static List<(string Key, YamlNode Node)> Entries(string text)
    {
        const int Deepest = 4;
        var (yaml, entries) = (new YamlStream(), new List<(string, YamlNode)>());
        void Add(string key, YamlNode node, int depth)
        {
            if (node is not YamlMappingNode mapping || depth == Deepest)
            {
                entries.Add((key, node));
                return;
            }

            foreach (var (name, value) in mapping)
            {
                Add(depth == 0 ? name.ToString() : $"{key}.{name}", value, depth + 1);
            }
        }

        yaml.Load(new StringReader(text));
        yaml.Documents.ToList().ForEach(document => Add("", document.RootNode, 0));
        return entries;
    }

    [GeneratedRegex(@"\{[0-9]\}")]
    private static partial Regex Slot();
}
