using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Documents.Formats.Html;
using RcReport.Documents.Reports;
using RcReport.Engine.Input;
using RcReport.Engine.Projects;

namespace RcReport.Tests.Input;

/// <summary>Every declared key is used in every-key.yaml, and has an effect there.</summary>
public sealed partial class EveryKeyTests(EveryKey project) : IClassFixture<EveryKey>
{
    /// <summary>
    /// `format` has one value, and `expect` steers only the dealing of exercises. A loading's `type` cannot change without
    /// its `shear_span`. An import's `absent`, `members` and sections of column depend on its table, and have their own tests.
    /// </summary>
    private static readonly string[] Elsewhere = ["format", "expect"];

    private readonly Dictionary<string, string?> originals = [];

    public static TheoryData<string> Parts => [.. EveryKey.RootKeys.Keys.Select(key => key.Name).Except(Elsewhere)];

    [Fact]
    public void The_project_uses_every_key() =>
        Assert.DoesNotContain(
            EveryKey
                .Mappings.SelectMany(mapping => mapping.Keys.Select(key => $"{mapping.Name}.{key.Name}"))
                .Except(project.Uses.Select(use => $"{use.OwnerKeys.Name}.{use.Key.Name}")),
            key => !key.StartsWith("defaults.", StringComparison.Ordinal)
        );

    [Theory]
    [MemberData(nameof(Parts))]
    [Trait(Sweep.Trait, Sweep.Long)]
    public void Another_valid_value_of_each_key_changes_the_results_or_the_report(string part)
    {
        var uses = project.Uses.Where(use =>
            use.Path.Split('.')[1] == part
            && !Elsewhere.Contains(use.Key.Name)
            && use is not { OwnerKeys.Name: "loading", Key.Name: "type" }
            && use is not { OwnerKeys.Name: "import", Key.Name: "absent" or "members" }
            && use is not { OwnerKeys.Name: "imported_columns", Key.Name: "sections" }
            && (
                use.Entry.Value is Scalar
                || !project.Uses.Any(inner => inner.Path.StartsWith(use.Path + ".", StringComparison.Ordinal))
            )
        );
        var idle = uses.ToList()
            .GroupBy(use => (use.OwnerKeys.Name, use.Key.Name))
            .Where(alike => !alike.Any(HasEffect))
            .Select(alike => alike.First().Path)
            .ToList();

        Assert.True(idle.Count == 0, string.Join(' ', idle));
    }

    internal static Node Replace(Node node, Node old, Node other) =>
        node switch
        {
            _ when ReferenceEquals(node, old) => other,
            Mapping map => map with
            {
                Entries = [.. map.Entries.Select(entry => entry with { Value = Replace(entry.Value, old, other) })],
            },
            Sequence list => list with { Nodes = [.. list.Nodes.Select(item => Replace(item, old, other))] },
            _ => node,
        };

    private static Scalar FirstValue(Node node) =>
        node as Scalar ?? FirstValue(node is Sequence list ? list.Nodes[0] : ((Mapping)node).Entries[0].Value);

    private static IEnumerable<string> OtherValues(string text, Form form)
    {
        string Changed(Func<double, double> change) =>
            LastNumber()
                .Replace(
                    text,
                    number =>
                        change(double.Parse(number.Value, CultureInfo.InvariantCulture))
                            .ToString("0.#####", CultureInfo.InvariantCulture),
                    1
                );
        return
        [
            .. form.Words ?? form.Examples ?? [],
            Changed(x => x + 1),
            Changed(x => x * 1.13),
            Changed(x => x * 0.87),
            Changed(x => x - 1),
            text + "x",
            "verdict",
            "Two",
            "B",
            "C7",
            "B4",
            "flexure.Mu",
            "BjTS 280",
            "kgf",
        ];
    }

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)?(?=( [a-zA-Z/]+[23]?)?$|[A-Z])")]
    private static partial Regex LastNumber();

    private bool HasEffect(KeyUse use)
    {
        var value = FirstValue(use.Entry.Value);
        var changes = OtherValues(value.Value, use.Key.Form)
            .Where(text => text != value.Value)
            .Select(text => Replace(project.Root, value, value with { Value = text }))
            .Append(
                Replace(
                    project.Root,
                    use.Owner,
                    use.Owner with
                    {
                        Entries = [.. use.Owner.Entries.Where(entry => entry != use.Entry)],
                    }
                )
            );

        // Only the member that the key belongs to is worked out.
        string Member(Node root) =>
            use.Path.Split('.') switch
            {
                [_, "imports", var import, "groups", var group, ..] => ProjectReader
                    .IdOf(Item(Item(root, "imports", import), "groups", group))!
                    .Value,
                [_, "imports", _, "headings"] => "TB1",
                [_, "imports", _, "earthquake", "y"] => "EY",
                [_, "imports", _, "earthquake", ..] => "EX",
                [_, "imports", "2", ..] => "F",
                [_, "imports", "3", ..] => "F.2",
                [_, "imports", "4", "file" or "members" or "columns", ..] => "K60x60",
                [_, "imports", "5", ..] => "K60x60.2",
                [_, "imports", "6", ..] => "G6",
                [_, "imports", ..] => "G1",
                [_, var list, var number, _, ..] when list is not ("project" or "defaults") => ProjectReader
                    .IdOf(Item(root, list, number))
                    ?.Value
                    ?? "",
                _ => "B3",
            };
        static Node Item(Node map, string key, string number) =>
            ((Mapping)map).Find(key)!.Value.Items[int.Parse(number, CultureInfo.InvariantCulture) - 1];
        var id = Member(project.Root);
        var original = originals[id] = originals.GetValueOrDefault(id) ?? Output(project.Root, id, mayBeRefused: false);
        return changes.Any(root =>
            Output(
                root,
                use.Key.Name == "id" && use.OwnerKeys.Name != "revision" ? Member(root) : id,
                mayBeRefused: true
            )
                is { } output
            && output != original
        );
    }

    private string? Output(Node root, string id, bool mayBeRefused)
    {
        try
        {
            var read = Project.Read(project.Source, root);
            var calculation = read.Calculate(new() { Only = [id] });
            string Sheet(string style)
            {
                var printout = new Printout(calculation, new() { Style = style, Created = DateTimeOffset.UnixEpoch });
                return new HtmlWriter(printout.Typesetter).Body(printout.Document());
            }

            return Sheet("full") + Sheet("teaching");
        }
        catch (ProjectException) when (mayBeRefused)
        {
            return null;
        }
    }
}
