using System.CommandLine;
using RcReport.Documents;
using RcReport.Documents.Reports;
using RcReport.Engine.Working;

namespace RcReport.Cli;

/// <summary>The commands, their options and their help.</summary>
internal sealed class CommandLine(Terminal terminal)
{
    private readonly Argument<string> file = new("FILE") { Description = "The project file (YAML)." };
    private readonly Option<string> language = new Option<string>("--lang")
    {
        Description = "The language, in place of the project's.",
    }.AcceptOnlyFromAmong(Printout.Languages);
    private readonly Option<string> code = new("--code")
    {
        Description = "An edition for every member, in place of the project's.",
        HelpName = "EDITION",
    };
    private readonly Option<string[]> only = new("--only")
    {
        Description = "The members to calculate, separated by commas.",
        HelpName = "IDS",
    };
    private readonly Option<string> style = new Option<string>("--style")
    {
        Description = "The kind of sheet.",
    }.AcceptOnlyFromAmong(Printout.Styles);
    private readonly Option<string> units = new Option<string>("--units")
    {
        Description = "The units that results are displayed in.",
    }.AcceptOnlyFromAmong(Printout.Units);
    private readonly Option<bool> draft = new("--draft") { Description = "Mark every page as a draft." };
    private readonly Option<string> templates = new("--templates")
    {
        Description = "A folder of templates and wording that replace the built-in ones.",
        HelpName = "DIR",
    };
    private readonly Option<bool> outside = new("--allow-outside")
    {
        Description = "Let the project name files outside its own folder.",
    };

    public static int Run(string[] arguments, Terminal terminal)
    {
        var parsed = Parse(arguments, terminal);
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
        return parsed.Invoke(
            new()
            {
                Output = writer,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            }
        );
    }

    public static ParseResult Parse(string[] arguments, Terminal terminal) =>
        new CommandLine(terminal).Root().Parse(arguments, new() { ResponseFileTokenReplacer = null });

    private RootCommand Root()
    {
        var output = new Option<string>("--output", "-o")
        {
            Description = "The report to write: pdf, html, docx, xlsx or dxf. By default a PDF beside FILE.",
            HelpName = "OUT",
        };
        var json = new Option<bool>("--json") { Description = "Print every check and step as JSON." };
        var (member, step) = (
            new Argument<string>("MEMBER") { Description = "The member's id." },
            new Argument<string>("STEP") { Description = "The id of a step or a check." }
        );
        var seed = new Option<string>("--seed")
        {
            Description = "Any number or word. The same seed gives the same sheets.",
            DefaultValueFactory = _ => "1",
        };
        var count = new Option<int?>("--count") { Description = "The number of students." };
        var students = new Option<string>("--class")
        {
            Description = "A list of students: CSV with id and name, or a name a line.",
            HelpName = "LIST",
        };
        var sheets = new Option<string>("--output", "-o")
        {
            Description = "The folder to write. By default it stands beside FILE, with its name.",
            HelpName = "DIR",
        };
        var (report, folder) = (
            new Argument<string>("REPORT") { Description = "A PDF report." },
            new Argument<string>("DIR") { Description = "The folder to write." }
        );
        var (before, after) = (
            new Argument<string>("OLD") { Description = "A project file or a PDF report." },
            new Argument<string>("NEW") { Description = "Another." }
        );
        var watch = new Option<bool>("--watch")
        {
            Description = "Build again whenever the project or a file that it names changes.",
        };
        var example = new Argument<string?>("EXAMPLE")
        {
            Description =
                "Such as kantor, gedung or 06-balok-t; a wrong name lists them all. By default one commented beam.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var starter = new Option<string>("--output", "-o")
        {
            Description = "The project file to write.",
            HelpName = "FILE",
        };
        var served = new Argument<string?>("FILE")
        {
            Description =
                "The project file, which need not exist yet. By default proyek.yaml, or project.yaml with --lang en.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var (port, headless) = (
            new Option<int?>("--port") { Description = "The port; 0 for any that is free.", HelpName = "N" },
            new Option<bool>("--no-browser") { Description = "Only print the address." }
        );
        ExitStatus Build(Job job, ParseResult given) =>
            ProjectCommands.Build(
                job,
                given.GetValue(file)!,
                given.GetValue(only) ?? [],
                given.GetValue(output),
                Options(job, given)
            );
        return new("Calculation sheets for reinforced-concrete beams. To begin: rcreport serve")
        {
            Command(
                "serve",
                "Edit a project in the browser, with a form and a live sheet.",
                "kantor.yaml",
                [served, port, headless, language],
                (job, given) =>
                    Serve.ServeCommand.Run(job, given.GetValue(served), given.GetValue(port), !given.GetValue(headless))
            ),
            Command("new", "Write a project to start from.", "kantor", [example, starter, language], (job, given) =>
                StarterCommands.New(job, given.GetValue(example), given.GetValue(starter))
            ),
            Command(
                "build",
                "Write a project's calculation report.",
                "kantor.yaml --lang en -o kantor.docx",
                [file, output, language, style, units, draft, templates, code, only, outside, watch],
                (job, given) =>
                    given.GetValue(watch)
                        ? Watch.Run(job, given.GetValue(file)!, given.GetValue(templates), again => Build(again, given))
                        : Build(job, given)
            ),
            Command(
                "check",
                "Print each member's verdict.",
                "kantor.yaml --only B1,B2",
                [file, json, language, code, only, outside],
                (job, given) =>
                    ProjectCommands.Check(job, given.GetValue(file)!, given.GetValue(only) ?? [], given.GetValue(json))
            ),
            Command(
                "explain",
                "Print the tree of steps behind a value, down to the inputs.",
                "kantor.yaml B1 span1.flexure.phiMn",
                [file, member, step, language, code, outside],
                (job, given) =>
                    ProjectCommands.Explain(job, given.GetValue(file)!, given.GetValue(member)!, given.GetValue(step)!)
            ),
            Command(
                "exercise",
                "Write a different question sheet for each student, with worked keys and a table of answers.",
                "soal.yaml --count 40 --seed 2026",
                [file, seed, count, students, sheets, language, units, templates, outside],
                (job, given) =>
                    ProjectCommands.Deal(
                        job,
                        given.GetValue(file)!,
                        given.GetValue(seed)!,
                        given.GetValue(count),
                        given.GetValue(students),
                        given.GetValue(sheets),
                        Options(job, given)
                    )
            ),
            Command(
                "verify",
                "Calculate a PDF report again from what it carries, and compare.",
                "kantor.pdf",
                [report, language],
                (job, given) => ReportCommands.Verify(job, given.GetValue(report)!)
            ),
            Command(
                "diff",
                "Print what changed between two projects or reports.",
                "revision-a.pdf kantor.yaml",
                [before, after, language, outside],
                (job, given) => ReportCommands.Diff(job, given.GetValue(before)!, given.GetValue(after)!)
            ),
            Command(
                "schema",
                "Print the JSON Schema of the project file, for an editor.",
                "> rcreport.schema.json",
                [],
                (job, _) => StarterCommands.Schema(job)
            ),
            Command(
                "templates",
                "Write out the built-in templates and wording, to start your own from.",
                "our-templates",
                [folder, language],
                (job, given) => StarterCommands.Templates(job, given.GetValue(folder)!)
            ),
        };
    }

    private Command Command(
        string name,
        string description,
        string example,
        Symbol[] symbols,
        Func<Job, ParseResult, ExitStatus> work
    )
    {
        var command = new Command(name, $"{description}\nExample: rcreport {name} {example}");
        symbols.OfType<Argument>().ToList().ForEach(command.Add);
        symbols.OfType<Option>().ToList().ForEach(command.Add);
        command.SetAction(given =>
            (int)
                new Job(terminal)
                {
                    Language = given.GetValue(language),
                    Code = given.GetValue(code),
                    AllowsOutsideFiles = given.GetValue(outside),
                }.Run(job => work(job, given))
        );
        return command;
    }

    private ReportOptions Options(Job job, ParseResult given) =>
        given.GetValue(templates) is var folder && folder is not null && !Directory.Exists(folder)
            ? throw new Refusal("cli.cannot_read", folder, new Message("cli.no_such_folder"))
            : new()
            {
                Language = job.Language,
                Style = given.GetValue(style),
                Units = given.GetValue(units),
                Draft = given.GetValue(draft),
                Templates = folder,
                Created = job.Created,
            };
}
