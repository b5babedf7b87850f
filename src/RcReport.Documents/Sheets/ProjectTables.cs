namespace RcReport.Documents.Sheets;

/// <summary>The tables about a project as a whole.</summary>
internal sealed class ProjectTables(Wording words, Calculation calculation, string date)
{
    private const int MostNamed = 12;
    private const double RoomToSign = 40;

    private readonly ProjectInfo info = calculation.Project.File.Info;
    private readonly List<BeamResult> results = [.. calculation.Members.Select(member => member.Result)];

    /// <summary>The heaviest bars of a face, and how they and the stirrups range along the beam.</summary>
    public static Text[] SteelOf(Wording words, BeamResult result)
    {
        Text Heaviest(Face face) => BarTables.Layers(words, result.Layouts.Values.MaxBy(layout => layout.On(face).Sum(layer => layer.Area))!.Cage[face]);
        var closest = result.Cages.Values.Select(cage => cage.Stirrups).OfType<Stirrups>().MaxBy(stirrups => stirrups.Legs * stirrups.Size.Area / stirrups.Spacing);
        return [Heaviest(Face.Top), Heaviest(Face.Bottom), closest is null ? "–" : words.Of(closest)];
    }

    public Banner Banner()
    {
        Text Named(Status status)
        {
            var ids = results.Where(result => result.Status == status).Select(result => result.Beam.Id).ToList();
            return ids.Count == 0 ? Text.Empty : words[$"project.{status}", ids.Count, results.Count, string.Join(", ", ids.Take(MostNamed)) + (ids.Count > MostNamed ? ", …" : "")];
        }

        var reserved = results.Count(result => result.Book.NotChecked.Count + result.Book.Warnings.Count > 0);
        Text[] lines = calculation.Status == Status.Pass ? [words["project.Pass", results.Count]] : [Named(Status.Fail), Named(Status.Incomplete)];
        return new(words.Labels.Of(calculation.Status), [.. lines, reserved > 0 ? words["project.reservations"] : Text.Empty]);
    }

    public Table Facts()
    {
        (string Key, Text Value)[] facts =
        [
            ("location", info.Location ?? ""), ("client", info.Client ?? ""), ("firm", info.Firm ?? ""), ("number", info.Number ?? ""), ("date", date),
            ("code", string.Join(", ", results.Select(result => result.Beam.Code.Name).Distinct())),
        ];
        return new([new(Text.Empty), new(Text.Empty)], [.. facts.Where(fact => !fact.Value.IsEmpty).Select(fact => (IReadOnlyList<Cell>)[words[$"project.{fact.Key}"].With(Emphasis.Quiet), fact.Value])]) { LeastRowHeight = 16 };
    }

    /// <summary>Where the project names nobody, the rows are left to fill in by hand.</summary>
    public Table Signers() => new(
        [Column("role"), Column("name"), Column("certificate"), Column("signature")],
        [.. (info.Signers.Count > 0 ? info.Signers : [.. Enum.GetValues<SignerRole>().Select(role => new Signer(role, null, null))])
            .Select(signer => (IReadOnlyList<Cell>)[words[$"project.{signer.Role}"], signer.Name ?? "", signer.Certificate ?? "", ""])])
    { IsBoxed = true, LeastRowHeight = RoomToSign };

    public Table? Revisions() => info.Revisions.Count == 0 ? null : new(
        [Column("revision"), Column("date"), Column("note")],
        [.. info.Revisions.Select(revision => (IReadOnlyList<Cell>)[revision.Id, revision.Date is { } day ? words.Date(day) : "–", revision.Note ?? ""])]);

    public Table Summary() => new(
        [Column("member"), Column("section"), Column("top"), Column("bottom"), Column("stirrups"), Column("governing"), Column("ratio", Align.Right), Column("verdict", Align.Centre), Column("reservations", Align.Centre)],
        [.. results.Select(result => (IReadOnlyList<Cell>)
        [
            ((Text)result.Beam.Id).With(Emphasis.Bold), words.Of(result.Prepared.Section.Shape), .. SteelOf(words, result).Select(text => (Cell)text),
            words.Of(result.Governing), words.Numbers.Ratio(result.Governing), new(Text.Empty) { Verdict = words.Labels.Of(result.Status) },
            result.Book.Warnings.Count + result.Book.NotChecked.Count is > 0 and var count ? words.Of(count) : "–",
        ])]);

    /// <summary>One row for each different set of edition and materials.</summary>
    public Table Materials()
    {
        Cell Of(Expr value) => words.Numbers.In(value.Value, Unit.For(value.Dimension));
        Column Headed(string symbol, Unit unit) => new(Text.Symbol(symbol) + (" (" + Numbers.Of(unit) + ")").With(Emphasis.Quiet), Align.Right);
        var kinds = results.GroupBy(result => (result.Beam.Code, result.Prepared.Materials.Fc.Value, result.Prepared.Materials.Fy.Value, StirrupYield(result)?.Value, result.Prepared.Materials.Cover.Value));
        return new(
            [Column("member"), Column("code"), Headed("fc", Unit.MPa), Headed("fy", Unit.MPa), Headed("fyt", Unit.MPa), Headed("c_s", Unit.Mm)],
            [.. kinds.Select(kind => (IReadOnlyList<Cell>)
            [
                string.Join(", ", kind.Take(MostNamed).Select(result => result.Beam.Id)) + (kind.Count() > MostNamed ? ", …" : ""), kind.Key.Code.Name,
                Of(kind.First().Prepared.Materials.Fc), Of(kind.First().Prepared.Materials.Fy), StirrupYield(kind.First()) is { } fyt ? Of(fyt) : "–", Of(kind.First().Prepared.Materials.Cover),
            ])]);
    }

    public Table? Quantities()
    {
        string[] names = ["concrete", "formwork", "steel"];
        var rows = results.Select(result => (result.Beam.Id, Steps: result.Book.Groups.Find(group => group.Family == "quantities")?.Steps.ToList())).Where(row => row.Steps is not null).ToList();
        double? Value(List<Step> steps, string name) => steps.Find(step => step.Name == name) is { } step ? step.Value / step.Unit.Scale : null;
        Text Printed(double? value, string name) => value is { } known ? words.Numbers.Fixed(known, name == "steel" ? 1 : 2) : "–";
        return rows.Count < 2 ? null : new(
            [Column("member"), .. names.Select(name => Column(name, Align.Right))],
            [
                .. rows.Select(row => (IReadOnlyList<Cell>)[row.Id, .. names.Select(name => (Cell)Printed(Value(row.Steps!, name), name))]),
                [words["schedule.total"].With(Emphasis.Bold), .. names.Select(name => (Cell)Printed(rows.Sum(row => Value(row.Steps!, name)), name).With(Emphasis.Bold))],
            ]);
    }

    /// <summary>Every standard and method that a step or a check cites.</summary>
    public BulletList Standards() => new(
    [
        .. results.SelectMany(result => result.Book.Steps.Select(step => step.Source).Prepend(Source.Standard(result.Beam.Code.Name, "")))
            .Where(source => source.Kind != SourceKind.Principle).Select(source => source.Name).Distinct().Select(name => ((Text)name).With(Emphasis.Bold) + ": " + words[$"standards.{name}"]),
    ]);

    private static Step? StirrupYield(BeamResult result) =>
        result.Cages.Values.Select(cage => cage.Stirrups).OfType<Stirrups>().Select(stirrups => result.Prepared.Materials.StirrupYieldOf(stirrups.Size)).MinBy(yield => yield.Value);

    private Column Column(string key, Align align = Align.Left) => new(words[$"columns.{key}"], align);
}
