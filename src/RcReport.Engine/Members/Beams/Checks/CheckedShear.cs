using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks shear and torsion in every stretch of every span.</summary>
internal static class CheckedShear
{
    /// <summary>The results by site; a site with nothing to check is absent.</summary>
    public static Dictionary<ShearSite, ShearResult> Check(
        CheckedZones zones,
        IReadOnlyDictionary<ShearSite, CapacityShear> earthquake
    )
    {
        var (book, demand) = (zones.Book, zones.Beam.Demand);
        Dictionary<ShearSite, ShearResult> results = [];
        foreach (var span in demand.Sites.GroupBy(site => site.Span))
        {
            // The fixed ids belong to the end with the larger shear.
            var governing = span.Where(site => site.Stretch != Stretch.Middle)
                .MaxBy(site =>
                    Math.Round(Math.Max(demand.Shear(site) ?? 0, earthquake.GetValueOrDefault(site)?.Ve.Value ?? 0), 3)
                );
            foreach (var site in span)
            {
                var suffix =
                    site == governing ? ""
                    : site.Stretch == Stretch.Middle ? "_mid"
                    : "_end";
                if (demand.Shear(site) is null && !demand.HasTorque && !earthquake.ContainsKey(site))
                {
                    book.Skip("skip.no_shear");
                }
                else if (zones.Shallowest(site.Zone) is not { } steel)
                {
                    book.LeaveIncomplete("skip.shear_without_bars", site.Zone);
                }
                else
                {
                    results[site] = new Shear(Open(zones, site, "shear", suffix), zones, site, steel).Check(
                        earthquake.GetValueOrDefault(site)
                    );
                    CheckTorsion(zones, site, suffix, results[site]);
                }
            }
        }

        return results;
    }

    private static void CheckTorsion(CheckedZones zones, ShearSite site, string suffix, ShearResult shear)
    {
        if (!zones.Beam.Demand.HasTorque)
        {
            return;
        }

        var sheet = Open(zones, site, "torsion", suffix);
        if (zones.Beam.Demand.RecordTorque(sheet, site, shear.Bw.Value + shear.Steel.D.Value) is { } tu)
        {
            new Torsion(sheet, zones, site, shear).Check(tu);
        }
        else
        {
            zones.Book.Groups.Remove(sheet.Group);
        }
    }

    private static Sheet Open(CheckedZones zones, ShearSite site, string family, string suffix)
    {
        var sheet = zones.Book.Open(site.Span, family + suffix, family);
        sheet.Group.Zone = site.Zone;
        sheet.Group.Caption =
            site.Span == Place.Member
                ? new("captions.at", site.Span)
                : new($"captions.stretch_{site.Stretch}", site.Span);
        return sheet;
    }
}
