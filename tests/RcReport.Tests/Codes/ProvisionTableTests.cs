using System.Text.RegularExpressions;
using RcReport.Engine.Codes;

namespace RcReport.Tests.Codes;

/// <summary>Keeps the table in docs/provisions.md true to the code. With UPDATE_DOCS set, it rewrites the table.</summary>
public partial class ProvisionTableTests
{
    [Fact]
    public void The_documented_table_is_the_one_that_the_editions_give()
    {
        var path = Repository.PathOf("docs/provisions.md");
        var page = File.ReadAllText(path);
        var expected = page[..page.IndexOf("| Provision |", StringComparison.Ordinal)] + Table();
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") is not null)
        {
            File.WriteAllText(path, page = expected);
        }

        Assert.Equal(expected, page);
    }

    private static string Table()
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        var rows = Enum.GetValues<Topic>().Select(topic =>
            Row(Editions.All.Select(edition => Cell(edition.ClauseOn(topic))).Prepend(WordStart().Replace(topic.ToString(), letter => " " + char.ToLowerInvariant(letter.Value[0])))));
        return Row(Editions.All.Select(edition => edition.Name).Prepend("Provision")) + Row(Enumerable.Repeat("---", Editions.All.Count + 1)) + string.Concat(rows);
    }

    private static string Cell(Clause clause) => clause.Evidence switch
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
