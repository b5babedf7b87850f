using System.Text;
using RcReport.Documents.Sheets;
using RcReport.Documents.Templates;
using RcReport.Engine.Input;
using RcReport.Engine.Teaching;

namespace RcReport.Documents;

/// <summary>Writes a class's question sheets, and apart from them the worked keys and the table of answers.</summary>
internal static class ExerciseFiles
{
    private const int LongestName = 60;

    /// <summary>Returns warnings about the printing.</summary>
    public static IReadOnlyList<string> Write(IReadOnlyList<Assignment> assignments, string folder, string language, DateTimeOffset created)
    {
        var type = Report.TypesetterFor(language);
        var (questions, keys) = (Directory.CreateDirectory(Path.Combine(folder, "questions")).FullName, Directory.CreateDirectory(Path.Combine(folder, "keys")).FullName);
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        var names = assignments.Select((one, i) => FileName(one.Student) is var name && taken.Add(name) ? name : FormattableString.Invariant($"{name}~{i + 1}")).ToList();
        try
        {
            Parallel.For(0, assignments.Count, i =>
            {
                SafeFile.Write(Path.Combine(questions, $"{names[i]}.pdf"), Report.Pdf(assignments[i].Solution, new(type, SheetStyle.Question), created, assignments[i].Student));
                SafeFile.Write(Path.Combine(keys, $"{names[i]}.pdf"), Report.Pdf(assignments[i].Solution, new(type, SheetStyle.Teaching), created, assignments[i].Student));
            });
        }
        catch (AggregateException faults)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        SafeFile.Write(Path.Combine(folder, "answers.csv"), [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Answers(assignments, type.Words))]);
        return Report.Warnings(type);
    }

    private static string FileName(Student student) =>
        string.Join('-', string.Concat($"{student.Id} {student.Name}".Take(LongestName).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("_"));

    /// <summary>With the separators that a spreadsheet in the language expects.</summary>
    private static string Answers(IReadOnlyList<Assignment> assignments, Wording words)
    {
        var rows = assignments.Select(one => one.Solution.Members.Select(member => member.Result).SelectMany(member => LessonBlocks.AnswersOf(member).Select(answer => (
            Heading: $"{member.Title} {answer.Id}{(answer.Step is { Unit.Symbol: not "" and var unit } ? $" ({unit})" : "")}",
            Value: answer.Step is { } step ? words.Numbers.InText(step.Printed.ToString()) : LessonBlocks.ValueOf(words, member, answer).First.ToString()))).ToDictionary()).ToList();
        var headings = rows.SelectMany(row => row.Keys).Distinct().ToList();
        return Csv.Write(
            [["id", words["columns.name"].First.ToString(), .. headings], .. assignments.Zip(rows, IEnumerable<string> (one, row) => [one.Student.Id, one.Student.Name ?? "", .. headings.Select(heading => row.GetValueOrDefault(heading, ""))])],
            words.Numbers.Separator);
    }
}
