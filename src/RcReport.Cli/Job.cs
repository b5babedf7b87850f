using System.Globalization;
using RcReport.Documents;
using RcReport.Documents.Wording;
using RcReport.Engine;
using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Cli;

/// <summary>One run of a command. Whatever goes wrong ends as a plain message and an exit status.</summary>
internal sealed class Job(Terminal terminal)
{
    /// <summary>The last second of the year 9999.</summary>
    private const long LatestEpoch = 253_402_300_799;

    private string subject = "rcreport";
    private ProjectSource? source;

    public Terminal Terminal => terminal;

    /// <summary>As asked for on the command line.</summary>
    public string? Language { get; init; }

    /// <summary>As the project or the report says.</summary>
    public string? OwnLanguage { get; set; }

    public string? Code { get; init; }

    public bool AllowsOutsideFiles { get; init; }

    /// <summary>A terminal speaks one language.</summary>
    public Phrasebook Words =>
        Phrasebook.For((Language ?? OwnLanguage) is { } language and not Phrasebook.Both ? language : "id");

    public DateTimeOffset? Created =>
        string.IsNullOrEmpty(terminal.SourceDateEpoch) ? null
        : long.TryParse(terminal.SourceDateEpoch, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds)
        && seconds <= LatestEpoch
            ? DateTimeOffset.FromUnixTimeSeconds(seconds)
        : throw new Refusal("cli.epoch", terminal.SourceDateEpoch);

    /// <summary>The files that the project loaded last names, found or not.</summary>
    public IEnumerable<string> Inputs => source?.Paths ?? [];

    public static string Fault(Phrasebook words, Exception fault, string subject) =>
        words[
            "cli.fault",
            (fault as MemberFaultException ?? fault.InnerException as MemberFaultException)?.Member ?? subject,
            fault.GetBaseException().Message
        ]
            .ToString();

    public ExitStatus Run(Func<Job, ExitStatus> work)
    {
        try
        {
            return work(this);
        }
        catch (ProjectException refused)
        {
            OwnLanguage = refused.Language;
            Describe(refused.Errors);
            return ExitStatus.Refused;
        }
        catch (Exception refusal) when (refusal is Refusal or TemplateException)
        {
            terminal.Error.WriteLine(refusal is Refusal { Reason: var reason } ? Words.Of(reason) : refusal.Message);
            return ExitStatus.Refused;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"rcreport: {Words["cli.io", error.Message]}");
            return ExitStatus.Refused;
        }
        catch (Exception fault)
        {
            terminal.Error.WriteLine(Fault(Words, fault, subject));
            return ExitStatus.Fault;
        }
    }

    public Project Load(string file)
    {
        subject = file;
        source = Refusal.Reading(file, () => ProjectSource.Load(file, AllowsOutsideFiles));
        var project = Project.Read(source);
        OwnLanguage = project.Language;
        Describe(project.Warnings);
        return project;
    }

    public Calculation Calculate(Project project, string[]? only = null, Action<MemberResult>? observe = null)
    {
        if (Code is not null && Editions.Find(Code) is null)
        {
            throw new Refusal("cli.unknown_code", Code, string.Join(", ", Project.Editions));
        }

        // An id may itself hold a comma.
        var known = project.File.Ids.ToList();
        var ids = (only ?? [])
            .SelectMany(list => known.Contains(list) ? [list] : list.Split(',', StringSplitOptions.TrimEntries))
            .ToList();
        if (ids.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new Refusal("cli.unknown_member", unknown, Keywords.Nearest(unknown, known));
        }

        using var progress = Start("cli.calculating", ids.Count > 0 ? ids.Count : project.File.Members.Count);
        return project.Calculate(new() { Code = Code, Only = ids.Count > 0 ? ids : null }, result =>
        {
            observe?.Invoke(result);
            progress.Advance();
        });
    }

    public Progress Start(string key, int total) => new(terminal, done => Words[key, done, total].ToString());

    public void Print(params IEnumerable<object> lines)
    {
        using var writer = terminal.OpenOutput();
        lines.ToList().ForEach(line => writer.WriteLine(Terminal.Printable(line)));
    }

    public void Warn(IEnumerable<string> warnings) =>
        warnings.ToList().ForEach(warning => terminal.Error.WriteLine($"{subject}: {warning}"));

    private void Describe(IEnumerable<InputProblem> problems)
    {
        foreach (var problem in problems)
        {
            terminal.Error.WriteLine(Terminal.Printable(Report.Describe(problem, Words.Language)));
            if (problem.Excerpt is { Length: > 0 } line)
            {
                const int Around = 50;
                var from = Math.Clamp(problem.Column - 1 - Around, 0, line.Length);
                terminal.Error.WriteLine(
                    $"    {Terminal.Printable(line[from..Math.Min(line.Length, from + (2 * Around))].Replace('\t', '→'))}"
                );
                terminal.Error.WriteLine($"    {new string(' ', Math.Clamp(problem.Column - 1 - from, 0, Around))}^");
            }
        }
    }
}
