namespace RcReport.Tests.Audit;

/// <summary>Torsion with struts at 45°. A lone beam's torque is needed for equilibrium, and a frame's is not.</summary>
internal sealed class TorsionRules(BeamLine line, double greatestTorque, Findings findings)
{
    private Basis Basis => line.Basis;

    private double Phi => Basis.ShearPhi;

    /// <summary>The demand is that of the critical section.</summary>
    public void Audit(Station station, Web web, Demand demand)
    {
        if (demand.Torque * Findings.Leeway <= Threshold(WithSlab(station)))
        {
            return;
        }

        if (station.Stirrups is not { } run)
        {
            findings.Require("torsion.stirrups", station.X, holds: false, "none");
            return;
        }

        // What a beam sheds must go to its columns. One that carries other beams, or rests on them, keeps it all.
        var span = station.Span;
        var mayShed =
            line.IsInFrame
            && span is { Left.Restraint: Restraint.Fixed, Right.Restraint: Restraint.Fixed, Meetings: [] };
        var torque = mayShed ? Math.Min(demand.Torque, CrackingTorque(station.Shape)) : demand.Torque;
        var hoop = new Hoop(run.Across[^1] - run.Across[0], station.Shape.H - (2 * Basis.Cover) - run.Db);
        var need =
            Basis.Edition == Edition.Sk1991
                ? NeedOf1991(station, web, hoop, demand with { Torque = torque })
                : NeedOfTube(station, web, hoop, demand with { Torque = torque });
        var forShear = Math.Max(0, (demand.Shear / Phi) - need.Vc) / (web.Fyt * web.D);
        var whole = Math.Max(forShear + (2 * need.OneLeg), web.LeastStirrups);
        findings.AtMost("torsion.stirrups", station.X, whole, run.AreaPerLength, run);
        findings.AtMost("torsion.outer_legs", station.X, need.OneLeg, run.BarArea / run.Spacing, run);
        findings.AtMost("torsion.spacing", station.X, run.Spacing, Math.Min(hoop.Perimeter / 8, 300), run);
        AuditBars(station, need.Longitudinal);
        AuditBarSpacing(station);
    }

    /// <summary>9.2.4.4 counts the slab that is there, however short the span.</summary>
    private Shape WithSlab(Station station) =>
        line.IsInFrame ? station.Shape : station.Shape with { Bf = line.Spans.Max(span => span.Shape.Bf) };

    /// <summary>22.7.4, with the flanges where they help.</summary>
    private double Threshold(Shape shape)
    {
        if (Basis.Edition == Edition.Sk1991)
        {
            return Phi * Basis.RootFc / 20 * Rectangles(shape);
        }

        var overhangs = Math.Min(shape.Overhangs, 2 * Math.Min(shape.H - shape.Hf, 4 * shape.Hf));
        var flanged = AreaSquaredOverPerimeter(shape, overhangs);
        return Phi * Basis.RootFc / 12 * Math.Max(flanged, AreaSquaredOverPerimeter(shape, 0));
    }

    /// <summary>22.7.3.2, on the web alone.</summary>
    private double CrackingTorque(Shape shape) =>
        Basis.Edition == Edition.Sk1991
            ? Phi * Basis.RootFc / 9 * shape.Bw * shape.Bw * shape.H
            : Phi * 0.33 * Basis.RootFc * AreaSquaredOverPerimeter(shape, 0);

    private static double AreaSquaredOverPerimeter(Shape shape, double overhangs)
    {
        var area = (shape.Bw * shape.H) + (overhangs * shape.Hf);
        return area * area / (2 * (shape.Bw + overhangs + shape.H));
    }

    /// <summary>Σx²y.</summary>
    private static double Rectangles(Shape shape) =>
        (shape.Bw * shape.Bw * shape.H) + (shape.Hf * shape.Hf * Math.Min(shape.Overhangs, 6 * shape.Hf));

    /// <summary>22.7.6.1, 22.7.7.1 and 9.6.4.3, whose At/s may be that of the span's greatest torque.</summary>
    private Need NeedOfTube(Station station, Web web, Hoop hoop, Demand demand)
    {
        var shape = station.Shape;
        var shearStress = demand.Shear / (shape.Bw * web.D);
        var twistStress = demand.Torque * hoop.Perimeter / (1.7 * hoop.Area * hoop.Area);
        var limit = Phi * (web.Vc + web.MostVs) / (shape.Bw * web.D);
        findings.AtMost("torsion.section", station.X, double.Hypot(shearStress, twistStress), limit);

        var oneLeg = demand.Torque / (2 * Phi * 0.85 * hoop.Area * web.Fyt);
        var toBars = hoop.Perimeter * web.Fyt / Basis.Fy;
        var counted = Math.Max(oneLeg * greatestTorque / demand.Torque, 0.175 * shape.Bw / web.Fyt);
        var least = (5.0 / 12 * Basis.RootFc * shape.Bw * shape.H / Basis.Fy) - (counted * toBars);
        return new(web.Vc, oneLeg, Math.Max(oneLeg * toBars, least));
    }

    private Need NeedOf1991(Station station, Web web, Hoop hoop, Demand demand)
    {
        var rectangles = Rectangles(WithSlab(station));
        var twistToShear = 2.5 * station.Shape.Bw * web.D / rectangles * demand.Torque / Math.Max(demand.Shear, 1);
        var tc = Basis.RootFc / 15 * rectangles / double.Hypot(1, 1 / twistToShear);
        var ts = Math.Max(0, (demand.Torque / Phi) - tc);
        findings.AtMost("torsion.section", station.X, ts / 1e6, 4 * tc / 1e6);

        var alpha = Math.Min(1.5, (2 + (hoop.Height / hoop.Width)) / 3);
        var oneLeg = ts / (alpha * hoop.Area * web.Fyt);
        return new(web.Vc / double.Hypot(1, twistToShear), oneLeg, oneLeg * hoop.Perimeter * web.Fyt / Basis.Fy);
    }

    /// <summary>
    /// 9.5.4.3 and 9.7.5.4: each half of the section has half of Al, developed, beside what the moment needs.
    /// 9.5.4.5 relieves a half that is always in compression.
    /// </summary>
    private void AuditBars(Station station, double longitudinal)
    {
        var isAtFace = station.Span.SupportFaces().Contains(station.X);
        var kind = isAtFace ? "torsion.bars_at_face" : "torsion.bars";
        var isAtTip = station.Span.IsCantilever && station.Span.SupportFaces().All(x => Math.Abs(x - station.X) > 1);
        var sides = isAtTip ? station.Area(Face.Side) : station.DevelopedArea(Face.Side);
        var atEachFace = (longitudinal - sides) / 2;
        foreach (var face in FlexureRules.Faces)
        {
            var moment = station.Demand.MomentOn(face);
            var developed = isAtTip ? station.Area(face) : station.DevelopedArea(face);
            var relief =
                moment > 0 ? 0 : station.Demand.MomentOn(FlexureRules.Opposite(face)) / (0.9 * station.ShearDepth);
            findings.AtMost(kind, station.X, atEachFace - (relief / Basis.Fy), developed, $"mm², {face}");
            if (moment > FlexureRules.Negligible && atEachFace > 0 && developed > atEachFace)
            {
                var rest = station.Resistance(face, 1 - (atEachFace * Findings.Leeway / developed));
                findings.AtMost(kind, station.X, moment / 1e6, rest.PhiMn / 1e6, $"kNm, {face}, Al {longitudinal:0}");
            }
        }
    }

    /// <summary>9.7.5.1.</summary>
    private void AuditBarSpacing(Station station)
    {
        var down = LegRules.WidestGap(station.Bars.Select(bar => bar.Row.Depth));
        findings.AtMost("torsion.bar_spacing", station.X, down, 300, "down the side");
        foreach (var face in FlexureRules.Faces)
        {
            var across = LegRules.WidestGap(station.OuterLayer(face).Select(bar => bar.Across));
            findings.AtMost("torsion.bar_spacing", station.X, across, 300, face);
        }
    }

    /// <summary>Between the centre lines of the outer stirrup.</summary>
    private sealed record Hoop(double Width, double Height)
    {
        public double Area => Width * Height;

        public double Perimeter => 2 * (Width + Height);
    }

    /// <summary>The concrete's shear, At/s and Al.</summary>
    private sealed record Need(double Vc, double OneLeg, double Longitudinal);
}
