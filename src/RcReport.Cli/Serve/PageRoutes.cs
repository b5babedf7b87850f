using System.Text;
using System.Text.Json;
using RcReport.Documents;
using RcReport.Documents.Formats.Html;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using RcReport.Engine;

namespace RcReport.Cli.Serve;

internal sealed record Reply(string Type, byte[] Body, int Status = 200)
{
    public static Reply Of(object value, int status = 200) =>
        new("application/json", JsonSerializer.SerializeToUtf8Bytes(value, JsonSerializerOptions.Web), status);

    public static Reply Refusing(int status, object message) => Of(new { Message = message.ToString() }, status);
}

/// <summary>What the server answers. These routes are the page's own, and no interface for other programs.</summary>
internal sealed class PageRoutes(Workspace workspace)
{
    private static readonly Dictionary<string, string> Types = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
    };

    /// <summary>Null for an unknown route.</summary>
    public Reply? Get(string route) =>
        route switch
        {
            "/" => Get("/index.html"),
            "/sheet.css" => new("text/css", Encoding.UTF8.GetBytes(HtmlWriter.Stylesheet)),
            "/page/file" => Reply.Of(workspace.Read()),
            "/page/start" => Reply.Of(
                new
                {
                    Words = Phrasebook.Languages.ToDictionary(
                        language => language,
                        language =>
                            Phrasebook
                                .For(language)
                                .Entries.Where(entry =>
                                    entry.Key.Split('.')[0] is "page" or "cases" or "supports" or "columns"
                                )
                                .ToDictionary()
                    ),
                    Project.Editions,
                    Formats = Report.Extensions.Append(".json").Append(".yaml"),
                    Examples = Examples
                        .All.Where(example => example.Companions.Count == 0)
                        .Select(example => new { example.Name, example.Text }),
                }
            ),
            _ => Embedded.Find($"page{route}") is { } bytes
                ? new($"{Types[Path.GetExtension(route)]}; charset=utf-8", bytes)
                : null,
        };

    /// <summary>Null for an unknown route.</summary>
    public Reply? Post(string route, PageRequest request, CancellationToken cancellation) =>
        route switch
        {
            // A tab may outlive its server, and meet one that serves another file.
            _ when request.Path is not null && !workspace.Is(request.Path) => Reply.Refusing(
                410,
                Phrasebook.For(request.Language)["page.offline"]
            ),
            "/page/preview" => Reply.Of(Preview.Of(workspace, request, cancellation)),
            "/page/explain" => Explain(request, cancellation),
            "/page/download" => new("application/octet-stream", Download(request, cancellation)),
            "/page/save" => workspace.Save(request.Text, request.Version) is { } saved
                ? Reply.Of(saved)
                : Reply.Refusing(409, Phrasebook.For(request.Language)["page.changed"]),
            "/page/copy" => Reply.Of(new { Name = workspace.SaveCopy(request.Text) }),
            _ => null,
        };

    private Reply Explain(PageRequest request, CancellationToken cancellation) =>
        Project
            .Read(workspace.Source(request.Text))
            .Calculate(new() { Only = [request.Id ?? ""] }, observe: null, cancellation)
            .Members
            is [var member]
        && new Explanation(Phrasebook.For(request.Language), member.Result).Of(request.Step ?? "") is { } lines
            ? Reply.Of(lines)
            : Reply.Refusing(404, Phrasebook.For(request.Language)["page.no_origin"]);

    private byte[] Download(PageRequest request, CancellationToken cancellation)
    {
        if (request.Format == ".yaml")
        {
            return Encoding.UTF8.GetBytes(request.Text);
        }

        var calculation = Project.Read(workspace.Source(request.Text)).Calculate(new(), observe: null, cancellation);
        if (request.Format != ".json")
        {
            return Report.Bytes(
                new(calculation, new() { Style = request.Style })
                {
                    OnMember = cancellation.ThrowIfCancellationRequested,
                },
                request.Format ?? ""
            );
        }

        using var json = new MemoryStream();
        Report.WriteJson(calculation, json);
        return json.ToArray();
    }
}
