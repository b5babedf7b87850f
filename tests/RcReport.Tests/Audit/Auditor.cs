namespace RcReport.Tests.Audit;

/// <summary>
/// A second calculation that shares no code with the engine. From a member's description and its bar list it finds
/// what the code forbids, and takes the credits that the code allows. Clause numbers are those of SNI 2847:2019.
/// It knows nothing of deflection, crack width, stubs or hinges within a span.
/// </summary>
internal static class Auditor
{
    public static List<Finding> Audit(IMemberInput input, BarList list) =>
        [.. input.Analyse().SelectMany(line => Audit(line, Own(line, list.At(line.Place))))];

    private static BarList Own(BeamLine line, BarList list) =>
        line.IsInFrame ? list.Within(line.Spans[0].Start - 100, line.Spans[^1].End + 100) : list;

    private static IEnumerable<Finding> Audit(BeamLine line, BarList list)
    {
        var findings = new Findings(line.Place);
        if (list.Rows.Count == 0)
        {
            return [new("list.missing", line.Place)];
        }

        var cage = Cage.Of(line, list);
        new ListRules(line, findings).Audit(list);
        new LayoutRules(line, cage, findings).Audit();
        new LapRules(line, cage, findings).Audit(list);
        foreach (var span in line.Spans)
        {
            List<Station> stations = [.. Places(span, cage).Select(x => new Station(line, cage, span, x))];
            new FlexureRules(line, findings).Audit(stations);
            new ShearRules(line, findings).Audit(stations);
            new CutOffRules(line, cage, findings).Audit(stations);
            new ContinuityRules(line, findings).Audit(stations);
            new LegRules(findings).Audit(stations);
            new PlanRules(line, cage, findings).Audit(stations);
            if (line.Basis.System >= FrameSystem.Intermediate && !span.IsCantilever)
            {
                new FrameRules(line, cage, findings).Audit(stations);
            }
        }

        return findings.All;
    }

    /// <summary>From face to face: evenly, and wherever the forces or the steel change.</summary>
    private static IEnumerable<double> Places(Span span, Cage cage)
    {
        var d = span.Shape.H - span.Basis.Cover - 30;
        var mainBars = cage.Bars.Where(bar => bar.Face != Face.Side).ToList();
        double[] changes =
        [
            .. span.LoadPoints.Concat(span.TorquePoints).SelectMany(x => new[] { x - 1, x + 1 }),
            .. cage.Stirrups.SelectMany(run => new[] { run.From + 62, run.To - 62 }),
            .. mainBars.Select(bar => bar.Start + (0.9 * d)),
            .. mainBars.Select(bar => bar.End - (0.9 * d)),
        ];
        var inside = changes.Where(x => x > span.LeftFace && x < span.RightFace);
        var first = span.LeftFace + (span.Left.Restraint == Restraint.Free ? 120 : 0);
        var last = span.RightFace - (span.Right.Restraint == Restraint.Free ? 120 : 0);
        return span.Stations(20).Concat(inside).Select(x => Math.Clamp(x, first, last)).Distinct().Order();
    }
}
