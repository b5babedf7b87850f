using RcReport.Documents.Members.Beams;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Common;

/// <summary>The materials of one beam, in MPa and mm.</summary>
internal sealed record UsedMaterials(string Title, string Code, double Fc, double Fy, double? Fyt, double Cover);

/// <summary>What the tables about a whole project say of one member. It holds no step, so thousands fit in memory.</summary>
internal sealed class MemberDigest
{
    public MemberDigest(Phrasebook words, MemberResult member)
    {
        (Id, Rows) = (member.Identity.Id, [.. SummaryRows(words, member)]);
        (HasSpans, HasGivenForces, HasParts) = (
            member is BeamResult { Line: not null },
            member is BeamResult { Line: null },
            member.Parts.Count > 0
        );
        Materials = [.. member.Designs.Select(MaterialsOf)];
        Standards =
        [
            .. member
                .Steps.Select(step => step.Source)
                .Concat(member.Checks.Select(check => check.Source))
                .Where(source => source.Kind != SourceKind.Principle)
                .Select(source => source.Name)
                .Prepend(member.Identity.Code.Name)
                .Distinct(),
        ];
        if (member.Book.Groups.Find(group => group.Family == "quantities")?.Steps.ToList() is { } steps)
        {
            Quantities = Array.ConvertAll(QuantityNames, name =>
                steps.Find(step => step.Name == name || step.Name == $"{name}_estimate") is { } step
                    ? step.Value / step.Unit.Scale
                    : (double?)null
            );
        }

        if (member.Governing is { } check)
        {
            var ((left, relation, right), outcome) = (
                StepBlocks.Sides(check, words.Numbers.Shown(check.Unit)),
                Outcome(words, member)
            );
            Conclusion =
            [
                member.Title,
                outcome[0],
                words.Numbers.WithUnit(left.Number, left.Unit),
                relation.ToString(),
                words.Numbers.WithUnit(right.Number, right.Unit),
                outcome[1],
                new(Text.Empty) { Verdict = words.Labels.VerdictOf(member) },
            ];
        }
    }

    public static string[] QuantityNames { get; } = ["concrete", "formwork", "steel"];

    public string Id { get; }

    /// <summary>Of the summary: its own, and then its parts'.</summary>
    public IReadOnlyList<IReadOnlyList<Cell>> Rows { get; }

    public IReadOnlyList<Cell>? Conclusion { get; }

    public IReadOnlyList<UsedMaterials> Materials { get; }

    public IReadOnlyList<string> Standards { get; }

    /// <summary>In the order of <see cref="QuantityNames"/>; null where the member has none.</summary>
    public double?[]? Quantities { get; }

    public bool HasSpans { get; }

    public bool HasGivenForces { get; }

    public bool HasParts { get; }

    public static IEnumerable<MemberResult> WithParts(MemberResult member) => member.Parts.Prepend(member);

    /// <summary>The section, the heaviest bars of each face, and the heaviest stirrups. A floor or a frame leaves those to its parts.</summary>
    public static Text[] Describe(Phrasebook words, MemberResult member)
    {
        if (member is not BeamResult result)
        {
            var kind = member switch
            {
                FloorResult floor => floor.Floor.Direction is null ? "waffle" : "ribbed",
                FrameResult => "frame",
                SpecimenResult => "specimen",
                _ => "test",
            };
            return [words[$"shapes.{kind}"], "", "", ""];
        }

        Text Heaviest(Face face) =>
            BarTables.Layers(
                words,
                result.Layouts.Values.MaxBy(layout => layout.On(face).Sum(layer => layer.Area))!.Cage[face]
            );
        var closest = result
            .Cages.Values.Select(cage => cage.Stirrups)
            .OfType<Stirrups>()
            .MaxBy(stirrups => stirrups.Legs * stirrups.Size.Area / stirrups.Spacing);
        return
        [
            words.Of(result.Prepared.Section.Shape),
            Heaviest(Face.Top),
            Heaviest(Face.Bottom),
            closest is null ? "–" : words.Of(closest),
        ];
    }

    /// <summary>The governing check and its ratio.</summary>
    public static Text[] Outcome(Phrasebook words, MemberResult member) =>
        member.Governing is not { } check
            ? ["–", "–"]
            :
            [
                words.Labels.Of(check) + words.Labels.Where(check.Group, " (", ")", withPart: member.Parts.Count > 1),
                words.Numbers.Ratio(check),
            ];

    public static IEnumerable<IReadOnlyList<Cell>> SummaryRows(Phrasebook words, MemberResult member) =>
        WithParts(member)
            .Select(result =>
                (IReadOnlyList<Cell>)
                    [
                        ((Text)result.Title).With(result.Book.Part is null ? Emphasis.Bold : Emphasis.None),
                        .. Describe(words, result).Select(text => (Cell)text),
                        .. Outcome(words, result).Select(text => (Cell)text),
                        new("–") { Verdict = words.Labels.VerdictOf(result) },
                        result.NotChecked.Concat(result.Warnings).Count() is > 0 and var count ? words.Of(count) : "–",
                    ]
            );

    private static UsedMaterials MaterialsOf(BeamResult beam)
    {
        var materials = beam.Prepared.Materials;
        var weakest = beam
            .Cages.Values.Select(cage => cage.Stirrups)
            .OfType<Stirrups>()
            .Select(stirrups => materials.StirrupYieldOf(stirrups.Size))
            .MinBy(yield => yield.Value);
        return new(
            beam.Title,
            beam.Identity.Code.Name,
            materials.Fc.Value,
            materials.Fy.Value,
            weakest?.Value,
            materials.Cover.Value
        );
    }
}
