using RcReport.Engine.Analysis;
using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Floors;

/// <summary>The slab between the ribs: a plate clamped on its clear span, with one mesh at about mid-depth.</summary>
internal sealed class Topping(
    Sheet sheet,
    Floor floor,
    RibSteps ribs,
    MaterialSteps materials,
    LoadCombinations combinations
)
{
    private readonly Edition code = floor.Basis.Code;

    /// <summary>A waffle's cell is square.</summary>
    private readonly PlateCoefficients plate = Plates.For(floor.IsWaffle ? 1 : Plates.OneWay);

    /// <summary>Checks the slab, and returns the mesh that it needs.</summary>
    /// <param name="loads">All the floor's loads.</param>
    /// <param name="betweenRibs">The point and line loads that the slab itself must carry.</param>
    public ToppingMesh Check(FloorLoads loads, List<LocalLoad> betweenRibs)
    {
        CheckThickness();
        ConcreteLimits.CheckAggregate(sheet, floor.Basis, materials, code.Placing.MaximumAggregateInSlab(ribs.Topping));
        var demand = RecordDemand(loads, betweenRibs);
        var mesh = new MeshDesign(floor, ribs.Topping, materials, demand).Record(sheet);
        CheckDeflection(loads);
        return mesh;
    }

    /// <summary>The distance (mm) between the middles of two loads.</summary>
    private static double Gap(PlanLoad one, PlanLoad other)
    {
        var oneEnd = one.To ?? one.From;
        var otherEnd = other.To ?? other.From;
        var twiceDx = one.From.X + oneEnd.X - other.From.X - otherEnd.X;
        var twiceDy = one.From.Y + oneEnd.Y - other.From.Y - otherEnd.Y;
        return double.Hypot(twiceDx, twiceDy) / 2;
    }

    /// <summary>The mesh is at mid-depth, so uplift bends the slab as badly as weight.</summary>
    private static Expr Magnitude(Expr load) => load.Value < 0 ? Abs(load) : load;

    private void CheckThickness()
    {
        var source = code.Cite(SlabRules.JoistSlabClauseFor(floor.IsWaffle));
        var hasStructuralFillers = floor.Fillers is { IsStructural: true };
        var minimum = sheet.Step("t_min", code.Slabs.MinimumTopping(ribs.ToppingSpan, hasStructuralFillers), source);
        sheet.RequireAtLeast("thickness", ribs.Topping, minimum, source);
    }

    private ToppingDemand RecordDemand(FloorLoads loads, List<LocalLoad> betweenRibs)
    {
        var a = ribs.ToppingSpan;
        var qu = sheet.Step("qu", FactoredPressure(loads), combinations.Source, Unit.KNPerM2);
        var mu = sheet.Step("Mu", plate.ClampedMoment * qu * Sq(a), Plates.Method, Unit.KNmPerM);
        if (code.Slabs.PlainMoment(materials.Fc, ribs.Topping) is { } plain)
        {
            var plainStrength = sheet.Step("M_plain", plain, Source.Practice, Unit.KNmPerM);
            sheet.IsAtMost("plain_concrete", mu, plainStrength, Source.Practice);
        }

        var shear = qu * a / 2;
        if (betweenRibs.Count == 0)
        {
            return new ToppingDemand(mu, shear, PointLoad: null);
        }

        Expr moment = mu;
        Step? pu = null;
        var pointLoads = betweenRibs.FindAll(local => !local.IsLine);
        if (pointLoads.Count > 0)
        {
            pu = sheet.Step("P_local", FactoredLocal(pointLoads), combinations.Source, Unit.KN);
            moment += pu / (4 * Pi);
        }

        var lineLoads = betweenRibs.FindAll(local => local.IsLine);
        if (lineLoads.Count > 0)
        {
            var wu = sheet.Step("w_local", FactoredLocal(lineLoads), combinations.Source, Unit.KNPerM);
            moment += wu * a / 8;
            shear += wu;
        }

        sheet.Remark("remarks.local_loads");
        var total = sheet.Step("M_local", moment, Source.YieldLines, Unit.KNmPerM, "Mu_total");
        return new ToppingDemand(total, shear, pu);
    }

    /// <summary>The area load under the combination that makes it greatest.</summary>
    private Expr FactoredPressure(FloorLoads loads)
    {
        Expr Factored(Combination combination)
        {
            var acting = combination.Terms.Where(term => !loads.Pressure(term.Case).IsZero);
            return Sum(acting.Select(term => term.Factor * Magnitude(loads.Pressure(term.Case))));
        }

        return combinations.All.Select(Factored).MaxBy(pressure => pressure.Value)!;
    }

    /// <summary>The greatest factored load at one place. Loads close enough to share one stretch of topping add up.</summary>
    private Expr FactoredLocal(List<LocalLoad> loads)
    {
        List<Expr> candidates = [];
        foreach (var centre in loads)
        {
            var nearby = loads.FindAll(other => Gap(centre.Load, other.Load) < ribs.ToppingSpan.Value / 2);
            foreach (var factors in combinations.All)
            {
                var acting = nearby.Where(local => factors[local.Load.Case] != 0);
                candidates.Add(Sum(acting.Select(local => factors[local.Load.Case] * Magnitude(local.Value))));
            }
        }

        return candidates.MaxBy(load => load.Value)!;
    }

    private void CheckDeflection(FloorLoads loads)
    {
        // Roof live load and rain do not act together.
        var roofLive = loads.Pressure(LoadCase.Lr);
        var rain = loads.Pressure(LoadCase.R);
        var onRoof = rain.Value > roofLive.Value ? rain : roofLive;
        var service = loads.Pressure(LoadCase.D) + loads.Pressure(LoadCase.L) + onRoof;

        var a = ribs.ToppingSpan;
        var d = sheet.Step("D_plate", Plates.FlexuralRigidity(materials.Ec, ribs.Topping), Plates.Method, symbol: "D");
        var q = sheet.Step("q_service", service, Source.Statics, Unit.KNPerM2, "q");
        var sag = sheet.Step("deflection", plate.ClampedDeflection * q * Pow(a, 4) / d, Plates.Method, symbol: "Delta");
        var limit = code.Service.MaximumLiveDeflection(a, isRoof: false);
        sheet.Check("deflection", sag, limit, code.Cite(ServiceRules.DeflectionLimitsClause), remedy: null);
    }
}
