namespace RcReport.Tests.Audit;

/// <summary>A span of an intermediate (18.4.2) or a special (18.6, 18.8) moment frame.</summary>
internal sealed class FrameRules(BeamLine line, Cage cage, Findings findings)
{
    private Basis Basis => line.Basis;

    public void Audit(List<Station> stations)
    {
        AuditStrengthRatios(stations);
        AuditCapacityShear(stations);
        foreach (var station in stations)
        {
            AuditHoops(station);
        }

        if (Basis.IsSpecial)
        {
            AuditProportions(stations[0]);
            AuditJoint(stations[0], stations[0].Span.Left, direction: -1);
            AuditJoint(stations[^1], stations[0].Span.Right, direction: 1);
            stations.ForEach(AuditSteelRatios);
        }
    }

    private static bool IsInHinge(Station station)
    {
        var fromFace = Math.Min(station.X - station.Span.LeftFace, station.Span.RightFace - station.X);
        return fromFace < 2 * station.Shape.H * Findings.Leeway;
    }

    /// <summary>18.4.2.2 and 18.6.3.2.</summary>
    private void AuditStrengthRatios(List<Station> stations)
    {
        var greatest = 0.0;
        foreach (var face in new[] { stations[0], stations[^1] })
        {
            var hogging = face.Nominal(Face.Top).Mn / 1e6;
            var sagging = face.Nominal(Face.Bottom).Mn / 1e6;
            findings.AtMost("frame.sagging_at_face", face.X, hogging / (Basis.IsSpecial ? 2 : 3), sagging);
            greatest = Math.Max(greatest, Math.Max(hogging, sagging));
        }

        foreach (var station in stations.Where((_, i) => i % 2 == 0))
        {
            var least = Math.Min(station.Nominal(Face.Top).Mn, station.Nominal(Face.Bottom).Mn) / 1e6;
            findings.AtMost("frame.strength_anywhere", station.X, greatest / (Basis.IsSpecial ? 4 : 5), least);
        }
    }

    /// <summary>18.4.2.3 and 18.6.5, for both directions of sway, from the bars that cross each face.</summary>
    private void AuditCapacityShear(List<Station> stations)
    {
        var span = stations[0].Span;
        var leftward = (EndMoment(stations[0], Face.Top) + EndMoment(stations[^1], Face.Bottom)) / span.Clear;
        var rightward = (EndMoment(stations[0], Face.Bottom) + EndMoment(stations[^1], Face.Top)) / span.Clear;
        var dominatesLeft = leftward * Findings.Leeway >= span.GravityShear(span.LeftFace);
        var dominatesRight = rightward * Findings.Leeway >= -span.GravityShear(span.RightFace);
        foreach (var station in stations)
        {
            var place = station.ShearPlace();
            var gravity = span.GravityShear(place);
            var ve = Math.Max(Math.Abs(gravity + leftward), Math.Abs(gravity - rightward));
            if (!Basis.IsSpecial)
            {
                ve = Math.Min(ve, span.At(place, earthquakeFactor: 2).Shear);
            }

            var web = new Web(Basis, station, station.GreaterDepth);
            var swayDominates = station.X < (span.LeftFace + span.RightFace) / 2 ? dominatesLeft : dominatesRight;
            var hasNoVc = Basis.IsSpecial && swayDominates && IsInHinge(station);
            var strength = hasNoVc ? Basis.ShearPhi * web.Vs : web.PhiVn;
            findings.AtMost("frame.capacity_shear", station.X, ve / 1e3, strength / 1e3, station.Stirrups);
        }
    }

    private double EndMoment(Station face, Face tension) =>
        face.Nominal(tension, Basis.IsSpecial ? 1.25 : 1, hasSideBars: true).Mn;

    /// <summary>18.4.2.4, 18.4.2.5 and 18.6.4.</summary>
    private void AuditHoops(Station station)
    {
        var run = cage.StirrupsOver(station.X - 2, station.X + 2).MinBy(run => run.Spacing) ?? station.Stirrups;
        findings.Require("frame.hoop_spacing", station.X, run is not null, "none");
        if (run is null)
        {
            return;
        }

        var limit = IsInHinge(station) ? HingeSpacing(station, run) : station.GreaterDepth / 2;
        findings.AtMost("frame.hoop_spacing", station.X, run.Spacing, limit, run);
        if (!Basis.IsSpecial || !IsInHinge(station))
        {
            return;
        }

        foreach (var face in FlexureRules.Faces)
        {
            var layer = station.OuterLayer(face);
            findings.Require("frame.held_bars", station.X, LegRules.HoldsAlternateBars(run, layer), face);
            var widest = LegRules.WidestGap(LegRules.HeldBars(run, layer).Select(bar => bar.Across));
            findings.AtMost("frame.held_bars", station.X, Basis.IsBefore2013 ? 0 : widest, 350, run);
        }
    }

    private double HingeSpacing(Station station, Row run)
    {
        var db = station.Bars.Where(bar => bar.Face != Face.Side).Select(bar => bar.Db).DefaultIfEmpty(0).Min();
        var quarter = station.GreaterDepth / 4;
        if (!Basis.IsSpecial || Basis.IsBefore2013)
        {
            return Math.Min(Math.Min(quarter, 8 * db), Math.Min(24 * run.Db, 300));
        }

        return Math.Min(Math.Min(quarter, (Basis.Fy >= 550 ? 5 : 6) * db), 150);
    }

    /// <summary>18.6.2.1 and Table 20.2.2.4a.</summary>
    private void AuditProportions(Station face)
    {
        var shape = face.Shape;
        var leastWidth = Basis.IsBefore2013 ? Math.Max(0.3 * shape.H, 250) : Math.Min(0.3 * shape.H, 250);
        findings.AtMost("frame.proportions", face.X, leastWidth, shape.Bw);
        findings.AtMost("frame.proportions", face.X, 4 * face.Depth(Face.Top), face.Span.Clear);
        if (Basis.Edition is Edition.Sni2013 or Edition.Sni2019)
        {
            findings.AtMost("frame.steel_grade", face.X, Basis.Fy, 420);
        }
    }

    /// <summary>18.6.3.1. Before 2019 a third more than the moment needs will do for the least steel.</summary>
    private void AuditSteelRatios(Station station)
    {
        var mostRatio = Basis.Edition == Edition.Aci2019 && Basis.Fy >= 550 ? 0.02 : 0.025;
        foreach (var face in FlexureRules.Faces)
        {
            var d = station.Depth(face);
            var bw = station.Shape.Bw;
            var least = Basis.Edition >= Edition.Sni2019 ? FlexureRules.LeastSteel(Basis, bw, d) : 0;
            findings.AtMost("frame.least_steel", station.X, least, station.ProvidedArea(face), face);
            findings.AtMost("frame.most_steel", station.X, station.Area(face), mostRatio * bw * d, face);
        }
    }

    /// <summary>18.8.2 and 18.8.5. The direction leads from the face into the joint.</summary>
    private void AuditJoint(Station face, Support column, int direction)
    {
        if (line.IsInFrame && column.Restraint == Restraint.Pin)
        {
            return;
        }

        if (column.Width > 0 && Basis.Edition >= Edition.Sni2019)
        {
            findings.AtMost("frame.joint_depth", face.X, face.Shape.H / 2, column.Width);
        }

        foreach (var bar in face.Bars.Where(bar => bar.Face != Face.Side))
        {
            var embedded = direction > 0 ? bar.End - face.X : face.X - bar.Start;
            var development = direction > 0 ? bar.Last.RightDevelopment : bar.First.LeftDevelopment;
            if (column.Width > 0 && embedded > column.Width)
            {
                var diameters = Basis.Edition == Edition.Aci2019 && Basis.Fy >= 550 ? 26 : 20;
                findings.AtMost("frame.joint_depth", face.X, diameters * bar.Db, column.Width, bar.Row);
            }
            else
            {
                findings.AtMost("frame.anchorage_in_joint", face.X, development, embedded, bar.Row);
            }
        }
    }
}
