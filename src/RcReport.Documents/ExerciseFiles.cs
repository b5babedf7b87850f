using System.Runtime.ExceptionServices;
using System.Text;
using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Reports;
using RcReport.Engine.Input;
using RcReport.Engine.Teaching;

namespace RcReport.Documents;

/// <summary>Writes a class's question sheets, and apart from them the worked keys and the table of answers.</summary>
internal static class ExerciseFiles
{
    public const string AnswersName = "answers.csv";

    private const int MaximumNameLength = 60;

    /// <summary>Returns warnings about the printing.</summary>
    public static IReadOnlyList<string> Write(
        IReadOnlyList<Assignment> assignments,
        string folder,
        ReportOptions options
    )
    {
        // The first student's printout settles the language, the templates and the time for all.
        var printout = new Printout(assignments[0].Solution, options);
        var questions = Directory.CreateDirectory(Path.Combine(folder, "questions")).FullName;
        var keys = Directory.CreateDirectory(Path.Combine(folder, "keys")).FullName;
        var names = FileNames(assignments);
        try
        {
            Parallel.For(0, assignments.Count, i =>
            {
                SafeFile.Write(Path.Combine(questions, names[i]), Pdf(assignments[i], printout, SheetStyle.Question));
                SafeFile.Write(Path.Combine(keys, names[i]), Pdf(assignments[i], printout, SheetStyle.Teaching));
            });
        }
        catch (AggregateException faults)
        {
            var fault = faults.InnerExceptions[0];
            ExceptionDispatchInfo.Throw(fault is InputException error ? printout.Refusal(error) : fault);
        }

        var answers = Encoding.UTF8.GetBytes(AnswerTable(assignments, printout.Printing));
        SafeFile.Write(Path.Combine(folder, AnswersName), [.. Encoding.UTF8.Preamble, .. answers]);
        return printout.Warnings;
    }

    /// <summary>It has no attachments: a question sheet must not carry its project or its results.</summary>
    private static byte[] Pdf(Assignment assignment, Printout printout, SheetStyle style)
    {
        var printing = printout.Printing with { Style = style };
        var report = new ReportTemplate(assignment.Solution, printing, printout.Created)
        {
            Student = assignment.Student,
        };
        return new PdfWriter(printout.Typesetter).Write(report.Render);
    }

    /// <summary>A name that an earlier student has taken gets the student's position in the list.</summary>
    private static List<string> FileNames(IReadOnlyList<Assignment> assignments)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        List<string> names = [];
        foreach (var (i, assignment) in assignments.Index())
        {
            var name = SafeName(assignment.Student);
            var isNew = taken.Add(name);
            names.Add(isNew ? $"{name}.pdf" : FormattableString.Invariant($"{name}~{i + 1}.pdf"));
        }

        return names;
    }

    /// <summary>The student's id and name in letters and digits, joined by hyphens.</summary>
    private static string SafeName(Student student)
    {
        var characters = $"{student.Id} {student.Name}".Take(MaximumNameLength);
        var spaced = string.Concat(characters.Select(character => char.IsLetterOrDigit(character) ? character : ' '));
        var parts = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return parts.Length == 0 ? "_" : string.Join('-', parts);
    }

    /// <summary>A row for each student, with the separators that a spreadsheet in the language expects.</summary>
    private static string AnswerTable(IReadOnlyList<Assignment> assignments, Printing printing)
    {
        var answersOfStudents = assignments.Select(assignment => AnswersByHeading(assignment, printing)).ToList();
        var headings = answersOfStudents.SelectMany(answers => answers.Keys).Distinct().ToList();

        List<string> headingRow = ["id", printing.Words["columns.name"].First.ToString(), .. headings];
        List<List<string>> rows = [headingRow];
        foreach (var (assignment, answers) in assignments.Zip(answersOfStudents))
        {
            var values = headings.Select(heading => answers.GetValueOrDefault(heading, ""));
            rows.Add([assignment.Student.Id, assignment.Student.Name ?? "", .. values]);
        }

        return Csv.Write(rows, printing.Words.Numbers.Separator);
    }

    private static Dictionary<string, string> AnswersByHeading(Assignment assignment, Printing printing)
    {
        var answers = new LessonAnswers(printing.Words, printing.Presenters);
        Dictionary<string, string> values = [];
        foreach (var member in assignment.Solution.Members.Select(member => member.Result))
        {
            foreach (var answer in answers.AskedOf(member))
            {
                var unit = answer.Step is { Unit.Symbol.Length: > 0 } ? $" ({answer.Step.Unit.Symbol})" : "";
                var value = answer.Step is { } step
                    ? printing.Words.Numbers.InText(step.Printed.ToString())
                    : answers.ValueOf(member, answer).First.ToString();
                values.Add($"{member.Title} {answer.Id}{unit}", value);
            }
        }

        return values;
    }
}
