namespace RcReport.Tests.Audit;

/// <summary>Bars that must run the whole span, or develop fy at the face of a support, whatever the moment.</summary>
internal sealed class ContinuityRules(BeamLine line, Findings findings)
{
    private Basis Basis => line.Basis;

    public void Audit(List<Station> stations)
    {
        var span = stations[0].Span;
        if (span.IsCantilever)
        {
            return;
        }

        var mostBottom = stations.MaxBy(station => station.Demand.Sagging)!.Area(Face.Bottom);
        if (line.IsPerimeter && Basis.Edition != Edition.Sk1991)
        {
            var mostTop = Math.Max(NeededOnTop(stations[0]), NeededOnTop(stations[^1]));
            AuditContinuous("integrity", stations, Face.Bottom, mostBottom / 4);
            AuditContinuous("integrity", stations, Face.Top, mostTop / 6);
        }

        if (Basis.IsSpecial || (Basis.System != FrameSystem.None && Basis.Edition >= Edition.Sni2019))
        {
            AuditContinuous("frame", stations, Face.Bottom, Basis.IsSpecial ? 0 : mostBottom / 4);
            AuditContinuous("frame", stations, Face.Top, 0);
        }

        var isHeld = span.Left.Restraint == Restraint.Fixed && span.Right.Restraint == Restraint.Fixed;
        if (Basis.System != FrameSystem.None || (span.HasLateralLoad && isHeld))
        {
            AuditReversal(stations[0], mostBottom);
            AuditReversal(stations[^1], mostBottom);
        }
    }

    private static double NeededOnTop(Station face) =>
        face.Area(Face.Top) * Math.Min(1, face.Demand.Hogging / Math.Max(1, face.Resistance(Face.Top).PhiMn));

    /// <summary>9.7.7.1, 9.7.7.4, 18.3.2, 18.4.2.1 and 18.6.3.1: two bars and an area, from face to face, and anchored.</summary>
    private void AuditContinuous(string topic, List<Station> stations, Face face, double area)
    {
        var span = stations[0].Span;
        var through = stations[0].On(face).Where(bar => bar.End >= span.RightFace).ToList();
        findings.AtMost($"{topic}.continuous", span.LeftFace, 2, through.Count, $"bars, {face}");
        findings.AtMost($"{topic}.continuous", span.LeftFace, area, through.Sum(bar => bar.Area), face);
        foreach (var x in span.SupportFaces())
        {
            var anchored = through.Where(bar => bar.Share(x) >= Findings.Leeway).ToList();
            findings.AtMost($"{topic}.anchorage", x, Math.Min(2, through.Count), anchored.Count, $"bars, {face}");
            findings.AtMost($"{topic}.anchorage", x, area, through.Sum(bar => bar.Area * bar.Share(x)), face);
        }
    }

    /// <summary>9.7.3.8.2: in a beam that resists lateral load, a quarter of the bottom steel develops fy at the face.</summary>
    private void AuditReversal(Station face, double mostBottom)
    {
        var anchored = face.On(Face.Bottom).Where(bar => bar.Share(face.X) >= Findings.Leeway).Sum(bar => bar.Area);
        findings.AtMost("reversal.anchorage", face.X, mostBottom / 4, anchored);
    }
}
