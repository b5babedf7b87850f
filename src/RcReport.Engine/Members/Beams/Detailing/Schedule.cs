using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

internal enum BarRole
{
    Top,
    Bottom,
    Side,
    Stirrup,
    Crosstie,
}

/// <summary>A line of the bar-bending schedule. <paramref name="Length"/> is the cut length of one bar, mm.</summary>
internal sealed record ScheduledBar(BarRole Role, BarSize Size, int Count, double Length)
{
    /// <summary>Steel, in kg/mm³.</summary>
    public const double Density = 7.85e-6;

    public int Mark { get; init; }

    /// <summary>Where a main or side bar starts and stops, from the left end of the beam.</summary>
    public double From { get; init; }

    public double To { get; init; }

    /// <summary>Outside sizes: hook, straight and hook; for a stirrup, width, height and hook.</summary>
    public IReadOnlyList<double> Legs { get; init; } = [];

    /// <summary>A stirrup's outside.</summary>
    public Polygon? Outline { get; init; }

    /// <summary>Its hooks are of 180°, and their legs are the lengths round the bend.</summary>
    public bool TurnsBack { get; init; }

    /// <summary>The next bar laps its right-hand end.</summary>
    public bool IsLapped { get; init; }

    public double Mass => Count * Length * Size.Area * Density;
}

/// <summary>The stirrups of one stretch, with positions from the left end of the beam.</summary>
internal sealed record StirrupSet(Place Zone, Stirrups Stirrups, double From, double To, int Count);

internal sealed record Schedule(IReadOnlyList<ScheduledBar> Bars, IReadOnlyList<StirrupSet> StirrupSets)
{
    public double Mass => Bars.Sum(bar => bar.Mass);
}
