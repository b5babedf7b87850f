using System.Text.Json.Nodes;
using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Footings;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Members.Foundations.TieBeams;

namespace RcReport.Documents.Members.Foundations;

/// <summary>A building's footings and tie beams in the JSON results, in mm and kg.</summary>
internal static class FoundationJson
{
    private const int RatioDecimals = 4;

    /// <summary>Adds `footings` and `tie_beams`: each type with its places and its bar lists.</summary>
    public static void AddTo(JsonObject fields, FoundationResult foundation)
    {
        fields["footings"] = new JsonArray([.. foundation.Types.Select(type => TypeOf(type, foundation))]);
        if (foundation.TieBeams.Count > 0)
        {
            fields["tie_beams"] = new JsonArray([
                .. foundation.TieBeams.SelectMany(type => type.Beams.Select(beam => LinesOf(type, beam))),
            ]);
        }
    }

    private static JsonArray Names(IEnumerable<string> names) => new([.. names.Select(name => JsonValue.Create(name))]);

    private static JsonObject TypeOf(FootingType type, FoundationResult foundation)
    {
        JsonObject PlaceOf(PlacedFooting footing) =>
            new()
            {
                ["column"] = footing.Base.Name,
                ["centre"] = new JsonArray(Math.Round(footing.Plan.X.Middle, 1), Math.Round(footing.Plan.Y.Middle, 1)),
                ["ratio"] = Math.Round(footing.Ratio, RatioDecimals),
            };

        JsonObject StubOf(Stub stub) =>
            new()
            {
                ["column"] = stub.Column.Book.Part,
                ["places"] = Names(stub.Bases.Select(column => column.Name)),
                ["height"] = type.StubHeight,
                ["schedule"] = new JsonArray([.. type.BarsOf(stub).Pieces.Select(PieceOf)]),
            };

        var fields = new JsonObject
        {
            ["type"] = type.Name,
            ["places"] = new JsonArray([.. foundation.Footings.Where(footing => footing.Type == type).Select(PlaceOf)]),
        };
        fields["schedule"] = new JsonArray([.. FootingJson.Rows(type.Result)]);
        fields["stubs"] = new JsonArray([.. type.Stubs.Select(StubOf)]);
        return fields;
    }

    private static JsonObject PieceOf(Engine.Members.Columns.Detailing.ColumnPiece piece) =>
        new()
        {
            ["mark"] = piece.Mark,
            ["face"] = piece.Role.ToString().ToLowerInvariant(),
            ["size"] = piece.Size.ToString(),
            ["count"] = piece.Count,
            ["length"] = piece.Length,
            ["mass"] = Math.Round(piece.Mass, 2),
        };

    private static JsonObject LinesOf(TieBeamType type, TieBeam beam)
    {
        var schedule = beam.Result.Schedule;
        return new()
        {
            ["type"] = type.Name,
            ["part"] = beam.Result.Book.Part,
            ["lines"] = Names(beam.Lines.Select(line => line.Name)),
            ["section"] = new JsonArray(type.Section.Width.Value, type.Section.Height.Value),
            ["schedule"] = new JsonArray([.. schedule is null ? [] : BarListJson.Rows(schedule)]),
            ["laps"] = new JsonArray([.. schedule is null ? [] : BarListJson.Laps(schedule)]),
        };
    }
}
