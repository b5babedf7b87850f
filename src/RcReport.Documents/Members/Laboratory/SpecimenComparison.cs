using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>What specimens.sbn places: every specimen, and then the means of each group.</summary>
internal static class SpecimenComparison
{
    public static List<Block> Render(IReadOnlyList<SpecimenGroup> groups, Typesetter type)
    {
        var (words, specimens) = (type.Words, groups.SelectMany(group => group.Specimens).ToList());
        Cell Of(double? value, Unit unit) => value is { } known ? words.Numbers.In(known, unit) : "–";
        Column Headed(string key) => words.Column(key, Align.Right);
        double? Value(SpecimenResult specimen, string id) =>
            specimen.Steps.FirstOrDefault(step => step.Id == id)?.Value;
        var model = new TemplateModel(words);
        model.Value("baseline", groups[0].Name);
        model.Value(
            "specimens",
            new Table(
                [
                    words.Column("specimen"),
                    Headed("mass"),
                    Headed("density"),
                    new(StepBlocks.Heading("Pcr", Unit.KN), Align.Right),
                    new(StepBlocks.Heading("Pn", Unit.KN), Align.Right),
                    Headed("test_load"),
                    Headed("predicted"),
                    Headed("measured"),
                    Headed("measured_ratio"),
                ],
                [
                    .. specimens
                        .Select(one => (Specimen: one, Gauge: SpecimenGroup.Middle(one)))
                        .Select(row =>
                            (IReadOnlyList<Cell>)
                                [
                                    row.Specimen.Title,
                                    Of(row.Specimen.Specimen.Mass?.Value, Unit.Kg),
                                    Of(row.Specimen.Density, Unit.KgPerM3),
                                    Of(Value(row.Specimen, "specimen.Pcr"), Unit.KN),
                                    Of(Value(row.Specimen, "specimen.Pn"), Unit.KN),
                                    Of(row.Specimen.Load, Unit.KN),
                                    Of(row.Gauge.Predicted, Unit.Mm),
                                    Of(row.Gauge.Measured, Unit.Mm),
                                    Of(row.Gauge.Measured / row.Gauge.Predicted, Unit.None),
                                ]
                        ),
                ]
            )
        );
        model.Value(
            "groups",
            new Table(
                [
                    words.Column("group"),
                    Headed("count"),
                    Headed("mass"),
                    Headed("density"),
                    Headed("saved"),
                    Headed("test_load"),
                    Headed("measured_ratio"),
                ],
                [
                    .. groups.Select(group =>
                        (IReadOnlyList<Cell>)
                            [
                                group.Name,
                                words.Of(group.Specimens.Count),
                                Of(group.Mass, Unit.Kg),
                                Of(group.Density, Unit.KgPerM3),
                                Of(group.Saved, Unit.Percent),
                                Of(group.Load, Unit.KN),
                                Of(group.DeflectionRatio, Unit.None),
                            ]
                    ),
                ]
            )
        );
        List<Bar> deflections =
        [
            .. specimens.SelectMany(one =>
                new Bar[]
                {
                    new(one.Title, SpecimenGroup.Middle(one).Predicted, 0, words["series.predicted"]),
                    new(one.Title, SpecimenGroup.Middle(one).Measured, 1, words["series.measured"]),
                }
            ),
        ];
        var densities = groups
            .Select(group => new Bar(group.Name, group.Density / Unit.KgPerM3.Scale, 0, Text.Empty))
            .ToList();
        model.Value(
            "charts",
            new Figure(
                [
                    .. BarChart.Draw(type, words["charts.midspan"], deflections),
                    .. densities.Exists(bar => bar.Value is not null)
                        ? BarChart.Draw(type, words["columns.density"], densities)
                        : [],
                ],
                Text.Empty
            )
        );
        return model.Render("specimens");
    }
}
