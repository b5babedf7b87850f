using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The greatest moment of one sign in a zone, and the stretch of a span that it lies in.</summary>
internal sealed record ZoneMoment(ShearSite Site, Peak Peak);

/// <summary>What the analysis says of one zone. It is found once, since design asks in every round.</summary>
/// <param name="From">Where the zone starts, mm from the left end of the beam.</param>
/// <param name="To">Where it stops.</param>
/// <param name="Hogging">The greatest moment that puts the top in tension.</param>
/// <param name="Sagging">The greatest moment that puts the bottom in tension.</param>
/// <param name="IsDeterminate">Statics alone gives its moment.</param>
/// <param name="MayLift">It is a support that some combination pulls upward.</param>
internal sealed record ZoneForces(
    double From,
    double To,
    ZoneMoment Hogging,
    ZoneMoment Sagging,
    bool IsDeterminate,
    bool MayLift
)
{
    /// <summary>A stretch this short stands for one section, mm.</summary>
    private const double SectionLength = 5e-6;

    /// <summary>An uplift (N) below this is floating-point error.</summary>
    private const double NegligibleUplift = 1e-3;

    /// <summary>The greatest moment that puts a face in tension.</summary>
    public ZoneMoment this[Face tension] => tension == Face.Top ? Hogging : Sagging;

    private double HoggingAnywhere { get; init; }

    private double SaggingAnywhere { get; init; }

    /// <summary>The greatest moment that puts a face in tension anywhere in the zone, or at its section.</summary>
    public double LargestAnywhere(Face tension) =>
        Math.Max(this[tension].Peak.Value, tension == Face.Top ? HoggingAnywhere : SaggingAnywhere);

    public static ZoneForces Find(
        Place zone,
        BeamLine line,
        LineAnalysis analysis,
        IReadOnlyList<Bay> bays,
        IReadOnlyList<ShearSite> sites,
        bool isCutByList
    )
    {
        var own = sites.Where(site => site.Zone == zone).ToList();

        // A span's bottom bars are sized for the whole span, wherever its peak lies.
        var forSagging = zone.Kind == PlaceKind.Span ? sites.Where(site => site.Span == zone) : own;

        // Bars run on from their own zone as far as they are needed, and are checked there along the beam. That leaves
        // a support's bottom bars the moment at its faces, and a span's top bars that at midspan.
        var forHogging = own.AsEnumerable();
        if (isCutByList && zone.Kind == PlaceKind.Support)
        {
            forSagging = own.Select(site => bays[site.Span.Index].IsCantilever ? site : AtFace(site));
        }
        else if (isCutByList && !bays[zone.Index].IsCantilever)
        {
            forHogging = own.Select(AtMiddle);
        }

        return new ZoneForces(
            From: line.Start(own[0].Span.Index) + own[0].From,
            To: line.Start(own[^1].Span.Index) + own[^1].To,
            Hogging: GreatestMoment(analysis.Envelope, forHogging, Face.Top),
            Sagging: GreatestMoment(analysis.Envelope, forSagging, Face.Bottom),
            IsDeterminate: line.IsDeterminate || bays.Any(bay => bay.IsCantilever && bay.Zones.Contains(zone)),
            MayLift: zone.Kind == PlaceKind.Support && analysis.Elastic.Reaction(zone.Index, -1) > NegligibleUplift
        )
        {
            HoggingAnywhere = GreatestMoment(analysis.Envelope, own, Face.Top).Peak.Value,
            SaggingAnywhere = GreatestMoment(analysis.Envelope, own, Face.Bottom).Peak.Value,
        };
    }

    private static ShearSite AtFace(ShearSite site) =>
        site.Stretch == Stretch.Left
            ? site with
            {
                To = site.From + SectionLength,
            }
            : site with
            {
                From = site.To - SectionLength,
            };

    private static ShearSite AtMiddle(ShearSite site)
    {
        var middle = (site.From + site.To) / 2;
        return site with { From = middle - SectionLength, To = middle + SectionLength };
    }

    /// <summary>Moments that agree to the Nmm are a tie, which the one further left wins.</summary>
    private static ZoneMoment GreatestMoment(Envelope envelope, IEnumerable<ShearSite> sites, Face tension)
    {
        ZoneMoment? greatest = null;
        foreach (var site in sites)
        {
            var peak = envelope.Of(Effect.Moment, site.Span.Index, tension.Sign()).Greatest(site.From, site.To);
            if (greatest is null || Math.Round(peak.Value) > Math.Round(greatest.Peak.Value))
            {
                greatest = new ZoneMoment(site, peak);
            }
        }

        return greatest!;
    }
}
