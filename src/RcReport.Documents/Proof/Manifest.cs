using System.Text.Json;

namespace RcReport.Documents.Proof;

/// <summary>
/// How a report was made: by which program, and with which options.
/// <paramref name="Files"/> maps each path that the project writes to the attachment that holds it,
/// and <paramref name="Templates"/> does the same for the user's templates.
/// </summary>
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

    /// <summary>Writes JSON by hand, since the serializer's start would add a tenth to the time of a short report.</summary>
    public void Write(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n" });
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
        WriteList(json, "only", Only);
        WriteNames(json, "files", Files);
        WriteNames(json, "templates", Templates);
        json.WriteEndObject();
    }

    private static void WriteList(Utf8JsonWriter json, string key, IReadOnlyList<string>? items)
    {
        if (items is null)
        {
            json.WriteNull(key);
            return;
        }

        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    private static void WriteNames(Utf8JsonWriter json, string key, IReadOnlyDictionary<string, string> attachments)
    {
        json.WriteStartObject(key);
        foreach (var (name, attachment) in attachments)
        {
            json.WriteString(name, attachment);
        }

        json.WriteEndObject();
    }

    /// <summary>A class of its own, so that writing a manifest never starts the serializer.</summary>
    private static class Reading
    {
        public static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
        {
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };
    }
}
