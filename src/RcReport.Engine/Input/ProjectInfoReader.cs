using System.Globalization;

namespace RcReport.Engine.Input;

/// <summary>Reads `project`: what the cover and the title block say.</summary>
internal static class ProjectInfoReader
{
    private const int LargestLogo = 10_000_000;

    public static ProjectInfo Read(Reading reading, Node node)
    {
        var fields = new Fields(reading, node, "title", "number", "location", "client", "firm", "date", "logo", "signers", "revisions");
        return new()
        {
            Title = fields.Text("title"),
            Number = fields.Text("number"),
            Location = fields.Text("location"),
            Client = fields.Text("client"),
            Firm = fields.Text("firm"),
            Date = fields.Value("date", Date),
            Logo = fields.Optional("logo", path => Picture(reading, path)),
            Signers = fields.Optional("signers", list => reading.Each(list.Items, item => Signer(reading, item))) ?? [],
            Revisions = fields.Optional("revisions", list => reading.Each(list.Items, item => Revision(reading, item))) ?? [],
        };
    }

    private static DateOnly Date(Node node) =>
        DateOnly.TryParseExact(node.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : throw node.Error("errors.date", node.Text);

    private static Picture Picture(Reading reading, Node node) =>
        reading.Source.Bytes(node, LargestLogo) is ([0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, ..]) and var bytes ? new(bytes, node.Location) : throw node.Error("errors.logo_format");

    private static Signer Signer(Reading reading, Node node)
    {
        var fields = new Fields(reading, node, "role", "name", "certificate");
        fields.Require("role");
        return new(fields.Value("role", Words.Choose<SignerRole>) ?? default, fields.Text("name"), fields.Text("certificate"));
    }

    private static Revision Revision(Reading reading, Node node)
    {
        var fields = new Fields(reading, node, "id", "date", "note");
        fields.Require("id");
        return new(fields.Text("id") ?? "", fields.Value("date", Date), fields.Text("note"));
    }
}
