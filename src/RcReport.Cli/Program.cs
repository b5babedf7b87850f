using System.Runtime.InteropServices;
using System.Text;
using RcReport.Cli;
using RcReport.Documents;

// A double click gives no arguments.
var isWatched = !Console.IsErrorRedirected && !Console.IsOutputRedirected;
if (args.Length == 0 && isWatched)
{
    args = ["serve"];
}

if (args is ["build" or "serve" or "exercise", ..])
{
    WarmUp.Start();
}

// An interrupted run leaves no half-written file.
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => SafeFile.Close());
using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => SafeFile.Close());

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = Console.OpenStandardOutput();
int? width = Console.IsOutputRedirected ? null : Console.WindowWidth;
var terminal = new Terminal(output, Console.Error, width, Environment.GetEnvironmentVariable("SOURCE_DATE_EPOCH"))
{
    IsWatched = isWatched,
    HasColour = HasColour(),
};
return CommandLine.Run(args, terminal);

static bool HasColour()
{
    if (Console.IsOutputRedirected || Environment.GetEnvironmentVariable("NO_COLOR") is not null)
    {
        return false;
    }

    // The older console of Windows sets neither variable, and would print the escapes as they are.
    var emulator = Environment.GetEnvironmentVariable("WT_SESSION") ?? Environment.GetEnvironmentVariable("TERM");
    return emulator is not (null or "dumb");
}
