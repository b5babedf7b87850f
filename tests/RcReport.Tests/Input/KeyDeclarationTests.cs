using RcReport.Engine.Input;

namespace RcReport.Tests.Input;

/// <summary>The declarations of keys are whole, and the manual says what they say.</summary>
public sealed class KeyDeclarationTests
{
    private static IEnumerable<Key> Keys => EveryKey.Mappings.SelectMany(mapping => mapping.Keys);

    [Theory]
    [InlineData("docs/keys.md", false)]
    [InlineData("docs/keys.id.md", true)]
    public void The_manual_s_tables_are_those_of_the_declarations(string page, bool isIndonesian) =>
        Repository.KeepTrue(page, new KeysPage(isIndonesian).Write());

    [Fact]
    public void Every_key_has_help_in_both_languages() => Assert.All(Keys, key =>
        {
            Assert.EndsWith(".", key.Help.English, StringComparison.Ordinal);
            Assert.EndsWith(".", key.Help.Indonesian, StringComparison.Ordinal);
            Assert.NotEqual(key.Help.English, key.Help.Indonesian);
        });

    [Fact]
    public void A_default_is_one_of_its_key_s_words() =>
        Assert.All(Keys.Where(key => key is { Default: not null, Form.Words: not null }), key =>
            Assert.Contains(key.Default!, key.Form.Words!)
        );

    [Fact]
    public void No_two_mappings_share_a_name() => Assert.Distinct(EveryKey.Mappings.Select(mapping => mapping.Name));
}
