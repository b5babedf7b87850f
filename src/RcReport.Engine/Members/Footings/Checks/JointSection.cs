using RcReport.Engine.Codes.Columns;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>The joint under a column as a section in compression and bending, with the dowels as its only bars.</summary>
/// <param name="footing">Gives the column's shape and the rules.</param>
/// <param name="dowels">In mm from the column's centre.</param>
/// <param name="fc">What the weaker of the two concretes counts for, MPa.</param>
internal sealed class JointSection(PreparedFooting footing, IReadOnlyList<ColumnBar> dowels, double fc)
{
    /// <summary>The diameter that stands for a dowel which is not counted, mm.</summary>
    private const double Uncounted = 1e-3;

    /// <summary>A load over the design strength on its ray.</summary>
    /// <param name="load">A factored load.</param>
    /// <param name="countsCompression">False leaves out the dowels that the load would compress.</param>
    public double Ratio(FootingLoad load, bool countsCompression)
    {
        var forces = new BiaxialForces(load.Forces.P, load.Forces.Mx, load.Forces.My);
        var section = SectionWith([.. dowels.Select(dowel => new PointBar(dowel.Centre, dowel.Size.Diameter))]);
        var state = RaySearch.Through(section, forces);
        if (!countsCompression)
        {
            var first = state;
            bool IsStretched(PointBar bar) => first.Bearing.DepthOf(bar.Centre) > first.C;
            section = SectionWith([
                .. section.Bars.Select(bar => IsStretched(bar) ? bar : bar with { Diameter = Uncounted }),
            ]);
            state = RaySearch.Through(section, forces);
        }

        return RaySearch.Ratio(state, forces) / PhiAt(section, state);
    }

    private double PhiAt(BiaxialSection section, SectionState state)
    {
        var epsTy = section.Law.Fy / section.Law.Es;
        Expr BalancedForce() =>
            ForceSteps.Bare(section.At(state.Bearing, section.DepthForStrain(state.Bearing, epsTy)).Forces.P, Unit.KN);

        var pn = ForceSteps.Bare(state.Forces.P, Unit.KN);
        var area = ForceSteps.Bare(section.Outline.Area, Unit.Mm2);
        var basis = new PhiBasis(section.TensileStrain(state), epsTy, pn, MPa(fc), area, BalancedForce, false);
        return footing.Code.Columns!.Phi(basis).Value;
    }

    private BiaxialSection SectionWith(PointBar[] bars)
    {
        var code = footing.Code;
        var law = new StressLaw(
            code.Flexure.BlockStress * fc,
            code.Materials.Beta1(MPa(fc)).Value,
            code.Flexure.CrushingStrain,
            footing.Materials.YieldOf(dowels[0].Size).Value,
            footing.Materials.Es.Value
        );
        return new BiaxialSection(footing.Footing.Column.Shape.Outline, bars, law);
    }
}
