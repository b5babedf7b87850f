namespace RcReport.Tests.Audit;

/// <summary>Whether the steel fits: cover, clear spacing, layers, and bars inside the stirrups and the concrete.</summary>
internal sealed class LayoutRules(BeamLine line, Cage cage, Findings findings)
{
    /// <summary>Positions are rounded, so a bar may seem this much out of place.</summary>
    private const double Play = 0.6;

    /// <summary>25.2.1: four thirds of the 19 mm aggregate, which is over 25 mm.</summary>
    private const double LeastClear = 19 * 4.0 / 3;

    private Shape Shape => line.Spans[0].Shape;

    private double Cover => line.Basis.Cover;

    public void Audit()
    {
        findings.AtMost("cover.least", 0, 40, Cover);
        foreach (var run in cage.Stirrups)
        {
            var clear = (Shape.Bw / 2) - run.Across.Max(Math.Abs) - (run.Db / 2);
            findings.AtMost("cover.stirrup", run.From, Cover, clear + Play, run);
        }

        for (var i = 0; i < cage.Bars.Count; i++)
        {
            var bar = cage.Bars[i];
            AuditEnds(bar.Row);
            AuditLayer(bar);
            foreach (var run in cage.StirrupsOver(bar.Row.From, bar.Row.To))
            {
                AuditInStirrup(bar, run);
            }

            for (var j = i + 1; j < cage.Bars.Count; j++)
            {
                AuditPair(bar, cage.Bars[j]);
            }
        }
    }

    /// <summary>A support with no width is as wide as its bars need.</summary>
    private void AuditEnds(Row row)
    {
        var first = line.Spans[0];
        var last = line.Spans[^1];
        if (first.Left.Width > 0 || first.Left.Restraint == Restraint.Free)
        {
            findings.AtMost(
                "cover.end",
                row.From,
                40,
                row.From - first.Start + first.PastTip + (first.Left.Width / 2) + Play,
                row
            );
        }

        if (last.Right.Width > 0 || last.Right.Restraint == Restraint.Free)
        {
            findings.AtMost("cover.end", row.To, 40, last.End + (last.Right.Width / 2) - row.To + Play, row);
        }
    }

    private void AuditInStirrup(Bar bar, Row run)
    {
        var row = bar.Row;
        var toFace = Math.Min(row.Depth, Shape.H - row.Depth) - (bar.Db / 2);
        findings.AtMost("layout.inside_stirrup", row.From, Cover + run.Db, toFace + Play, row);
        if (!IsSpreadInFlange(bar))
        {
            var inside = run.Across[^1] - (run.Db / 2);
            var reach = Math.Abs(bar.Across) + (bar.Db / 2);
            findings.Require("layout.inside_stirrup", row.From, reach <= inside + Play, row);
        }

        foreach (var leg in run.Across)
        {
            if (LegRules.Gap(run, leg, bar) < -Play)
            {
                findings.Require("legs.through_a_bar", run.From, holds: false, $"{run} and {row}");
            }
        }
    }

    /// <summary>24.3.4 lets top bars lie in a flange, where no hoop has to hold them.</summary>
    private bool IsSpreadInFlange(Bar bar) =>
        bar.Row.Depth < Shape.Hf && line.Basis.System < FrameSystem.Intermediate && Math.Abs(bar.Across) < Shape.Bf / 2;

    /// <summary>25.2.2: a bar of an inner layer stands directly over one of the outer layer.</summary>
    private void AuditLayer(Bar bar)
    {
        var middle = (bar.Row.From + bar.Row.To) / 2;
        var outward = bar.Face == Face.Top ? -1 : 1;
        var isInner = false;
        foreach (var other in cage.Bars)
        {
            if (other.Face == bar.Face && outward * (other.Row.Depth - bar.Row.Depth) > 20 && other.IsAt(middle))
            {
                isInner = true;
                if (Math.Abs(other.Across - bar.Across) <= Math.Max(bar.Db, other.Db) / 2)
                {
                    return;
                }
            }
        }

        findings.Require("layout.over_outer_bar", middle, !isInner || bar.Face == Face.Side, bar.Row);
    }

    private void AuditPair(Bar one, Bar other)
    {
        var radii = (one.Db + other.Db) / 2;
        var sideways = Math.Abs(one.Across - other.Across) - radii;
        var upward = Math.Abs(one.Row.Depth - other.Row.Depth) - radii;
        var least = Math.Max(LeastClear, Math.Max(one.Db, other.Db));
        var areApart = sideways + Play >= least || upward + Play >= 25;
        if (areApart || one.Next == other || other.Next == one)
        {
            return;
        }

        // Bars that are anchored in one joint from both sides pass each other there.
        var from = Math.Max(one.Row.From, other.Row.From);
        var to = Math.Min(one.Row.To, other.Row.To);
        if (line.Spans.Any(span => Math.Min(to, span.RightFace) - Math.Max(from, span.LeftFace) > 1))
        {
            var kind = upward < 0 ? "layout.clear_spacing" : "layout.between_layers";
            findings.Require(kind, from, holds: false, $"{one.Row} and {other.Row}");
        }
    }
}
