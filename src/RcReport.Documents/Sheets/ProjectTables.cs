using RcReport.Engine.Floors;
using RcReport.Engine.Frames;
using RcReport.Engine.Laboratory;

namespace RcReport.Documents.Sheets;

/// <summary>The tables about a project as a whole.</summary>
internal sealed class ProjectTables(Wording words, Calculation calculation, string date)
{
    private const int MostNamed = 12;
    private const double RoomToSign = 40;

    private readonly ProjectInfo info = calculation.Project.File.Info;
    private readonly List<MemberResult> results = [.. calculation.Members.Select(member => member.Result)];

    public static IEnumerable<MemberResult> WithParts(MemberResult member) => member.Parts.Prepend(member);

    /// <summary>The section, the heaviest bars of each face, and the heaviest stirrups. A floor or a frame leaves those to its parts.</summary>
    public static Text[] Describe(Wording words, MemberResult member)
    {
        if (member is not BeamResult result)
        {
            var kind = member switch { FloorResult floor => floor.Floor.Direction is null ? "waffle" : "ribbed", FrameResult => "frame", SpecimenResult => "specimen", _ => "test" };
            return [words[$"shapes.{kind}"], "", "", ""];
        }

        Text Heaviest(Face face) => BarTables.Layers(words, result.Layouts.Values.MaxBy(layout => layout.On(face).Sum(layer => layer.Area))!.Cage[face]);
        var closest = result.Cages.Values.Select(cage => cage.Stirrups).OfType<Stirrups>().MaxBy(stirrups => stirrups.Legs * stirrups.Size.Area / stirrups.Spacing);
        return [words.Of(result.Prepared.Section.Shape), Heaviest(Face.Top), Heaviest(Face.Bottom), closest is null ? "–" : words.Of(closest)];
    }

    /// <summary>The governing check and its ratio.</summary>
    public static Text[] Outcome(Wording words, MemberResult member) => member.Governing is not { } check ? ["–", "–"]
        : [words.Labels.Of(check) + words.Labels.Where(check.Group, " (", ")", withPart: member.Parts.Count > 1), words.Numbers.Ratio(check)];

    public static Table Summary(Wording words, IEnumerable<MemberResult> results) => new(
        [words.Column("member"), words.Column("section"), words.Column("top"), words.Column("bottom"), words.Column("stirrups"), words.Column("governing"), words.Column("ratio", Align.Right), words.Column("verdict", Align.Centre), words.Column("reservations", Align.Centre)],
        [.. results.SelectMany(WithParts).Select(result => (IReadOnlyList<Cell>)
        [
            ((Text)result.Title).With(result.Book.Part is null ? Emphasis.Bold : Emphasis.None), .. Describe(words, result).Select(text => (Cell)text),
            .. Outcome(words, result).Select(text => (Cell)text), new("–") { Verdict = words.Labels.VerdictOf(result) },
            result.NotChecked.Concat(result.Warnings).Count() is > 0 and var count ? words.Of(count) : "–",
        ])]);

    public Banner Banner()
    {
        Text Named(Status status)
        {
            var ids = results.Where(result => result.Status == status).Select(result => result.Identity.Id).ToList();
            return ids.Count == 0 ? Text.Empty : words[$"project.{status}", ids.Count, results.Count, string.Join(", ", ids.Take(MostNamed)) + (ids.Count > MostNamed ? ", …" : "")];
        }

        var reserved = results.Count(result => result.NotChecked.Concat(result.Warnings).Any());
        if (results.TrueForAll(result => words.Labels.VerdictOf(result) is null))
        {
            return new(null, [words["project.no_checks"]]);
        }

        Text[] lines = calculation.Status == Status.Pass ? [words["project.Pass", results.Count]] : [Named(Status.Fail), Named(Status.Incomplete)];
        var uncovered = calculation.Project.File.Imports.Sum(table => table.Frames.Count(frame => !frame.IsCovered));
        return new(words.Labels.Of(calculation.Status), [.. lines, uncovered > 0 ? words["imports.uncovered_count", uncovered] : Text.Empty, reserved > 0 ? words["project.reservations"] : Text.Empty]);
    }

    public Table Facts()
    {
        (string Key, Text Value)[] facts =
        [
            ("location", info.Location ?? ""), ("client", info.Client ?? ""), ("firm", info.Firm ?? ""), ("number", info.Number ?? ""), ("date", date),
            ("code", string.Join(", ", results.Select(result => result.Identity.Code.Name).Distinct())),
        ];
        return new([new(Text.Empty), new(Text.Empty)], [.. facts.Where(fact => !fact.Value.IsEmpty).Select(fact => (IReadOnlyList<Cell>)[words[$"project.{fact.Key}"].With(Emphasis.Quiet), fact.Value])]) { LeastRowHeight = 16 };
    }

    /// <summary>Where the project names nobody, the rows are left to fill in by hand.</summary>
    public Table Signers() => new(
        [words.Column("role"), words.Column("name"), words.Column("certificate"), words.Column("signature")],
        [.. (info.Signers.Count > 0 ? info.Signers : [.. Enum.GetValues<SignerRole>().Select(role => new Signer(role, null, null))])
            .Select(signer => (IReadOnlyList<Cell>)[words[$"project.{signer.Role}"], signer.Name ?? "", signer.Certificate ?? "", ""])])
    { IsBoxed = true, LeastRowHeight = RoomToSign };

    public Table? Revisions() => info.Revisions.Count == 0 ? null : new(
        [words.Column("revision"), words.Column("date"), words.Column("note")],
        [.. info.Revisions.Select(revision => (IReadOnlyList<Cell>)[revision.Id, revision.Date is { } day ? words.Date(day) : "–", revision.Note ?? ""])]);

    /// <summary>Each member's governing check, with its value and its limit.</summary>
    public Table? Conclusion() => results.FindAll(result => result.Governing is not null) is not [_, ..] judged ? null : new(
        [words.Column("member"), words.Column("governing"), words.Column("value", Align.Right), new(Text.Empty, Align.Centre), words.Column("limit"), words.Column("ratio", Align.Right), words.Column("verdict", Align.Centre)],
        [.. judged.Select(result =>
        {
            var ((left, relation, right), outcome) = (StepBlocks.Sides(result.Governing!, words.Numbers.Shown(result.Governing!.Unit)), Outcome(words, result));
            return (IReadOnlyList<Cell>)
            [
                result.Title, outcome[0], words.Numbers.WithUnit(left.Number, left.Unit), relation.ToString(), words.Numbers.WithUnit(right.Number, right.Unit), outcome[1],
                new(Text.Empty) { Verdict = words.Labels.VerdictOf(result) },
            ];
        })]);

    /// <summary>One row for each different set of edition and materials.</summary>
    public Table? Materials()
    {
        Cell Of(Expr value) => words.Numbers.In(value.Value, words.Numbers.Shown(Unit.For(value.Dimension)));
        Column Headed(string symbol, Unit unit) => new(StepBlocks.Heading(symbol, words.Numbers.Shown(unit)), Align.Right);
        var kinds = results.SelectMany(result => result.Designs).GroupBy(result => (result.Identity.Code, result.Prepared.Materials.Fc.Value, result.Prepared.Materials.Fy.Value, StirrupYield(result)?.Value, result.Prepared.Materials.Cover.Value)).ToList();
        return kinds.Count == 0 ? null : new(
            [words.Column("member"), words.Column("code"), Headed("fc", Unit.MPa), Headed("fy", Unit.MPa), Headed("fyt", Unit.MPa), Headed("c_s", Unit.Mm)],
            [.. kinds.Select(kind => (IReadOnlyList<Cell>)
            [
                string.Join(", ", kind.Take(MostNamed).Select(result => result.Title)) + (kind.Count() > MostNamed ? ", …" : ""), kind.Key.Code.Name,
                Of(kind.First().Prepared.Materials.Fc), Of(kind.First().Prepared.Materials.Fy), StirrupYield(kind.First()) is { } fyt ? Of(fyt) : "–", Of(kind.First().Prepared.Materials.Cover),
            ])]);
    }

    public Table? Quantities()
    {
        string[] names = ["concrete", "formwork", "steel"];
        var rows = results.Select(result => (result.Identity.Id, Steps: result.Book.Groups.Find(group => group.Family == "quantities")?.Steps.ToList())).Where(row => row.Steps is not null).ToList();
        double? Value(List<Step> steps, string name) => steps.Find(step => step.Name == name || step.Name == $"{name}_estimate") is { } step ? step.Value / step.Unit.Scale : null;
        Text Printed(double? value, string name) => value is { } known ? words.Numbers.Fixed(known, name == "steel" ? 1 : 2) : "–";
        return rows.Count < 2 ? null : new(
            [words.Column("member"), .. names.Select(name => words.Column(name, Align.Right))],
            [
                .. rows.Select(row => (IReadOnlyList<Cell>)[row.Id, .. names.Select(name => (Cell)Printed(Value(row.Steps!, name), name))]),
                [words["schedule.total"].With(Emphasis.Bold), .. names.Select(name => (Cell)Printed(rows.Sum(row => Value(row.Steps!, name)), name).With(Emphasis.Bold))],
            ]);
    }

    /// <summary>Every standard and method that a step or a check cites.</summary>
    public BulletList Standards() => new(
    [
        .. results.SelectMany(result => result.Steps.Select(step => step.Source).Concat(result.Checks.Select(check => check.Source)).Prepend(Source.Standard(result.Identity.Code.Name, "")))
            .Where(source => source.Kind != SourceKind.Principle).Select(source => source.Name).Distinct().Select(name => ((Text)name).With(Emphasis.Bold) + ": " + words[$"standards.{name}"]),
    ]);

    private static Step? StirrupYield(BeamResult result) =>
        result.Cages.Values.Select(cage => cage.Stirrups).OfType<Stirrups>().Select(stirrups => result.Prepared.Materials.StirrupYieldOf(stirrups.Size)).MinBy(yield => yield.Value);
}
