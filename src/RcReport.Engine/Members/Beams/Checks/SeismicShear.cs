using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The shear that goes with hinges at both ends of a span, and whether the concrete may help to carry it.</summary>
internal sealed record CapacityShear(Step Ve, bool IgnoresConcrete = false);

/// <summary>Finds the design shear of a span in a special or an intermediate moment frame, for both directions of sway.</summary>
internal sealed class SeismicShear(CheckedZones zones, bool isSpecial)
{
    private const double Overstrength = 1.25;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Provision topic = isSpecial
        ? SeismicRules.SpecialFrameShearClause
        : SeismicRules.IntermediateFrameShearClause;
    private readonly Dictionary<(CageSteps, Face), Step> probableByCage = [];

    private Source Source => beam.Code.Cite(topic);

    public Dictionary<ShearSite, CapacityShear> Record()
    {
        Dictionary<ShearSite, CapacityShear> shears = [];
        foreach (var bay in beam.Demand.Bays.Where(bay => !bay.IsCantilever))
        {
            if (!beam.Code.Has(topic))
            {
                zones.Book.LeaveIncomplete("skip.doubtful", topic.Title, beam.Code.Name);
            }
            else if (bay.Ends.Any(end => Faces.Both.Any(face => zones.Strength(end, face) is null)))
            {
                zones.Book.LeaveIncomplete("skip.sway_without_bars");
            }
            else
            {
                Record(bay, shears);
            }
        }

        return shears;
    }

    private void Record(Bay bay, Dictionary<ShearSite, CapacityShear> shears)
    {
        var sites = beam.Demand.Sites.Where(site => site.Span == bay.Span).ToList();
        Place Far(ShearSite site) => site.Zone == bay.Left ? bay.Right!.Value : bay.Left!.Value;
        var scratch = Worksheet.Scratch();
        double Estimate(ShearSite site) =>
            ((Moment(site.Zone, Face.Top).Value + Moment(Far(site), Face.Bottom).Value) / (bay.ClearSpan?.Value ?? 1))
            + (beam.Demand.RecordGravityShear(scratch, site)?.Value ?? 0);
        var ends = sites
            .Where(site => site.Stretch != Stretch.Middle)
            .OrderByDescending(site => Math.Round(Estimate(site), 3))
            .ToList();

        var sheet = zones.Book.Open(bay.Span, "seismic");
        (sheet.Group.Zone, sheet.Group.Caption) = (ends[0].Zone, new("captions.at", bay.Span));
        if (bay.Ends.Any(end => beam.Demand.Axial(end).Least < 0))
        {
            sheet.Remark("remarks.hinge_without_tension");
        }

        var name = isSpecial ? "Mpr" : "Mn";
        Sheet At(Place zone, string suffix) =>
            sheet.For(
                suffix,
                new("captions.at", zone),
                zone == Place.Member ? ""
                    : zone == bay.Left ? "_left"
                    : "_right"
            );
        var sways = ends.Select(
                (site, i) =>
                {
                    var (own, far) = (At(site.Zone, i == 0 ? "" : "_2"), At(Far(site), i == 0 ? "" : "_2"));
                    sheet.Remark(
                        site.Zone == Place.Member ? "remarks.sway_alike"
                        : site.Stretch == Stretch.Left ? "remarks.sway_left"
                        : "remarks.sway_right"
                    );
                    var (hogging, sagging) = (
                        own.Step($"{name}_neg", Moment(site.Zone, Face.Top), Source),
                        far.Step($"{name}_pos", Moment(Far(site), Face.Bottom), Source)
                    );
                    return (
                        Site: site,
                        Sheet: own,
                        Sway: bay.ClearSpan is { } ln ? own.Step("V_sway", (hogging + sagging) / ln, Source) : null
                    );
                }
            )
            .ToList();
        if (bay.ClearSpan is null)
        {
            zones.Book.LeaveIncomplete("skip.sway_without_span");
            return;
        }

        foreach (var (i, (site, own, sway)) in sways.Index())
        {
            shears[site] = RecordEnd(own, site, sway!, sways[^(i + 1)].Sway!);
        }

        foreach (var site in sites.Where(site => site.Stretch == Stretch.Middle))
        {
            var own = sheet.For("_mid", new("captions.stretch_Middle", bay.Span));
            shears[site] = new(
                RecordShear(
                    own,
                    site,
                    sways.Select(one => one.Sway!).MaxBy(sway => sway.Value)! + Gravity(own, site).Shear
                )
            );
        }
    }

    private CapacityShear RecordEnd(Sheet own, ShearSite site, Step sway, Step opposite)
    {
        var (gravity, isKnown) = Gravity(own, site);

        // Sway the other way acts against gravity here, and governs only where the two ends are very unlike.
        var against = isKnown ? opposite - gravity : opposite;
        var ve = RecordShear(
            own,
            site,
            against.Value > sway.Value + gravity.Value ? Max(sway + gravity, against) : sway + gravity
        );
        if (!isSpecial)
        {
            return new(ve);
        }

        var source = beam.Code.Cite(SeismicRules.SpecialFrameConcreteShearClause);
        var isSwayDominant =
            !isKnown
            || own.IsAtLeast(
                "sway_dominates",
                against.Value > sway.Value + gravity.Value ? opposite : sway,
                0.5 * ve,
                source
            );
        if (
            !isSwayDominant
            && beam.Beam
                .Forces
                ?.Stations[site.Zone.Kind == PlaceKind.Support ? 2 * site.Zone.Index : 0]
                .LeastGravityShear
                is { } least
        )
        {
            var lightest = own.For("_light", new("captions.lightest"), "");
            isSwayDominant = lightest.IsAtLeast(
                "sway_dominates",
                sway,
                0.5 * (sway + lightest.Analysis("Vg_min", least, Unit.KN)),
                source
            );
        }

        var compression = beam.Demand.Axial(site.Zone).Least;
        if (isSwayDominant && compression > 0)
        {
            var limit = own.Step("P_small", beam.Section.Main.Area * beam.Materials.Fc / 20, source);
            return new(
                ve,
                !own.IsAtLeast(
                    "compressed",
                    own.Solved("Pu_min", compression, Unit.KN, Source.Statics, []),
                    limit,
                    source
                )
            );
        }

        return new(ve, isSwayDominant);
    }

    /// <summary>Where the gravity shear is not given, the whole factored shear stands in for it.</summary>
    private (Step Shear, bool IsKnown) Gravity(Sheet own, ShearSite site)
    {
        if (beam.Demand.RecordGravityShear(own, site) is { } known)
        {
            return (known, true);
        }

        if (beam.Demand.Shear(site) is null || beam.Demand.Combinations is not null)
        {
            zones.Book.LeaveIncomplete("skip.sway_without_gravity");
        }
        else
        {
            zones.Book.Warn("warnings.gravity_shear");
        }

        return (own.Assumed("Vg", beam.Demand.Shear(site) ?? 0, Unit.KN), false);
    }

    private Step RecordShear(Sheet own, ShearSite site, Expr hinged) =>
        own.Step(
            "Ve",
            !isSpecial && beam.Demand.RecordShearWithDoubledEarthquake(own, site) is { } doubled
                ? Min(hinged, doubled)
                : hinged,
            Source
        );

    /// <summary>The strength of a hinge. Axial tension is left out, since it would lower the shear.</summary>
    private Step Moment(Place zone, Face tension)
    {
        var strength = zones.Strength(zone, tension)!;
        if (!isSpecial && beam.Demand.Axial(zone).Least >= 0)
        {
            return strength.Mn;
        }

        if (!probableByCage.TryGetValue((strength.Steel.Cage, tension), out var moment))
        {
            var sheet = zones.Book.Open(zone, tension == Face.Top ? "hinge_neg" : "hinge_pos", "hinge");
            (sheet.Group.Tension, sheet.Group.Caption) = (tension, tension.Bending(zone));
            var yields = strength
                .Steel.Rows.Select(row => row.Yield)
                .Distinct()
                .Select((fy, i) => (fy, i))
                .ToDictionary(
                    one => one.fy,
                    one =>
                        isSpecial
                            ? (one.i == 0 ? sheet : sheet.For(one.i + 1)).Step("fpr", Overstrength * one.fy, Source)
                            : one.fy
                );
            var steel = strength.Steel with
            {
                Rows = [.. strength.Steel.Rows.Select(row => row with { Yield = yields[row.Yield] })],
            };
            probableByCage[(steel.Cage, tension)] = moment = new NominalStrength(sheet, beam, steel)
                .Record(name: isSpecial ? "Mpr" : "Mn")
                .Mn;
        }

        return moment;
    }
}
