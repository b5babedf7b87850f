using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Pads;

/// <summary>The soil under a rigid pad.</summary>
internal sealed class PadSupport(PreparedFooting footing) : ISupport
{
    private readonly PadStatics statics = new(footing.Footing, footing.Weight.Value);

    /// <summary>Under the service load that governs; null where the soil cannot balance it.</summary>
    public SoilPressure? Governing { get; private set; }

    public (Expr Depth, Source Source) MinimumDepth =>
        (footing.Rules.MinimumDepth, footing.Code.Cite(FootingRules.DepthClause));

    public Expr UnderBars => footing.Materials.Cover;

    public void CheckGround()
    {
        var bearing = new SoilBearing(footing, statics);
        Governing = bearing.CheckService();
        new PadStability(footing, statics).Check();
        bearing.CheckFactored();
    }

    /// <summary>Soil asks nothing more of the concrete.</summary>
    public IReadOnlyList<FootingPiece> CheckConcrete(Step d) => [];

    public Expr? AnchoredOver(Cut face) => null;

    public IReaction? ReactionTo(FootingLoad load) =>
        statics.PressureUnder(load) is { } pressure ? new SoilReaction(footing, load, pressure) : null;
}
