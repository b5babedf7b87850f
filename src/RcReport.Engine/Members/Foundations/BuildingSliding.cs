using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Footings.Pads;
using RcReport.Engine.Members.Foundations.Model;

namespace RcReport.Engine.Members.Foundations;

/// <summary>Pads that tie beams join can only slide together: the shear on them all is set against the friction under them all.</summary>
internal static class BuildingSliding
{
    public const string Family = "building_sliding";
    public const string Omission = "skip.building_friction";

    /// <summary>The shears of vertical loads cancel but for floating-point dust, N.</summary>
    private const double NegligibleShear = 100;

    public static void Check(Worksheet book, FoundationResult foundation)
    {
        var tied = foundation.Footings.Where(footing => footing.Type.Built.IsTied).ToList();
        if (tied.Count == 0 || foundation.Basis.Foundation.Ground is not Soil soil)
        {
            return;
        }

        var whole = tied.SelectMany(footing => footing.Loaded.Cases)
            .Aggregate(tied[0].Base with { Cases = [] }, (sum, one) => sum.Plus(one));
        var below = tied.Sum(footing => FootingWeight.Of(footing.Type.Built) + footing.StubWeight);
        var sets = BaseLoads.SetsOf(
            whole.Plus(BaseCase.Vertical(LoadCase.D, new BaseForces(below))),
            foundation.Basis.Basis.Code
        );
        var loads = FootingLoads
            .Of(tied[0].Type.Built with { Cases = sets })
            .Service.Where(load => load.Forces.Shear > NegligibleShear);
        if (loads.MaxBy(NeededFriction) is not { } worst)
        {
            return;
        }

        var sheet = book.Open(Family);
        var v = sheet.For("", worst.Name).Analysis("V", worst.Forces.Shear, Unit.KN);
        var n = sheet.For("", worst.Name).Analysis("N", worst.Forces.P, Unit.KN);
        Sliding.Check(
            sheet,
            worst,
            v,
            n,
            soil.Friction is { } given ? sheet.Given("mu", given, Unit.None) : null,
            Omission
        );
    }

    private static double NeededFriction(FootingLoad load) =>
        Math.Round(SoilStandards.SlidingFactor(load.HasEarthquake) * load.Forces.Shear / Math.Max(load.Forces.P, 1), 9);
}
