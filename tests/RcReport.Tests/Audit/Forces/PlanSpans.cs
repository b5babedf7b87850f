namespace RcReport.Tests.Audit;

/// <summary>Cuts one line of a real plan into spans, at whatever holds it up.</summary>
internal sealed class PlanSpans(PlanInput plan, PlanFloor floor, PlanRun run)
{
    /// <summary>Of a special moment frame, SNI 1726 Table 12.</summary>
    private const double Cd = 5.5;

    public BeamLine Line => field ??= Cut();

    private BeamLine Cut()
    {
        var onlySways = run.IsCarried && plan.Basis.IsSpecial;
        var basis = run.IsCarried ? plan.Basis with { System = FrameSystem.None } : plan.Basis;
        basis = onlySways ? basis with { Rho = Cd } : basis;

        var crossings = floor.Meeting(run).ToList();
        var ends = crossings.FindAll(other => SupportOn(other) is not null);
        List<Span> spans = [];
        foreach (var (left, right) in ends.Zip(ends.Skip(1)))
        {
            var bare = new Span(basis, run.Web, left.At, right.At, SupportOn(left)!, SupportOn(right)!);
            var span = bare with { PastTip = bare.IsCantilever ? left.Web.Bw / 2 : 0 };
            span = span with { Shape = Flanged(span) };
            var first = span.Left.Restraint == Restraint.Free ? left.At - 1 : left.At;
            span.Meetings.AddRange(crossings.Select(other => other.At).Where(at => at > first && at < right.At));
            spans.Add(span);
        }

        var outermost = floor.Grid[1 - run.Axis];
        return new(basis, spans)
        {
            Place = $"{run.Name}/{floor.Storey}",
            IsPerimeter = run.At <= 0 || run.At == outermost[^1],
            OnlySways = onlySways,
        };
    }

    /// <summary>What holds the line where another meets it; null where it only passes or carries that one.</summary>
    private Support? SupportOn(PlanRun other)
    {
        if (floor.ColumnAt(run, other.At) is { } column)
        {
            var (x, y) = plan.ColumnAt(column, floor.Storey);
            return new(Restraint.Fixed, run.Axis == 0 ? x : y);
        }

        var isEnd = other.At == run.From || other.At == run.To;
        if (other.IsCarried)
        {
            return isEnd ? new(Restraint.Free) : null;
        }

        return run.IsCarried || isEnd ? new(Restraint.Pin, other.Web.Bw) : null;
    }

    /// <summary>A side has a flange where it has slab all along. A cantilever runs on to the back of the edge beam.</summary>
    private Shape Flanged(Span span)
    {
        List<double> spacings = [];
        foreach (var isFar in (bool[])[false, true])
        {
            var panels = floor.Beside(run, span.Start, span.End, isFar);
            if (panels.Sum(panel => panel.Size(run.Axis)) >= span.End - span.Start)
            {
                spacings.Add(panels.Min(panel => panel.Size(1 - run.Axis)));
            }
        }

        var past = span.PastTip;
        var whole = run.Web with
        {
            Bf = run.Web.Bw + (spacings.Count * (spacings.Min() - run.Web.Bw) / 2),
            Hf = plan.Box.Slab,
        };
        return whole.Effective(
            plan.Basis.Edition,
            span.End - span.Start + past,
            span.Clear + past,
            isOneSided: spacings.Count == 1
        );
    }
}
