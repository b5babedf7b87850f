using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using RcReport.Cli.Serve;

namespace RcReport.Tests.Cli.Serve;

public sealed class ServerTests : IDisposable
{
    private const string Section = "section: 300x600, forces: { Mu: 100 kNm }";

    private readonly TemporaryFolder folder = new();
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });
    private readonly Server server;
    private readonly string address;

    public ServerTests()
    {
        Directory.CreateDirectory(folder["job"]);
        server = new(new(new(folder["job/a.yaml"])));
        address = server.Start(0);
        client.DefaultRequestHeaders.Add("Origin", address);
    }

    public void Dispose()
    {
        client.Dispose();
        server.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void It_listens_on_the_loopback_address_alone() =>
        Assert.StartsWith("http://127.0.0.1:", address, StringComparison.Ordinal);

    [Theory]
    [InlineData("GET", "Host", "other.test")]
    [InlineData("GET", "Sec-Fetch-Site", "cross-site")]
    [InlineData("POST", "Origin", "http://other.test")]
    [InlineData("POST", "Origin", "http://127.0.0.1:1")]
    [InlineData("POST", "Origin", "null")]
    [InlineData("POST", "Origin", null)]
    public async Task Another_site_s_request_is_refused(string method, string header, string? value)
    {
        client.DefaultRequestHeaders.Remove("Origin");
        using var request = new HttpRequestMessage(new(method), $"{address}/page/{(method == "GET" ? "file" : "save")}")
        {
            Content = JsonContent.Create(new { text = "a" }),
        };
        request.Headers.Add(value is null ? "Accept" : header, value ?? "*/*");

        Assert.Equal(
            (HttpStatusCode.Forbidden, false),
            ((await client.SendAsync(request)).StatusCode, File.Exists(folder["job/a.yaml"]))
        );
    }

    [Theory]
    [InlineData("../outside.csv")]
    [InlineData("link.csv")]
    public async Task A_project_reaches_no_file_outside_its_folder(string name)
    {
        File.CreateSymbolicLink(folder["job/link.csv"], folder.Write("outside.csv", "id;secret"));
        var problem = (
            await Post("preview", new { text = Yaml(Section) + $"imports: [{{ file: {name} }}]", language = "en" })
        ).Body.GetProperty("problems")[0];

        Assert.Contains(
            "outside the project's folder",
            problem.GetProperty("message").GetString(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("/a.yaml")]
    [InlineData("/..%2f..%2foutside.csv")]
    public async Task No_file_is_served_by_its_name(string route)
    {
        folder.Write("job/a.yaml", "a");

        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(address + route)).StatusCode);
    }

    [Fact]
    public async Task A_request_is_limited_in_size_and_in_time()
    {
        client.DefaultRequestHeaders.ExpectContinue = true;
        Assert.Equal(
            HttpStatusCode.RequestEntityTooLarge,
            (
                await client.PostAsync($"{address}/page/preview", new StringContent(new string(' ', 5_000_001)))
            ).StatusCode
        );

        using var hasty = new Server(new(new(folder["job/a.yaml"]))) { TimeLimit = TimeSpan.Zero };
        var other = hasty.Start(0);
        client.DefaultRequestHeaders.Remove("Origin");
        client.DefaultRequestHeaders.Add("Origin", other);
        Assert.Equal(
            HttpStatusCode.ServiceUnavailable,
            (await client.PostAsJsonAsync($"{other}/page/preview", new { text = Yaml(Section) })).StatusCode
        );
    }

    [Theory]
    [InlineData("not json")]
    [InlineData("{}")]
    [InlineData("""{"text":"a: 1","language":"fr"}""")]
    public async Task A_malformed_request_is_refused(string body) =>
        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await client.PostAsync($"{address}/page/preview", new StringContent(body))).StatusCode
        );

    [Fact]
    public async Task A_save_never_overwrites_a_newer_file_and_keeps_its_line_ends()
    {
        var file = folder.Write("job/a.yaml", "one\r\n");
        var version = (await client.GetFromJsonAsync<JsonElement>($"{address}/page/file"))
            .GetProperty("version")
            .GetString();

        Assert.Equal(
            (HttpStatusCode.Conflict, "one\r\n"),
            ((await Post("save", new { text = "blind\n" })).Status, File.ReadAllText(file))
        );
        Assert.Equal(
            (HttpStatusCode.Gone, "one\r\n"),
            (
                (
                    await Post(
                        "save",
                        new
                        {
                            text = "other\n",
                            version,
                            path = folder["job/b.yaml"],
                        }
                    )
                ).Status,
                File.ReadAllText(file)
            )
        );
        Assert.Equal(
            (HttpStatusCode.OK, "two\r\n"),
            ((await Post("save", new { text = "two\n", version })).Status, File.ReadAllText(file))
        );
        Assert.Equal(
            (HttpStatusCode.Conflict, "two\r\n"),
            ((await Post("save", new { text = "stale\n", version })).Status, File.ReadAllText(file))
        );
    }

    [Theory]
    [InlineData(".pdf", "%PDF")]
    [InlineData(".html", "<!DO")]
    [InlineData(".docx", "PK")]
    [InlineData(".xlsx", "PK")]
    [InlineData(".dxf", "  0")]
    [InlineData(".json", "{")]
    [InlineData(".yaml", "format")]
    public async Task Every_format_downloads(string format, string start) =>
        Assert.StartsWith(
            start,
            await (
                await client.PostAsJsonAsync($"{address}/page/download", new { text = Yaml(Section), format })
            ).Content.ReadAsStringAsync(),
            StringComparison.Ordinal
        );

    [Fact]
    public async Task The_last_member_of_every_example_has_a_sheet()
    {
        foreach (var example in RcReport.Cli.Common.Examples.All.Where(example => example.Companions.Count == 0))
        {
            var preview = (await Post("preview", new { text = example.Text, member = 99 })).Body;
            Assert.Contains("<h1", preview.GetProperty("sheet").GetString(), StringComparison.Ordinal);
        }
    }

    private async Task<(HttpStatusCode Status, JsonElement Body)> Post(string route, object request)
    {
        using var response = await client.PostAsJsonAsync($"{address}/page/{route}", request);
        return (response.StatusCode, await response.Content.ReadFromJsonAsync<JsonElement>());
    }
}
