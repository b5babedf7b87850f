using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using RcReport.Documents;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using RcReport.Engine;
using RcReport.Engine.Input;

namespace RcReport.Cli.Serve;

/// <summary>Serves the page on the loopback address, to the page alone.</summary>
internal sealed class Server(PageRoutes routes) : IDisposable
{
    private const string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; font-src data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Work that has outlived its request keeps its place, so that it cannot pile up.</summary>
    private readonly SemaphoreSlim places = new(4);

    private WebApplication? app;

    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>Returns the page's address.</summary>
    /// <param name="port">0 for any that is free.</param>
    /// <exception cref="IOException">The port is taken.</exception>
    public string Start(int port)
    {
        // The empty builder reads no settings, so nothing can add another address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(1));
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, Limits.ProjectBytes);
            });
        app = builder.Build();
        app.Run(Answer);
        app.Start();
        return app.Urls.Single();
    }

    public void Wait(CancellationToken stop) => app!.WaitForShutdownAsync(stop).GetAwaiter().GetResult();

    public void Dispose() => ((IDisposable?)app)?.Dispose();

    /// <summary>Another site can make a browser call this port, by its address or under a name of its own.</summary>
    private static bool IsOwn(HttpRequest request) =>
        request.Host is { Host: "127.0.0.1" or "localhost" } host
        && (host.Port ?? 80) == request.HttpContext.Connection.LocalPort
        && (
            request.Headers.Origin == $"http://{host}"
            || (request.Headers.Origin.Count == 0 && HttpMethods.IsGet(request.Method))
        )
        && (request.Path == "/" || request.Headers["Sec-Fetch-Site"].ToString() is "" or "same-origin" or "none");

    private async Task Answer(HttpContext context)
    {
        var reply = IsOwn(context.Request)
            ? await Work(context) ?? Reply.Refusing(404, "Not found.")
            : Reply.Refusing(403, "This server answers only its own page.");
        var response = context.Response;
        (response.StatusCode, response.ContentType, response.ContentLength) = (
            reply.Status,
            reply.Type,
            reply.Body.Length
        );
        (response.Headers.ContentSecurityPolicy, response.Headers.XContentTypeOptions, response.Headers.CacheControl) =
            (Policy, "nosniff", "no-store");
        await response.Body.WriteAsync(reply.Body);
    }

    private async Task<Reply?> Work(HttpContext context)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        limit.CancelAfter(TimeLimit);
        var (route, cancellation, words) = (context.Request.Path.Value ?? "", limit.Token, Phrasebook.For("en"));
        try
        {
            if (!HttpMethods.IsPost(context.Request.Method))
            {
                return HttpMethods.IsGet(context.Request.Method) ? routes.Get(route) : null;
            }

            var request = await JsonSerializer.DeserializeAsync<PageRequest>(context.Request.Body, Strict, cancellation)
                ?? throw new JsonException();
            words = Phrasebook.For(Printout.Known(request.Language));
            await places.WaitAsync(cancellation);
            var work = Task.Run(() => routes.Post(route, request, cancellation), CancellationToken.None);
            _ = work.ContinueWith(_ => places.Release(), TaskScheduler.Default);
            return await work.WaitAsync(cancellation);
        }
        catch (Exception error)
        {
            return error switch
            {
                OperationCanceledException => Reply.Refusing(503, words["page.too_slow"]),
                BadHttpRequestException bad => Reply.Refusing(
                    bad.StatusCode,
                    words["cli.too_big", Limits.ProjectBytes / 1_000_000].Capitalised()
                ),
                ProjectException refused => Reply.Refusing(422, Report.Describe(refused.Errors[0], words.Language)),
                Refusal refusal => Reply.Refusing(422, words.Of(refusal.Reason)),
                JsonException or ArgumentException or FormatException => Reply.Refusing(400, error.Message),
                _ => Reply.Refusing(500, Job.Fault(words, error, "rcreport")),
            };
        }
    }
}
