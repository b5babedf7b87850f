using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using RcReport.Engine.Input;
using RcReport.Engine.Projects;
using RcReport.Tests.Input;

namespace RcReport.Tests.Documents.Formats;

/// <summary>The schema accepts every project, refuses slips, and offers only words that the reader knows.</summary>
public sealed class SchemaTests(EveryKey project) : IClassFixture<EveryKey>
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(Run("schema").Output);

    public static TheoryData<string> Projects =>
        [.. Repository.Projects.Append("tests/RcReport.Tests/Input/every-key.yaml")];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Every_project_fits_the_schema(string file) =>
        Assert.True(Fits(File.ReadAllText(Repository.PathOf(file))));

    [Theory]
    [InlineData("cuver: 40")]
    [InlineData("supports: [pinned]")]
    [InlineData("loads: [{ case: D, unifrom: 5 kN/m }]")]
    [InlineData("section: [300, 600]")]
    public void A_slip_does_not(string keys) => Assert.False(Fits(Yaml(keys)));

    [Fact]
    public void The_reader_knows_every_word_that_the_schema_offers() =>
        Assert.All(
            project.Uses.Where(use => use.Entry.Value is Scalar).DistinctBy(use => (use.OwnerKeys.Name, use.Key.Name)),
            use => Assert.All(use.Key.Form.Words ?? use.Key.Form.Examples ?? [], word =>
                {
                    var reading = new Reading { Source = project.Source };
                    ProjectReader.Read(
                        reading,
                        "",
                        EveryKeyTests.Replace(
                            project.Root,
                            use.Entry.Value,
                            new Scalar(use.Entry.Value.Location, word)
                        ),
                        MemberKinds.All
                    );
                    Assert.DoesNotContain(reading.Errors, error =>
                        error.Message.Key == "errors.unknown_word" && error.Location == use.Entry.Value.Location
                    );
                })
        );

    private static bool Fits(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(AsJson(YamlReader.Read(yaml, new())!))).IsValid;

    private static JsonNode AsJson(Node node) =>
        node switch
        {
            Mapping map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Value, (JsonNode?)AsJson(entry.Value)))
            ),
            Sequence list => new JsonArray([.. list.Nodes.Select(AsJson)]),
            _ when bool.TryParse(node.Text, out var flag) => flag,
            _ when double.TryParse(node.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                number,
            _ => (JsonNode)node.Text,
        };
}
