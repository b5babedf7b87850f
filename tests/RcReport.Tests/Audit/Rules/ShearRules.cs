namespace RcReport.Tests.Audit;

/// <summary>Shear along a span, from the runs of stirrups.</summary>
internal sealed class ShearRules(BeamLine line, Findings findings)
{
    public void Audit(List<Station> stations)
    {
        var torsion = new TorsionRules(line, stations.Max(station => station.Demand.Torque), findings);
        foreach (var station in stations)
        {
            var place = station.ShearPlace();
            var demand = place == station.X ? station.Demand : station.Span.At(place);
            if (demand.Torque > 0 && station.TorquePlace() != place)
            {
                demand = demand with { Torque = station.Span.At(station.TorquePlace()).Torque };
            }
            var web = new Web(line.Basis, station, station.ShearDepth);
            findings.AtMost("shear.strength", station.X, demand.Shear / 1e3, web.PhiVn / 1e3, station.Stirrups);
            if (web.NeedsStirrups(demand.Shear))
            {
                AuditStirrups(station, web, demand.Shear);
            }

            torsion.Audit(station, web, demand);
        }
    }

    /// <summary>9.6.3.3 and Table 9.7.6.2.2.</summary>
    private void AuditStirrups(Station station, Web web, double shear)
    {
        findings.AtMost("shear.least_stirrups", station.X, web.LeastStirrups, web.AreaPerLength, station.Stirrups);
        if (station.Stirrups is not { } run)
        {
            return;
        }

        var neededVs = (shear / line.Basis.ShearPhi) - web.Vc;
        var halving = neededVs * Findings.Leeway > web.Unit / 3 ? 2 : 1;
        findings.AtMost("shear.spacing", station.X, run.Spacing, Math.Min(web.D / 2, 600) / halving, run);
        if (line.Basis.Edition == Edition.Aci2019 && neededVs > 0)
        {
            var widest = LegRules.WidestGap(run.Across);
            findings.AtMost("shear.spacing_across", station.X, widest, Math.Min(web.D, 600) / halving, run);
        }
    }
}
