using System.Runtime.InteropServices;
using System.Text;
using RcReport.Cli;
using RcReport.Documents;

// A double click gives no arguments.
var isWatched = !Console.IsErrorRedirected && !Console.IsOutputRedirected;
args = args is [] && isWatched ? ["serve"] : args;
if (args is ["build" or "serve" or "exercise", ..])
{
    WarmUp.Start();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => SafeFile.Close());
using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => SafeFile.Close());

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = Console.OpenStandardOutput();
return CommandLine.Run(
    args,
    new(
        output,
        Console.Error,
        Console.IsOutputRedirected ? null : Console.WindowWidth,
        Environment.GetEnvironmentVariable("SOURCE_DATE_EPOCH")
    )
    {
        IsWatched = isWatched,

        // The older console of Windows would print the escapes as they are.
        HasColour =
            !Console.IsOutputRedirected
            && Environment.GetEnvironmentVariable("NO_COLOR") is null
            && (Environment.GetEnvironmentVariable("WT_SESSION") ?? Environment.GetEnvironmentVariable("TERM"))
                is not (null or "dumb"),
    }
);
