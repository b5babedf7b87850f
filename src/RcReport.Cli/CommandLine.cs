using System.CommandLine;
using RcReport.Documents;
using RcReport.Documents.Words;

namespace RcReport.Cli;

internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The project file (YAML)." };
        var language = new Option<string>("--lang") { Description = "The language, in place of the project's." }.AcceptOnlyFromAmong([.. Wording.Languages, Wording.Both]);
        var code = new Option<string>("--code") { Description = "An edition for every member, in place of the project's.", HelpName = "EDITION" };
        var only = new Option<string[]>("--only") { Description = "The members to calculate, separated by commas.", HelpName = "IDS" };
        var output = new Option<string>("--output", "-o") { Description = "The PDF to write. By default it stands beside FILE.", HelpName = "OUT" };
        var style = new Option<string>("--style") { Description = "The kind of sheet." }.AcceptOnlyFromAmong(Report.Styles);
        var json = new Option<bool>("--json") { Description = "Print every check and step as JSON." };
        Job JobOf(ParseResult given) => new(terminal, given.GetValue(file)!, given.GetValue(language), given.GetValue(code), given.GetValue(only) ?? []);

        var build = new Command("build", "Write a project's calculation report.") { file, output, language, style, code, only };
        build.SetAction(given => (int)JobOf(given).Build(given.GetValue(output), given.GetValue(style)));
        var check = new Command("check", "Print each member's verdict.") { file, json, language, code, only };
        check.SetAction(given => (int)JobOf(given).Check(given.GetValue(json)));

        var (member, step) = (new Argument<string>("MEMBER") { Description = "The member's id." }, new Argument<string>("STEP") { Description = "The id of a step or a check, such as span1.flexure.phiMn." });
        var explain = new Command("explain", "Print the tree of steps behind a value, down to the inputs.") { file, member, step, language, code };
        explain.SetAction(given => (int)JobOf(given).Explain(given.GetValue(member)!, given.GetValue(step)!));

        var seed = new Option<string>("--seed") { Description = "Any number or word. The same seed gives the same sheets.", DefaultValueFactory = _ => "1" };
        var count = new Option<int?>("--count") { Description = "The number of students." };
        var students = new Option<string>("--class") { Description = "A list of students: CSV with id and name, or a name a line.", HelpName = "LIST" };
        var folder = new Option<string>("--output", "-o") { Description = "The folder to write. By default it stands beside FILE, with its name.", HelpName = "DIR" };
        var exercise = new Command("exercise", "Write a different question sheet for each student, with worked keys and a table of answers.") { file, seed, count, students, folder, language };
        exercise.SetAction(given => (int)JobOf(given).Exercise(given.GetValue(seed)!, given.GetValue(count), given.GetValue(students), given.GetValue(folder)));

        var parsed = new RootCommand("Calculation sheets for reinforced-concrete beams.") { build, check, explain, exercise }.Parse(arguments, new() { ResponseFileTokenReplacer = null });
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
