using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Foundations;

namespace RcReport.Documents.Members.Frames;

/// <summary>What to order for a whole building, by sort of member.</summary>
internal sealed class BuildingQuantities(Phrasebook words, IReadOnlyList<TypeQuantity> sorts)
{
    /// <summary>Concrete, formwork and steel, and the steel in each cubic metre.</summary>
    public Table Materials()
    {
        Column[] columns =
        [
            words.Column("member"),
            .. OrderedMaterial.All.Select(material => words.Column(material.Name, Align.Right)),
            new(words["building.steel_content"], Align.Right),
        ];
        var rows = sorts
            .Select(MaterialsOf)
            .Append(Bold(MaterialsOf(TypeQuantity.Sum("", new("schedule.total"), sorts))));
        return new(columns, [.. rows]);
    }

    /// <summary>The mass of each size of bar, kg.</summary>
    public Table Steel()
    {
        var sizes = sorts
            .SelectMany(sort => sort.Steel)
            .Select(bars => bars.Size)
            .Distinct()
            .OrderBy(size => size.Diameter)
            .ToList();
        Cell[] RowOf(TypeQuantity sort) =>
            [
                words.Of(sort.Name),
                .. sizes.Select(size => (Cell)Mass(sort.Steel.Where(bars => bars.Size == size).Sum(bars => bars.Mass))),
            ];

        Column[] columns =
        [
            words.Column("member"),
            .. sizes.Select(size => new Column(words["building.mass_of", size], Align.Right)),
        ];
        var rows = sorts.Select(RowOf).Append(Bold(RowOf(TypeQuantity.Sum("", new("schedule.total"), sorts))));
        return new(columns, [.. rows]);
    }

    private static Cell[] Bold(Cell[] row) => Array.ConvertAll(row, cell => (Cell)cell.Text.With(Emphasis.Bold));

    private Cell[] MaterialsOf(TypeQuantity sort)
    {
        var concrete = sort.Concrete / Unit.M3.Scale;
        var steel = sort.Steel.Sum(bars => bars.Mass);
        return
        [
            words.Of(sort.Name),
            words.Numbers.Fixed(concrete, 2),
            words.Numbers.Fixed(sort.Formwork / Unit.M2.Scale, 1),
            Mass(steel),
            Mass(concrete > 0 ? steel / concrete : 0),
        ];
    }

    private Text Mass(double mass) => mass > 0 ? words.Numbers.Fixed(mass, 0) : "–";
}
