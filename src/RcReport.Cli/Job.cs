using System.Globalization;
using RcReport.Documents;
using RcReport.Documents.Sheets;
using RcReport.Documents.Words;
using RcReport.Engine;
using RcReport.Engine.Codes;
using RcReport.Engine.Steps;
using RcReport.Engine.Teaching;

namespace RcReport.Cli;

/// <summary>One run over a project file. Whatever goes wrong ends as a plain message and an exit status.</summary>
internal sealed class Job(Terminal terminal, string file, string? language, string? code, string[] only)
{
    /// <summary>The last second of the year 9999.</summary>
    private const long LatestEpoch = 253_402_300_799;

    private string? projectLanguage;

    private string Language => language ?? projectLanguage ?? "id";

    /// <summary>A terminal speaks one language.</summary>
    private Wording Words => Wording.For(Wording.For(Language).FirstLanguage);

    public ExitStatus Build(string? output, string? style) => Run(calculation =>
    {
        var path = output ?? Path.ChangeExtension(file, ".pdf");
        if (!Path.GetExtension(path).Equals(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new Refusal("cli.format", path);
        }

        if (Path.GetFullPath(path).Equals(Path.GetFullPath(file), StringComparison.OrdinalIgnoreCase))
        {
            throw new Refusal("cli.overwrites_input", path);
        }

        var options = new ReportOptions { Language = language, Style = style, Created = Created() };
        Warn(Accessing(path, "cli.cannot_write", () => Report.Write(calculation, path, options)));
        using var writer = terminal.OpenOutput();
        writer.WriteLine(Words["cli.written", path, new ProjectTables(Words, calculation, "").Banner().Verdict?.Word ?? Words["cli.no_checks"]]);
        foreach (var member in calculation.Members.Where(member => member.Status != Status.Pass))
        {
            writer.WriteLine($"  {member.Id}: {VerdictTable.Reason(Words, member)}");
        }
    });

    public ExitStatus Check(bool asJson) => Run(calculation =>
    {
        if (asJson)
        {
            Report.WriteJson(calculation, terminal.Output, new() { Language = language });
            terminal.Output.WriteByte((byte)'\n');
        }
        else
        {
            VerdictTable.Print(terminal, Words, calculation);
        }
    });

    public ExitStatus Explain(string id, string step) => Guarded(() =>
    {
        var member = Calculate(Load(), [id]).Members is [var one] ? one.Result : throw new Refusal("cli.study_has_no_steps", id);
        var lines = new Explanation(Words, member).Of(step)
            ?? throw new Refusal("errors.unknown_step", step, id, Engine.Input.Words.Nearest(step, member.Steps.Select(known => known.Id).Concat(member.Checks.Select(check => check.Id))));
        using var writer = terminal.OpenOutput();
        lines.ForEach(line => writer.WriteLine(VerdictTable.Printable(line)));
        return ExitStatus.Pass;
    });

    public ExitStatus Exercise(string seed, int? count, string? list, string? output) => Guarded(() =>
    {
        var project = Load();
        if (count is null == list is null || count is < 1 or > Engine.Teaching.Exercise.MostStudents)
        {
            throw new Refusal("cli.students", Engine.Teaching.Exercise.MostStudents);
        }

        var students = list is null ? ClassList.Numbered(count!.Value) : Accessing(list, "cli.cannot_read", () => ClassList.Load(list, project.Language));
        var assignments = students.ConvertAll(new Exercise(project, seed).Deal);
        var folder = output ?? Path.ChangeExtension(file, null);
        Warn(Accessing(folder, "cli.cannot_write", () => ExerciseFiles.Write(assignments, folder, Language, Created() ?? DateTimeOffset.Now)));
        using var writer = terminal.OpenOutput();
        writer.WriteLine(Words["cli.dealt", folder, students.Count, seed]);
        return ExitStatus.Pass;
    });

    private static T Accessing<T>(string path, string key, Func<T> access)
    {
        try
        {
            return access();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || (error is ArgumentException && path.Length == 0))
        {
            var reason = Directory.Exists(path) ? "is_folder"
                : error switch { FileNotFoundException or ArgumentException => "no_file", DirectoryNotFoundException => "no_folder", UnauthorizedAccessException => "no_access", _ => "busy" };
            throw new Refusal(key, path, new Message($"cli.{reason}"));
        }
    }

    private void Warn(IEnumerable<string> warnings) => warnings.ToList().ForEach(warning => terminal.Error.WriteLine($"{file}: {warning}"));

    private ExitStatus Run(Action<Calculation> use) => Guarded(() =>
    {
        var calculation = Calculate(Load(), only);
        use(calculation);
        return calculation.Status == Status.Pass ? ExitStatus.Pass : ExitStatus.Fail;
    });

    private ExitStatus Guarded(Func<ExitStatus> work)
    {
        try
        {
            return work();
        }
        catch (ProjectException refused)
        {
            projectLanguage = refused.Language;
            Describe(refused.Errors);
            return ExitStatus.Refused;
        }
        catch (Refusal refusal)
        {
            terminal.Error.WriteLine(Words.Of(refusal.Reason));
            return ExitStatus.Refused;
        }
        catch (Exception fault)
        {
            var cause = fault.GetBaseException();
            terminal.Error.WriteLine(Words["cli.fault", (fault as MemberFaultException ?? fault.InnerException as MemberFaultException)?.Member ?? file, cause.Message]);
            return ExitStatus.Fault;
        }
    }

    private Project Load()
    {
        var project = Accessing(file, "cli.cannot_read", () => Project.Load(file));
        projectLanguage = project.Language;
        Describe(project.Warnings);
        return project;
    }

    private Calculation Calculate(Project project, string[] chosen)
    {
        if (code is not null && Editions.Find(code) is null)
        {
            throw new Refusal("cli.unknown_code", code, string.Join(", ", Project.Editions));
        }

        // An id may itself hold a comma.
        var known = project.File.Ids.ToList();
        var ids = chosen.SelectMany(list => known.Contains(list) ? [list] : list.Split(',', StringSplitOptions.TrimEntries)).ToList();
        return ids.Except(known).FirstOrDefault() is { } unknown
            ? throw new Refusal("cli.unknown_member", unknown, Engine.Input.Words.Nearest(unknown, [.. known]))
            : project.Calculate(new() { Code = code, Only = ids.Count > 0 ? ids : null });
    }

    private DateTimeOffset? Created() => string.IsNullOrEmpty(terminal.SourceDateEpoch) ? null
        : long.TryParse(terminal.SourceDateEpoch, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds) && seconds <= LatestEpoch ? DateTimeOffset.FromUnixTimeSeconds(seconds)
        : throw new Refusal("cli.epoch", terminal.SourceDateEpoch);

    private void Describe(IEnumerable<InputProblem> problems)
    {
        foreach (var problem in problems)
        {
            terminal.Error.WriteLine(Report.Describe(problem, Words.Language));
        }
    }

    private sealed class Refusal(string key, params object[] arguments) : Exception(key)
    {
        public Message Reason { get; } = new(key, arguments);
    }
}
