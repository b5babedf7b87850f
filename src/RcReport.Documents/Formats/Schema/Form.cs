using System.Text.Json.Nodes;

namespace RcReport.Documents.Formats.Schema;

/// <summary>A key of the project file, and what may follow it. A name that starts with ^ is a pattern.</summary>
internal sealed record Key(string Name, string Description, Form Form)
{
    public Key(string name, string description)
        : this(name, description, Form.Value) { }
}

/// <summary>What a value may be: a word or a number, a mapping, a list, or several of these. An exercise may put its choices anywhere.</summary>
internal sealed record Form(bool IsValue = false)
{
    public static Form Value { get; } = new(IsValue: true);

    public static Form Values { get; } = Value.OrList();

    public static Form Flag { get; } = Value with { Words = ["true", "false"] };

    /// <summary>A mapping whose keys are the user's own.</summary>
    public static Form Open { get; } = new() { IsOpen = true };

    /// <summary>Under this name a mapping is written once, and referred to.</summary>
    public string? Name { get; init; }

    public IReadOnlyList<Key>? Keys { get; init; }

    public Form? Item { get; init; }

    /// <summary>The only words allowed.</summary>
    public string[]? Words { get; init; }

    /// <summary>Words to offer, among others that are allowed.</summary>
    public string[]? Examples { get; init; }

    public bool IsOpen { get; init; }

    public static Form OneOf(params string[] words) => Value with { Words = words };

    public static Form OneOf<T>()
        where T : struct, Enum => OneOf([.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())]);

    public static Form Like(params string[] examples) => Value with { Examples = examples };

    public static Form Mapping(string name, params Key[] keys) => new() { Name = name, Keys = keys };

    public static Form ListOf(Form item) => new() { Item = item };

    /// <summary>With a short form.</summary>
    public Form Or(Form value) => this with { IsValue = true, Words = value.Words, Examples = value.Examples };

    public Form OrList() => this with { Item = this };

    public JsonObject ToJson(JsonObject definitions)
    {
        static JsonArray Array(IEnumerable<string> words) =>
            [
                .. words.Select(
                    JsonNode (word) =>
                        bool.TryParse(word, out var flag) ? JsonValue.Create(flag) : JsonValue.Create(word)
                ),
            ];
        static JsonObject Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };
        if (Name is not null && !definitions.ContainsKey(Name))
        {
            definitions[Name] = Properties(Keys!, definitions);
        }

        JsonArray options = [];
        Add(IsValue, () =>
            Words is null ? new() { ["type"] = Array(["string", "number"]) } : new() { ["enum"] = Array(Words) }
        );
        Add(Examples is not null, () => new() { ["enum"] = Array(Examples!) });
        Add(Name is not null, () => Reference(Name!));
        Add(IsOpen, () => new() { ["type"] = "object" });
        Add(Item is not null, () => new() { ["type"] = "array", ["items"] = Item!.ToJson(definitions) });
        options.Add(Reference("variable"));
        return new() { ["anyOf"] = options };

        void Add(bool applies, Func<JsonObject> option)
        {
            if (applies)
            {
                options.Add(option());
            }
        }
    }

    public static JsonObject Properties(IReadOnlyList<Key> keys, JsonObject definitions)
    {
        JsonObject Those(bool arePatterns) =>
            new(
                keys.Where(key => key.Name.StartsWith('^') == arePatterns)
                    .Select(key =>
                    {
                        var property = key.Form.ToJson(definitions);
                        property.Insert(0, "description", key.Description);
                        return KeyValuePair.Create(key.Name, (JsonNode?)property);
                    })
            );
        return new()
        {
            ["type"] = "object",
            ["properties"] = Those(arePatterns: false),
            ["patternProperties"] = Those(arePatterns: true),
            ["additionalProperties"] = false,
        };
    }
}
