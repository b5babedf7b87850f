using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>What a bar does in the beam. A crosstie is a single leg, hooked at both ends.</summary>
internal enum BarRole
{
    Top,
    Bottom,
    Side,
    Stirrup,
    Crosstie,
}

/// <summary>
/// A line of the bar list: equal bars of one layer that start and stop together, or equal stirrups.
/// <paramref name="Length"/> is the cut length of one bar, mm.
/// </summary>
internal sealed record ScheduledBar(BarRole Role, BarSize Size, int Count, double Length)
{
    /// <summary>Steel, in kg/mm³.</summary>
    public const double Density = 7.85e-6;

    /// <summary>Its number on the drawing, from 1.</summary>
    public int Mark { get; init; }

    /// <summary>Where a main or side bar starts, in mm from the left end of the beam.</summary>
    public double From { get; init; }

    /// <summary>Where it stops.</summary>
    public double To { get; init; }

    /// <summary>Its layer, counted from 0 at its face; for side bars, their pair from the top.</summary>
    public int Layer { get; init; }

    /// <summary>From the top face to the bars' centres, mm.</summary>
    public double Depth { get; init; }

    /// <summary>From the web's centre line to each bar's centre, left to right, mm.</summary>
    public IReadOnlyList<double> Across { get; init; } = [];

    public EndShape LeftEnd { get; init; }

    public EndShape RightEnd { get; init; }

    /// <summary>Outside sizes: hook, straight and hook; for a stirrup, width, height and hook.</summary>
    public IReadOnlyList<double> Legs { get; init; } = [];

    /// <summary>A stirrup's outside.</summary>
    public Polygon? Outline { get; init; }

    /// <summary>Its hooks are of 180°, and their legs are the lengths round the bend.</summary>
    public bool TurnsBack => LeftEnd == EndShape.Hook180 || RightEnd == EndShape.Hook180;

    /// <summary>The next bar laps its right-hand end.</summary>
    public bool IsLapped { get; init; }

    /// <summary>Of all the bars on this line, kg.</summary>
    public double Mass => Count * Length * Size.Area * Density;
}

/// <summary>A run of equal stirrups at one spacing, with positions in mm from the left end of the beam.</summary>
/// <param name="Zone">The zone that it lies in.</param>
/// <param name="Stirrups">Their legs, size and largest spacing.</param>
/// <param name="From">Where the run starts. Runs meet end to end between the faces of the supports.</param>
/// <param name="To">Where it stops.</param>
/// <param name="Positions">Where each stirrup stands.</param>
internal sealed record StirrupSet(
    Place Zone,
    Stirrups Stirrups,
    double From,
    double To,
    IReadOnlyList<double> Positions
)
{
    public int Count => Positions.Count;

    /// <summary>The mark of its closed stirrup, or of its single leg.</summary>
    public int Mark { get; init; }

    /// <summary>From the web's centre line to each leg's centre, mm.</summary>
    public IReadOnlyList<double> Across { get; init; } = [];

    /// <summary>The closed stirrup and the crossties that stand at one position.</summary>
    public IReadOnlyList<ScheduledBar> Pieces { get; init; } = [];

    /// <summary>The cut length of all pieces at one position, mm.</summary>
    public double Length => Pieces.Sum(piece => piece.Count * piece.Length);

    /// <summary>Of the whole run, kg.</summary>
    public double Mass => Count * Pieces.Sum(piece => piece.Mass);
}

/// <summary>A stretch over which bars pass their force to the next ones, in mm from the left end of the beam.</summary>
/// <param name="Role">The bars that lap.</param>
/// <param name="From">Where the overlap starts.</param>
/// <param name="To">Where it stops.</param>
/// <param name="Size">The smaller of the two sizes.</param>
/// <param name="Required">The length that the lap needs; null where the edition has no rule for it.</param>
internal sealed record Lap(BarRole Role, double From, double To, BarSize Size, Expr? Required)
{
    public LapLie Lie { get; init; }
}

/// <summary>The one list of a beam's physical bars, which is checked, drawn and weighed.</summary>
internal sealed record Schedule(
    IReadOnlyList<ScheduledBar> Bars,
    IReadOnlyList<StirrupSet> StirrupSets,
    IReadOnlyList<Lap> Laps
)
{
    /// <summary>Of all the steel, kg.</summary>
    public double Mass => Bars.Sum(bar => bar.Mass);
}
