using System.Text.Json.Nodes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Footings;

/// <summary>A footing in the JSON results: its sizes and bars as a project file would give them, and its bar list in mm and kg.</summary>
internal static class FootingJson
{
    public static JsonObject Of(FootingResult result)
    {
        if (result.Checked is null)
        {
            return [];
        }

        var footing = result.Built;
        JsonObject fields = new()
        {
            ["size"] = new JsonArray(Length(footing.Plan.X.Width), Length(footing.Plan.Y.Width)),
            ["thickness"] = Length(footing.Thickness!.Value.Value),
            ["bars"] = BarsOf(footing.Bottom),
        };
        if (footing.Top is { } top)
        {
            fields["top_bars"] = BarsOf(top);
        }

        fields["dowels"] = footing.Column.Dowels!.ToString();
        if (result.Checked.Support is CapSupport piles)
        {
            fields["piles"] = new CapTables(piles).Json();
        }

        if (result.Book.Part is null)
        {
            fields["schedule"] = new JsonArray([.. Rows(result)]);
        }

        return fields;
    }

    /// <summary>A row for each line of the bar list.</summary>
    public static IEnumerable<JsonObject> Rows(FootingResult result) =>
        result.Checked?.Schedule.Pieces.Select(RowOf) ?? [];

    private static string Length(double length) => QuantityReader.Write(length, "mm");

    private static JsonNode BarsOf(ByAxis<MatBars> mat) =>
        mat.X == mat.Y ? mat.X.ToString() : new JsonObject { ["x"] = mat.X.ToString(), ["y"] = mat.Y.ToString() };

    private static JsonObject RowOf(FootingPiece piece)
    {
        var end = piece.End.ToString().ToLowerInvariant();
        JsonObject row = new()
        {
            ["mark"] = piece.Mark,
            ["face"] = piece.IsInPile ? "pile" : FaceOf(piece.Place),
            ["size"] = piece.Size.ToString(),
            ["count"] = piece.Count,
            ["level"] = Rounded(piece.Level),
        };
        if (piece.Place is { } place)
        {
            row["along"] = AxisPlace.NameOf(place.Axis);
            row["from"] = Rounded(-piece.Straight / 2);
            row["to"] = Rounded(piece.Straight / 2);
            row["across"] = new JsonArray([.. piece.Across.Select(across => (JsonNode)Rounded(across))]);
            row["ends"] = new JsonArray(end, end);
        }
        else
        {
            row["at"] = new JsonArray([
                .. piece.Centres.Select(centre => new JsonArray(Rounded(centre.X), Rounded(centre.Y))),
            ]);
            row["ends"] = piece.IsInPile ? new JsonArray("straight", end) : new JsonArray(end, "straight");
        }

        row["sizes"] = new JsonArray(Rounded(piece.Straight));
        row["hook"] = Rounded(piece.Hook);
        row["length"] = Rounded(piece.Length);
        row["mass"] = Rounded(piece.Mass);
        return row;
    }

    private static string FaceOf(MatPlace? place) =>
        place switch
        {
            null => "dowel",
            { IsTop: true } => "top",
            _ => "bottom",
        };

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private static double Rounded(double value) => Math.Round(value, 3) + 0.0;
}
