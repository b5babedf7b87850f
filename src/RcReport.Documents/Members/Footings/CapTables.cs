using System.Text.Json.Nodes;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Numerics;
using AxisPlace = RcReport.Engine.Members.Columns.Model.AxisPlace;

namespace RcReport.Documents.Members.Footings;

/// <summary>A cap's piles in words, as a table and in the JSON results.</summary>
internal sealed class CapTables(CapSupport support)
{
    private readonly PileDemand demand = support.Demand;

    private BarSet HeadBars => new(support.HeadBars.Count / demand.Count, support.HeadBars.Size);

    /// <summary>Each pile's place from the column's centre, and the range of its load over all the combinations.</summary>
    public Table Loads(Phrasebook words)
    {
        var force = words.Numbers.Shown(Unit.KN);
        Column Heading(string symbol, Unit unit) => new(StepBlocks.Heading(symbol, unit), Align.Right);
        Cell[] RowOf(int pile)
        {
            var place = ByAxis.Axes.Select(axis => (Cell)words.Numbers.Fixed(FromColumn(pile, axis), 0));
            var loads = Range(demand.Service, pile).Concat(Range(demand.Factored, pile));
            return
            [
                words.Of(pile + 1),
                .. place,
                .. loads.Select(load => (Cell)words.Numbers.Fixed(load / force.Scale, 1)),
            ];
        }

        Column[] columns =
        [
            new(words["caps.pile"], Align.Centre),
            Heading("x", Unit.Mm),
            Heading("y", Unit.Mm),
            Heading("P_max", force),
            Heading("P_min", force),
            Heading("Ru_max", force),
            Heading("Ru_min", force),
        ];
        return new(columns, [.. Enumerable.Range(0, demand.Count).Select(RowOf)]);
    }

    /// <summary>As a project file would give them, with each one's place (mm) from the column's centre and its loads (kN).</summary>
    public JsonObject Json()
    {
        static JsonArray InKN(double[] loads) =>
            new([.. loads.Select(load => (JsonNode)Math.Round(load / Unit.KN.Scale, 3))]);
        JsonObject PileOf(int pile) =>
            new()
            {
                ["at"] = new JsonArray(FromColumn(pile, Axis.X), FromColumn(pile, Axis.Y)),
                ["service"] = InKN(Range(demand.Service, pile)),
                ["factored"] = InKN(Range(demand.Factored, pile)),
            };

        JsonObject fields = new() { ["count"] = demand.Count };
        if (demand.Piles.Along is { } along)
        {
            fields["along"] = AxisPlace.NameOf(along);
        }

        fields["bars"] = HeadBars.ToString();
        fields["loads"] = new JsonArray([.. Enumerable.Range(0, demand.Count).Select(PileOf)]);
        return fields;
    }

    /// <summary>The greatest, and then the least.</summary>
    private static double[] Range(List<SharedLoad> loads, int pile) =>
        [loads.Max(load => load.Piles[pile]), loads.Min(load => load.Piles[pile])];

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private double FromColumn(int pile, Axis axis) =>
        Math.Round(demand.Group.Centres[pile].On(axis) - demand.Cap.ColumnCentre.On(axis), 1) + 0.0;
}
