using System.Globalization;
using System.Text;
using RcReport.Documents;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Tests.Input;

/// <summary>Seeded damage to good input ends in a result or a refusal, never a fault or a hang. RCREPORT_FUZZ multiplies the rounds.</summary>
public sealed class FuzzTests(EveryKey project) : IClassFixture<EveryKey>
{
    private static readonly int Scale = int.Parse(
        Environment.GetEnvironmentVariable("RCREPORT_FUZZ") ?? "1",
        CultureInfo.InvariantCulture
    );

    private static readonly string[] Scraps =
    [
        "0",
        "1",
        "9",
        "00",
        "999999999999",
        "-",
        "+",
        ".",
        ",",
        ";",
        ":",
        ": ",
        " ",
        "\t",
        "\n",
        "\r",
        "\n  - ",
        "e",
        "e308",
        "e-320",
        "/",
        "x",
        "×",
        "²",
        "%",
        "'",
        "\"",
        "“",
        "”",
        "\\",
        "\\U",
        "[",
        "]",
        "{",
        "}",
        "&a ",
        "*a",
        "<<: ",
        "!",
        "? ",
        "|",
        "#",
        "---",
        "D",
        "Ø",
        "m",
        "mm",
        "kN",
        "kg",
        "NaN",
        "\0",
        "\u00A0",
        "\uFEFF",
        "\uD83D",
        "٣",
        "(",
        ")",
    ];

    [Fact]
    public Task Quantities() =>
        Rounds(
            20_000,
            random => Damaged(random, Pick(random, ["14,5 kN/m", "1.200,5 kg/m", "2.5e1 kN/m'", "1,200.5 lb/ft"])),
            text =>
            {
                var reading = new Reading();
                Assert.InRange(
                    reading
                        .Try(() => QuantityReader.Read(reading, new Scalar(default, text), NumberRange.LineLoad))
                        .Value,
                    -10_000.001,
                    10_000.001
                );
            }
        );

    [Fact]
    public Task Bars() =>
        Rounds(
            10_000,
            random => Damaged(random, Pick(random, ["4D22", "2 Ø 10", "2D10-150", "3 kaki P8 @ 100,5", "3D19+2D19"])),
            text =>
            {
                var reading = new Reading();
                var node = new Scalar(default, text);
                Assert.InRange(reading.Try(() => BarNotation.Set(node))?.Area ?? 1, 1, 600_000);
                Assert.InRange(reading.Try(() => BarNotation.Stirrups(node))?.Spacing ?? 40, 40, 1000);
            }
        );

    [Fact]
    public Task Text() =>
        Rounds(
            600,
            random => Damaged(random, File.ReadAllText(Repository.PathOf("projects/kantor.yaml"))),
            text => EndsWell(() => Project.Parse(text).Calculate(new() { Only = [] }), print: false)
        );

    [Fact]
    public Task Nodes()
    {
        var members = project
            .Uses.Where(use =>
                use.OwnerKeys.Name is "beam" or "floor" or "frame" or "test" or "specimen" && use.Key.Name == "id"
            )
            .ToList();
        var all = project.Uses.Select(use => use.Entry.Value).ToList();
        return Rounds(
            250,
            random =>
            {
                var member = Pick(random, members);
                var list = member.Path.Split('.')[1];
                var inside = project
                    .Uses.Where(use => use.Path.StartsWith(member.Path[..^2], StringComparison.Ordinal))
                    .ToList();
                var changed = Enumerable
                    .Range(0, random.Next(1, 3))
                    .Select(_ => Pick(random, inside).Entry.Value)
                    .Aggregate((Node)member.Owner, (node, old) =>
                        EveryKeyTests.Replace(node, old, Other(random, old, all))
                    );
                return $"format: 1\ncode: {Sni2019}\ndefaults: {{ concrete: 30, steel: 420 }}\n{list}: [{Written(changed).Replace("\"test\": \"U1\"", "fc: 30", StringComparison.Ordinal)}]";
            },
            text => EndsWell(() => Project.Parse(text).Calculate(), print: true)
        );
    }

    [Theory]
    [InlineData(
        "tests: [{ id: U, type: cylinder, size: 150x300, readings: t }]",
        "No;Kode;Umur (hari);Beban (kN)\n1;A1;28;402,5\n2;A2;28;415\n3;A3;7;320,5\n"
    )]
    [InlineData(
        "imports: [{ file: t }]",
        "id,section,spans (m),D (kN/m),Mu (kNm),bottom\nB1,300x600,6 / 5,14.5,,\nB2,250x500,,,120,3D19\n"
    )]
    [InlineData(
        "imports: [{ file: t, groups: [{ id: G, frames: [B1], section: 300x600 }] }]",
        "TABLE: Forces\nStory;Beam;Output Case;Case Type;Step Type;Station;P;V2;T;M3\n;;;;;m;kN;kN;kN-m;kN-m\nS;B1;U;Combination;;0;0;-54,6;2;-52,8\nS;B1;U;Combination;;2;0;-20;1;30\nS;B1;U;Combination;;3;0;0;1;41,7\nS;B1;U;Combination;;6;0;54,6;2;-52,8\n"
    )]
    public Task Tables(string members, string table) =>
        Rounds(
            300,
            random => Damaged(random, table),
            text =>
                EndsWell(
                    () =>
                        Project
                            .Read(
                                new(
                                    "a.yaml",
                                    $"format: 1\ncode: {Sni2019}\ndefaults: {{ concrete: 30, steel: 420 }}\n{members}",
                                    _ => new MemoryStream(Encoding.UTF8.GetBytes(text))
                                )
                            )
                            .Calculate(),
                    print: false
                )
        );

    private static T Pick<T>(Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private static string Damaged(Random random, string text)
    {
        for (var slips = random.Next(1, 4); slips > 0; slips--)
        {
            var at = random.Next(text.Length + 1);
            var inserted = random.Next(4) == 0 ? "" : Pick(random, Scraps);
            var removed = Pick(random, [0, 0, 1, 1, 2, 9]);
            text = text[..at] + inserted + text[Math.Min(text.Length, at + removed)..];
        }

        return text;
    }

    private static Node WithOtherItem(Random random, Sequence list, List<Node> all)
    {
        var item = Pick(random, list.Nodes);
        return EveryKeyTests.Replace(list, item, Other(random, item, all));
    }

    private static Node Other(Random random, Node old, List<Node> all) =>
        (random.Next(8), old) switch
        {
            (0, _) => Pick(
                random,
                [
                    new Sequence(default, []),
                    new Mapping(default, []),
                    new Sequence(default, [old, old]),
                    Pick(random, all),
                ]
            ),
            (1, Scalar word) => word with { Value = Damaged(random, word.Value) },
            (_, Sequence { Nodes.Count: > 0 } list) => WithOtherItem(random, list, all),
            (_, Mapping { Entries.Count: > 0 } map) => map with
            {
                Entries = [.. map.Entries.Except([Pick(random, map.Entries)])],
            },
            (_, Scalar word)
                when double.TryParse(word.Value.Split(' ')[0], CultureInfo.InvariantCulture, out var number) =>
                word with
                {
                    Value = QuantityReader.Write(
                        number * Pick(random, [0, -1, 0.02, 0.2, 0.5, 0.9, 1.5, 2, 5, 30]),
                        word.Value.Split(' ').ElementAtOrDefault(1) ?? ""
                    ),
                },
            _ => Pick(random, all),
        };

    private static string Written(Node node) =>
        node switch
        {
            Mapping map =>
                $"{{ {string.Join(", ", map.Entries.Select(entry => $"{Written(entry.Key)}: {Written(entry.Value)}"))} }}",
            Sequence list => $"[{string.Join(", ", list.Nodes.Select(Written))}]",
            _ => System.Text.Json.JsonSerializer.Serialize(node.Text),
        };

    private static void EndsWell(Func<Calculation> calculate, bool print)
    {
        try
        {
            var calculation = calculate();
            Assert.All(calculation.Members, member => Assert.InRange(member.Ratio, 0, 999));
            Assert.NotEmpty(
                print
                    ? Report.Bytes(new(calculation, new()), ".pdf")
                    : Encoding.UTF8.GetBytes(JsonOf(calculation).ToString())
            );
        }
        catch (ProjectException refused)
        {
            Assert.All(refused.Errors, error =>
                Assert.DoesNotMatch(@"\[\[(errors|hints|[0-9]\]\])", Report.Describe(error, "en"))
            );
        }
    }

    private static async Task Rounds(int count, Func<Random, string> make, Action<string> read)
    {
        List<string> faults = [];
        for (var seed = 0; seed < count * Scale && faults.Count < 10; seed++)
        {
            var text = make(new(seed));
            if (
                await Record.ExceptionAsync(() => Task.Run(() => read(text)).WaitAsync(TimeSpan.FromMinutes(1))) is
                { } fault
            )
            {
                faults.Add($"Seed {seed}: {fault.GetBaseException()}\n{text[^Math.Min(text.Length, 900)..]}");
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
    }
}
