using System.Globalization;
using RcReport.Documents;
using RcReport.Documents.Words;
using RcReport.Engine;
using RcReport.Engine.Codes;
using RcReport.Engine.Steps;

namespace RcReport.Cli;

/// <summary>One run over a project file. Whatever goes wrong ends as a plain message and an exit status.</summary>
internal sealed class Job(Terminal terminal, string file, string? language, string? code, string[] only)
{
    /// <summary>The last second of the year 9999.</summary>
    private const long LatestEpoch = 253_402_300_799;

    private string? projectLanguage;

    private Wording Words => Wording.For(language ?? projectLanguage ?? "id");

    public ExitStatus Build(string? output) => Run(calculation =>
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

        var options = new ReportOptions { Language = language, Created = Created() };
        foreach (var warning in Accessing(path, "cli.cannot_write", () => Report.Write(calculation, path, options)))
        {
            terminal.Error.WriteLine($"{file}: {warning}");
        }

        using var writer = terminal.OpenOutput();
        writer.WriteLine(Words["cli.written", path, Words.Labels.Of(calculation.Status).Word]);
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

    private ExitStatus Run(Action<Calculation> use)
    {
        try
        {
            var calculation = Calculate();
            use(calculation);
            return calculation.Status == Status.Pass ? ExitStatus.Pass : ExitStatus.Fail;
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

    private Calculation Calculate()
    {
        var project = Accessing(file, "cli.cannot_read", () => Project.Load(file));
        projectLanguage = project.Language;
        Describe(project.Warnings);
        if (code is not null && Editions.Find(code) is null)
        {
            throw new Refusal("cli.unknown_code", code, string.Join(", ", Project.Editions));
        }

        // An id may itself hold a comma.
        var known = project.File.Ids.ToList();
        var ids = only.SelectMany(list => known.Contains(list) ? [list] : list.Split(',', StringSplitOptions.TrimEntries)).ToList();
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
