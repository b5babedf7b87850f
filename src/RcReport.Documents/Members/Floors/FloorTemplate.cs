using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Floors;

/// <summary>What floor.sbn places.</summary>
internal sealed class FloorTemplate(FloorResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly FloorResult result = result;

    protected override string Name => "floor";

    protected override void Describe(TemplateModel model)
    {
        var edges = result.Floor.Edges.Select(edge => Words[$"supports.{edge}"]).ToList();
        model.Value(
            "edges",
            result.Floor.Edges.Distinct().Count() == 1
                ? Words["sheet.all_edges", edges[0]]
                : Words["sheet.edges", [.. edges]]
        );
        model.Value("mesh", Words.Of(result.Mesh.Size) + "-" + Words.Of(result.Mesh.Spacing));
    }

    protected override Table? Table(string name) =>
        name switch
        {
            "ribs" => Ribs(),
            _ => null,
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name switch
        {
            "floor" => [new FloorFigures(Type, result).Plan(), new FloorFigures(Type, result).Section()],
            "rib_moments" => result.Floor.Axes.Select(new FloorFigures(Type, result).Moments),
            "floor_deflection" => [new FloorFigures(Type, result).Deflections()],
            _ => [],
        };

    /// <summary>Every rib's largest factored forces. Ribs whose forces print alike share a row.</summary>
    private Table Ribs()
    {
        const int MostListed = 6;
        (string Symbol, Unit Unit, Func<StrutEnvelope, double> Of)[] forces =
        [
            ("Mu_neg", Unit.KNm, one => one.Greatest(one.Hogging)),
            ("Mu_pos", Unit.KNm, one => one.Greatest(one.Sagging)),
            ("Vu", Unit.KN, one => one.Greatest(one.Shear)),
            ("Tu", Unit.KNm, one => one.Torque),
        ];
        var rows = result
            .Analysis.Pieces.Select(rib =>
                (
                    Rib: rib.Key,
                    Cells: Array.ConvertAll(forces, force =>
                        Words.Numbers.In(
                            Math.Round(
                                rib.Value.Max(piece => force.Of(piece.Envelope))
                                    / Words.Numbers.Shown(force.Unit).Scale,
                                2
                            ),
                            Unit.None
                        )
                    )
                )
            )
            .GroupBy(row => (row.Rib.Along, string.Join('|', row.Cells.AsEnumerable())));
        Text Places(List<Text> places) =>
            Text.Join("; ", places.Count > MostListed ? [places[0], places[1], "…", places[^1]] : places);
        return new(
            [
                Words.Column("ribs_along", Align.Centre),
                Words.Column("rib_position"),
                .. forces.Select(force => new Column(
                    StepBlocks.Heading(force.Symbol, Words.Numbers.Shown(force.Unit)),
                    Align.Right
                )),
            ],
            [
                .. rows.Select(alike =>
                    (IReadOnlyList<Cell>)
                        [
                            alike.Key.Along.ToString(),
                            Text.Symbol(alike.Key.Along == Axis.X ? "y" : "x")
                                + " = "
                                + Places([.. alike.Select(row => Words.Numbers.In(row.Rib.Across, Unit.M))]),
                            .. alike.First().Cells.Select(text => (Cell)text),
                        ]
                ),
            ]
        );
    }
}
