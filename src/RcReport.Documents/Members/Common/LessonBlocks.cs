using RcReport.Documents.Members.Beams;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Common;

/// <summary>The parts of a worked problem: what is given, what is asked, the answers, and the symbols.</summary>
internal sealed class LessonBlocks(Phrasebook words, MemberResult result, StepBlocks steps)
{
    private static readonly string[] DataFamilies =
    [
        "concrete",
        "steel",
        "floor",
        "section",
        "geometry",
        "stiffness",
        "sizing",
        "combinations",
        "service",
    ];

    /// <summary>What `ask` names, or else whatever the file leaves open, and the verdict.</summary>
    public static IReadOnlyList<Answer> AnswersOf(MemberResult member) =>
        member.Answers.Count > 0
            ? member.Answers
            :
            [
                .. Identity
                    .AskedWords.Where(word =>
                        word switch
                        {
                            "section" => member is BeamResult { Beam.Section: null },
                            "bars" => member.Designs.Any(design => design.Beam.LeavesBarsOpen),
                            "stirrups" => member.Designs.Any(design =>
                                design.Beam.Zones.Any(zone =>
                                    zone.Value.Stirrups.Spacing is null && design.Cages[zone.Key].Stirrups is not null
                                )
                            ),
                            _ => true,
                        }
                    )
                    .Select(word => new Answer(word, null)),
            ];

    /// <summary>An answer without its unit.</summary>
    public static Text ValueOf(Phrasebook words, MemberResult member, Answer answer)
    {
        Text ByZone(Func<Cage, Text> of) =>
            Text.Join(
                "; ",
                member.Designs.SelectMany(design =>
                    design.Cages.GroupBy(zone => of(zone.Value).ToString()).ToList() is var kinds
                        ? kinds.Select(kind =>
                            Text.Join(
                                ": ",
                                [
                                    Text.Join(
                                        " ",
                                        [
                                            design.Book.Part ?? "",
                                            kinds.Count > 1
                                                ? words.Of(kind.Select(zone => zone.Key).ToList())
                                                : Text.Empty,
                                        ]
                                    ),
                                    of(kind.First().Value),
                                ]
                            )
                        )
                        : []
                )
            );
        return answer.Step is { } step
            ? words.Numbers.Of(step.Printed)
            : answer.Id switch
            {
                "section" => Text.Join("; ", member.Designs.Select(design => words.Of(design.Prepared.Section.Shape))),
                "bars" => ByZone(cage =>
                    words["lesson.faces", BarTables.Layers(words, cage.Top), BarTables.Layers(words, cage.Bottom)]
                ),
                "stirrups" => ByZone(cage => cage.Stirrups is { } stirrups ? words.Of(stirrups) : "–"),
                _ => words.Labels.Of(member.Status).Word,
            };
    }

    /// <summary>Nothing that the program chose or worked out.</summary>
    public IEnumerable<Block> Givens()
    {
        var asksDeflection =
            result.Answers.Count == 0
            || result.Answers.Any(answer => answer.Step is null or { Group.Family: "deflection" });
        var groups =
            result is TestResult
                ? result.Book.Groups
                : DataFamilies.Where(family => family != "service" || asksDeflection).SelectMany(result.Book.Family);
        var all = groups.SelectMany(group => group.Steps).ToList();
        var stated = all.Where(step =>
                (step is { Name: "factor", Kind: StepKind.Lookup })
                || step is { Name: "fc", Kind: StepKind.Solved, Group.Family: "concrete" }
            )
            .SelectMany(steps.Of);
        var data = steps.Grid(all.Where(step => step.Kind is StepKind.Given or StepKind.Assumed)).Concat(stated);
        var remarks = groups
            .Where(group => result is TestResult || group.Family == "service")
            .SelectMany(group => group.Entries.OfType<Remark>());
        var zones = (result.Identity as Beam)?.Zones ?? new Dictionary<Place, ZoneRequest>();
        var steel = zones.GroupBy(zone => Steel(zone.Value).ToString()).Where(kind => kind.Key.Length > 0).ToList();
        return
        [
            .. data,
            new BulletList([
                .. steel.Select(kind =>
                    (
                        kind.Count() == zones.Count
                            ? Text.Empty
                            : words.Of(kind.Select(zone => zone.Key).ToList()).Capitalised() + ": "
                    ) + Steel(kind.First().Value)
                ),
            ]),
            .. remarks.Select(remark => new Paragraph(words.Of(remark.Text))),
        ];
    }

    public BulletList Asked() =>
        new([
            .. AnswersOf(result)
                .Select(answer => answer.Step is { } step ? Name(step) : words[$"lesson.ask_{answer.Id}"]),
        ]);

    public Table Answers() =>
        new(
            [words.Column("asked"), words.Column("answer")],
            [
                .. AnswersOf(result)
                    .Select(answer =>
                        (IReadOnlyList<Cell>)
                            [
                                answer.Step is { } step ? Name(step) : words[$"lesson.{answer.Id}"],
                                (
                                    ValueOf(words, result, answer)
                                    + (
                                        answer.Step is { Unit: var unit } && unit != Unit.None
                                            ? "\u00A0" + Numbers.Of(unit)
                                            : Text.Empty
                                    )
                                ).With(Emphasis.Bold),
                            ]
                    ),
            ]
        );

    /// <summary>Those printed so far, in two columns.</summary>
    public Table Symbols()
    {
        var all = steps
            .Printed.Select(step =>
                (
                    step.BaseSymbol,
                    Meaning: words.Labels.Of(step, withRow: false)
                        + (step.Unit == Unit.None ? Text.Empty : ", " + Numbers.Of(step.Unit))
                )
            )
            .DistinctBy(one => (one.BaseSymbol, one.Meaning.ToString()))
            .GroupBy(one => one.BaseSymbol, one => one.Meaning)
            .OrderBy(one => (Mathematics.Symbols.ToTex(one.Key, words).StartsWith('\\'), one.Key.ToLowerInvariant()))
            .Select(one => new Cell[] { Text.Symbol(one.Key), Text.Join("; ", one) })
            .ToList();
        var half = (all.Count + 1) / 2;
        return new(
            [words.Column("symbol"), words.Column("meaning"), words.Column("symbol"), words.Column("meaning")],
            [
                .. Enumerable
                    .Range(0, half)
                    .Select(i => (IReadOnlyList<Cell>)[.. all[i], .. all.ElementAtOrDefault(i + half) ?? ["", ""]]),
            ]
        );
    }

    private Text Name(Step step) =>
        words.Labels.Of(step)
        + " "
        + Text.Symbol(step.Symbol)
        + (
            step.Group is { Place.Kind: PlaceKind.Member, Book.Part: null }
                ? Text.Empty
                : words.Labels.Where(step.Group, " (", ")", withPart: true).With(Emphasis.Quiet)
        );

    private Text Steel(ZoneRequest zone)
    {
        Text Layer(Layer layer) =>
            words.Of(layer)
            + (layer.Depth is { } depth ? words["lesson.at_depth", new Amount(depth.Value, Unit.Mm)] : Text.Empty);
        Text Of(string key, FaceRequest face) =>
            face.Layers is { Count: > 0 } layers
                ? words[$"schedule.{key}"] + " " + Text.Join(" + ", layers.Select(Layer))
            : face.Size is { } size ? words[$"schedule.{key}"] + " " + words.Of(size)
            : Text.Empty;
        var stirrups = zone.Stirrups switch
        {
            { IsNone: true } => words["lesson.no_stirrups"],
            { Size: { } size, Spacing: { } spacing } => words["schedule.Stirrup"]
                + " "
                + words.Of(new Stirrups(zone.Stirrups.Legs ?? 2, size, spacing)),
            { Size: { } size } => words["schedule.Stirrup"] + " " + words.Of(size),
            _ => zone.Bottom.Layers?.All(layer => layer.Depth is not null) == true
                ? Text.Empty
                : words["lesson.usual_stirrup", new Amount(Cage.UsualStirrup, Unit.Mm)],
        };
        return Text.Join(
            ". ",
            [
                Of("Top", zone.Top),
                Of("Bottom", zone.Bottom),
                Of("Side", zone.Side),
                Faces.Both.Any(face => zone[face].Layers is [_, { Depth: null }, ..])
                    ? words["lesson.layer_gap"]
                    : Text.Empty,
                stirrups,
            ]
        );
    }
}
