using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Columns.Checks;

/// <summary>Turns forces by case into factored loads. Wind and earthquake act both ways, and a live load may be absent.</summary>
internal sealed class CombinedLoads(Column column, LoadCombinations combinations)
{
    public List<ColumnLoad> All() => [.. SignedCombinations.Of(combinations.All).Select(LoadOf)];

    private ColumnLoad LoadOf(Combination factors)
    {
        var sway = Factored(loadCase => Combination.IsReversible(loadCase) ? factors[loadCase] : 0);
        return new ColumnLoad(SignedCombinations.NameOf(factors), Factored(loadCase => factors[loadCase]))
        {
            Factors = factors,
            HasEarthquake = factors[LoadCase.E] != 0,
            SwayMoments = new(sway.Mx, sway.My),
            OverstrengthShear = OverstrengthShear(factors),
        };
    }

    /// <summary>Ω0 takes the place of ρ in the code's combinations, and multiplies the factor in the user's own.</summary>
    private ByAxis<double> OverstrengthShear(Combination factors)
    {
        var onEarthquake = column.Basis.Combinations is null ? Math.Sign(factors[LoadCase.E]) : factors[LoadCase.E];
        var amplified = column.Code.Columns!.Seismic.Overstrength * onEarthquake;
        var forces = Factored(loadCase => loadCase == LoadCase.E ? amplified : factors[loadCase]);
        return ByAxis.Of(axis => forces.DesignShear(axis, column.Height.Value));
    }

    private ColumnForces Factored(Func<LoadCase, double> factorOn)
    {
        double Total(ForcePart part) => column.Cases.Sum(one => factorOn(one.Case) * (one.Forces[part]?.Value ?? 0));

        var aboutX = new EndMoments(Total(ForcePart.MxBottom), Total(ForcePart.MxTop));
        var aboutY = new EndMoments(Total(ForcePart.MyBottom), Total(ForcePart.MyTop));
        var forces = new ColumnForces(Total(ForcePart.P), aboutX, aboutY);
        return forces with
        {
            Vx = ShearWith(forces, Axis.Y, Total(ForcePart.Vx)),
            Vy = ShearWith(forces, Axis.X, Total(ForcePart.Vy)),
        };
    }

    /// <summary>The sum of the cases' shears. It is null, and so follows from the end moments, where a case lacks its own and they give more.</summary>
    private Measure? ShearWith(ColumnForces combined, Axis axis, double sum)
    {
        var height = column.Height.Value;
        var lacking = column.Cases.Where(one => one.Forces.ShearWith(axis) is null).ToList();
        var isPartial = lacking.Exists(one => one.Forces.ShearOfMoments(axis, height) != 0);
        var isTooSmall = isPartial && Math.Abs(sum) < Math.Abs(combined.ShearOfMoments(axis, height));
        return lacking.Count == column.Cases.Count || isTooSmall ? null : new Measure(sum);
    }
}
