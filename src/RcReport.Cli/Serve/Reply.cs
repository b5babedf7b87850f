using System.Net;
using System.Text.Json;

namespace RcReport.Cli.Serve;

/// <summary>The server's answer to one request.</summary>
internal sealed record Reply(string ContentType, byte[] Body, HttpStatusCode Status = HttpStatusCode.OK)
{
    /// <summary>A value as JSON.</summary>
    public static Reply Of(object value, HttpStatusCode status = HttpStatusCode.OK) =>
        new("application/json", JsonSerializer.SerializeToUtf8Bytes(value, JsonSerializerOptions.Web), status);

    /// <summary>A refusal, with a message for the page to show.</summary>
    public static Reply Refusing(HttpStatusCode status, object message) =>
        Of(new { Message = message.ToString() }, status);
}
