using System.Collections.Concurrent;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using RcReport.Engine;
using RcReport.Engine.Members.Common;

namespace RcReport.Cli;

/// <summary>What `check` prints: a table of verdicts, and beneath it each member's failures and reservations.</summary>
internal sealed class VerdictTable(Phrasebook words)
{
    private static readonly string[] Columns =
    [
        "member",
        "section",
        "top",
        "bottom",
        "stirrups",
        "governing",
        "ratio",
        "verdict",
    ];

    private readonly ConcurrentDictionary<string, Entry> entries = [];

    public static string Reason(Phrasebook words, MemberResult member) =>
        member.Status == Status.Incomplete
            ? words.Labels.Of(member.Status).Word.ToString()
            : $"{words.Of(member.Governing!)}: {words.Numbers.Ratio(member.Governing!)}";

    /// <summary>Puts a member into words while its steps are still at hand.</summary>
    public void Add(MemberResult member)
    {
        Row RowOf(MemberResult result) =>
            new(
                [
                    .. new object[] { result.Title }
                        .Concat(MemberDigest.Describe(words, result))
                        .Concat(MemberDigest.Outcome(words, result))
                        .Append(words.Labels.VerdictOf(result)?.Word ?? "–")
                        .Select(Terminal.Printable),
                ],
                result.Status == Status.Pass
            );
        IEnumerable<object?> remarks =
        [
            .. member
                .Checks.Where(check => !check.Holds)
                .Select(check => words["cli.fails", check, words.Numbers.Ratio(check), check.Source]),
            .. member.Warnings.Select(warning => words["cli.warning", warning]),
            .. member.NotChecked.Select(item => words["cli.not_checked", item]),
            new ReviewBlocks(words, member).FirstSlip(),
        ];
        entries[member.Identity.Id] = new(
            [.. MemberDigest.WithParts(member).Select(RowOf)],
            [.. remarks.OfType<object>().Select(remark => Terminal.Printable($"{member.Identity.Id}: {remark}"))]
        );
    }

    public void Print(Terminal terminal, Calculation calculation)
    {
        using var writer = terminal.OpenOutput();
        var rows = calculation
            .Members.SelectMany(member => entries[member.Id].Rows)
            .Prepend(new([.. Columns.Select(key => words[$"columns.{key}"].ToString())], Passes: true))
            .ToList();
        foreach (
            var (line, row) in TextTable
                .Of(rows.ConvertAll(row => row.Cells), terminal.Width, Array.IndexOf(Columns, "governing"))
                .Zip(rows)
        )
        {
            writer.WriteLine(terminal.HasColour && !row.Passes ? $"\e[1;31m{line}\e[0m" : line);
        }

        writer.WriteLine();
        foreach (var import in calculation.Project.File.Imports)
        {
            import
                .Uncovered.ToList()
                .ForEach(storey =>
                    writer.WriteLine(
                        Terminal.Printable(
                            $"{import.File}: {words["imports.uncovered"]} {storey.Key} {string.Join(", ", storey)}"
                        )
                    )
                );
        }

        foreach (var study in calculation.Studies)
        {
            var table = new StudyTables(words, study).Results(byId: true);
            List<string[]> cells =
            [
                [.. table.Columns.Select(column => Terminal.Printable(column.Heading))],
                .. table.Rows.Select(row =>
                    row.Select(cell => Terminal.Printable(cell.Verdict?.Word ?? cell.Text)).ToArray()
                ),
            ];
            writer.WriteLine(
                $"{Terminal.Printable(study.Study.Id)}\n{string.Join('\n', TextTable.Of(cells, null, 0))}\n"
            );
        }

        calculation.Members.SelectMany(member => entries[member.Id].Remarks).ToList().ForEach(writer.WriteLine);
    }

    private sealed record Row(string[] Cells, bool Passes);

    private sealed record Entry(Row[] Rows, string[] Remarks);
}
