using System.Text.Json.Nodes;
using RcReport.Cli.Serve;

namespace RcReport.Tests.Cli.Serve;

public class YamlEditorTests
{
    [Theory]
    [InlineData("a: 1  # one\nb: 2\n", "a", "\"7 m\"", "a: 7 m  # one\nb: 2\n")]
    [InlineData("A: 'x'\n", "a", "\"14,5 kN/m\"", "A: \"14,5 kN/m\"\n")]
    [InlineData("a:\nb: 2\n", "a", "\"x: # y\"", "a: \"x: # y\"\nb: 2\n")]
    [InlineData("a: 1 # one", "b.c", "\"2\"", "a: 1 # one\nb: { c: 2 }")]
    [InlineData("a: { b: 1 } # one\n", "a.c", "\"2\"", "a: { b: 1, c: 2 } # one\n")]
    [InlineData("a: []\n", "a.0", "\"2\"", "a: [2]\n")]
    [InlineData("a: 5 m\n", "a.1", "\"6 m\"", "a: [5 m, 6 m]\n")]
    [InlineData(
        "a:\n  - x # one\n# two\nb: 1\n",
        "a.1",
        "{\"k\":\"v\"}",
        "a:\n  - x # one\n  - { k: v }\n# two\nb: 1\n"
    )]
    [InlineData(
        "a:\n- id: B1\n  t: |\n    text\n\nb: 1\n",
        "a.0.l.0",
        "{\"k\":\"v\"}",
        "a:\n- id: B1\n  t: |\n    text\n  l:\n    - { k: v }\n\nb: 1\n"
    )]
    [InlineData("a:\n  - id: B1\n", "a.1", "{\"id\":\"B2\",\"k\":\"v\"}", "a:\n  - id: B1\n  - id: B2\n    k: v\n")]
    [InlineData("a: [1, 2, 3]\n", "a.1", null, "a: [1, 3]\n")]
    [InlineData("a: { b: 1, c: 2 }\n", "a.c", null, "a: { b: 1 }\n")]
    [InlineData("a:\n  - x\n  - y # why\n  - z\n", "a.1", null, "a:\n  - x\n  # why\n  - z\n")]
    [InlineData("a:\n  - b: 1\n    c: 2\n", "a.0.b", null, "a:\n  - \n    c: 2\n")]
    [InlineData("a:\n  - x\nb: 1\n", "a.0", null, "b: 1\n")]
    [InlineData("a:\n  b: 1\n  c: 2\nd: 3\n", "a", "\"x\"", "a: x\nd: 3\n")]
    [InlineData("a: &n { b: 1 }\nc: *n\n", "c.b", "\"2\"", "a: &n { b: 1 }\nc: { b: 2 }\n")]
    [InlineData("a: &n 1\nc: *n\n", "a", "\"2\"", "a: &n 2\nc: *n\n")]
    [InlineData(
        "defaults: { spans: [4 m, 5 m] }\nbeams:\n  - id: B\n",
        "beams.0.spans.1",
        "\"6 m\"",
        "defaults: { spans: [4 m, 5 m] }\nbeams:\n  - id: B\n    spans: [4 m, 6 m]\n"
    )]
    [InlineData("a: &n 1\nc: *n\n", "a", null, "a: &n \"\"\nc: *n\n")]
    [InlineData("a:\n  - x # one\n  - y # two\n", "a", "\"z\"", "a: z # one # two\n")]
    [InlineData("a: [\n", "a", "\"1\"", "a: [\n")]
    public void An_edit_changes_its_value_and_nothing_else(string before, string path, string? value, string after) =>
        Assert.Equal(
            after,
            YamlEditor.Apply(before, new(path.Split('.'), value is null ? null : JsonNode.Parse(value)))
        );

    [Theory]
    [InlineData("projects/kantor.yaml")]
    [InlineData("projects/starter.yaml")]
    [InlineData("projects/gedung/gedung.yaml")]
    public void Any_value_can_be_set_or_removed_with_every_comment_kept(string file)
    {
        static IEnumerable<string[]> Leaves(JsonNode node, string[] path) =>
            node switch
            {
                JsonObject map => map.SelectMany(entry => Leaves(entry.Value!, [.. path, entry.Key])),
                JsonArray list => list.Take(3).SelectMany((item, i) => Leaves(item!, [.. path, $"{i}"])),
                _ => [path],
            };
        var yaml = File.ReadAllText(Repository.PathOf(file));

        Assert.All(Leaves(ProjectTree.Of(yaml)!.Json, []), path =>
        {
            var (set, removed) = (
                YamlEditor.Apply(yaml, new(path, "a, \"b\": [c")),
                YamlEditor.Apply(yaml, new(path, null))
            );
            Assert.Equal(
                "a, \"b\": [c",
                path.Aggregate(ProjectTree.Of(set)!.Json, (node, key) =>
                        node is JsonArray ? node[int.Parse(key, null)]! : node[key]!
                    )
                    .ToString()
            );
            Assert.NotNull(ProjectTree.Of(removed));
            Assert.Equal((yaml.Count('#'), yaml.Count('#')), (set.Count('#'), removed.Count('#')));
        });
    }
}
