using System.Text;
using RcReport.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = Console.OpenStandardOutput();
return CommandLine.Run(args, new(output, Console.Error, Console.IsOutputRedirected ? null : Console.WindowWidth, Environment.GetEnvironmentVariable("SOURCE_DATE_EPOCH")));
