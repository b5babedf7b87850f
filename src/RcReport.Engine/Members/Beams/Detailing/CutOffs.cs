using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Finds where bars that one zone has, and the next has not, may stop.</summary>
internal sealed class CutOffs(
    CheckedZones zones,
    LineDemand demand,
    Anchorage anchorage,
    IReadOnlyDictionary<ShearSite, ShearResult> shears
)
{
    private const double Module = 50;

    private readonly Edition code = zones.Beam.Code;
    private readonly Dictionary<(Place, Place, Face, BarSize), double> known = [];
    private StepTable? table;

    /// <summary>Bars of different sizes lap somewhere.</summary>
    public bool HasLaps { get; private set; }

    /// <summary>The end, from the left end of the beam, of bars that run from <paramref name="zone"/> towards <paramref name="next"/>.</summary>
    public double End(Place zone, Place next, Face face, BarSize size)
    {
        if (!known.TryGetValue((zone, next, face, size), out var end))
        {
            var span = zone.Kind == PlaceKind.Span ? zone : next;
            var (own, other) = (
                demand.Sites.First(site => site.Span == span && site.Zone == zone),
                demand.Sites.First(site => site.Span == span && site.Zone == next)
            );
            known[(zone, next, face, size)] = end = demand.Line.Start(span.Index) + Record(own, other, face, size);
        }

        return end;
    }

    private double Record(ShearSite own, ShearSite other, Face face, BarSize size)
    {
        var (span, way) = (own.Span.Index, other.From > own.From ? 1 : -1);
        var (boundary, length) = (way > 0 ? own.To : own.From, demand.Line.Spans[span].Value);
        var moment = demand.Envelope.Of(Effect.Moment, span, face.Sign());
        if (anchorage.Of(face, size) is not { } bar)
        {
            // Nothing is known of a plain bar's bond, so it runs on to the end of the span.
            return way > 0 ? length : 0;
        }

        var row = Row(own, way, face, size);
        var source = code.Cite(AnchorageRules.CutOffClause);
        Step Beyond(string name, Expr from, Expr by, Source rule) =>
            row.Step(name, way > 0 ? from + by : from - by, rule, Unit.M);
        Step Position(string name, double x) =>
            row.Solved(name, x, Unit.M, Source.Statics, [demand.Analysis.Spans.Lengths[span]]);
        List<double> reaches = [Position("x_zone", boundary).Value];
        var continuing = Continuing(other.Zone, face);
        var d = zones.Strength(own.Zone, face)?.Steel.D;
        if (
            d is not null
            && moment.RangeAbove(Math.Max(1, continuing), Math.Min(own.From, other.From), Math.Max(own.To, other.To))
                is var (first, last)
        )
        {
            reaches.Add(
                Beyond("x_past", Position("x_need", way > 0 ? last : first), Max(d, 12 * bar.Db), source).Value
            );
        }

        if (moment.Greatest(own.From, own.To) is var peak && (peak.Value > 1 || own.Stretch != Stretch.Middle))
        {
            var critical =
                own.Stretch == Stretch.Middle ? peak.X
                : way > 0 ? own.From
                : own.To;
            reaches.Add(
                Beyond("x_ld", Position("x_peak", critical), bar.Ld, code.Cite(AnchorageRules.DevelopmentClause)).Value
            );
        }

        var (here, there) = (zones.StepsOf(own.Zone).AreaOn(face), zones.StepsOf(other.Zone).AreaOn(face));
        if (face == Face.Top && own.Stretch != Stretch.Middle && d is not null && there < here / 3)
        {
            var past = Max(d, 12 * bar.Db, demand.Bays[span].ClearSpan! / 16);
            reaches.Add(
                Beyond(
                    "x_third",
                    Position("x_zero", Inflection(moment, way > 0 ? own.From : own.To, way)),
                    past,
                    code.Cite(AnchorageRules.NegativeBarExtensionClause)
                ).Value
            );
        }

        // Where the size changes, the lighter bars run on to make the lap; in a moment frame the support's do, to keep it out of the hinge.
        var laps = zones.Beam.Beam.Seismic is null ? here <= there : own.Stretch != Stretch.Middle;
        if (
            there > 0
            && laps
            && !zones
                .Cages[other.Zone]
                .Bars(face)
                .Select(set => set.Size)
                .Intersect(zones.Cages[own.Zone].Bars(face).Select(set => set.Size))
                .Any()
        )
        {
            HasLaps = true;
            reaches.Add(
                Beyond("x_lap", Position("x_joint", boundary), bar.Lap ?? bar.Ld, (bar.Lap ?? bar.Ld).Source).Value
            );
        }

        var cut = way * Math.Ceiling((reaches.Max(x => way * x) / Module) - 1e-9) * Module;
        while (cut > 0 && cut < length && !MayStop(span, cut, moment, continuing))
        {
            cut += way * Module;
        }

        return row.Chosen("x_cut", cut, Unit.M).Value;
    }

    private static double Inflection(Diagram moment, double from, int way) =>
        way > 0
            ? moment.Times(-1).RangeAbove(-1, from, moment.Length)?.First ?? moment.Length
            : moment.Times(-1).RangeAbove(-1, 0, from)?.Last ?? 0;

    private Sheet Row(ShearSite own, int way, Face face, BarSize size)
    {
        if (table is null)
        {
            var sheet = zones.Book.Open("cutoff");
            sheet.Remark("remarks.cut_off", code.Cite(AnchorageRules.CutInTensionClause));
            table = sheet.Table("tables.bar");
        }

        var caption = new Message(
            way > 0 ? "captions.cut_right" : "captions.cut_left",
            new Message($"captions.{face.Key()}_layer", size),
            own.Span
        );
        return table.Row(FormattableString.Invariant($"{table.Rows.Count + 1}"), caption);
    }

    /// <summary>φMn of the bars that go on.</summary>
    private double Continuing(Place zone, Face face) =>
        (
            zones.Strength(zone, face)
            ?? new Flexure(Worksheet.Scratch(), zones.Beam, zone, face, zones.StepsOf(zone), zones.Cages[zone]).Check()
        )
            ?.PhiMn
            .Value
        ?? 0;

    /// <summary>A bar may stop in tension only where shear strength is to spare.</summary>
    private bool MayStop(int span, double x, Diagram moment, double continuing)
    {
        var tension = Math.Max(moment.At(x), moment.At(x, fromLeft: true));
        var sites = demand.Sites.Where(site => site.Span.Index == span && x >= site.From && x <= site.To).ToList();
        if (tension <= 1 || sites.Count == 0)
        {
            return true;
        }

        // Stirrups that torsion needs are not to spare.
        var share =
            demand.Envelope.MagnitudeAt(Effect.Torque, span, x) > 1
                ? 1
                : demand.Envelope.MagnitudeAt(Effect.Shear, span, x)
                    / sites.Min(site => shears.GetValueOrDefault(site)?.PhiVn.Value ?? 0);
        return tension <= continuing && (share <= 2.0 / 3 || (share <= 0.75 && continuing >= 2 * tension));
    }
}
