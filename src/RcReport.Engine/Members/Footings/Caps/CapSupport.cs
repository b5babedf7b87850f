using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>The piles under a cap of a known size, in N and mm.</summary>
/// <param name="cap">The cap.</param>
/// <param name="demand">What its loads ask of the piles.</param>
/// <param name="group">The piles on the sheet.</param>
internal sealed class CapSupport(PreparedFooting cap, PileDemand demand, GroupSteps group) : ISupport
{
    /// <summary>In practice, a pile's head stands this far in its cap.</summary>
    private const double UsualEmbedment = 75;

    public PileDemand Demand => demand;

    /// <summary>The one that governs punching round the piles; null where they all stand under the column.</summary>
    public PilePerimeter? Perimeter { get; private set; }

    /// <summary>The bars from each pile's head into the cap.</summary>
    public FootingPiece HeadBars { get; private set; } = null!;

    public (Expr Depth, Source Source) MinimumDepth =>
        (FootingRules.MinimumCapDepth, cap.Code.Cite(FootingRules.CapDepthClause));

    public Expr UnderBars => group.Embedment.Value > cap.Materials.Cover.Value ? group.Embedment : cap.Materials.Cover;

    private List<CapReaction> Reactions =>
        field ??= demand.Factored.ConvertAll(load => new CapReaction(cap, group, load));

    public static double EmbedmentOf(Piles piles) => piles.Embedment?.Value ?? UsualEmbedment;

    public void CheckGround() => new PileChecks(cap, demand, group).Record();

    public IReadOnlyList<FootingPiece> CheckConcrete(Step d)
    {
        new DeepCap(cap, Reactions, d).Check();
        Perimeter = new PilePunching(cap, group, Reactions, d).Check();
        HeadBars = new PileHeads(cap, demand, group, Reactions).Check();
        return [HeadBars];
    }

    public IReaction? ReactionTo(FootingLoad load) =>
        new CapReaction(cap, group, SharedLoad.Of(demand.Group, load, cap.Forces.AtBase(load)));

    /// <summary>The bars tie the outer piles together, and have their whole force at those piles' inner faces.</summary>
    public Expr? AnchoredOver(Cut face)
    {
        var outermost = Enumerable
            .Range(0, demand.Count)
            .MaxBy(pile => face.Beyond(demand.Group.Centres[pile].On(face.Axis)));
        var fromCentre = group.FromCentre(outermost, face.Axis);
        var toEdge = (cap.Size[face.Axis] / 2) - (face.Side > 0 ? fromCentre : -fromCentre);
        return Capped(toEdge + (group.Size / 2), cap.Overhang(face.Axis, face.Side));
    }
}
