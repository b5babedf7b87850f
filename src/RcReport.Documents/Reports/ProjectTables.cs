using RcReport.Documents.Members.Common;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Reports;

/// <summary>The tables about a project as a whole.</summary>
internal sealed class ProjectTables(Phrasebook words, Calculation calculation, string date)
{
    private const int MostNamed = 12;
    private const double RoomToSign = 40;

    private readonly ProjectInfo info = calculation.Project.File.Info;

    public IReadOnlyList<MemberDigest> Digests => field ??= calculation.Map(result => new MemberDigest(words, result));

    public static Table Summary(Phrasebook words, IEnumerable<IReadOnlyList<Cell>> rows) =>
        new(
            [
                words.Column("member"),
                words.Column("section"),
                words.Column("top"),
                words.Column("bottom"),
                words.Column("stirrups"),
                words.Column("governing"),
                words.Column("ratio", Align.Right),
                words.Column("verdict", Align.Centre),
                words.Column("reservations", Align.Centre),
            ],
            [.. rows]
        );

    public Banner Banner()
    {
        var members = calculation.Members;
        Text Named(Status status)
        {
            var ids = members.Where(member => member.Status == status).Select(member => member.Id).ToList();
            return ids.Count == 0
                ? Text.Empty
                : words[
                    $"project.{status}",
                    ids.Count,
                    members.Count,
                    string.Join(", ", ids.Take(MostNamed)) + (ids.Count > MostNamed ? ", …" : "")
                ];
        }

        if (!members.Any(member => member.HasVerdict))
        {
            return new(null, [words["project.no_checks"]]);
        }

        Text[] lines =
            calculation.Status == Status.Pass
                ? [words["project.Pass", members.Count]]
                : [Named(Status.Fail), Named(Status.Incomplete)];
        var uncovered = calculation.Project.File.Imports.Sum(table => table.Frames.Count(frame => !frame.IsCovered));
        return new(
            words.Labels.Of(calculation.Status),
            [
                .. lines,
                uncovered > 0 ? words["imports.uncovered_count", uncovered] : Text.Empty,
                members.Any(member => member.HasReservations) ? words["project.reservations"] : Text.Empty,
            ]
        );
    }

    public Table Facts()
    {
        (string Key, Text Value)[] facts =
        [
            ("location", info.Location ?? ""),
            ("client", info.Client ?? ""),
            ("firm", info.Firm ?? ""),
            ("number", info.Number ?? ""),
            ("date", date),
            ("code", string.Join(", ", calculation.Members.Select(member => member.Code).Distinct())),
        ];
        return new(
            [new(Text.Empty), new(Text.Empty)],
            [
                .. facts
                    .Where(fact => !fact.Value.IsEmpty)
                    .Select(fact =>
                        (IReadOnlyList<Cell>)[words[$"project.{fact.Key}"].With(Emphasis.Quiet), fact.Value]
                    ),
            ]
        )
        {
            LeastRowHeight = 16,
        };
    }

    /// <summary>Where the project names nobody, the rows are left to fill in by hand.</summary>
    public Table Signers() =>
        new(
            [words.Column("role"), words.Column("name"), words.Column("certificate"), words.Column("signature")],
            [
                .. (
                    info.Signers.Count > 0
                        ? info.Signers
                        : [.. Enum.GetValues<SignerRole>().Select(role => new Signer(role, null, null))]
                ).Select(signer =>
                    (IReadOnlyList<Cell>)
                        [words[$"project.{signer.Role}"], signer.Name ?? "", signer.Certificate ?? "", ""]
                ),
            ]
        )
        {
            IsBoxed = true,
            LeastRowHeight = RoomToSign,
        };

    public Table? Revisions() =>
        info.Revisions.Count == 0
            ? null
            : new(
                [words.Column("revision"), words.Column("date"), words.Column("note")],
                [
                    .. info.Revisions.Select(revision =>
                        (IReadOnlyList<Cell>)
                            [revision.Id, revision.Date is { } day ? words.Date(day) : "–", revision.Note ?? ""]
                    ),
                ]
            );

    /// <summary>Each member's governing check, with its value and its limit.</summary>
    public Table? Conclusion() =>
        Digests.Select(digest => digest.Conclusion).OfType<IReadOnlyList<Cell>>().ToList() is not [_, ..] rows
            ? null
            : new(
                [
                    words.Column("member"),
                    words.Column("governing"),
                    words.Column("value", Align.Right),
                    new(Text.Empty, Align.Centre),
                    words.Column("limit"),
                    words.Column("ratio", Align.Right),
                    words.Column("verdict", Align.Centre),
                ],
                rows
            );

    /// <summary>One row for each different set of edition and materials.</summary>
    public Table? Materials()
    {
        Cell Of(double value, Unit unit) => words.Numbers.In(value, words.Numbers.Shown(unit));
        Column Headed(string symbol, Unit unit) =>
            new(StepBlocks.Heading(symbol, words.Numbers.Shown(unit)), Align.Right);
        var kinds = Digests
            .SelectMany(digest => digest.Materials)
            .GroupBy(used => used with { Title = "" }, used => used.Title)
            .ToList();
        return kinds.Count == 0
            ? null
            : new(
                [
                    words.Column("member"),
                    words.Column("code"),
                    Headed("fc", Unit.MPa),
                    Headed("fy", Unit.MPa),
                    Headed("fyt", Unit.MPa),
                    Headed("c_s", Unit.Mm),
                ],
                [
                    .. kinds.Select(kind =>
                        (IReadOnlyList<Cell>)
                            [
                                string.Join(", ", kind.Take(MostNamed)) + (kind.Count() > MostNamed ? ", …" : ""),
                                kind.Key.Code,
                                Of(kind.Key.Fc, Unit.MPa),
                                Of(kind.Key.Fy, Unit.MPa),
                                kind.Key.Fyt is { } fyt ? Of(fyt, Unit.MPa) : "–",
                                Of(kind.Key.Cover, Unit.Mm),
                            ]
                    ),
                ]
            );
    }

    public Table? Quantities()
    {
        var (names, rows) = (
            MemberDigest.QuantityNames,
            Digests.Where(digest => digest.Quantities is not null).ToList()
        );
        Text Printed(double? value, string name) =>
            value is { } known ? words.Numbers.Fixed(known, name == "steel" ? 1 : 2) : "–";
        return rows.Count < 2
            ? null
            : new(
                [words.Column("member"), .. names.Select(name => words.Column(name, Align.Right))],
                [
                    .. rows.Select(row =>
                        (IReadOnlyList<Cell>)
                            [row.Id, .. names.Select((name, i) => (Cell)Printed(row.Quantities![i], name))]
                    ),
                    [
                        words["schedule.total"].With(Emphasis.Bold),
                        .. names.Select(
                            (name, i) => (Cell)Printed(rows.Sum(row => row.Quantities![i]), name).With(Emphasis.Bold)
                        ),
                    ],
                ]
            );
    }

    /// <summary>Every standard and method that a step or a check cites.</summary>
    public BulletList Standards() =>
        new([
            .. Digests
                .SelectMany(digest => digest.Standards)
                .Distinct()
                .Select(name => ((Text)name).With(Emphasis.Bold) + ": " + words[$"standards.{name}"]),
        ]);
}
