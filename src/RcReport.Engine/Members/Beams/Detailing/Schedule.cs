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

/// <summary>A line of the bar-bending schedule. <paramref name="Length"/> is the cut length of one bar, mm.</summary>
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

    /// <summary>Outside sizes: hook, straight and hook; for a stirrup, width, height and hook.</summary>
    public IReadOnlyList<double> Legs { get; init; } = [];

    /// <summary>A stirrup's outside.</summary>
    public Polygon? Outline { get; init; }

    /// <summary>Its hooks are of 180°, and their legs are the lengths round the bend.</summary>
    public bool TurnsBack { get; init; }

    /// <summary>The next bar laps its right-hand end.</summary>
    public bool IsLapped { get; init; }

    /// <summary>Of all the bars on this line, kg.</summary>
    public double Mass => Count * Length * Size.Area * Density;
}

/// <summary>The stirrups of one stretch, with positions in mm from the left end of the beam.</summary>
internal sealed record StirrupSet(Place Zone, Stirrups Stirrups, double From, double To, int Count);

/// <summary>The bar-bending schedule of a beam, and where its stirrups stand.</summary>
internal sealed record Schedule(IReadOnlyList<ScheduledBar> Bars, IReadOnlyList<StirrupSet> StirrupSets)
{
    /// <summary>Of all the steel, kg.</summary>
    public double Mass => Bars.Sum(bar => bar.Mass);
}
