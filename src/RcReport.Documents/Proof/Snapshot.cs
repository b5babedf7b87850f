using System.Security.Cryptography;
using System.Text.Json;
using RcReport.Documents.Reports;
using RcReport.Engine.Input;

namespace RcReport.Documents.Proof;

/// <summary>One side of a comparison: a project calculated now, or a report with the results that it was printed with.</summary>
internal sealed class Snapshot
{
    private readonly Dictionary<string, string> inputs;
    private readonly Dictionary<string, JsonElement> members;

    private Snapshot(
        ProjectSource source,
        IEnumerable<KeyValuePair<string, byte[]>> files,
        byte[] results,
        string language
    )
    {
        inputs = YamlReader.Read(source.Text, new()) is { } root ? Differences.OfInput(root) : [];
        files
            .ToList()
            .ForEach(file =>
                inputs[file.Key] = $"SHA-256 {Convert.ToHexStringLower(SHA256.HashData(file.Value))[..12]}"
            );
        members = JsonSerializer
            .Deserialize<JsonElement>(results)
            .GetProperty("members")
            .EnumerateArray()
            .DistinctBy(member => member.GetProperty("id").ToString())
            .ToDictionary(member => member.GetProperty("id").ToString());
        Language = language;
    }

    public string Language { get; }

    public static Snapshot Of(Calculation calculation) =>
        new(
            calculation.Project.Source,
            calculation.Project.Source.Files,
            Dossier.ResultsOf(calculation),
            calculation.Project.Language
        );

    public static Snapshot Of(Dossier dossier) =>
        new(
            dossier.Source(),
            dossier.Manifest.Files.Select(file => KeyValuePair.Create(file.Key, dossier.Contents[file.Value])),
            dossier.Contents[Dossier.ResultsName],
            Printout.Languages.Contains(dossier.Manifest.Language) ? dossier.Manifest.Language : "id"
        );

    /// <summary>The inputs that changed, and then each member's section, steel, ratio and verdict, and the checks whose verdicts turned.</summary>
    public List<string> ChangesTo(Snapshot after, Phrasebook words)
    {
        static string Line(Change change) => $"  {change.Path}: {change.Old ?? "–"} → {change.New ?? "–"}";
        var changed = Differences.Between(inputs, after.inputs);

        // A member that is new or gone is one line, not one for each of its keys.
        var whole = changed
            .Where(change =>
                change.Path.EndsWith(".id", StringComparison.Ordinal) && (change.Old is null || change.New is null)
            )
            .Select(change => change with { Path = change.Path[..^3] })
            .ToList();
        List<string> inputLines =
        [
            .. whole
                .Concat(
                    changed.Where(change =>
                        !whole.Exists(item => change.Path.StartsWith(item.Path + ".", StringComparison.Ordinal))
                    )
                )
                .Select(Line),
        ];
        List<string> resultLines =
        [
            .. members
                .Keys.Union(after.members.Keys)
                .SelectMany(id =>
                {
                    var (old, now) = (Outcome(id, words), after.Outcome(id, words));
                    return Differences
                        .Between(old, now)
                        .Where(change =>
                            old.Count * now.Count > 0
                                ? !change.Path.Contains(".checks.", StringComparison.Ordinal) || Turned(change, words)
                                : change.Path.EndsWith($"{id}.status", StringComparison.Ordinal)
                        );
                })
                .Select(Line),
        ];
        return inputLines.Count + resultLines.Count == 0
            ? [words["verify.no_difference"].ToString()]
            :
            [
                .. inputLines.Count == 0 ? [] : inputLines.Prepend(words["verify.inputs"].ToString()),
                .. resultLines.Count == 0 ? [] : resultLines.Prepend(words["verify.results"].ToString()),
            ];
    }

    private static bool Turned(Change change, Phrasebook words) =>
        new[] { change.Old, change.New }.Contains(words.Labels.Of(Status.Fail).Word.ToString());

    private Dictionary<string, string> Outcome(string id, Phrasebook words)
    {
        Dictionary<string, string> values = [];
        if (!members.TryGetValue(id, out var member))
        {
            return values;
        }

        string Verdict(JsonElement owner) =>
            Enum.TryParse<Status>(
                owner.TryGetProperty("status", out var word) ? word.ToString() : "",
                ignoreCase: true,
                out var status
            )
                ? words.Labels.Of(status).Word.ToString()
                : "?";
        void Add(string path, JsonElement element)
        {
            if (element.ValueKind == JsonValueKind.Object)
            {
                element.EnumerateObject().ToList().ForEach(property => Add($"{path}.{property.Name}", property.Value));
            }
            else
            {
                values[path] =
                    element.ValueKind == JsonValueKind.Array
                        ? string.Join(" + ", element.EnumerateArray()) is { Length: > 0 } layers
                            ? layers
                            : "–"
                        : element.ToString();
            }
        }

        member
            .EnumerateObject()
            .Where(property => property.Name is "code" or "section" or "bars" or "stirrups")
            .ToList()
            .ForEach(property => Add($"{id}.{property.Name}", property.Value));
        (values[$"{id}.ratio"], values[$"{id}.status"]) = (
            words.Numbers.Fixed(member.GetProperty("ratio").GetDouble(), 3),
            Verdict(member)
        );
        foreach (
            var check in member.TryGetProperty("checks", out var checks) && checks.ValueKind == JsonValueKind.Array
                ? checks.EnumerateArray().Where(one => one.ValueKind == JsonValueKind.Object)
                : []
        )
        {
            values[$"{id}.checks.{(check.TryGetProperty("id", out var name) ? name : "")}"] = Verdict(check);
        }

        return values;
    }
}
