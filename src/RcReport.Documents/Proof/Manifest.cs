using System.Text.Json;

namespace RcReport.Documents.Proof;

/// <summary>How a report was made. <paramref name="Files"/> maps each path that the project writes to the attachment that holds it.</summary>
internal sealed record Manifest(
    int Format,
    string Version,
    string Build,
    string Project,
    string Language,
    string Style,
    string Units,
    bool Draft,
    DateTimeOffset Created,
    string? Code,
    IReadOnlyList<string>? Only,
    IReadOnlyDictionary<string, string> Files,
    IReadOnlyDictionary<string, string> Templates
)
{
    /// <exception cref="JsonException">It is not a manifest.</exception>
    public static Manifest? Read(byte[] bytes) => JsonSerializer.Deserialize<Manifest>(bytes, Reading.Options);

    // By hand, since the serializer's start would add a tenth to the time of a short report.
    public void Write(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n" });
        void Names(string key, IReadOnlyDictionary<string, string> names)
        {
            json.WriteStartObject(key);
            names.Keys.ToList().ForEach(name => json.WriteString(name, names[name]));
            json.WriteEndObject();
        }

        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("version", Version);
        json.WriteString("build", Build);
        json.WriteString("project", Project);
        json.WriteString("language", Language);
        json.WriteString("style", Style);
        json.WriteString("units", Units);
        json.WriteBoolean("draft", Draft);
        json.WriteString("created", Created);
        json.WriteString("code", Code);
        if (Only is null)
        {
            json.WriteNull("only");
        }
        else
        {
            json.WriteStartArray("only");
            Only.ToList().ForEach(json.WriteStringValue);
            json.WriteEndArray();
        }

        Names("files", Files);
        Names("templates", Templates);
        json.WriteEndObject();
    }

    private static class Reading
    {
        public static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
        {
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };
    }
}
