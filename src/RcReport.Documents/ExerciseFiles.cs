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

    private const int LongestName = 60;

    /// <summary>Returns warnings about the printing.</summary>
    public static IReadOnlyList<string> Write(
        IReadOnlyList<Assignment> assignments,
        string folder,
        ReportOptions options
    )
    {
        var first = new Printout(assignments[0].Solution, options);
        var (questions, keys) = (
            Directory.CreateDirectory(Path.Combine(folder, "questions")).FullName,
            Directory.CreateDirectory(Path.Combine(folder, "keys")).FullName
        );
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        var names = assignments
            .Select(
                (one, i) =>
                    FileName(one.Student) is var name && taken.Add(name)
                        ? name
                        : FormattableString.Invariant($"{name}~{i + 1}")
            )
            .ToList();
        try
        {
            Parallel.For(0, assignments.Count, i =>
            {
                // A question sheet must not carry its project or its results.
                byte[] Sheet(SheetStyle style) =>
                    new PdfWriter(first.Type).Write(
                        new ReportTemplate(
                            assignments[i].Solution,
                            first.Printing with
                            {
                                Style = style,
                            },
                            first.Created
                        )
                        {
                            Student = assignments[i].Student,
                        }.Render
                    );
                SafeFile.Write(Path.Combine(questions, $"{names[i]}.pdf"), Sheet(SheetStyle.Question));
                SafeFile.Write(Path.Combine(keys, $"{names[i]}.pdf"), Sheet(SheetStyle.Teaching));
            });
        }
        catch (AggregateException faults)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(
                faults.InnerExceptions[0] is InputException error
                    ? new ProjectException(
                        [new(first.Calculation.Project.Name, error.Problem)],
                        first.Calculation.Project.Language
                    )
                    : faults.InnerExceptions[0]
            );
        }

        SafeFile.Write(
            Path.Combine(folder, AnswersName),
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Answers(assignments, first.Type.Words))]
        );
        return first.Warnings;
    }

    private static string FileName(Student student) =>
        string.Join(
            '-',
            string.Concat(
                    $"{student.Id} {student.Name}"
                        .Take(LongestName)
                        .Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ')
                )
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .DefaultIfEmpty("_")
        );

    /// <summary>With the separators that a spreadsheet in the language expects.</summary>
    private static string Answers(IReadOnlyList<Assignment> assignments, Phrasebook words)
    {
        var rows = assignments
            .Select(one =>
                one.Solution.Members.Select(member => member.Result)
                    .SelectMany(member =>
                        LessonBlocks
                            .AnswersOf(member)
                            .Select(answer =>
                                (
                                    Heading: $"{member.Title} {answer.Id}{(answer.Step is { Unit.Symbol: not "" and var unit } ? $" ({unit})" : "")}",
                                    Value: answer.Step is { } step
                                        ? words.Numbers.InText(step.Printed.ToString())
                                        : LessonBlocks.ValueOf(words, member, answer).First.ToString()
                                )
                            )
                    )
                    .ToDictionary()
            )
            .ToList();
        var headings = rows.SelectMany(row => row.Keys).Distinct().ToList();
        return Csv.Write(
            [
                ["id", words["columns.name"].First.ToString(), .. headings],
                .. assignments.Zip(rows, IEnumerable<string> (one, row) =>
                    [
                        one.Student.Id,
                        one.Student.Name ?? "",
                        .. headings.Select(heading => row.GetValueOrDefault(heading, "")),
                    ]
                ),
            ],
            words.Numbers.Separator
        );
    }
}
