using System.CommandLine;
using RcReport.Documents;
using RcReport.Documents.Reports;
using RcReport.Engine.Working;

namespace RcReport.Cli;

/// <summary>The arguments and options that several commands take, with their help.</summary>
internal sealed class SharedOptions
{
    public Argument<string> File { get; } = new("FILE") { Description = "The project file (YAML)." };

    public Option<string> Language { get; } =
        Choice("--lang", "The language, in place of the project's.", Printout.Languages);

    public Option<string> Code { get; } =
        new("--code") { Description = "An edition for every member, in place of the project's.", HelpName = "EDITION" };

    public Option<string[]> Only { get; } =
        new("--only") { Description = "The members to calculate, separated by commas.", HelpName = "IDS" };

    public Option<string> Style { get; } = Choice("--style", "The kind of sheet.", Printout.Styles);

    public Option<string> Units { get; } =
        Choice("--units", "The units that results are displayed in.", Printout.Units);

    public Option<bool> Draft { get; } = new("--draft") { Description = "Mark every page as a draft." };

    public Option<string> Templates { get; } =
        new("--templates")
        {
            Description = "A folder of templates and wording that replace the built-in ones.",
            HelpName = "DIR",
        };

    public Option<bool> AllowOutside { get; } =
        new("--allow-outside") { Description = "Let the project name files outside its own folder." };

    /// <summary>A run with the options that were given.</summary>
    public Job JobFor(ParseResult given, Terminal terminal) =>
        new(terminal)
        {
            Language = given.GetValue(Language),
            Code = given.GetValue(Code),
            AllowsOutsideFiles = given.GetValue(AllowOutside),
        };

    /// <summary>How that run writes its reports.</summary>
    public ReportOptions ReportOptionsFor(ParseResult given, Job job)
    {
        var folder = given.GetValue(Templates);
        if (folder is not null && !Directory.Exists(folder))
        {
            throw new Refusal("cli.cannot_read", folder, new Message("cli.no_such_folder"));
        }

        return new ReportOptions
        {
            Language = job.Language,
            Style = given.GetValue(Style),
            Units = given.GetValue(Units),
            Draft = given.GetValue(Draft),
            Templates = folder,
            Created = job.Created,
        };
    }

    private static Option<string> Choice(string name, string description, string[] choices) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(choices);
}
