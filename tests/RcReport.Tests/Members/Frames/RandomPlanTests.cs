using System.Globalization;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Members.Frames;

/// <summary>Seeded plans with something of everything. PLAN_SEEDS asks for more of them.</summary>
public class RandomPlanTests
{
    private static int SeedCount =>
        int.Parse(Environment.GetEnvironmentVariable("PLAN_SEEDS") ?? "24", CultureInfo.InvariantCulture);

    /// <summary>The bases hold up all that was put on the floors, and its moments about both axes.</summary>
    [Fact]
    public void No_load_is_lost_or_moved()
    {
        var standing = 0;
        for (var seed = 1; seed <= SeedCount; seed++)
        {
            var random = new RandomPlan(seed);
            if (TryToLoad(random) is not { } plan)
            {
                continue;
            }

            standing++;
            var bases = plan
                .Model.ColumnsOf(0)
                .ConvertAll(column => (At: PointOf(plan, column), Forces: plan.ActionOn(column, LoadCase.L)));
            var aboutY = bases.Sum(one => (one.Forces.P * one.At.X / 1e3) + (one.Forces.MyBottom / 1e6));
            var aboutX = bases.Sum(one => (one.Forces.P * one.At.Y / 1e3) + (one.Forces.MxBottom / 1e6));
            Near(random.Weights.Sum(one => one.Value), plan.Reaction(LoadCase.L), 1e-7, $"seed {seed}");
            Near(random.Weights.Sum(one => one.Value * one.X), aboutY, 1e-7, $"seed {seed}");
            Near(random.Weights.Sum(one => one.Value * one.Y), aboutX, 1e-7, $"seed {seed}");
            Near(plan.Loads.TotalOf(LoadCase.D) / 1e3, plan.Reaction(LoadCase.D), 1e-7, $"seed {seed}");
        }

        Assert.InRange(standing, SeedCount / 4, SeedCount);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_mirrored_or_turned_plan_has_the_same_forces(bool isMirrored, bool isTurned)
    {
        for (var seed = 1; seed <= SeedCount / 2; seed++)
        {
            var moved = new RandomPlan(seed, isMirrored, isTurned);
            var plan = TryToLoad(new RandomPlan(seed));
            var image = TryToLoad(moved);
            Assert.True(plan is null == image is null, $"seed {seed}");
            foreach (var beam in plan?.Model.Beams ?? [])
            {
                var middle = moved.Moved(MiddleOf(beam));
                var twin = Assert.Single(image!.Model.Beams, other =>
                    other.Storey == beam.Storey
                    && MiddleOf(other).DistanceTo(middle) < 1e-6
                    && (other.Line.Along != beam.Line.Along) == isTurned
                );
                Assert.Equal(plan!.LoadOn(beam, LoadCase.D), image.LoadOn(twin, LoadCase.D), 1e-4);
                Assert.Equal(EndMoments(plan, beam), EndMoments(image, twin), 1e-3);
            }
        }
    }

    private static double EndMoments(LoadedPlan plan, FrameBeam beam) =>
        plan.Moment(beam, LoadCase.L, 0) + plan.Moment(beam, LoadCase.L, beam.Span.Length / 1e3);

    private static Point MiddleOf(FrameBeam beam)
    {
        var middle = beam.Line.PointAt(beam.Span.Extent.Middle);
        return new(middle.X / 1e3, middle.Y / 1e3);
    }

    private static Point PointOf(LoadedPlan plan, FrameColumn column) =>
        new(plan.Model.X[column.I] / 1e3, plan.Model.Y[column.J] / 1e3);

    /// <summary>Null where the plan is refused, as many that are drawn at random must be.</summary>
    private static LoadedPlan? TryToLoad(RandomPlan random)
    {
        try
        {
            return new LoadedPlan(random.Draw());
        }
        catch (ProjectException)
        {
            return null;
        }
    }
}
