using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>The trial bars of one face along the whole beam.</summary>
/// <param name="beam">The beam.</param>
/// <param name="face">The face.</param>
/// <param name="plans">A plan for each zone whose bars the user left open, from left to right.</param>
internal sealed class FaceLine(PreparedBeam beam, Face face, List<FacePlan> plans)
{
    public Face Face => face;

    public IReadOnlyList<FacePlan> Plans => plans;

    /// <summary>The most layers in any zone.</summary>
    public int LayerCount => plans.Count == 0 ? 0 : plans.Max(plan => plan.LayerCount);

    /// <summary>The volume of the bars, with the allowances for labour. It serves only to compare plans.</summary>
    public double Cost => plans.Sum(plan => plan.Cost * SteelPlan.CostedLength(beam, plan.Zone));

    /// <summary>The worst of its zones' shortfalls.</summary>
    public double Shortfall => plans.Count == 0 ? 0 : plans.Max(plan => plan.Shortfall);

    /// <summary>Grows whenever a bar is added.</summary>
    public int Steps
    {
        get
        {
            var steps = 0;
            foreach (var plan in plans)
            {
                steps += plan.Step;
            }

            return steps;
        }
    }

    /// <summary>The least bars that quick estimates and practice allow.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="face">The face.</param>
    /// <param name="sizes">The size of bar, wherever the user has not fixed one.</param>
    /// <param name="needs">What each face of each zone needs.</param>
    public static FaceLine Start(PreparedBeam beam, Face face, Sizes sizes, FaceNeeds needs)
    {
        List<FacePlan> plans = [];
        foreach (var zone in beam.Demand.Zones)
        {
            var request = beam.Beam.Zones[zone][face];
            if (request.Layers is null)
            {
                var need = needs.Of(zone, face, SteelPlan.StirrupDiameter(beam, zone, sizes.StirrupIndex));
                plans.Add(FacePlan.Start(need, request.Size ?? sizes[face]));
            }
        }

        var line = new FaceLine(beam, face, plans);
        line.RunBarsOn();
        return line;
    }

    /// <summary>The plan of a zone; null where the user gave its bars.</summary>
    public FacePlan? At(Place zone)
    {
        foreach (var plan in plans)
        {
            if (plan.Zone == zone)
            {
                return plan;
            }
        }

        return null;
    }

    public FaceLine Copy() => new(beam, face, plans.ConvertAll(plan => plan.Copy()));

    /// <summary>Goes back to the bars of an earlier copy.</summary>
    public void ResetTo(FaceLine copy)
    {
        foreach (var (i, plan) in plans.Index())
        {
            plan.Step = copy.Plans[i].Step;
        }
    }

    /// <summary>Adds the bars that practice runs from one zone into the next.</summary>
    public void RunBarsOn()
    {
        int before;
        do
        {
            before = Steps;
            RunningBars.Add(beam, this);
        } while (Steps != before);
    }
}
