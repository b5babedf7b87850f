using System.Globalization;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Projects;

/// <summary>Reads `project`: what the cover and the title block say.</summary>
internal static class ProjectInfoReader
{
    private const int LargestPicture = 10_000_000;
    private const int MostPixels = 30_000_000;

    public static ProjectInfo Read(Reading reading, Node node)
    {
        var fields = new Fields(
            reading,
            node,
            "title",
            "number",
            "location",
            "client",
            "firm",
            "date",
            "logo",
            "signers",
            "revisions",
            "draft",
            "notes",
            "conclusion"
        );
        return new()
        {
            Title = fields.Text("title"),
            Number = fields.Text("number"),
            Location = fields.Text("location"),
            Client = fields.Text("client"),
            Firm = fields.Text("firm"),
            Date = fields.Value("date", Date),
            Logo = fields.Optional("logo", path => Picture(reading, path)),
            IsDraft = fields.Flag("draft") ?? false,
            Conclusion = fields.Text("conclusion"),
            Notes = fields.Optional("notes", list =>
                reading.Each(list.OneOrMore, item => Note(reading, item), Limits.Items)
            ) ?? [],
            Signers = fields.Optional("signers", list =>
                reading.Each(list.Items, item => Signer(reading, item), Limits.Items)
            ) ?? [],
            Revisions = fields.Optional("revisions", list =>
                reading.Each(list.Items, item => Revision(reading, item), Limits.Items)
            ) ?? [],
        };
    }

    private static DateOnly Date(Node node) =>
        DateOnly.TryParseExact(node.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : throw node.Error("errors.date", node.Text);

    private static Picture Picture(Reading reading, Node node) =>
        reading.Source.Bytes(node, LargestPicture) is var bytes && PictureSize.Of(bytes) is var (width, height)
            ? (long)width * height <= MostPixels
                ? new(bytes, node.Location, width, height)
                : throw node.Error("errors.picture_large", MostPixels / 1_000_000)
            : throw node.Error("errors.logo_format");

    private static EngineerNote? Note(Reading reading, Node node)
    {
        var fields = new Fields(reading, MaterialReader.Expand(node, "text"), "title", "text", "picture", "caption");
        var note = new EngineerNote(
            fields.Text("title"),
            fields.Text("text"),
            fields.Optional("picture", path => Picture(reading, path)),
            fields.Has("picture") ? fields.Text("caption") : null
        );
        return fields.Close() ? note : null;
    }

    private static Signer Signer(Reading reading, Node node)
    {
        var fields = new Fields(reading, node, "role", "name", "certificate");
        fields.Require("role");
        return new(
            fields.Value("role", Keywords.Choose<SignerRole>) ?? default,
            fields.Text("name"),
            fields.Text("certificate")
        );
    }

    private static Revision Revision(Reading reading, Node node)
    {
        var fields = new Fields(reading, node, "id", "date", "note");
        fields.Require("id");
        return new(fields.Text("id") ?? "", fields.Value("date", Date), fields.Text("note"));
    }
}
