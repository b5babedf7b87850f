using System.Collections;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Codes.Register;

namespace RcReport.Documents.Reports;

/// <summary>The register of a whole project as one table. Clauses share a row where state, reason and members agree.</summary>
internal sealed class ClauseAppendix(Phrasebook words, IReadOnlyList<Member> members)
{
    /// <summary>More members or runs of members than this are counted, not named.</summary>
    private const int MaximumNamed = 12;

    /// <summary>So many members in a row are written as the first to the last.</summary>
    private const int ShortestRun = 4;

    private readonly ClauseWords clauseWords = new(words);

    private List<string> Editions => field ??= [.. members.Select(member => member.Code).Distinct()];

    /// <summary>Null where no member cites a clause.</summary>
    public Table? Of(ClauseTally tally)
    {
        var rows = tally
            .Outcomes.GroupBy(one => (one.Key.Edition, one.Key.State, one.Key.Reason, Members: Bits(one.Value)))
            .Select(alike => RowOf([.. alike.Select(one => one.Key)], alike.First().Value))
            .OrderByDescending(row => row.State)
            .ThenBy(row => Editions.IndexOf(row.Edition))
            .ThenBy(row => row.Clauses[0], ClauseNumbers.Order)
            .ThenBy(row => row.Positions[0])
            .ThenBy(row => row.Reason.ToString(), StringComparer.Ordinal)
            .ToList();
        List<Cell[]> lines = [];
        foreach (var ofState in rows.GroupBy(row => row.State))
        {
            lines.Add([clauseWords.StateOf(ofState.Key).With(Emphasis.Bold), "", ""]);
            lines.AddRange(ofState.Select(CellsOf));
        }

        Column[] columns = [words.Column("clauses"), words.Column("member"), words.Column("reason")];
        return lines.Count == 0 ? null : new(columns, lines);
    }

    private static string Bits(BitArray having)
    {
        var bytes = new byte[(having.Length + 7) / 8];
        having.CopyTo(bytes, 0);
        return Convert.ToHexString(bytes);
    }

    private Row RowOf(List<ClauseOutcome> alike, BitArray having) =>
        new(
            alike[0].Edition,
            alike[0].State,
            alike[0].Reason is { } reason ? words.Of(reason) : Text.Empty,
            [.. alike.Select(outcome => outcome.Clause).Order(ClauseNumbers.Order)],
            [.. Enumerable.Range(0, members.Count).Where(having.Get)]
        );

    private Cell[] CellsOf(Row row)
    {
        var edition = Editions.Count > 1 ? ((Text)$"{row.Edition}: ").With(Emphasis.Quiet) : Text.Empty;
        return [edition + ClauseNumbers.Listed(row.Clauses), MembersOf(row), row.Reason];
    }

    /// <summary>The members of a row: all of its edition, or those that have it, or those that do not.</summary>
    private Text MembersOf(Row row)
    {
        var ofEdition = Enumerable.Range(0, members.Count).Where(position => members[position].Code == row.Edition);
        var others = ofEdition.Except(row.Positions).ToList();
        if (others.Count == 0 && row.Positions.Count > 1)
        {
            return words["register.all"];
        }

        var named = Runs(row.Positions);
        var excepted = Runs(others);
        if (Math.Min(named.Count, excepted.Count) > MaximumNamed)
        {
            return words["register.many", row.Positions.Count, string.Join(", ", named.Take(MaximumNamed))];
        }

        var isShorter = excepted.Count > 0 && excepted.Count + 1 < named.Count;
        return isShorter ? words["register.all_but", string.Join(", ", excepted)] : string.Join(", ", named);
    }

    /// <summary>The ids at some positions, with neighbours in the summary written as a run.</summary>
    private List<string> Runs(List<int> positions)
    {
        List<string> runs = [];
        foreach (var run in positions.Index().GroupBy(one => one.Item - one.Index, one => members[one.Item].Id))
        {
            var ids = run.ToList();
            runs.AddRange(ids.Count >= ShortestRun ? [$"{ids[0]} … {ids[^1]}"] : ids);
        }

        return runs;
    }

    /// <summary>Clauses with one outcome, and the positions in the summary of the members that have it.</summary>
    private sealed record Row(
        string Edition,
        ClauseState State,
        Text Reason,
        List<string> Clauses,
        List<int> Positions
    );
}
