namespace RcReport.Tests.Audit;

/// <summary>What a real plan adds: beams that hang on others, and beams that only sway with a special frame.</summary>
internal sealed class PlanRules(BeamLine line, Cage cage, Findings findings)
{
    public void Audit(List<Station> stations)
    {
        var span = stations[0].Span;
        foreach (var x in span.Meetings)
        {
            AuditHangers(stations.MinBy(station => Math.Abs(station.X - x))!, x);
        }

        if (line.OnlySways)
        {
            stations.ForEach(AuditGravityBeam);
        }
    }

    /// <summary>Within a height's length about the load, the stirrups hang it and still carry the shear.</summary>
    private void AuditHangers(Station station, double x)
    {
        var span = station.Span;
        var h = span.Shape.H;
        var first = span.Left.Restraint == Restraint.Free ? cage.Stirrups.Min(run => run.From) : span.LeftFace;
        var last = span.Right.Restraint == Restraint.Free ? cage.Stirrups.Max(run => run.To) : span.RightFace;
        var from = Math.Max(first, Math.Min(x - (h / 2), last - h));
        var to = Math.Min(last, from + h);
        var area = cage.StirrupsOver(from, to)
            .Sum(run => run.AreaPerLength * (Math.Min(run.To, to) - Math.Max(run.From, from)));

        var phi = line.Basis.ShearPhi;
        var web = new Web(line.Basis, station, station.GreaterDepth);
        var shear = Math.Max(span.At(Math.Max(span.Start, x - 1)).Shear, span.At(Math.Min(span.End, x + 1)).Shear);
        var forShear = Math.Max(0, (shear / phi) - web.Vc) / (web.Fyt * web.D) * (to - from);
        findings.AtMost("plan.hangers", x, forShear + (span.LoadAt(x) / (phi * web.Fyt)), area);
    }

    /// <summary>18.14.3.2(a), with the bars of 18.6.3.1.</summary>
    private void AuditGravityBeam(Station station)
    {
        findings.AtMost("plan.gravity_stirrups", station.X, station.Stirrups?.Spacing ?? 1e4, station.GreaterDepth / 2);
        foreach (var face in FlexureRules.Faces)
        {
            var bw = station.Shape.Bw;
            var d = station.Depth(face);
            var least = line.Basis.Edition >= Edition.Sni2019 ? FlexureRules.LeastSteel(line.Basis, bw, d) : 0;
            findings.AtMost("plan.gravity_bars", station.X, 2, station.On(face).Count(), face);
            findings.AtMost("plan.gravity_steel", station.X, least, station.ProvidedArea(face), face);
            findings.AtMost("plan.gravity_steel", station.X, station.Area(face), 0.025 * bw * d, face);
        }
    }
}
