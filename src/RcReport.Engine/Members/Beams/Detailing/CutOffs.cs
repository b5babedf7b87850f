using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>The table of places where bars that one zone has, and the next has not, may stop. Each is worked once.</summary>
internal sealed class CutOffs(
    CheckedZones zones,
    LineDemand demand,
    Anchorage anchorage,
    IReadOnlyDictionary<ShearSite, ShearResult> shears
)
{
    private readonly Dictionary<BarEnd, double> known = [];
    private StepTable? table;

    /// <summary>Bars of different sizes lap somewhere.</summary>
    public bool HasLaps { get; private set; }

    /// <summary>The end, in mm from the left end of the beam, of bars that run from <paramref name="zone"/> towards <paramref name="next"/>.</summary>
    public double End(Place zone, Place next, Face face, BarSize size)
    {
        var span = zone.Kind == PlaceKind.Span ? zone : next;
        var barEnd = new BarEnd(SiteOf(span, zone), SiteOf(span, next), face, size);
        if (!known.TryGetValue(barEnd, out var x))
        {
            x = demand.Line.Start(span.Index) + Record(barEnd);
            known[barEnd] = x;
        }

        return x;
    }

    private ShearSite SiteOf(Place span, Place zone) =>
        demand.Sites.First(site => site.Span == span && site.Zone == zone);

    /// <summary>Returns where the bars stop, from the left end of their span.</summary>
    private double Record(BarEnd end)
    {
        if (anchorage.Of(end.Face, end.Size) is not { } lengths)
        {
            // Nothing is known of a plain bar's bond, so it runs on to the end of the span.
            return end.IsRightward ? demand.Line.Spans[end.Own.Span.Index].Value : 0;
        }

        var cutOff = new CutOff(AddRow(end), zones, demand, shears, end, lengths);
        HasLaps |= cutOff.MakesLap;
        return cutOff.Record();
    }

    private Sheet AddRow(BarEnd end)
    {
        table ??= OpenTable();
        var bars = new Message($"captions.{end.Face.Key()}_layer", end.Size);
        var caption = new Message(end.IsRightward ? "captions.cut_right" : "captions.cut_left", bars, end.Own.Span);
        return table.Row(FormattableString.Invariant($"{table.Rows.Count + 1}"), caption);
    }

    private StepTable OpenTable()
    {
        var sheet = zones.Book.Open("cutoff");
        sheet.Remark("remarks.cut_off", zones.Beam.Code.Cite(AnchorageRules.CutInTensionClause));
        return sheet.Table("tables.bar");
    }
}
