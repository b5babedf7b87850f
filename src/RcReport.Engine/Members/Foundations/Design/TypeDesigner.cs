using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Design;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>A footing as it is asked for, with the loads that its thickness gives, and as it is built.</summary>
internal sealed record SettledFooting(Footing Asked, Footing Built);

/// <summary>Designs one type of footing and its stubs. The stubs' height, and so the loads, depend on the footing's thickness.</summary>
/// <param name="building">What the foundations share.</param>
/// <param name="bases">The type's.</param>
/// <param name="request">What the user fixes of it; null for nothing.</param>
/// <param name="plan">The size and the piles that its straps were designed for; null where it has none.</param>
internal sealed class TypeDesigner(
    FoundationBasis building,
    IReadOnlyList<ColumnBase> bases,
    FootingRequest? request,
    Footing? plan
)
{
    private const double TrialThickness = 500;

    /// <summary>A thickness that has not settled after so many designs is taken as it stands.</summary>
    private const int MaximumRounds = 3;

    private readonly TypeFooting loads = new(building, bases);

    private bool IsStrappedCap =>
        building.Foundation.Ground is Piles && (plan is not null || building.Foundation.TiesTakeMoments);

    public SettledFooting Settle()
    {
        if (IsStrappedCap && request?.Thickness is null)
        {
            return ThinnestCap();
        }

        var thickness = request?.Thickness?.Value ?? RoughThickness();
        var thickest = 0.0;
        for (var round = 0; round < MaximumRounds; round++)
        {
            var asked = AskedFor(thickness);
            var built = FootingDesigner.Design(OnItsPlan(asked, thickness));
            var found = built.Thickness!.Value.Value;
            if (building.Foundation.StubOver(found) == building.Foundation.StubOver(thickness))
            {
                return new(asked, built);
            }

            thickness = found;
            thickest = Math.Max(thickest, found);
        }

        var last = AskedFor(thickest);
        return new(last, FootingDesigner.Design(OnItsPlan(last, thickest) with { Thickness = thickest }));
    }

    public FootingType Finish(string name, SettledFooting footing)
    {
        var result = FootingResult.Of(footing.Asked, name, footing.Built);
        var thickness = footing.Built.Thickness!.Value.Value;
        var height = building.Foundation.StubOver(thickness);
        Stub StubOf(IGrouping<Columns.ColumnResult, ColumnBase> alike)
        {
            var own = footing.Built with { Cases = [.. alike.SelectMany(column => loads.CasesOf(column, thickness))] };
            return new StubDesigner(alike.Key, height).Design([.. alike], FootingLoads.Of(own).Factored);
        }

        var hasStubs = footing.Built.Column.HasOwnSheet;
        return new FootingType(
            name,
            bases,
            result,
            height,
            hasStubs ? [.. bases.GroupBy(column => column.Design!).Select(StubOf)] : []
        );
    }

    /// <summary>
    /// Straps balance the moment at a cap's underside only under the stub that goes with its thickness, and one pile or one
    /// row can take no remainder. So each thickness is tried with its own loads.
    /// </summary>
    private SettledFooting ThinnestCap()
    {
        var least = FootingSorts.Of(building.Foundation.Ground).LeastThickness(AskedFor(TrialThickness));
        var best = TrialAt(least);
        var last = best;
        var thickness = least;
        while (best.Failures.Count > 0 && thickness < FootingDesigner.Thickest && MayGain(last, best))
        {
            thickness += FootingDesigner.ThicknessModule;
            last = TrialAt(thickness);
            best = last.Shortfall < best.Shortfall ? last : best;
        }

        return new(AskedFor(best.Footing.Thickness!.Value.Value), best.Footing);
    }

    private static bool MayGain(FootingTrial last, FootingTrial best) =>
        ReferenceEquals(last, best) || last.Needs(FootingRemedy.Thicker);

    private FootingTrial TrialAt(double thickness)
    {
        var asked = OnItsPlan(AskedFor(thickness), thickness) with { Thickness = thickness };
        var all = FootingLoads.Of(asked);
        var rough = FootingDesigner.Few(all);
        var first = FootingTrial.Of(FootingDesigner.Design(asked, rough), asked, rough);
        var isTooThin = first.Needs(FootingRemedy.Thicker);
        return isTooThin ? first : FootingTrial.Of(FootingDesigner.Design(asked, all), asked, all);
    }

    private double RoughThickness()
    {
        var asked = AskedFor(TrialThickness);
        var trial = plan is null ? asked : asked with { Ground = plan.Ground, Size = plan.Size };
        return FootingDesigner.Design(trial, FootingDesigner.Few(FootingLoads.Of(trial))).Thickness!.Value.Value;
    }

    private Footing AskedFor(double thickness) =>
        loads.For(thickness) with
        {
            Size = request?.Size,
            Thickness = request?.Thickness,
            Bottom = request?.Bottom ?? default,
            Top = request?.Top,
        };

    private Footing OnItsPlan(Footing asked, double thickness)
    {
        if (plan is null)
        {
            return asked;
        }

        var planned = asked with { Ground = plan.Ground, Size = plan.Size };
        return asked.Size is null
            ? planned with
            {
                Size = PlanFinder.Lengthened(planned with { Thickness = thickness }),
            }
            : planned;
    }
}
