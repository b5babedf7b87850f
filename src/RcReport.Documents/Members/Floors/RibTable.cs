using RcReport.Documents.Members.Common;
using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Floors;

/// <summary>Every rib's largest factored forces. Ribs whose forces print alike share a row.</summary>
internal sealed class RibTable(Phrasebook words)
{
    private const int MaximumPositionsListed = 6;
    private const int Decimals = 2;

    private static readonly Force[] Forces =
    [
        new("Mu_neg", Unit.KNm, envelope => envelope.Greatest(envelope.Hogging)),
        new("Mu_pos", Unit.KNm, envelope => envelope.Greatest(envelope.Sagging)),
        new("Vu", Unit.KN, envelope => envelope.Greatest(envelope.Shear)),
        new("Tu", Unit.KNm, envelope => envelope.Torque),
    ];

    public Table Of(FloorResult floor)
    {
        List<PrintedRib> ribs = [];
        foreach (var (rib, pieces) in floor.Analysis.Pieces)
        {
            var envelopes = pieces.Select(piece => piece.Envelope).ToList();
            ribs.Add(new(rib.Along, rib.Across, [.. Forces.Select(force => Largest(force, envelopes))]));
        }

        List<Column> columns = [words.Column("ribs_along", Align.Centre), words.Column("rib_position")];
        foreach (var force in Forces)
        {
            columns.Add(new(StepBlocks.Heading(force.Symbol, words.Numbers.Shown(force.Unit)), Align.Right));
        }

        var alikeRibs = ribs.GroupBy(rib => (rib.Along, string.Join('|', rib.Forces)));
        return new(columns, [.. alikeRibs.Select(alike => RowOf([.. alike]))]);
    }

    private Text Largest(Force force, List<StrutEnvelope> envelopes)
    {
        var largest = envelopes.Max(force.Of) / words.Numbers.Shown(force.Unit).Scale;
        return words.Numbers.In(Math.Round(largest, Decimals), Unit.None);
    }

    private Cell[] RowOf(List<PrintedRib> alike)
    {
        var positions = alike.ConvertAll(rib => words.Numbers.In(rib.Across, Unit.M));
        if (positions.Count > MaximumPositionsListed)
        {
            positions = [positions[0], positions[1], "…", positions[^1]];
        }

        var along = alike[0].Along;
        var across = Text.Symbol(along == Axis.X ? "y" : "x");
        return [along.ToString(), across + " = " + Text.Join("; ", positions), .. alike[0].Forces];
    }

    /// <summary>A column of the table, and how it is read from a piece of a rib, in N and mm.</summary>
    private sealed record Force(string Symbol, Unit Unit, Func<StrutEnvelope, double> Of);

    /// <summary>A rib's direction, its position across the floor in mm, and its forces as printed.</summary>
    private sealed record PrintedRib(Axis Along, double Across, List<Text> Forces);
}
