using System.Text.RegularExpressions;
using RcReport.Documents.Wording;
using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Loads;
using RcReport.Tests.Codes;

namespace RcReport.Tests.Documents;

public partial class WordingTests
{
    private static readonly IReadOnlyDictionary<string, string> English = Phrasebook.For("en").Entries;

    private static string Source =>
        string.Concat(
            Repository
                .Files("src", "*.cs")
                .Concat(Repository.Files("templates", "*.sbn"))
                .Select(file => File.ReadAllText(Repository.PathOf(file)))
        );

    [Fact]
    public void Every_language_has_the_same_keys_with_the_same_values_and_symbols()
    {
        static IEnumerable<string> Shapes(IReadOnlyDictionary<string, string> entries) =>
            entries
                .Select(entry =>
                    $"{entry.Key} {string.Concat(Slot().Matches(entry.Value).Select(match => match.Value).Distinct().Order())}"
                )
                .Order();
        Assert.All(Phrasebook.Languages, language =>
            Assert.Equal(Shapes(English), Shapes(Phrasebook.For(language).Entries))
        );
    }

    [Fact]
    public void Every_key_that_the_code_or_a_template_names_has_words()
    {
        var sections = English.Keys.Select(key => key.Split('.')[0]).ToHashSet();
        var named = Key()
            .Matches(Source)
            .Select(match => match.Groups[1].Value)
            .Where(key =>
                sections.Contains(key.Split('.')[0]) && key is not ("project.yaml" or "report.sbn" or "report.json")
            )
            .Distinct()
            .ToList();
        Assert.True(named.Count > 200);
        Assert.Empty(named.Except(English.Keys));
    }

    [Fact]
    public void Every_step_check_and_decision_that_the_code_names_has_a_label()
    {
        var labelled = English
            .Keys.Select(key => key.Split('.'))
            .Select(parts => (parts[0], parts[parts[0] == "decisions" ? 1 : ^1]))
            .ToHashSet();
        var named = Recorded()
            .Matches(Source)
            .Select(match =>
                (
                    match.Groups["check"].Success ? "checks"
                    : match.Groups["decision"].Success ? "decisions"
                    : "steps",
                    match.Groups["name"].Value
                )
            )
            .Distinct()
            .ToList();
        Assert.True(named.Count > 200);
        Assert.Empty(named.Except(labelled));
    }

    [Fact]
    public void Every_edition_and_every_doubtful_rule_has_a_name() =>
        Assert.Empty(
            Editions
                .All.SelectMany(edition =>
                    Provisions
                        .All.Where(topic => edition.ClauseOn(topic).Evidence == Evidence.Doubtful)
                        .Select(topic => $"topics.{topic.Name}")
                        .Append($"standards.{edition.Name}")
                )
                .Concat(LoadStandards.LiveLoads.Keys.Select(use => $"occupancies.{use}"))
                .Except(English.Keys)
        );

    [GeneratedRegex(@"\{[0-9]\}|\$\w+\$")]
    private static partial Regex Slot();

    [GeneratedRegex(@"""([a-z]+\.\w+)""")]
    private static partial Regex Key();

    [GeneratedRegex(
        @"\.(?:(?<check>Check|Require[A-Z]\w+)|(?<decision>IsAt\w+)|Step|Given|GivenOr|Assumed|Solved|Analysis|Chosen|Provided)\(""(?<name>\w+)"""
    )]
    private static partial Regex Recorded();
}
