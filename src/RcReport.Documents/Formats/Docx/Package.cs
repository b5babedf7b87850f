using System.IO.Compression;
using System.Security.Cryptography;
using RcReport.Documents.Formats.Tags;

namespace RcReport.Documents.Formats.Docx;

/// <summary>The parts of a DOCX file and what refers to what. Names and dates come from the content alone, so that equal reports are equal bytes.</summary>
internal sealed class Package
{
    public const string Main = "document";

    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Office = $"{Schemas}/officeDocument/2006/relationships";

    private static readonly string[] MediaKinds = ["emf", "png", "jpeg"];
    private static readonly DateTimeOffset Undated = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);
    private readonly Dictionary<string, List<(string Id, string Type, string Target)>> relationships = [];
    private readonly List<Markup> types = [];

    /// <summary>Adds a part that the main one refers to, by the part's own name.</summary>
    public void Add(string name, string kind, Markup content)
    {
        Store($"word/{name}.xml", $"officedocument.wordprocessingml.{kind}", content);
        Relate(Main, name, kind, $"{name}.xml");
    }

    /// <summary>Stores a picture once, however often it shows, and returns what the given part calls it.</summary>
    public string Media(string part, byte[] bytes, string kind)
    {
        var name = "image" + Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 8);
        files[$"word/media/{name}.{kind}"] = bytes;
        Relate(part, name, "image", $"media/{name}.{kind}");
        return name;
    }

    public byte[] Close(Markup document, Markup properties)
    {
        Store($"word/{Main}.xml", "officedocument.wordprocessingml.document.main", document);
        Store("docProps/core.xml", "package.core-properties", properties);
        files["_rels/.rels"] = Listed([
            (Main, $"{Office}/officeDocument", $"word/{Main}.xml"),
            ("core", $"{Schemas}/package/2006/relationships/metadata/core-properties", "docProps/core.xml"),
        ]);
        foreach (var (part, targets) in relationships)
        {
            files[$"word/_rels/{part}.xml.rels"] = Listed(targets);
        }

        var media = MediaKinds.Select(
            Markup (kind) => $"<Default Extension=\"{kind}\" ContentType=\"image/{(kind == "emf" ? "x-emf" : kind)}\"/>"
        );
        Markup list =
            $"{Wml.Declaration}<Types xmlns=\"{Schemas}/package/2006/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>{media}{types}</Types>";
        files["[Content_Types].xml"] = list.ToBytes();
        return Zipped();
    }

    private static byte[] Listed(List<(string Id, string Type, string Target)> targets)
    {
        var items = targets.Select(
            Markup (one) => $"<Relationship Id=\"{one.Id}\" Type=\"{one.Type}\" Target=\"{one.Target}\"/>"
        );
        Markup list =
            $"{Wml.Declaration}<Relationships xmlns=\"{Schemas}/package/2006/relationships\">{items}</Relationships>";
        return list.ToBytes();
    }

    private void Store(string path, string type, Markup content)
    {
        files[path] = content.ToBytes();
        types.Add($"<Override PartName=\"/{path}\" ContentType=\"application/vnd.openxmlformats-{type}+xml\"/>");
    }

    private void Relate(string part, string id, string kind, string target)
    {
        relationships.TryAdd(part, []);
        if (!relationships[part].Exists(known => known.Id == id))
        {
            relationships[part].Add((id, $"{Office}/{kind}", target));
        }
    }

    private byte[] Zipped()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, content) in files)
            {
                var entry = zip.CreateEntry(path);
                entry.LastWriteTime = Undated;
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
