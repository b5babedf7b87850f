using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Adds bars to a plan one at a time, each where it stiffens most for its steel, by estimate.</summary>
/// <param name="model">Estimates the deflections.</param>
/// <param name="cap">The most steel.</param>
/// <param name="mayAddLayers">A face in tension may gain a second layer.</param>
internal sealed class StiffBars(StiffnessModel model, SteelCap cap, bool mayAddLayers)
{
    /// <summary>The faces at which one more bar would break the cap.</summary>
    private readonly HashSet<(Place Zone, Face Face)> closed = [];

    /// <summary>The plan with the bars that meet every limit or, where none do, with all that help.</summary>
    public SteelPlan AddTo(SteelPlan start)
    {
        var plan = start.Copy();
        while (true)
        {
            var limit = model.Worst(plan);
            var ratio = model.Ratio(plan, limit);
            if (ratio <= 1 || BestPlace(plan, limit, ratio) is not { } place)
            {
                return plan;
            }

            var line = plan.LineOf(place.Face);
            var before = line.Copy();
            line.At(place.Zone)!.Add();
            line.RunBarsOn();
            if (!cap.Allows(plan))
            {
                line.ResetTo(before);
                closed.Add(place);
            }
        }
    }

    private (Place Zone, Face Face)? BestPlace(SteelPlan plan, StiffnessModel.Limit limit, double ratio)
    {
        var main = limit.Main;
        List<(Place Zone, Face Face)> places = [(main.Zone, main.Face), (main.Zone, main.Face.Opposite())];
        places.AddRange(limit.Ends.Select(end => (end, Face.Top)));

        (Place, Face)? best = null;
        var bestGain = 0.0;
        foreach (var place in places.Where(place => !closed.Contains(place)))
        {
            var gain = GainPerCost(plan, limit, ratio, place.Zone, place.Face);
            if (gain > bestGain)
            {
                best = place;
                bestGain = gain;
            }
        }

        return best;
    }

    /// <summary>
    /// What one more bar at a face takes off the excess, over its cost with the bars that it runs on; 0 where none may
    /// be added. The plan is left as it was.
    /// </summary>
    private double GainPerCost(SteelPlan plan, StiffnessModel.Limit limit, double ratio, Place zone, Face face)
    {
        if (plan.BarsAt(zone, face) is not { IsFull: false } bars)
        {
            return 0;
        }

        var isInCompression = zone == limit.Main.Zone && face != limit.Main.Face;
        var maximumLayers = Math.Max(bars.LayerCount, mayAddLayers && !isInCompression ? Allowance.UsualLayers : 1);
        var line = plan.LineOf(face);
        var before = line.Copy();
        bars.Add();
        line.RunBarsOn();

        var outweighsTension = isInCompression && bars.Area > plan.AreaAt(zone, face.Opposite());
        var isAllowed = bars.LayerCount <= maximumLayers && !outweighsTension;
        var gain = isAllowed ? ratio - Math.Max(1, model.Ratio(plan, limit)) : 0;
        var cost = line.Cost - before.Cost;
        line.ResetTo(before);
        return gain / cost;
    }
}
