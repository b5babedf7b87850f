using RcReport.Documents.Members.Common;
using RcReport.Documents.Wording;
using RcReport.Engine;
using RcReport.Engine.Codes.Register;

namespace RcReport.Cli;

/// <summary>What `check --clauses` adds: for each member, what became of every clause.</summary>
internal sealed class RegisterTable(Phrasebook words)
{
    /// <summary>More checks than this under one clause are counted. The JSON has them all.</summary>
    private const int MaximumNamed = 3;

    /// <summary>Where the output is no terminal, lines are wrapped to this width.</summary>
    private const int UsualWidth = 160;

    private static readonly string[] Columns = ["clause", "state", "note"];

    private readonly ClauseWords clauseWords = new(words);

    public void Print(Terminal terminal, Calculation calculation)
    {
        using var writer = terminal.OpenOutput();
        foreach (var member in calculation.Members)
        {
            string[] headings = [.. Columns.Select(key => words[$"columns.{key}"].ToString())];
            List<string[]> rows = [headings, .. member.Result.Clauses().Select(RowOf)];
            writer.WriteLine();
            writer.WriteLine(Terminal.Printable($"{member.Id}, {member.Code}"));
            TextTable.Of(rows, terminal.Width ?? UsualWidth, Columns.Length - 1).ForEach(writer.WriteLine);
        }
    }

    private static string IdsOf(Ruling ruling)
    {
        var named = string.Join(", ", ruling.Checks.Take(MaximumNamed).Select(check => check.Id));
        var more = ruling.Checks.Count - MaximumNamed;
        return more > 0 ? FormattableString.Invariant($"{named} (+{more})") : named;
    }

    private string[] RowOf(Ruling ruling)
    {
        var subjects = clauseWords.Subjects(ruling.Subjects).ToString();
        var detail =
            ruling.State == ClauseState.Checked ? IdsOf(ruling) : clauseWords.Reasons(ruling.Reasons).ToString();
        var note = subjects.Length == 0 ? detail : $"{subjects}. {detail}";
        return [ruling.Clause, clauseWords.StateOf(ruling.State).ToString(), Terminal.Printable(note)];
    }
}
