using System.Text.RegularExpressions;
using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Clauses;

namespace RcReport.Tests.Codes;

/// <summary>Keeps the table in docs/provisions.md true to the code.</summary>
public partial class ProvisionTableTests
{
    [Fact]
    public void The_documented_table_is_the_one_that_the_editions_give() =>
        Repository.KeepTrue("docs/provisions.md", Table());

    private static string Table()
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        var rows = Provisions.All.Select(topic =>
            Row(
                Editions
                    .All.Select(edition => Cell(edition.ClauseOn(topic)))
                    .Prepend(WordStart().Replace(topic.Name, letter => " " + char.ToLowerInvariant(letter.Value[0])))
            )
        );
        return Row(Editions.All.Select(edition => edition.Name).Prepend("Provision"))
            + Row(Enumerable.Repeat("---", Editions.All.Count + 1))
            + string.Concat(rows);
    }

    private static string Cell(Clause clause) =>
        clause.Evidence switch
        {
            Evidence.Absent => "none",
            Evidence.Doubtful => "doubtful",
            Evidence.Corroborated => $"{clause.Number} ●",
            Evidence.Partial => $"{clause.Number} ◐",
            _ => $"{clause.Number} ○",
        };

    [GeneratedRegex("(?<=.)[A-Z]")]
    private static partial Regex WordStart();
}
