using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Foundations.TieBeams;

/// <summary>The steel of a tie beam, which is the same at the top and the bottom and from end to end.</summary>
/// <param name="Layers">Of each face, from the face inward.</param>
/// <param name="Side">The bars on both sides together; null for none.</param>
/// <param name="Ties">Closed.</param>
internal sealed record TieSteel(IReadOnlyList<Layer> Layers, BarSet? Side, Stirrups Ties)
{
    /// <summary>Spacings go in steps of this, mm, and below <see cref="CloseSpacing"/> in finer ones.</summary>
    private const double SpacingStep = 25;
    private const double FineStep = 10;
    private const double CloseSpacing = 100;
    private const double ClosestSpacing = 50;

    /// <summary>The heaviest bars and the closest ties of some zones.</summary>
    public static TieSteel Heaviest(IReadOnlyList<Cage> cages)
    {
        static double AreaOf(IReadOnlyList<Layer> layers) =>
            layers.SelectMany(layer => layer.Bars).Sum(set => set.Area);

        var layers = cages
            .Select(cage => cage.Unplaced())
            .SelectMany(cage => new[] { cage.Top, cage.Bottom })
            .MaxBy(AreaOf)!;
        var side = cages.Select(cage => cage.Side).MaxBy(set => set?.Area ?? 0);
        var ties = cages.Select(cage => cage.Stirrups).OfType<Stirrups>().ToList();
        var thickest = ties.MaxBy(one => one.Size.Diameter)!.Size;
        return new(layers, side, new Stirrups(ties.Max(one => one.Legs), thickest, ties.Min(one => one.Spacing)));
    }

    public ZoneRequest AsRequest()
    {
        var side = Side is null ? FaceRequest.Bare : new FaceRequest([new Layer([Side])]);
        return new(
            new FaceRequest(Layers),
            new FaceRequest(Layers),
            side,
            new StirrupRequest(Ties.Size, Ties.Legs, Ties.Spacing)
        );
    }

    /// <summary>With its ties no further apart than a limit, mm.</summary>
    public TieSteel WithTiesWithin(double limit)
    {
        var step = limit < CloseSpacing ? FineStep : SpacingStep;
        var spacing = Math.Max(ClosestSpacing, Math.Floor(limit / step) * step);
        return this with { Ties = Ties with { Spacing = Math.Min(Ties.Spacing, spacing) } };
    }

    public TieSteel WithCloserTies() => WithTiesWithin(Ties.Spacing - 1);

    public TieSteel WithMoreLegs() => this with { Ties = Ties with { Legs = Ties.Legs + 1 } };

    /// <summary>With one more bar in the innermost layer that has fewer than the one outside it, or else in the outer layer.</summary>
    public TieSteel WithMoreBars()
    {
        var growing = Enumerable.Range(0, Layers.Count).Last(i => i == 0 || Layers[i].Count < Layers[i - 1].Count);
        var bars = Layers[growing].Bars;
        var grown = Layers[growing] with { Bars = [bars[0] with { Count = bars[0].Count + 1 }, .. bars.Skip(1)] };
        return this with { Layers = [.. Layers.Select((layer, i) => i == growing ? grown : layer)] };
    }
}
