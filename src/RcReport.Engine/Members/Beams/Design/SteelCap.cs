using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>
/// The most main steel that deflection may call for: twice that of the strength design, both faces together. It holds
/// for the beam as a whole, and for its heaviest zone.
/// </summary>
internal sealed class SteelCap(PreparedBeam beam, Attempt strength)
{
    private const double Factor = 2;

    /// <summary>Steel that is over the cap by less than this share meets it.</summary>
    private const double Tolerance = 1e-9;

    private readonly MainSteel ofStrength = Measure(beam, strength.Plan);

    public bool Allows(SteelPlan plan)
    {
        var steel = Measure(beam, plan);
        var factor = Factor * (1 + Tolerance);
        return steel.Volume <= factor * ofStrength.Volume && steel.LargestArea <= factor * ofStrength.LargestArea;
    }

    /// <summary>As built, the bars' hooks and laps count too.</summary>
    public bool Allows(Attempt built) => Allows(built.Plan) && MassOf(built) <= Factor * MassOf(strength);

    /// <summary>Of the top and bottom bars in the bar list, kg; 0 where there is no list.</summary>
    private static double MassOf(Attempt attempt)
    {
        var bars = attempt.Built?.Schedule?.Bars ?? [];
        return bars.Where(bar => bar.Role is BarRole.Top or BarRole.Bottom).Sum(bar => bar.Mass);
    }

    private static MainSteel Measure(PreparedBeam beam, SteelPlan plan)
    {
        var volume = 0.0;
        var largestArea = 0.0;
        foreach (var zone in beam.Demand.Zones)
        {
            var area = plan.AreaAt(zone, Face.Top) + plan.AreaAt(zone, Face.Bottom);
            volume += area * SteelPlan.CostedLength(beam, zone);
            largestArea = Math.Max(largestArea, area);
        }

        return new MainSteel(volume, largestArea);
    }

    /// <summary>In mm³ and mm².</summary>
    private readonly record struct MainSteel(double Volume, double LargestArea);
}
