using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>
/// Adds the turning of a cantilever's root to its deflection. The panel behind has its dead load alone and the cantilever's
/// own rigidity, and the beam between them does not resist. Dead load that lifts the tip is not counted on.
/// </summary>
internal sealed class RootTurn(Sheet sheet, PreparedSlab panel, BackPanel behind)
{
    public ServiceStrip AddTo(ServiceStrip service)
    {
        sheet.Remark("remarks.slab_root");
        var loads = panel.Loads;
        var lb = sheet.Solved("l_b", behind.Length, Unit.M, Source.Geometry, []);
        var qb = sheet.Solved("q_b", behind.Dead, Unit.KNPerM2, Source.Statics, []);
        Step Factor(string name, double value) => sheet.Solved(name, value, Unit.None, Source.Elasticity, [lb]);
        Step Moment(string name, double value) => sheet.Solved(name, value, Unit.KNmPerM, Source.Statics, []);

        var byRoot = Factor("k_M", behind.ByRoot);
        var byLoad = Factor("k_q", behind.ByLoad);
        Expr ofDead = byRoot * RecordRootMoment("M_rD", loads.Dead, loads.DeadAtTip);
        Expr ofLive = byRoot * RecordRootMoment("M_rL", loads.Live, loads.LiveAtTip);
        if (behind.ByOthers > 0)
        {
            var byOthers = Factor("k_o", behind.ByOthers);
            ofDead += byOthers * Moment("M_oD", behind.OthersDead);
            ofLive += byOthers * Moment("M_oL", behind.OthersLive);
        }

        var dead = sheet.Step("m_D", Max(ofDead - (byLoad * qb * Sq(lb)), 0), Source.Elasticity, Unit.KNmPerM);
        var live = sheet.Step("m_L", Max(ofLive, 0), Source.Elasticity, Unit.KNmPerM);
        var lever = panel.Size[behind.Along];
        return service with
        {
            DeadSag = ei => service.DeadSag(ei) + (dead * lb * lever / ei),
            LiveSag = ei => service.LiveSag(ei) + (live * lb * lever / ei),
        };
    }

    private Step RecordRootMoment(string name, Expr pressure, Expr atTip)
    {
        var factor = panel.Factors.Along[behind.Along].Support;
        var coefficient = factor.Exact ?? Math.Round(factor.Value, 4);
        var ofPressure = pressure.IsZero ? 0 : coefficient * pressure * Sq(panel.Length);
        var ofTip = atTip.IsZero ? 0 : atTip * panel.Size[behind.Along];
        return sheet.Step(name, ofPressure + ofTip, Source.Statics, Unit.KNmPerM);
    }
}
