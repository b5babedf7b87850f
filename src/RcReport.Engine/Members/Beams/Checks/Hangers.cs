using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Closer stirrups beside a carried beam.</summary>
/// <param name="Extent">Where they stand, in mm from the span's left support.</param>
/// <param name="Stirrups">Those of the zone, at the closer spacing.</param>
internal sealed record HangerStirrups(Interval Extent, Stirrups Stirrups);

/// <summary>
/// Checks the stirrups that carry the load of other beams up into a span. They stand within half the span's height on
/// either side of the load, and are added to those that its shear and torsion count on.
/// </summary>
internal sealed class Hangers(CheckedZones zones, IReadOnlyDictionary<ShearSite, ShearResult> shears)
{
    public const string Family = "hangers";

    /// <summary>Their spacing is a multiple of this, mm.</summary>
    private const double SpacingModule = 10;

    /// <summary>Concrete does not flow between stirrups that are closer than this, mm.</summary>
    private const double MinimumSpacing = 50;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly List<HangerStirrups> hangers = [];
    private int groupCount;

    /// <summary>Returns the stirrups, for the list of bars.</summary>
    public List<HangerStirrups> Check()
    {
        foreach (var carried in beam.Beam.Forces?.Carried ?? [])
        {
            var extent = ExtentAround(carried.At);
            foreach (var site in beam.Demand.Sites.Where(site => Overlap(site, extent).Width > Negligible.Length))
            {
                CheckIn(site, carried, extent);
            }

            WarnIfNearSupport(carried);
        }

        return hangers;
    }

    private static Interval Overlap(ShearSite site, Interval extent) =>
        new(Math.Max(site.From, extent.From), Math.Min(site.To, extent.To));

    /// <summary>Beside a support or a tip, the stretch moves inward to keep its length.</summary>
    private Interval ExtentAround(double x)
    {
        var outline = beam.Demand.Outlines![0];
        var length = Math.Min(beam.Section.Height.Value, outline.RightFace - outline.LeftFace);
        var from = Math.Max(outline.LeftFace, Math.Min(x - (length / 2), outline.RightFace - length));
        return new Interval(from, from + length);
    }

    private void CheckIn(ShearSite site, CarriedBeam carried, Interval extent)
    {
        groupCount++;
        var sheet = zones.Book.Open(site.Span, FormattableString.Invariant($"hanger{groupCount}"), Family);
        sheet.Group.Zone = site.Zone;
        sheet.Group.Caption = new("captions.hanger", new Amount(carried.At, Unit.M), site.Zone);
        if (carried.Height is { } height)
        {
            var ofCarried = sheet.Solved("h_carried", height, Unit.Mm, Source.Geometry, []);
            sheet.RequireAtMost("carried_depth", ofCarried, beam.Section.Height, Source.Geometry);
        }

        var load = sheet.Analysis("P_hang", carried.Load, Unit.KN);
        if (shears.GetValueOrDefault(site) is not { Stirrups: { } own } shear)
        {
            sheet.Check(
                "hanger",
                load,
                sheet.Assumed("phiP_hang", 0, Unit.KN),
                Source.Statics,
                Remedy.MoreStirrups(site.Zone)
            );
            return;
        }

        var length = sheet.Solved("l_hang", extent.Width, Unit.Mm, Source.Geometry, [beam.Section.Height]);
        var spacing = RecordSpacing(sheet, shear, own, load / (shear.Phi * shear.Fyt * length));
        var added = own.AvS * ((own.Spacing / spacing) - 1);
        var strength = sheet.Step("phiP_hang", shear.Phi * added * shear.Fyt * length, Source.Statics, Unit.KN);
        sheet.Check("hanger", load, strength, Source.Statics, new Remedy(RemedyKind.MoreLegs, site.Zone));

        var stirrups = zones.Cages[site.Zone].Stirrups! with { Spacing = spacing.Value };
        hangers.Add(new HangerStirrups(WithRoomForOne(site, extent, own.Spacing.Value), stirrups));
    }

    private static Step RecordSpacing(Sheet sheet, ShearResult shear, StirrupSteps own, Expr neededPerLength)
    {
        var needed = sheet.Step("Av_s_hang", neededPerLength, Source.Statics, Unit.Mm2PerMm);
        var area = own.Legs * Pi * Sq(shear.Steel.Cage.Ds) / 4;
        var maximum = sheet.Step("s_req", area / (own.AvS + needed), Source.Statics, Unit.Mm);
        var rounded = Math.Floor(maximum.Value / SpacingModule) * SpacingModule;
        return sheet.Chosen("s_hang", Math.Min(own.Spacing.Value, Math.Max(MinimumSpacing, rounded)), Unit.Mm);
    }

    /// <summary>The part of the stretch that lies in a zone, made at least one of that zone's spaces long.</summary>
    private static Interval WithRoomForOne(ShearSite site, Interval extent, double spacing)
    {
        var part = Overlap(site, extent);
        return Overlap(
            site,
            new Interval(Math.Min(part.From, part.To - spacing), Math.Max(part.To, part.From + spacing))
        );
    }

    /// <summary>A point load near a support makes that end a deep beam, which is left to the engineer.</summary>
    private void WarnIfNearSupport(CarriedBeam carried)
    {
        var reach = beam.Code.Flexure.DeepBeamLoadDistance(beam.Section.Height);
        foreach (var site in beam.Demand.Sites.Where(site => site.Stretch != Stretch.Middle))
        {
            var fromFace = site.Stretch == Stretch.Left ? carried.At - site.From : site.To - carried.At;
            if (fromFace > 0 && fromFace <= reach && !ShortOverhang.IsShort(beam, beam.Demand.BayOf(site)))
            {
                var source = beam.Code.Cite(FlexureRules.DeepBeamClause);
                zones.Book.Warn("warnings.point_load_near", site.Span, site.Zone, source);
            }
        }
    }
}
