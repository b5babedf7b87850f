namespace RcReport.Tests.Audit;

/// <summary>Where bars may stop: 9.7.3.5 and 9.7.3.8. The run past the point of need is in the strength.</summary>
internal sealed class CutOffRules(BeamLine line, Cage cage, Findings findings)
{
    public void Audit(List<Station> stations)
    {
        var span = stations[0].Span;
        foreach (var face in FlexureRules.Faces)
        {
            var ends = cage.Bars.Where(bar => bar.Face == face).SelectMany(bar => new[] { bar.Start, bar.End });
            foreach (var end in ends.Distinct().Where(x => x > span.LeftFace && x < span.RightFace))
            {
                AuditCutInTension(new(line, cage, span, end), face);
            }
        }

        if (!span.IsCantilever)
        {
            AuditBottomBarsIntoSupports(stations);
            AuditTopBarsPastInflection(stations, direction: 1);
            AuditTopBarsPastInflection([.. stations.AsEnumerable().Reverse()], direction: -1);
        }
    }

    private void AuditCutInTension(Station cut, Face face)
    {
        var moment = cut.Demand.MomentOn(face);
        if (!cut.IsCutOff(cut.X) || moment <= FlexureRules.Negligible)
        {
            return;
        }

        var web = new Web(line.Basis, cut, cut.GreaterDepth);
        var shear = cut.Span.At(cut.ShearPlace()).Shear;
        var hasDoubleSteel = cut.Resistance(face, 0.5).PhiMn >= moment * Findings.Leeway;
        if (!HasExtraStirrups(cut, face, web, shear))
        {
            var limit = web.PhiVn * (hasDoubleSteel ? 0.75 : 2.0 / 3);
            findings.AtMost("cutoff.in_tension", cut.X, shear / 1e3, limit / 1e3, $"{face}, Mu {moment / 1e6:0.#}");
        }
    }

    private bool HasExtraStirrups(Station cut, Face face, Web web, double shear)
    {
        var stopped = cut.On(face).Where(bar => bar.Start == cut.X || bar.End == cut.X).Sum(bar => bar.Area);
        var needed = Math.Max(0, (shear / line.Basis.ShearPhi) - web.Vc) / (web.Fyt * web.D);
        var extra = 0.4 * cut.Shape.Bw / web.Fyt;
        var spacingLimit = web.D / (8 * stopped / cut.Area(face));
        return web.AreaPerLength >= (needed + extra) * Findings.Leeway
            && cut.Stirrups?.Spacing * Findings.Leeway <= spacingLimit;
    }

    /// <summary>A third at a simple support and a quarter elsewhere run 150 mm in.</summary>
    private void AuditBottomBarsIntoSupports(List<Station> stations)
    {
        var span = stations[0].Span;
        var peak = stations.MaxBy(station => station.Demand.Sagging)!;
        if (peak.Demand.Sagging <= FlexureRules.Negligible)
        {
            return;
        }

        var isSimple = line.Spans.Count == 1 && line.IsDeterminate;
        var needed = peak.DevelopedArea(Face.Bottom) / (isSimple ? 3 : 4);
        var intoLeft = stations[0].On(Face.Bottom).Where(bar => bar.Start <= span.LeftFace - 148);
        var intoRight = stations[^1].On(Face.Bottom).Where(bar => bar.End >= span.RightFace + 148);
        findings.AtMost("cutoff.into_support", span.LeftFace, needed, intoLeft.Sum(bar => bar.Area));
        findings.AtMost("cutoff.into_support", span.RightFace, needed, intoRight.Sum(bar => bar.Area));
    }

    /// <summary>
    /// The stations start at the support. The last one in hogging stands for the point of inflection,
    /// unless the envelope rises again, which is another combination's hogging.
    /// </summary>
    private void AuditTopBarsPastInflection(List<Station> stations, int direction)
    {
        var hogging = stations.TakeWhile(station => station.Demand.Hogging > FlexureRules.Negligible).ToList();
        var risesAgain = hogging
            .Zip(hogging.Skip(1))
            .Any(pair => pair.Second.Demand.Hogging > pair.First.Demand.Hogging);
        if (hogging.Count == 0 || hogging.Count == stations.Count || risesAgain)
        {
            return;
        }

        var face = stations[0];
        var span = face.Span;
        var beyond = Math.Max(face.Depth(Face.Top), span.Clear / 16) * Findings.Leeway;
        var place = Math.Clamp(hogging[^1].X + (direction * beyond), span.LeftFace, span.RightFace);
        var there = new Station(line, cage, span, place).ProvidedArea(Face.Top);
        findings.AtMost("cutoff.past_inflection", place, face.Area(Face.Top) / 3, there);
    }
}
