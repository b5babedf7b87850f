using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Detailing;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>The list of a stub's physical bars. Heights are in mm from the ground. The ties go on down to the dowels' hooks.</summary>
internal static class StubBars
{
    /// <param name="stub">The stub.</param>
    /// <param name="height">From the top of the footing to the ground.</param>
    /// <param name="embedment">From the top of the footing to its bottom bars, on which the dowels' hooks stand.</param>
    public static ColumnSchedule Of(Stub stub, double height, double embedment)
    {
        var above = stub.Column.Checked!;
        var foot = -height - embedment;
        List<ColumnPiece> pieces =
        [
            .. above.Cage.Sets.Select(set => Bars(stub, set, foot, above.Schedule.Splice.Extent.To, hooks: 1)),
        ];
        if (stub.ExtraBars > 0)
        {
            pieces.Add(Bars(stub, new BarSet(stub.ExtraBars, stub.Cage.Thickest), foot, head: 0, hooks: 2));
        }

        var ties = stub.Cage.End.Ties;
        var levels = (int)Math.Ceiling((height + embedment) / ties.Spacing);
        var bent = TiePieces.Of(stub.Cage.End, above.Prepared.Column).GroupBy(piece => (piece.Role, piece.Length));
        pieces.AddRange(
            bent.Select(alike => new ColumnPiece(alike.Key.Role, ties.Size, levels * alike.Count(), alike.Key.Length)
            {
                Sizes = alike.First().Sizes,
                Hook = alike.First().Hook,
            })
        );
        return new ColumnSchedule(
            [.. pieces.Select((piece, i) => piece with { Mark = i + 1 })],
            [],
            above.Schedule.Splice
        );
    }

    private static ColumnPiece Bars(Stub stub, BarSet set, double foot, double head, int hooks)
    {
        var rules = stub.Column.Column.Code.Anchorage;
        var hook = TiePieces.RoundUp(
            rules.OutsideBendRadius(set.Size.Diameter) + rules.TailOf90DegreeHook(set.Size.Diameter)
        );
        var straight = TiePieces.RoundUp(head - foot);
        return new ColumnPiece(PieceRole.Dowel, set.Size, set.Count, straight + (hooks * hook))
        {
            Extent = new(foot, head),
            Sizes = [straight],
            Hook = hook,
        };
    }
}
