using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The shear that goes with hinges at both ends of a span, and whether the concrete may help to carry it.</summary>
internal sealed record CapacityShear(Step Ve, bool IgnoresConcrete = false)
{
    /// <summary>
    /// At an end: how far from the face its hoops must run, mm, where the sagging hinge forms away from the face.
    /// It is 0 where 2h will do, and where the span has hoops throughout.
    /// </summary>
    public double HoopReach { get; init; }

    /// <summary>In the middle of a span: a hinge may form there, so its stirrups are hoops.</summary>
    public bool YieldsInSpan { get; init; }
}

/// <summary>Finds the design shear of each span in a special or an intermediate moment frame, for both directions of sway.</summary>
internal sealed class SeismicShear(CheckedZones zones, bool isSpecial)
{
    public const string DesignShearStep = "Ve";

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly Dictionary<ShearSite, CapacityShear> shears = [];
    private readonly Dictionary<ShearSite, Step> gravityShears = [];

    private Provision Provision =>
        isSpecial ? SeismicRules.SpecialFrameShearClause : SeismicRules.IntermediateFrameShearClause;

    private Source ShearSource => code.Cite(Provision);

    private Source ConcreteSource => code.Cite(SeismicRules.SpecialFrameConcreteShearClause);

    private HingeStrengths Hinges => field ??= new HingeStrengths(zones, isSpecial, ShearSource);

    /// <summary>The design shear of each stretch. A cantilever has none, nor has a span of which too little is known.</summary>
    public Dictionary<ShearSite, CapacityShear> Record()
    {
        foreach (var bay in beam.Demand.Bays.Where(bay => !bay.IsCantilever))
        {
            if (!code.Has(Provision))
            {
                zones.Book.LeaveIncomplete("skip.doubtful", Provision.Title, code.Name);
            }
            else if (bay.Ends.Any(end => Faces.Both.Any(face => zones.Strength(end, face) is null)))
            {
                zones.Book.LeaveIncomplete("skip.sway_without_bars");
            }
            else
            {
                RecordSpan(bay);
            }
        }

        return shears;
    }

    private static Place FarEnd(Bay bay, ShearSite site) => site.Zone == bay.Left ? bay.Right!.Value : bay.Left!.Value;

    /// <summary>Writes about one end of a span, whose symbols say which end it is.</summary>
    private static Sheet SheetForEnd(Sheet sheet, Bay bay, Place end, string suffix)
    {
        var side = end == bay.Left ? "_left" : "_right";
        return sheet.For(suffix, new("captions.at", end), end == Place.Member ? "" : side);
    }

    private void RecordSpan(Bay bay)
    {
        var sites = beam.Demand.Sites.Where(site => site.Span == bay.Span).ToList();
        var ends = sites.FindAll(site => site.Stretch != Stretch.Middle);
        if (ends.Count > 1)
        {
            ends = RecordHingesAndRank(bay, ends);
        }

        var sheet = zones.Book.Open(bay.Span, "seismic");
        sheet.Group.Zone = ends[0].Zone;
        sheet.Group.Caption = new("captions.at", bay.Span);
        if (bay.Ends.Any(end => beam.Demand.Axial(end).Least < 0))
        {
            sheet.Remark("remarks.hinge_without_tension");
        }

        List<Sway> sways = [];
        foreach (var end in ends)
        {
            sways.Add(RecordSway(sheet, bay, end, suffix: sways.Count == 0 ? "" : "_2"));
        }

        if (bay.ClearSpan is null)
        {
            zones.Book.LeaveIncomplete("skip.sway_without_span");
            return;
        }

        foreach (var (i, sway) in sways.Index())
        {
            var opposite = sways[^(i + 1)];
            shears[sway.Site] = RecordEnd(sway.Sheet, sway.Site, sway.Shear!, opposite.Shear!);
        }

        foreach (var middle in sites.Where(site => site.Stretch == Stretch.Middle))
        {
            shears[middle] = RecordMiddle(sheet, middle, sways);
        }

        if (isSpecial && code.Has(SeismicRules.SpecialFrameHingesClause))
        {
            RecordSaggingHinges(bay, sites, sways);
        }
    }

    /// <summary>Each end sags in the sway that makes the other end hog.</summary>
    private void RecordSaggingHinges(Bay bay, List<ShearSite> sites, List<Sway> sways)
    {
        var yieldsInSpan = false;
        foreach (var (i, own) in sways.Index())
        {
            var opposite = sways[^(i + 1)];
            var forces = new SaggingEnd(opposite.Sagging, opposite.Hogging, opposite.Shear!, gravityShears[own.Site]);
            var hinge = new SaggingHinge(zones, bay, own.Site, forces).Record();
            shears[own.Site] = shears[own.Site] with { HoopReach = hinge.HoopReach };
            yieldsInSpan |= hinge.IsInSpan;
        }

        foreach (var middle in sites.Where(site => site.Stretch == Stretch.Middle))
        {
            shears[middle] = shears[middle] with { YieldsInSpan = yieldsInSpan };
        }
    }

    /// <summary>The ends of a span, that with the larger design shear first, since it takes the fixed ids.</summary>
    private List<ShearSite> RecordHingesAndRank(Bay bay, List<ShearSite> ends)
    {
        var scratch = Worksheet.Scratch();
        List<(ShearSite Site, double Shear)> estimates = [];
        foreach (var site in ends)
        {
            var hogging = Hinges.Record(site.Zone, Face.Top);
            var sagging = Hinges.Record(FarEnd(bay, site), Face.Bottom);
            var sway = (hogging.Value + sagging.Value) / (bay.ClearSpan?.Value ?? 1);
            var gravity = beam.Demand.RecordGravityShear(scratch, site)?.Value ?? 0;
            estimates.Add((site, Math.Round(sway + gravity, CheckedShear.DecimalsCompared)));
        }

        return [.. estimates.OrderByDescending(estimate => estimate.Shear).Select(estimate => estimate.Site)];
    }

    /// <summary>The sway in which this end hogs and the far end sags.</summary>
    private Sway RecordSway(Sheet sheet, Bay bay, ShearSite site, string suffix)
    {
        var farEnd = FarEnd(bay, site);
        var nearSheet = SheetForEnd(sheet, bay, site.Zone, suffix);
        var farSheet = SheetForEnd(sheet, bay, farEnd, suffix);
        var direction = site.Stretch == Stretch.Left ? "remarks.sway_left" : "remarks.sway_right";
        sheet.Remark(site.Zone == Place.Member ? "remarks.sway_alike" : direction);

        var hogging = nearSheet.Step($"{Hinges.Name}_neg", Hinges.Record(site.Zone, Face.Top), ShearSource);
        var sagging = farSheet.Step($"{Hinges.Name}_pos", Hinges.Record(farEnd, Face.Bottom), ShearSource);
        if (bay.ClearSpan is not { } ln)
        {
            return new Sway(site, nearSheet, hogging, sagging, Shear: null);
        }

        var shear = nearSheet.Step("V_sway", (hogging + sagging) / ln, ShearSource);
        return new Sway(site, nearSheet, hogging, sagging, shear);
    }

    private CapacityShear RecordEnd(Sheet sheet, ShearSite site, Step sway, Step oppositeSway)
    {
        var gravity = RecordGravity(sheet, site);
        gravityShears[site] = gravity.Shear;

        // Sway the other way acts against gravity here, and governs only where the two ends are very unlike.
        var withGravity = sway + gravity.Shear;
        var againstGravity = gravity.IsKnown ? oppositeSway - gravity.Shear : oppositeSway;
        var oppositeGoverns = againstGravity.Value > sway.Value + gravity.Shear.Value;
        var ve = RecordDesignShear(sheet, site, oppositeGoverns ? Max(withGravity, againstGravity) : withGravity);
        if (!isSpecial)
        {
            return new CapacityShear(ve);
        }

        // Where the gravity shear is not known, sway is taken to dominate.
        var swayDominates = true;
        if (gravity.IsKnown)
        {
            var governingSway = oppositeGoverns ? oppositeSway : sway;
            swayDominates = sheet.IsAtLeast(
                "sway_dominates",
                governingSway,
                code.Seismic.DominantSwayShear(ve),
                ConcreteSource
            );
        }

        if (!swayDominates)
        {
            swayDominates = DecideWhetherSwayDominatesLightestLoad(sheet, site, sway);
        }

        if (!swayDominates)
        {
            return new CapacityShear(ve);
        }

        var isCompressed = DecideWhetherCompressed(sheet, site);
        return new CapacityShear(ve, IgnoresConcrete: !isCompressed);
    }

    private CapacityShear RecordMiddle(Sheet sheet, ShearSite site, List<Sway> sways)
    {
        var middleSheet = sheet.For("_mid", new("captions.stretch_Middle", site.Span));
        var largerSway = sways.Select(sway => sway.Shear!).MaxBy(shear => shear.Value)!;
        var gravity = RecordGravity(middleSheet, site);
        return new CapacityShear(RecordDesignShear(middleSheet, site, largerSway + gravity.Shear));
    }

    /// <summary>One design may serve several beams, and sway may dominate in the one with the least gravity shear.</summary>
    private bool DecideWhetherSwayDominatesLightestLoad(Sheet sheet, ShearSite site, Step sway)
    {
        var station = site.Zone.Kind == PlaceKind.Support ? site.Zone.Rank : 0;
        if (beam.Beam.Forces?.Stations[station].MinimumGravityShear is not { } leastGravity)
        {
            return false;
        }

        var lightSheet = sheet.For("_light", new("captions.lightest"), "");
        var gravity = lightSheet.Analysis("Vg_min", leastGravity, Unit.KN);
        return lightSheet.IsAtLeast(
            "sway_dominates",
            sway,
            code.Seismic.DominantSwayShear(sway + gravity),
            ConcreteSource
        );
    }

    /// <summary>Whether there is always enough axial compression for the concrete to carry shear in a hinge.</summary>
    private bool DecideWhetherCompressed(Sheet sheet, ShearSite site)
    {
        var leastCompression = beam.Demand.Axial(site.Zone).Least;
        if (leastCompression <= 0)
        {
            return false;
        }

        var enough = code.Seismic.CompressionKeepingConcreteShear(beam.Section.Main.Area, beam.Materials.Fc);
        var limit = sheet.Step("P_small", enough, ConcreteSource);
        var pu = sheet.Solved("Pu_min", leastCompression, Unit.KN, Source.Statics, []);
        return sheet.IsAtLeast("compressed", pu, limit, ConcreteSource);
    }

    /// <summary>Where the gravity shear is not given, the whole factored shear stands in for it.</summary>
    private (Step Shear, bool IsKnown) RecordGravity(Sheet sheet, ShearSite site)
    {
        var known = beam.Demand.RecordGravityShear(sheet, site);
        if (known is not null)
        {
            return (known, IsKnown: true);
        }

        var factored = beam.Demand.Shear(site);
        if (factored is null || beam.Demand.Combinations is not null)
        {
            zones.Book.LeaveIncomplete("skip.sway_without_gravity");
        }
        else
        {
            zones.Book.Warn("warnings.gravity_shear");
        }

        var assumed = sheet.Assumed("Vg", factored ?? 0, Unit.KN);
        return (assumed, IsKnown: false);
    }

    /// <summary>Ve. An intermediate frame may take the shear with the earthquake doubled, where that is less.</summary>
    private Step RecordDesignShear(Sheet sheet, ShearSite site, Expr withHinges)
    {
        var ve = withHinges;
        if (!isSpecial)
        {
            var doubled = beam.Demand.RecordShearWithDoubledEarthquake(sheet, site);
            ve = doubled is null ? withHinges : code.Seismic.IntermediateDesignShear(withHinges, doubled);
        }

        return sheet.Step(DesignShearStep, ve, ShearSource);
    }

    /// <summary>One direction of sway.</summary>
    /// <param name="Site">The end that hogs.</param>
    /// <param name="Sheet">Takes the steps of that end.</param>
    /// <param name="Hogging">The moment of that end's hinge.</param>
    /// <param name="Sagging">The moment of the far end's hinge.</param>
    /// <param name="Shear">From the two hinges alone; null where the clear span is not known.</param>
    private readonly record struct Sway(ShearSite Site, Sheet Sheet, Step Hogging, Step Sagging, Step? Shear);
}
