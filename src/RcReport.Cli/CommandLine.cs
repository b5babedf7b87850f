using System.CommandLine;
using RcReport.Documents.Words;

namespace RcReport.Cli;

internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The project file (YAML)." };
        var language = new Option<string>("--lang") { Description = "The language, in place of the project's." }.AcceptOnlyFromAmong([.. Wording.Languages]);
        var code = new Option<string>("--code") { Description = "An edition for every member, in place of the project's.", HelpName = "EDITION" };
        var only = new Option<string[]>("--only") { Description = "The members to calculate, separated by commas.", HelpName = "IDS" };
        var output = new Option<string>("--output", "-o") { Description = "The PDF to write. By default it stands beside FILE.", HelpName = "OUT" };
        var style = new Option<string>("--style") { Description = "The kind of sheet." }.AcceptOnlyFromAmong("full");
        var json = new Option<bool>("--json") { Description = "Print every check and step as JSON." };
        Job JobOf(ParseResult given) => new(terminal, given.GetValue(file)!, given.GetValue(language), given.GetValue(code), given.GetValue(only) ?? []);

        var build = new Command("build", "Write a project's calculation report.") { file, output, language, style, code, only };
        build.SetAction(given => (int)JobOf(given).Build(given.GetValue(output)));
        var check = new Command("check", "Print each member's verdict.") { file, json, language, code, only };
        check.SetAction(given => (int)JobOf(given).Check(given.GetValue(json)));

        var parsed = new RootCommand("Calculation sheets for reinforced-concrete beams.") { build, check }.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
            {
                terminal.Error.WriteLine($"rcreport: {error.Message}");
            }

            terminal.Error.WriteLine("See 'rcreport --help'.");
            return (int)ExitStatus.Refused;
        }

        using var writer = terminal.OpenOutput();
        return parsed.Invoke(new() { Output = writer, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    }
}
