using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Input;
using RcReport.Engine.Members.Foundations.Model;

namespace RcReport.Engine.Members.Foundations.Input;

/// <summary>Reads a building's `foundation`.</summary>
internal static class FoundationReader
{
    /// <summary>The words that say that there are no tie beams.</summary>
    private static readonly string[] NoTieBeams = ["none", "false"];

    /// <summary>A foundation with no tie beams and no boundary.</summary>
    public static Foundation? ReadFootings(Fields fields)
    {
        var foundation = ReadShared(fields);
        return fields.Close() ? foundation : null;
    }

    /// <param name="reading">Takes the problems.</param>
    /// <param name="node">The value of a frame's `foundation`.</param>
    /// <param name="outerLines">The grid lines that may be a boundary.</param>
    public static Foundation? ReadWithTies(Reading reading, Node node, IReadOnlyList<Boundary> outerLines)
    {
        var fields = Fields.Open(reading, node, FoundationKeys.ForFrame.Form.Keys!);
        var boundaries = fields.Read(FoundationKeys.Boundary, list => ReadBoundaries(list, outerLines)) ?? [];
        var ties = fields.Has(FoundationKeys.TieBeams)
            ? fields.Read(FoundationKeys.TieBeams, value => ReadTiesOrNone(reading, value))
            : new();
        var takeMoments = ties is not null && fields.Read(FoundationKeys.Moments);
        var hasStraps = ties is not null && !takeMoments && boundaries.Count > 0;
        var foundation = ReadShared(fields) with
        {
            Boundaries = boundaries,
            TieBeams = ties,
            TiesTakeMoments = takeMoments,
            StrapBeams = (hasStraps ? fields.Read(FoundationKeys.StrapBeams) : null) ?? new(),
        };
        return fields.Close() ? foundation : null;
    }

    public static Dictionary<string, FootingRequest> ReadTypes(Reading reading, Node node)
    {
        var map = node as Mapping ?? throw node.Error("errors.footing_types");
        Dictionary<string, FootingRequest> types = [];
        foreach (var entry in map.Entries)
        {
            var fields = Fields.Open(reading, entry.Value, FoundationKeys.OfType);
            types[entry.Key.Value.ToUpperInvariant()] = new FootingRequest(entry.Key.Location)
            {
                Size = fields.Read(FootingKeys.Size),
                Thickness = fields.Read(FootingKeys.Thickness),
                Bottom = fields.Read(FootingKeys.Bars),
                Top = fields.Has(FootingKeys.TopBars) ? fields.Read(FootingKeys.TopBars) : null,
            };
            fields.Close();
        }

        return types;
    }

    public static TieBeamRequest? ReadTieBeams(Fields fields)
    {
        var request = new TieBeamRequest
        {
            Section = fields.Read(FoundationKeys.TieSection),
            Bars = fields.Read(FoundationKeys.TieBars) ?? FaceRequest.Designed,
            Stirrups = fields.Read(FoundationKeys.TieStirrups) ?? new(),
        };
        return fields.Close() ? request : null;
    }

    /// <summary>The same layers stand at both faces, so they are bars, and have no depth of their own.</summary>
    public static FaceRequest ReadTieBars(Reading reading, Node node)
    {
        var isPlain =
            node is Scalar
            || (node is Sequence { Nodes.Count: > 0 } layers && layers.Nodes.All(layer => layer is Scalar));
        return isPlain ? FaceReader.ReadTopOrBottom(reading, node) : throw node.Error("errors.tie_bars");
    }

    public static StirrupRequest ReadTieStirrups(Node node) =>
        BarNotation.Stirrups(node) is { IsNone: false, Legs: null or >= ClosedStirrup.Legs } stirrups
            ? stirrups
            : throw node.Error("errors.tie_stirrups");

    private static Foundation ReadShared(Fields fields)
    {
        var foundation = new Foundation(FootingReader.ReadGround(fields)!, fields.Read(FootingKeys.Depth))
        {
            Types = fields.Read(FoundationKeys.Types) ?? [],
        };
        foreach (var type in foundation.Types.Values.Where(type => foundation.Depth?.Value < type.Thickness?.Value))
        {
            fields.Reading.Refuse(type.Location, new("errors.footing_depth"));
        }

        return foundation;
    }

    private static TieBeamRequest? ReadTiesOrNone(Reading reading, Node node) =>
        node is Scalar word && NoTieBeams.Contains(word.Value, StringComparer.OrdinalIgnoreCase)
            ? null
            : ReadTieBeams(Fields.Open(reading, node, FoundationKeys.OfTieBeams));

    private static List<Boundary> ReadBoundaries(Node list, IReadOnlyList<Boundary> outerLines)
    {
        Boundary Named(Node word) =>
            outerLines.FirstOrDefault(line => line.Name.Equals(word.Text, StringComparison.OrdinalIgnoreCase))
            ?? throw word.Error(
                "errors.boundary_line",
                word.Text,
                string.Join(", ", outerLines.Select(line => line.Name))
            );

        return [.. list.OneOrMore.Select(Named).Distinct()];
    }
}
