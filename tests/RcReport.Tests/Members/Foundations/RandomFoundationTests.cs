using System.Globalization;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;
using RcReport.Tests.Members.Frames;
using RcReport.Tests.Release;

namespace RcReport.Tests.Members.Foundations;

/// <summary>Seeded plans on seeded foundations. FOUNDATION_SEEDS asks for more of them.</summary>
public class RandomFoundationTests
{
    private static int SeedCount =>
        int.Parse(Environment.GetEnvironmentVariable("FOUNDATION_SEEDS") ?? "2", CultureInfo.InvariantCulture);

    /// <summary>The ground holds up the live load where the plan's own list puts it, whatever stubs and straps do with it on the way.</summary>
    [Fact]
    public void No_load_is_lost_or_moved_on_its_way_to_the_ground()
    {
        var standing = 0;
        for (var seed = 1; standing < SeedCount; seed++)
        {
            var plan = new RandomPlan(seed);
            if (TryToDesign($"{plan.Draw()}, {DrawFoundation(seed)}") is not { } frame)
            {
                continue;
            }

            standing++;
            var onGround = ((FrameResult)frame.Result).Foundation!.Footings.Select(LiveLoadUnder).ToList();
            Near(plan.Weights.Sum(one => one.Value), onGround.Sum(one => one.N) / 1e3, 1e-4, $"seed {seed}");
            Near(
                plan.Weights.Sum(one => one.Value * one.X),
                onGround.Sum(one => one.Moment.X) / 1e6,
                1e-4,
                $"seed {seed}"
            );
            Near(
                plan.Weights.Sum(one => one.Value * one.Y),
                onGround.Sum(one => one.Moment.Y) / 1e6,
                1e-4,
                $"seed {seed}"
            );
            Near(plan.Weights.Sum(one => one.Value), frame.Value("weight_balance.SigmaW_L"), 1e-7, $"seed {seed}");
            Assert.True(frame.Check("weight_balance.balance").Status == Status.Pass, $"seed {seed}");
        }
    }

    private static string DrawFoundation(int seed)
    {
        var dice = new Dice(seed);
        string[] keys =
        [
            dice.Pick(
                "depth: 1.5 m, soil: { allowable: 200 kPa }",
                "depth: 2 m, soil: { allowable: 120 kPa, unit_weight: 16 kN/m3 }",
                "depth: 2 m, piles: { diameter: 300, allowable: 250 kN, uplift: 80 kN }"
            ),
            dice.Pick("", ", boundary: 1", ", boundary: [A, 1]"),
            dice.Pick("", "", ", moments: tie_beams", ", tie_beams: none"),
        ];
        return $"members: [foundations], foundation: {{ {string.Concat(keys)} }}";
    }

    /// <summary>About the origin of the plan. These boundaries lie on the low sides, so no footing is mirrored.</summary>
    private static Resultant LiveLoadUnder(PlacedFooting footing)
    {
        var live = footing.Cases[0].Forces.Single(one => one.Case == LoadCase.L).Forces;
        var own = Resultant.Of(footing.Type.Built, new FootingLoad(new("cases.L"), live, DeadFactor: 0), weight: 0);
        return own with { Moment = ByAxis.Of(axis => own.Moment[axis] + (own.N * footing.Plan[axis].Middle)) };
    }

    /// <summary>Null for a plan that cannot stand.</summary>
    private static Member? TryToDesign(string keys)
    {
        try
        {
            return MemberIn("frames", keys);
        }
        catch (ProjectException)
        {
            return null;
        }
    }
}
