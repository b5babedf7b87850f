using RcReport.Documents;
using RcReport.Documents.Reports;
using RcReport.Engine;
using RcReport.Engine.Input;
using RcReport.Engine.Teaching;
using RcReport.Engine.Working;

namespace RcReport.Cli;

/// <summary>The commands that start from a project file.</summary>
internal static class ProjectCommands
{
    public static ExitStatus Build(Job job, string file, string[] only, string? output, ReportOptions options)
    {
        var path = output ?? Path.ChangeExtension(file, ".pdf");
        var project = job.Load(file);
        if (!Report.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new Refusal("cli.format", path, string.Join(", ", Report.Extensions));
        }

        if (project.Source.Reads(path))
        {
            throw new Refusal("cli.overwrites_input", path);
        }

        var calculation = job.Calculate(project, only);
        using (var progress = job.Start("cli.printing", calculation.Members.Count))
        {
            var printout = new Printout(calculation, options) { OnMember = progress.Advance };
            var bytes = Report.Bytes(printout, Path.GetExtension(path));
            Refusal.Writing(path, () => SafeFile.Write(path, bytes));
            progress.Dispose();
            job.Warn(printout.Warnings);
        }

        job.Print([
            job.Words[
                "cli.written",
                path,
                calculation.Members.Any(member => member.HasVerdict)
                    ? job.Words.Labels.Of(calculation.Status).Word
                    : job.Words["cli.no_checks"]
            ],
            .. InParallel.Map([.. calculation.Members.Where(member => member.Status != Status.Pass)], member =>
                $"  {member.Id}: {VerdictTable.Reason(job.Words, member.Result)}"
            ),
            .. project.File.Imports.Sum(table => table.Frames.Count(frame => !frame.IsCovered)) is > 0 and var count
                ? [job.Words["imports.uncovered_count", count]]
                : Array.Empty<object>(),
        ]);
        return StatusOf(calculation);
    }

    public static ExitStatus Check(Job job, string file, string[] only, bool asJson)
    {
        var project = job.Load(file);
        var verdicts = new VerdictTable(job.Words);
        var calculation = job.Calculate(project, only, asJson ? null : verdicts.Add);
        if (asJson)
        {
            Report.WriteJson(calculation, job.Terminal.Output, new() { Language = job.Language });
            job.Terminal.Output.WriteByte((byte)'\n');
        }
        else
        {
            verdicts.Print(job.Terminal, calculation);
        }

        return StatusOf(calculation);
    }

    public static ExitStatus Explain(Job job, string file, string id, string step)
    {
        var member = job.Calculate(job.Load(file), [id]).Members is [var one]
            ? one.Result
            : throw new Refusal("cli.study_has_no_steps", id);
        job.Print(
            new Explanation(job.Words, member).Of(step)
                ?? throw new Refusal(
                    "errors.unknown_step",
                    step,
                    id,
                    Keywords.Nearest(
                        step,
                        member.Steps.Select(known => known.Id).Concat(member.Checks.Select(check => check.Id))
                    )
                )
        );
        return ExitStatus.Pass;
    }

    public static ExitStatus Deal(
        Job job,
        string file,
        string seed,
        int? count,
        string? list,
        string? output,
        ReportOptions options
    )
    {
        var project = job.Load(file);
        if (count is null == list is null || count is < 1 or > Exercise.MostStudents)
        {
            throw new Refusal("cli.students", Exercise.MostStudents);
        }

        var students = list is null
            ? ClassList.Numbered(count!.Value)
            : Refusal.Reading(list, () => ClassList.Load(list, project.Language));
        var folder = output ?? Path.ChangeExtension(file, null);
        var answers = Path.Combine(folder, ExerciseFiles.AnswersName);
        if (project.Source.Reads(answers) || (list is not null && ProjectSource.IsSame(list, answers)))
        {
            throw new Refusal("cli.overwrites_input", answers);
        }

        var assignments = students.ConvertAll(new Exercise(project, seed).Deal);
        job.Warn(Refusal.Writing(folder, () => ExerciseFiles.Write(assignments, folder, options)));
        job.Print(job.Words["cli.dealt", folder, students.Count, seed]);
        return ExitStatus.Pass;
    }

    private static ExitStatus StatusOf(Calculation calculation) =>
        calculation.Status == Status.Pass ? ExitStatus.Pass : ExitStatus.Fail;
}
