using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Formats.Schema;

/// <summary>
/// The JSON Schema of the project file, with which editors complete and check it. It is written from the keys that
/// the readers declare. An exercise may put its choices in place of any value.
/// </summary>
internal sealed class ProjectSchema
{
    public const string FileName = "rcreport.schema.json";

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>Each mapping is written here once, under its name, and referred to.</summary>
    private readonly JsonObject definitions = new() { [VariableKeys.All.Name] = VariableDefinition() };

    private ProjectSchema() { }

    /// <param name="kinds">The kinds of member that a project may hold; null for all that the program has.</param>
    public static string Json(IReadOnlyList<MemberKind>? kinds = null)
    {
        var keys = ProjectKeys.For(kinds ?? MemberKinds.All);
        var writer = new ProjectSchema();
        var schema = writer.Definition(keys);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "RcReport project");

        // Only here is a key demanded: a member may take any of its own from `defaults`.
        schema.Add("required", ArrayOf(keys.Keys.Where(key => key.IsRequired).Select(key => key.Name)));
        schema.Add("definitions", writer.definitions);
        return schema.ToJsonString(Layout) + "\n";
    }

    private static JsonObject VariableDefinition()
    {
        JsonObject properties = [];
        foreach (var key in VariableKeys.All.Keys)
        {
            var property = new JsonObject { ["description"] = Description(key) };
            if (!key.Form.IsValue)
            {
                property["type"] = "array";
            }

            properties[key.Name] = property;
        }

        return new JsonObject
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["minProperties"] = 1,
            ["properties"] = properties,
        };
    }

    private static string Description(Key key)
    {
        var usual = key.Default ?? key.Assumed?.English;
        return usual is null ? key.Help.English : $"{key.Help.English} By default {usual}.";
    }

    /// <summary>To an editor, true and false are not text.</summary>
    private static JsonArray ArrayOf(IEnumerable<string> words) =>
        [
            .. words.Select(
                JsonNode (word) => bool.TryParse(word, out var flag) ? JsonValue.Create(flag) : JsonValue.Create(word)
            ),
        ];

    private static JsonObject ReferenceTo(KeySet keys) => new() { ["$ref"] = $"#/definitions/{keys.Name}" };

    private JsonObject Definition(KeySet keys)
    {
        JsonObject named = [];
        JsonObject patterns = [];
        foreach (var key in keys.Keys)
        {
            var property = Alternatives(key.Form);
            property.Insert(0, "description", Description(key));
            var properties = key.IsPattern ? patterns : named;
            properties.Add(key.Name, property);
        }

        return new JsonObject
        {
            ["type"] = "object",
            ["properties"] = named,
            ["patternProperties"] = patterns,
            ["additionalProperties"] = false,
        };
    }

    /// <summary>Everything that may be written in a form.</summary>
    private JsonObject Alternatives(Form form)
    {
        JsonArray options = [];
        if (form.Words is { } words)
        {
            options.Add(new JsonObject { ["enum"] = ArrayOf(words) });
        }
        else if (form.IsValue)
        {
            options.Add(new JsonObject { ["type"] = ArrayOf(["string", "number"]) });
        }

        if (form.Examples is { } examples)
        {
            options.Add(new JsonObject { ["enum"] = ArrayOf(examples) });
        }

        if (form.Keys is { } keys)
        {
            Define(keys);
            options.Add(ReferenceTo(keys));
        }

        if (form.IsOpen)
        {
            options.Add(new JsonObject { ["type"] = "object" });
        }

        if (form.Item is { } item)
        {
            options.Add(new JsonObject { ["type"] = "array", ["items"] = Alternatives(item) });
        }

        options.Add(ReferenceTo(VariableKeys.All));
        return new JsonObject { ["anyOf"] = options };
    }

    private void Define(KeySet keys)
    {
        if (!definitions.ContainsKey(keys.Name))
        {
            definitions[keys.Name] = Definition(keys);
        }
    }
}
