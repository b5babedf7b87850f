using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using RcReport.Documents.Formats.Schema;
using RcReport.Engine.Input;
using RcReport.Engine.Projects;
using RcReport.Tests.Input;

namespace RcReport.Tests.Documents.Formats;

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
    public void The_schema_and_the_reader_know_the_same_keys()
    {
        // Made-up mappings, such as a short form written out, stand where a scalar does.
        var forms = project
            .Uses.GroupBy(use => use.Owner.Location)
            .ToDictionary(uses => uses.Key, uses => uses.First().OwnerForm);
        List<(Form Form, string Key)> read = [];
        ProjectReader.Read(
            new()
            {
                Source = project.Source,
                OnKeys = (map, keys) =>
                    read.AddRange(
                        forms.TryGetValue(map.Location, out var form) && keys is not ["bars", "stirrups"]
                        || form?.Name == "design"
                            ? keys.Select(key => (form!, key))
                            : []
                    ),
            },
            project.Source.Text,
            null,
            MemberKinds.All
        );

        Assert.Empty(
            read.Where(one => EveryKey.Find(one.Form, one.Key) is null)
                .Select(one => $"{one.Form.Name}.{one.Key}")
                .Distinct()
        );
        var known = read.Select(one => $"{one.Form.Name}.{EveryKey.Find(one.Form, one.Key)!.Name}").ToHashSet();
        Assert.DoesNotContain(KeysOf(ProjectSchema.Root).Except(known), key =>
            !key.Contains("XY", StringComparison.Ordinal) && key != "type_stirrups.end_width"
        );
    }

    [Fact]
    public void The_reader_knows_every_word_that_the_schema_offers() =>
        Assert.All(
            project.Uses.Where(use => use.Entry.Value is Scalar).DistinctBy(use => (use.OwnerForm.Name, use.Key.Name)),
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

    internal static IEnumerable<string> KeysOf(Form form) =>
        (form.Keys ?? [])
            .SelectMany(key => KeysOf(key.Form).Prepend($"{form.Name}.{key.Name}"))
            .Concat(form.Item is null ? [] : KeysOf(form.Item))
            .Distinct();

    private static bool Fits(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(AsJson(YamlReader.Read(yaml, new())!))).IsValid;

    private static JsonNode AsJson(Node node) =>
        node switch
        {
            Mapping map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Value, (JsonNode?)AsJson(entry.Value)))
            ),
            Sequence list => new JsonArray([.. list.Nodes.Select(AsJson)]),
            _ => bool.TryParse(node.Text, out var flag) ? flag
            : double.TryParse(node.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
            : (JsonNode)node.Text,
        };
}
