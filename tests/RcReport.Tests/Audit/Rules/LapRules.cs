namespace RcReport.Tests.Audit;

/// <summary>The length of each lap, its place, and its hoops.</summary>
internal sealed class LapRules(BeamLine line, Cage cage, Findings findings)
{
    private Basis Basis => line.Basis;

    private Shape Shape => line.Spans[0].Shape;

    public void Audit(BarList list)
    {
        foreach (var bar in cage.Bars)
        {
            findings.Require(
                "lap.coupler",
                bar.Row.To,
                bar.Row.RightEnd != BarEnd.Coupler || bar.Next is not null,
                bar.Row
            );
        }

        var lapped = cage.Bars.Where(bar => bar.Next is not null && bar.Row.RightEnd != BarEnd.Coupler).ToList();
        foreach (var lap in list.Laps.Distinct())
        {
            var bars = lapped.Where(bar => bar.Face == lap.Face && Math.Abs(bar.Row.To - lap.To) < 2).ToList();
            findings.Require("lap.has_no_bars", lap.From, bars.Count > 0, lap);
            foreach (var bar in bars.DistinctBy(bar => (bar.Row, bar.Next!.Row)))
            {
                AuditLength(bar, bars.Sum(other => other.Area));
            }

            if (Basis.IsSpecial && lap.Face != Face.Side)
            {
                AuditInSpecialFrame(lap);
            }
            else if (line.IsPerimeter && Basis.Edition != Edition.Sk1991 && lap.Face != Face.Side)
            {
                AuditInPerimeterBeam(lap, bars);
            }
        }
    }

    /// <summary>25.5.2: class B, unless class A or a compression lap will do. Two sizes lap by 25.5.2.2.</summary>
    private void AuditLength(Bar bar, double lappedArea)
    {
        var next = bar.Next!;
        var from = next.Row.From;
        var to = bar.Row.To;
        var development = new Development(Basis, Shape);
        var one = development.Straight(bar.Row, cage.StirrupsOver(bar.Row.From, next.Row.To));
        var other = development.Straight(next.Row, cage.StirrupsOver(bar.Row.From, next.Row.To));
        List<Station> stations = [StationNear(from), StationNear((from + to) / 2), StationNear(to)];
        var factor = IsClassA(stations, bar.Face, lappedArea) ? 1 : 1.3;
        var needed = Math.Max(
            300,
            Math.Max(factor * Math.Min(one, other), bar.Db == next.Db ? 0 : Math.Max(one, other))
        );
        var isNeverInTension = stations.TrueForAll(station => station.Demand.MomentOn(bar.Face) == 0);
        if (isNeverInTension && !line.IsPerimeter && Basis.System == FrameSystem.None)
        {
            needed = Math.Min(needed, development.CompressionLap(Math.Min(bar.Db, next.Db)));
        }

        findings.AtMost("lap.length", from, needed, to - from, bar.Row);
    }

    private bool IsClassA(List<Station> stations, Face face, double lappedArea) =>
        face != Face.Side
        && (!line.IsPerimeter || Basis.IsBefore2013)
        && stations.TrueForAll(station =>
            lappedArea * Findings.Leeway <= station.Area(face) / 2
            && station.Resistance(face, 0.5).PhiMn >= station.Demand.MomentOn(face) * Findings.Leeway
        );

    /// <summary>18.6.3.3.</summary>
    private void AuditInSpecialFrame(Lap lap)
    {
        var middle = StationNear((lap.From + lap.To) / 2);
        foreach (var face in middle.Span.SupportFaces())
        {
            var clear = Math.Max(lap.From - face, face - lap.To);
            findings.AtMost("lap.in_hinge", lap.From, 2 * Shape.H, clear, lap);
        }

        foreach (var run in cage.StirrupsOver(lap.From + 10, lap.To - 10))
        {
            findings.AtMost("lap.hoops", lap.From, run.Spacing, Math.Min(middle.GreaterDepth / 4, 100), run);
        }
    }

    /// <summary>9.7.7.5: the bars for integrity lap near a support at the bottom, and near midspan at the top.</summary>
    private void AuditInPerimeterBeam(Lap lap, List<Bar> lapped)
    {
        var middle = StationNear((lap.From + lap.To) / 2);
        var span = middle.Span;
        var others = middle.On(lap.Face).Where(bar => !lapped.Contains(bar) && !lapped.Contains(bar.Previous!));
        if (span.IsCantilever || others.Count(bar => bar.Start <= span.LeftFace && bar.End >= span.RightFace) >= 2)
        {
            return;
        }

        var fromFace = Math.Min(middle.X - span.LeftFace, span.RightFace - middle.X) / span.Clear;
        var isWellPlaced = lap.Face == Face.Top ? fromFace >= 0.25 : fromFace <= 1.0 / 3;
        findings.Require("lap.place", lap.From, isWellPlaced, lap);
    }

    private Station StationNear(double x)
    {
        var span = line.Spans.FirstOrDefault(span => x <= span.End) ?? line.Spans[^1];
        return new(line, cage, span, Math.Clamp(x, span.LeftFace, span.RightFace));
    }
}
