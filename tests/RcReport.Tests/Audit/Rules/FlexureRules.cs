namespace RcReport.Tests.Audit;

/// <summary>Strength along a span, and the least and the most steel.</summary>
internal sealed class FlexureRules(BeamLine line, Findings findings)
{
    /// <summary>A moment below this, in N·mm, puts no face in tension.</summary>
    public const double Negligible = 0.5e6;

    public static readonly Face[] Faces = [Face.Top, Face.Bottom];

    private Basis Basis => line.Basis;

    public static Face Opposite(Face face) => face == Face.Top ? Face.Bottom : Face.Top;

    /// <summary>9.6.1.2.</summary>
    public static double LeastSteel(Basis basis, double width, double d)
    {
        var stress = basis.Edition == Edition.Sk1991 ? 1.4 : Math.Max(1.4, 0.25 * basis.RootFc);
        return stress * width * d / basis.Fy;
    }

    public void Audit(List<Station> stations)
    {
        foreach (var face in Faces)
        {
            var stressed = stations.Where(station => station.Demand.MomentOn(face) > Negligible).ToList();
            foreach (var station in stressed)
            {
                AuditStrength(station, face);
                AuditLeastSteel(station, face);
            }

            if (stressed.MaxBy(station => station.Demand.MomentOn(face)) is { } peak && peak.Area(face) > 0)
            {
                AuditMostSteel(peak, face);
                AuditCompressionBars(peak, face);
            }
        }
    }

    private void AuditStrength(Station station, Face face)
    {
        var moment = station.Demand.MomentOn(face);
        findings.AtMost("flexure.strength", station.X, moment / 1e6, station.Resistance(face).PhiMn / 1e6, face);
    }

    /// <summary>9.6.1.3 waives it where a third more is there than the moment needs.</summary>
    private void AuditLeastSteel(Station station, Face face)
    {
        var shape = station.Shape;
        var isFlangeInTension = face == Face.Top && line.IsDeterminate && Basis.Edition != Edition.Sk1991;
        var width = shape.Bw + (isFlangeInTension ? Math.Min(shape.Overhangs, shape.Bw) : 0);
        var least = LeastSteel(Basis, width, station.Depth(face));
        if (Basis.Edition == Edition.Sni2002 && width > shape.Bw)
        {
            // 12.5.2 has no floor of 1.4 MPa for a flange in tension.
            least = 0.25 * Basis.RootFc * width * station.Depth(face) / Basis.Fy;
        }

        if (station.Area(face) >= least || station.ProvidedArea(face) >= least)
        {
            return;
        }

        var section = new Section(Basis, shape, face);
        Fibre[] threeQuarters = [new(station.Depth(face), 0.75 * station.Area(face), Basis.Fy)];
        var strength = Math.Max(section.Solve(threeQuarters, Basis.Fy).PhiMn, station.Resistance(face, 0.75).PhiMn);
        if (strength < station.Demand.MomentOn(face) * Findings.Leeway)
        {
            findings.AtMost("flexure.least_steel", station.X, least, station.Area(face), face);
        }
    }

    /// <summary>9.3.3.1, or three quarters of the balanced steel.</summary>
    private void AuditMostSteel(Station station, Face face)
    {
        if (Basis.IsBefore2013)
        {
            var limit = new Section(Basis, station.Shape, face).BalancedLimit(station.Fibres(face, Basis.Fy));
            findings.AtMost("flexure.most_steel", station.X, station.DevelopedArea(face), limit / Basis.Fy, face);
            return;
        }

        var leastStrain = Basis.Edition == Edition.Aci2019 ? 0.003 + (Math.Min(Basis.Fy, 550) / 200_000) : 0.004;
        findings.AtMost("flexure.most_steel", station.X, 1e3 * leastStrain, 1e3 * station.Nominal(face).Strain, face);
    }

    /// <summary>9.7.6.4: bars in compression, where the strength cannot do without them, need ties.</summary>
    private void AuditCompressionBars(Station station, Face face)
    {
        var compressed = station.OuterLayer(Opposite(face));
        var without = station.Resistance(face, otherScale: 0);
        var areNeeded = without.Strain < 0.005 && without.PhiMn < station.Demand.MomentOn(face) * Findings.Leeway;
        if (!areNeeded || compressed.Count == 0 || station.Stirrups is not { } ties)
        {
            return;
        }

        var limit = Math.Min(Math.Min(16 * compressed.Max(bar => bar.Db), 48 * ties.Db), station.Shape.Bw);
        findings.AtMost("compression.tie_spacing", station.X, ties.Spacing, limit, ties);
        findings.AtMost("compression.tie_size", station.X, 10, ties.Db, ties);

        // The tail of a bar that is about to stop needs no tie, if the strength does without it.
        var own = station.OwnStirrups!;
        var loose = compressed.Except(LegRules.HeldBars(own, compressed)).ToList();
        var areSpare =
            station.Resistance(face, without: loose).PhiMn >= station.Demand.MomentOn(face) * Findings.Leeway;
        findings.Require(
            "compression.held_bars",
            station.X,
            areSpare || LegRules.HoldsAlternateBars(own, compressed),
            own
        );
    }
}
