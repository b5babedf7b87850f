using System.Net;
using System.Text;
using RcReport.Documents;
using RcReport.Documents.Formats.Html;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using RcReport.Engine;

namespace RcReport.Cli.Serve;

/// <summary>What the server answers. These routes are the page's own, and no interface for other programs.</summary>
internal sealed class PageRoutes(Workspace workspace)
{
    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
    };

    /// <summary>Answers a GET; null for an unknown route.</summary>
    public Reply? Get(string route) =>
        route switch
        {
            "/" => PageFile("/index.html"),
            "/sheet.css" => new("text/css", Encoding.UTF8.GetBytes(HtmlWriter.Stylesheet)),
            "/page/file" => Reply.Of(workspace.Read()),
            "/page/start" => Start(),
            _ => PageFile(route),
        };

    /// <summary>Answers a POST; null for an unknown route.</summary>
    public Reply? Post(string route, PageRequest request, CancellationToken cancellation)
    {
        // A browser's tab may outlive its server, and meet one that serves another file.
        if (request.Path is not null && !workspace.Is(request.Path))
        {
            return Reply.Refusing(HttpStatusCode.Gone, WordsFor(request)["page.offline"]);
        }

        return route switch
        {
            "/page/preview" => Reply.Of(Preview.Of(workspace, request, cancellation)),
            "/page/explain" => Explain(request, cancellation),
            "/page/download" => new("application/octet-stream", Download(request, cancellation)),
            "/page/save" => Save(request),
            "/page/copy" => Reply.Of(new { Name = workspace.SaveCopy(request.Text) }),
            _ => null,
        };
    }

    private static Phrasebook WordsFor(PageRequest request) => Phrasebook.For(request.Language);

    private static Reply? PageFile(string route)
    {
        var bytes = Embedded.Find($"page{route}");
        return bytes is null ? null : new($"{ContentTypes[Path.GetExtension(route)]}; charset=utf-8", bytes);
    }

    /// <summary>What the page needs once: its wording, the editions, the formats, and the examples that are one file.</summary>
    private static Reply Start()
    {
        var examples = Examples.All.Where(example => example.Companions.Count == 0);
        return Reply.Of(
            new
            {
                Words = Phrasebook.Languages.ToDictionary(language => language, PageWording),
                Project.Editions,
                Formats = Report.Extensions.Append(".json").Append(".yaml"),
                Examples = examples.Select(example => new { example.Name, example.Text }),
            }
        );
    }

    private static Dictionary<string, string> PageWording(string language)
    {
        static bool IsOnPage(string key) => key.Split('.')[0] is "page" or "cases" or "supports" or "columns";
        return Phrasebook.For(language).Entries.Where(entry => IsOnPage(entry.Key)).ToDictionary();
    }

    private Reply Save(PageRequest request)
    {
        var saved = workspace.Save(request.Text, request.Version);
        return saved is null
            ? Reply.Refusing(HttpStatusCode.Conflict, WordsFor(request)["page.changed"])
            : Reply.Of(saved);
    }

    private Reply Explain(PageRequest request, CancellationToken cancellation)
    {
        var project = Project.Read(workspace.Source(request.Text));
        var calculation = project.Calculate(new() { Only = [request.Id ?? ""] }, observe: null, cancellation);
        var words = WordsFor(request);
        var lines = calculation.Members is [var member]
            ? new Explanation(words, member.Result).Of(request.Step ?? "")
            : null;
        return lines is null ? Reply.Refusing(HttpStatusCode.NotFound, words["page.no_origin"]) : Reply.Of(lines);
    }

    private byte[] Download(PageRequest request, CancellationToken cancellation)
    {
        if (request.Format == ".yaml")
        {
            return Encoding.UTF8.GetBytes(request.Text);
        }

        var calculation = Project.Read(workspace.Source(request.Text)).Calculate(new(), observe: null, cancellation);
        if (request.Format == ".json")
        {
            using var json = new MemoryStream();
            Report.WriteJson(calculation, json);
            return json.ToArray();
        }

        var options = new ReportOptions { Style = request.Style };
        var printout = new Printout(calculation, options) { OnMember = cancellation.ThrowIfCancellationRequested };
        return Report.Bytes(printout, request.Format ?? "");
    }
}
