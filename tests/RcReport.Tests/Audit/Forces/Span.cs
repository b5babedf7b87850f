namespace RcReport.Tests.Audit;

/// <summary>The envelope at one place, as magnitudes. A moment that never occurs is zero.</summary>
internal readonly record struct Demand(double Sagging, double Hogging, double Shear, double Torque)
{
    /// <summary>The moment that puts a face in tension.</summary>
    public double MomentOn(Face face) => face == Face.Top ? Hogging : Sagging;
}

/// <summary>A continuous beam, or one line of a frame's beams on one storey.</summary>
internal sealed record BeamLine(Basis Basis, IReadOnlyList<Span> Spans)
{
    /// <summary>The line and the storey in a frame, such as B/2.</summary>
    public string Place { get; init; } = "";

    public bool IsPerimeter { get; init; }

    /// <summary>It sways with a special frame and is no part of it, so its earthquake is that of the design displacement.</summary>
    public bool OnlySways { get; init; }

    public bool IsInFrame => Place.Length > 0;

    public bool IsDeterminate
    {
        get
        {
            var restraints = Spans.Select(span => span.Right.Restraint).Append(Spans[0].Left.Restraint).ToList();
            var pins = restraints.Count(restraint => restraint == Restraint.Pin);
            return !IsInFrame && pins + (2 * restraints.Count(restraint => restraint == Restraint.Fixed)) == 2;
        }
    }
}

/// <summary>One span with its forces. Every position is from the left end of the line.</summary>
internal sealed record Span(Basis Basis, Shape Shape, double Start, double End, Support Left, Support Right)
{
    private Combination[]? combinations;

    public List<Diagram> Diagrams { get; } = [];

    /// <summary>Where other beams meet it, between its supports or at its tip.</summary>
    public List<double> Meetings { get; } = [];

    /// <summary>How far a cantilever on the left runs on past its start, to the back of the beam at its tip.</summary>
    public double PastTip { get; init; }

    public double LeftFace => Start + (Left.Width / 2);

    public double RightFace => End - (Right.Width / 2);

    public double Clear => RightFace - LeftFace;

    public bool IsCantilever => Left.Restraint == Restraint.Free || Right.Restraint == Restraint.Free;

    public bool HasLateralLoad => Has(LoadCase.W) || Has(LoadCase.E);

    public IEnumerable<double> LoadPoints =>
        Diagrams.SelectMany(diagram => diagram.Loads.Forces).Select(point => Start + point.At).Concat(Meetings);

    public IEnumerable<double> TorquePoints =>
        Diagrams.SelectMany(diagram => diagram.Loads.Torques).Select(point => Start + point.At).Concat(Meetings);

    /// <summary>The faces of its supports: one for a cantilever.</summary>
    public IEnumerable<double> SupportFaces()
    {
        if (Left.Restraint != Restraint.Free)
        {
            yield return LeftFace;
        }

        if (Right.Restraint != Restraint.Free)
        {
            yield return RightFace;
        }
    }

    public IEnumerable<double> Stations(int intervals) =>
        Enumerable.Range(0, intervals + 1).Select(i => LeftFace + (Clear * i / intervals));

    public Demand At(double x, double earthquakeFactor = 1)
    {
        var moment = default(CaseSums);
        var shear = default(CaseSums);
        var torque = default(CaseSums);
        foreach (var diagram in Diagrams)
        {
            var effect = diagram.At(x - Start);
            moment.Add(diagram, effect.Moment);
            shear.Add(diagram, effect.Shear * (diagram.Case == LoadCase.E ? earthquakeFactor : 1));
            torque.Add(diagram, effect.Torque);
        }

        combinations ??= [.. Combination.Of(Basis).Where(Applies)];
        var worst = default(Demand);
        foreach (var combination in combinations)
        {
            worst = new(
                Math.Max(worst.Sagging, moment.Highest(combination)),
                Math.Max(worst.Hogging, moment.Lowest(combination)),
                Math.Max(worst.Shear, shear.Magnitude(combination)),
                Math.Max(worst.Torque, torque.Magnitude(combination))
            );
        }

        return worst;
    }

    /// <summary>The shear of the clear span, simply supported, under the gravity load that goes with an earthquake.</summary>
    public double GravityShear(double x)
    {
        var shear = 0.0;
        foreach (var diagram in Diagrams.Where(diagram => diagram.Case <= LoadCase.L && diagram.Group == 0))
        {
            var fromEndMoments = (diagram.At(RightFace - Start).Moment - diagram.At(LeftFace - Start).Moment) / Clear;
            var factor = diagram.Case == LoadCase.D ? 1.2 + (0.2 * Basis.Sds) : 1;
            shear += factor * (diagram.At(x - Start).Shear - fromEndMoments);
        }

        return shear;
    }

    /// <summary>The greatest factored force that other beams put on it at a place: the step in its shear.</summary>
    public double LoadAt(double x)
    {
        double Shear(Diagram diagram, double place) => place < 0 || place > End - Start ? 0 : diagram.At(place).Shear;

        var steps = default(CaseSums);
        foreach (var diagram in Diagrams)
        {
            steps.Add(diagram, Shear(diagram, x - Start - 0.01) - Shear(diagram, x - Start + 0.01));
        }

        return Combination.Of(Basis).Where(Applies).Max(steps.Highest);
    }

    private bool Has(LoadCase loadCase) => Diagrams.Exists(diagram => diagram.Case == loadCase);

    private bool Applies(Combination combination) =>
        (combination.W == 0 || Has(LoadCase.W)) && (combination.E == 0 || Has(LoadCase.E));
}
