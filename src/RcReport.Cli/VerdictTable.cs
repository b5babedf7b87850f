using RcReport.Documents.Sheets;
using RcReport.Documents.Words;
using RcReport.Engine;
using Spectre.Console;
using Status = RcReport.Engine.Status;

namespace RcReport.Cli;

/// <summary>What `check` prints: a table of verdicts, and beneath it each member's failures and reservations.</summary>
internal static class VerdictTable
{
    private const int PipeWidth = 400;

    private static readonly string[] Columns = ["member", "section", "top", "bottom", "stirrups", "governing", "ratio", "verdict"];

    public static string Reason(Wording words, Member member) => member.Status == Status.Incomplete
        ? words.Labels.Of(member.Status).Word.ToString()
        : $"{words.Of(member.Result.Governing!)}: {words.Numbers.Ratio(member.Result.Governing!)}";

    public static void Print(Terminal terminal, Wording words, Calculation calculation)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns([.. Columns.Select(key => new TableColumn(new Text(words[$"columns.{key}"].ToString())) { NoWrap = key != "governing" })]);
        foreach (var result in calculation.Members.SelectMany(member => ProjectTables.WithParts(member.Result)))
        {
            object[] cells = [result.Title, .. ProjectTables.Describe(words, result), .. ProjectTables.Outcome(words, result)];
            var colour = result.Status == Status.Pass ? Color.Green : Color.Red;
            table.AddRow([.. cells.Select(cell => new Text(Terminal.Printable(cell))), new Text(words.Labels.VerdictOf(result)?.Word.ToString() ?? "–", new(colour, decoration: Decoration.Bold))]);
        }

        using var writer = terminal.OpenOutput();
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(writer), Ansi = terminal.Width is null ? AnsiSupport.No : AnsiSupport.Detect, Enrichment = new() { UseDefaultEnrichers = false } });
        console.Profile.Width = terminal.Width is > 0 and var width ? width : PipeWidth;
        console.Write(table);
        foreach (var import in calculation.Project.File.Imports)
        {
            import.Uncovered.ToList().ForEach(storey => writer.WriteLine(Terminal.Printable($"{import.File}: {words["imports.uncovered"]} {storey.Key} {string.Join(", ", storey)}")));
        }

        foreach (var study in calculation.Studies)
        {
            writer.WriteLine(Terminal.Printable(study.Study.Id));
            console.Write(Of(new StudyTables(words, study).Results(byId: true)));
        }

        foreach (var (id, result) in calculation.Members.Select(member => (Terminal.Printable(member.Id), member.Result)))
        {
            result.Checks.Where(check => !check.Holds).ToList().ForEach(check => writer.WriteLine($"{id}: {words["cli.fails", check, words.Numbers.Ratio(check), check.Source]}"));
            result.Warnings.ToList().ForEach(warning => writer.WriteLine($"{id}: {words["cli.warning", warning]}"));
            result.NotChecked.ToList().ForEach(item => writer.WriteLine($"{id}: {words["cli.not_checked", item]}"));
            if (new ReviewBlocks(words, result).FirstSlip() is { } slip)
            {
                writer.WriteLine($"{id}: {slip}");
            }
        }
    }

    private static Table Of(Documents.Blocks.Table source)
    {
        var table = new Table().Border(TableBorder.Simple).AddColumns([.. source.Columns.Select(column => new TableColumn(new Text(Terminal.Printable(column.Heading))))]);
        foreach (var row in source.Rows)
        {
            table.AddRow([.. row.Select(cell => new Text(Terminal.Printable(cell.Verdict?.Word ?? cell.Text)))]);
        }

        return table;
    }
}
