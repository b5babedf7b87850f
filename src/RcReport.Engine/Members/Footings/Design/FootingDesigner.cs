using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Design;

/// <summary>Finds what is left open of a footing: the least thickness at which some plan and some bars pass.</summary>
internal sealed class FootingDesigner(Footing asked, FootingLoads loads)
{
    public const double ThicknessModule = 50;
    public const double Thickest = 3000;

    /// <summary>How many larger plans are tried at one thickness.</summary>
    private const int MostGrowth = 6;

    /// <summary>The search ends after so many thicknesses that bring no gain.</summary>
    private const int Patience = 6;

    /// <summary>A footing with no more loads than this is designed for all of them at once.</summary>
    private const int FewLoads = 24;

    private readonly IFootingSort sort = FootingSorts.Of(asked.Ground);
    private List<BarSet>? dowels;

    /// <summary>The footing with nothing left open. Where nothing passes, it is the nearest miss.</summary>
    public static Footing Design(Footing footing) => Design(footing, FootingLoads.Of(footing));

    /// <summary>Designs for a few loads, checks all of them, and takes in those that governed until none is new.</summary>
    public static Footing Design(Footing footing, FootingLoads all)
    {
        var few = Few(all);
        while (true)
        {
            var built = new FootingDesigner(footing, few).Search().Footing;
            if (Count(few) == Count(all))
            {
                return built;
            }

            var whole = FootingTrial.Of(built, footing, all);
            var governing = whole.Checked.Prepared.Forces.Governing;
            var more = new FootingLoads(Union(few.Service, governing.Service), Union(few.Factored, governing.Factored));
            if (whole.Failures.Count == 0 || Count(more) == Count(few))
            {
                return built;
            }

            few = more;
        }
    }

    /// <summary>The few loads that mostly govern, for a first design.</summary>
    public static FootingLoads Few(FootingLoads all) => new(Extremes(all.Service), Extremes(all.Factored));

    private static int Count(FootingLoads loads) => loads.Service.Count + loads.Factored.Count;

    private static List<FootingLoad> Union(IEnumerable<FootingLoad> some, IEnumerable<FootingLoad> others) =>
        [.. some.Union<FootingLoad>(others, ReferenceEqualityComparer.Instance)];

    /// <summary>The heaviest and the lightest, and those that press or lift a corner most.</summary>
    private static IReadOnlyList<FootingLoad> Extremes(IReadOnlyList<FootingLoad> loads)
    {
        if (loads.Count <= FewLoads)
        {
            return loads;
        }

        // A moment counts as a force at this arm, mm, which is about the kern of a usual pad.
        const double Arm = 300;
        static double Bending(FootingLoad load) => (Math.Abs(load.Forces.Mx) + Math.Abs(load.Forces.My)) / Arm;

        Func<FootingLoad, double>[] measures =
        [
            load => load.Forces.P,
            load => -load.Forces.P,
            load => Bending(load) + load.Forces.P,
            load => Bending(load) - load.Forces.P,
            load => load.Forces.Mx,
            load => -load.Forces.Mx,
            load => load.Forces.My,
            load => -load.Forces.My,
            load => load.Forces.Shear,
        ];
        var byDuration = loads.GroupBy(load => load.IsTransient);
        return Union(byDuration.SelectMany(alike => measures.Select(measure => alike.MaxBy(measure)!)), []);
    }

    private FootingTrial Search()
    {
        if (asked.Thickness is not null)
        {
            return AtThickness(asked);
        }

        var thickness = sort.LeastThickness(asked);
        var best = AtThickness(asked with { Thickness = thickness });
        var sinceGain = 0;
        while (best.Failures.Count > 0 && sinceGain < Patience && thickness < Thickest)
        {
            thickness += ThicknessModule;
            var trial = AtThickness(asked with { Thickness = thickness });
            var isGain =
                trial.Shortfall < best.Shortfall
                && (best.Needs(FootingRemedy.Thicker) || trial.Failures.Count < best.Failures.Count);
            sinceGain = isGain || trial.Needs(FootingRemedy.Thicker) ? 0 : sinceGain + 1;
            best = isGain ? trial : best;
        }

        return best;
    }

    private FootingTrial AtThickness(Footing footing)
    {
        var best = WithSteel(sort.WithPlan(footing, loads, growth: 0));
        var tried = best.Footing;
        for (var growth = 1; growth <= MostGrowth && best.Needs(FootingRemedy.LargerPlan); growth++)
        {
            var larger = sort.WithPlan(footing, loads, growth);
            if (larger.Size == tried.Size && larger.Ground == tried.Ground)
            {
                break;
            }

            tried = larger;
            var trial = WithSteel(larger);
            best = trial.Shortfall < best.Shortfall ? trial : best;
        }

        return best;
    }

    /// <summary>Thinner dowels are tried only where the thickness cannot grow for the usual ones.</summary>
    private FootingTrial WithSteel(Footing footing)
    {
        static Footing With(Footing one, BarSet set) => one with { Column = one.Column with { Dowels = set } };

        dowels ??= asked.Column.Dowels is { } given ? [given] : DowelDesigner.Options(footing, loads);
        var best = new MatDesigner(asked, loads).Design(With(footing, dowels[0]));
        foreach (var thinner in dowels.Skip(asked.Thickness is null ? dowels.Count : 1))
        {
            if (best.Failures.Exists(check => check.Group.Family == FootingFamilies.Dowels))
            {
                var trial = FootingTrial.Of(With(best.Footing, thinner), asked, loads);
                best = trial.Shortfall < best.Shortfall ? trial : best;
            }
        }

        return best;
    }
}
