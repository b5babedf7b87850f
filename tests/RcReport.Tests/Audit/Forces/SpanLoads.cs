namespace RcReport.Tests.Audit;

/// <summary>The loads of one case on one span. Downward is positive, and positions run from its left centre line.</summary>
internal sealed class SpanLoads(double length)
{
    private static readonly double[] GaussPlaces = [0.5 - Math.Sqrt(0.15), 0.5, 0.5 + Math.Sqrt(0.15)];
    private static readonly double[] GaussWeights = [5.0 / 18, 8.0 / 18, 5.0 / 18];

    private readonly List<Ramp> ramps = [];

    public List<PointLoad> Forces { get; } = [];

    public List<PointLoad> Torques { get; } = [];

    public double SpreadTorque { get; set; }

    public void AddUniform(double load) => ramps.Add(new(0, length, load, load));

    /// <summary>The triangle or trapezoid that lines at 45° cut from a panel that is this wide.</summary>
    public void AddPanel(double pressure, double width)
    {
        var reach = Math.Min(length, width) / 2;
        var peak = pressure * reach;
        ramps.Add(new(0, reach, 0, peak));
        ramps.Add(new(length - reach, length, peak, 0));
        if (length > width)
        {
            ramps.Add(new(reach, length - reach, peak, peak));
        }
    }

    /// <summary>The part, if any, of a linear load that lies on the span. Its ends may lie beyond it.</summary>
    public void AddPart(double from, double to, double start, double end)
    {
        var first = Math.Max(0, from);
        var last = Math.Min(length, to);
        double At(double x) => start + ((end - start) * (x - from) / (to - from));
        if (last > first)
        {
            ramps.Add(new(first, last, At(first), At(last)));
        }
    }

    /// <summary>What the loads to the left of a place take off the moment, the shear and the torque there.</summary>
    public Effect UpTo(double place)
    {
        var moment = 0.0;
        var force = 0.0;
        foreach (var ramp in ramps)
        {
            var covered = Math.Clamp(place - ramp.From, 0, ramp.To - ramp.From);
            var rectangle = ramp.Start * covered;
            var triangle = ramp.Slope * covered * covered / 2;
            var arm = place - ramp.From;
            force += rectangle + triangle;
            moment += (rectangle * (arm - (covered / 2))) + (triangle * (arm - (2 * covered / 3)));
        }

        foreach (var point in Forces)
        {
            force += point.At < place ? point.Size : 0;
            moment += point.Size * Math.Max(0, place - point.At);
        }

        var torque = SpreadTorque * place;
        foreach (var point in Torques)
        {
            torque += point.At < place ? point.Size : 0;
        }

        return new(moment, force, torque);
    }

    /// <summary>The torque at the left end, when both ends are held.</summary>
    public double HeldTorque() =>
        (SpreadTorque * length / 2) + Torques.Sum(point => point.Size * (1 - (point.At / length)));

    /// <summary>What two clamps put on the span: force up and moment anticlockwise at the left, then at the right.</summary>
    public double[] ClampForces()
    {
        var clamp = new double[4];
        foreach (var point in Forces.Concat(ramps.SelectMany(GaussPoints)))
        {
            var a = point.At / length;
            var b = 1 - a;
            clamp[0] += point.Size * b * b * (1 + (2 * a));
            clamp[1] += point.Size * length * a * b * b;
            clamp[2] += point.Size * a * a * (1 + (2 * b));
            clamp[3] -= point.Size * length * a * a * b;
        }

        return clamp;
    }

    /// <summary>Three point loads that clamp exactly as a linear load does.</summary>
    private static IEnumerable<PointLoad> GaussPoints(Ramp ramp)
    {
        var extent = ramp.To - ramp.From;
        for (var i = 0; i < GaussPlaces.Length; i++)
        {
            var along = GaussPlaces[i] * extent;
            yield return new(ramp.From + along, (ramp.Start + (ramp.Slope * along)) * extent * GaussWeights[i]);
        }
    }

    /// <summary>A line load that varies linearly, in N/mm.</summary>
    private sealed record Ramp(double From, double To, double Start, double End)
    {
        public double Slope => (End - Start) / (To - From);
    }
}

/// <summary>A force in N, or a torque in N·mm.</summary>
internal readonly record struct PointLoad(double At, double Size);

/// <summary>Sagging is positive, and the shear is the slope of the moment.</summary>
internal readonly record struct Effect(double Moment, double Shear, double Torque);

/// <summary>
/// One load case along one span. Live cases of one <paramref name="Group"/> act in any subset, and groups never together.
/// The group of a lateral case is its axis.
/// </summary>
internal sealed record Diagram(LoadCase Case, int Group, Effect AtLeft, SpanLoads Loads)
{
    /// <summary>Where another beam meets the span, the diagram of the part beyond, and where that starts.</summary>
    public (double From, Diagram Diagram)? Rest { get; init; }

    public Effect At(double place)
    {
        if (Rest is { } rest && place > rest.From)
        {
            return rest.Diagram.At(place - rest.From);
        }

        var loads = Loads.UpTo(place);
        var moment = AtLeft.Moment + (AtLeft.Shear * place) - loads.Moment;
        return new(moment, AtLeft.Shear - loads.Shear, AtLeft.Torque - loads.Torque);
    }
}
