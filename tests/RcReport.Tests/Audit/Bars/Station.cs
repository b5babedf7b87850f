namespace RcReport.Tests.Audit;

/// <summary>A place between the faces of a span: its forces, and the steel that is there.</summary>
internal sealed class Station(BeamLine line, Cage cage, Span span, double x)
{
    public double X => x;

    public Span Span => span;

    public Shape Shape => span.Shape;

    public Demand Demand { get; } = span.At(x);

    public Bar[] Bars { get; } = [.. cage.Bars.Where(bar => bar.IsAt(x))];

    public Row? Stirrups { get; } = cage.StirrupsAt(x);

    /// <summary>The run that the place itself lies in.</summary>
    public Row? OwnStirrups => cage.Stirrups.FirstOrDefault(run => run.From <= x && x <= run.To) ?? Stirrups;

    /// <summary>The d of shear: that of the face in tension, or the greater where both or neither may be.</summary>
    public double ShearDepth =>
        (Demand.Hogging > 0, Demand.Sagging > 0) switch
        {
            (true, false) => DepthOfNeededBars(Face.Top),
            (false, true) => DepthOfNeededBars(Face.Bottom),
            _ => GreaterDepth,
        };

    public double GreaterDepth => Math.Max(Depth(Face.Top), Depth(Face.Bottom));

    public IEnumerable<Bar> On(Face face) => Bars.Where(bar => bar.Face == face);

    public double Area(Face face)
    {
        var area = 0.0;
        foreach (var bar in Bars)
        {
            area += bar.Face == face ? bar.Area : 0;
        }

        return area;
    }

    /// <summary>With the larger of two bars that are lapped here.</summary>
    public double ProvidedArea(Face face) => On(face).Sum(bar => bar.LargestAreaAt(x));

    public double DevelopedArea(Face face) => On(face).Sum(bar => bar.Area * bar.Share(x));

    /// <summary>From the compressed face to the centroid of the bars at this one.</summary>
    public double Depth(Face tension)
    {
        var moment = 0.0;
        foreach (var bar in Bars)
        {
            moment += bar.Face == tension ? bar.Area * DepthOf(bar, tension) : 0;
        }

        return moment > 0 ? moment / Area(tension) : Shape.H - line.Basis.Cover - 20;
    }

    /// <summary>The bars of a face that have no other bar between them and it, from left to right.</summary>
    public List<Bar> OuterLayer(Face face)
    {
        var outermost = On(face).Select(bar => DepthOf(bar, face)).DefaultIfEmpty(0).Max();
        return [.. On(face).Where(bar => DepthOf(bar, face) > outermost - 20).OrderBy(bar => bar.Across)];
    }

    /// <summary>
    /// What resists the moment here. A bar has its developed share, and none within d or 12db of where it is cut off.
    /// Side bars do not count.
    /// </summary>
    public Strength Resistance(Face tension, double tensionScale = 1, double otherScale = 1, List<Bar>? without = null)
    {
        var d = Depth(tension);
        var fibres = new List<Fibre>(Bars.Length);
        foreach (var bar in Bars)
        {
            var isSpent = bar.Face == tension && IsNearCut(bar, Math.Max(d, 12 * bar.Db) * Findings.Leeway);
            if (bar.Face != Face.Side && !isSpent && without?.Contains(bar) != true)
            {
                var area = bar.Area * (bar.Face == tension ? tensionScale : otherScale);
                fibres.Add(new(DepthOf(bar, tension), area, line.Basis.Fy * bar.Share(x)));
            }
        }

        return new Section(line.Basis, Shape, tension).Solve([.. fibres], line.Basis.Fy);
    }

    /// <summary>Every bar that is here, by its developed share. Side bars count, if asked, where they are anchored.</summary>
    public Fibre[] Fibres(Face tension, double yield, bool hasSideBars = false) =>
        [
            .. Bars.Where(bar => bar.Face != Face.Side || (hasSideBars && bar.Share(x) >= 1))
                .Select(bar => new Fibre(DepthOf(bar, tension), bar.Area, yield * bar.Share(x))),
        ];

    public Strength Nominal(Face tension, double overstrength = 1, bool hasSideBars = false)
    {
        var yield = overstrength * line.Basis.Fy;
        return new Section(line.Basis, Shape, tension).Solve(Fibres(tension, yield, hasSideBars), yield);
    }

    /// <summary>9.4.3.2: within d of a face, shear may be taken at d, unless a point load stands between.</summary>
    public double ShearPlace() => CriticalPlace(span.LoadPoints);

    /// <summary>9.4.4.3: so may the torque, unless a point torque stands between.</summary>
    public double TorquePlace() => CriticalPlace(span.TorquePoints);

    /// <summary>Whether a bar that ends at a place is cut off in a span, and not at a support or a cantilever's tip.</summary>
    public bool IsCutOff(double end)
    {
        var first = line.Spans[0].Start + 150;
        var last = line.Spans[^1].End - 150;
        return end > first && end < last && line.Spans.Any(other => end > other.LeftFace && end < other.RightFace);
    }

    /// <summary>The tail of an inner layer that the moment does not need is no tension steel, and leaves d as it is.</summary>
    private double DepthOfNeededBars(Face tension)
    {
        var inner = On(tension).Except(OuterLayer(tension));
        var tails = inner.Where(bar => IsCutOff(bar.Start) || IsCutOff(bar.End)).ToList();
        var areSpare = tails.Count > 0 && Resistance(tension, without: tails).PhiMn >= Demand.MomentOn(tension);
        var needed = On(tension).Except(tails).ToList();
        return areSpare
            ? needed.Sum(bar => bar.Area * DepthOf(bar, tension)) / needed.Sum(bar => bar.Area)
            : Depth(tension);
    }

    private double CriticalPlace(IEnumerable<double> points)
    {
        var d = GreaterDepth;
        var isNearLeft = span.Left.Restraint != Restraint.Free && x < span.LeftFace + d;
        var isNearRight = span.Right.Restraint != Restraint.Free && x > span.RightFace - d;
        if (!isNearLeft && !isNearRight)
        {
            return x;
        }

        var face = isNearLeft ? span.LeftFace : span.RightFace;
        var toPoint = points.Select(at => Math.Abs(at - face) - 1).DefaultIfEmpty(d).Min();
        var reach = Math.Min(d, toPoint);
        if (toPoint < Findings.Leeway * Math.Min(Depth(Face.Top), Depth(Face.Bottom)) || Math.Abs(x - face) > reach)
        {
            return x;
        }

        return isNearLeft ? face + reach : face - reach;
    }

    private bool IsNearCut(Bar bar, double reach) =>
        (x - bar.Start < reach && IsCutOff(bar.Start)) || (bar.End - x < reach && IsCutOff(bar.End));

    private double DepthOf(Bar bar, Face tension) => tension == Face.Top ? Shape.H - bar.Row.Depth : bar.Row.Depth;
}
