using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Slabs.Strips;

/// <summary>Chooses a layer of bars as a consultant would: the thinnest that will do, as far apart as they may be.</summary>
internal static class StripDesigner
{
    /// <summary>Spacings, mm, from the widest. The closest is only for when no size will do at another.</summary>
    private static readonly double[] UsualSpacings = [200, 175, 150, 125, 100];
    private const double ClosestSpacing = 75;

    public static IReadOnlyList<BarSize> UsualSizes { get; } = [new(10), new(13), new(16)];

    /// <summary>The first bars whose checks all hold; failing that, those whose worst check is the least bad.</summary>
    /// <param name="request">What is given of them.</param>
    /// <param name="stock">The sizes to choose from, thinnest first.</param>
    /// <param name="check">Records the checks of some trial bars.</param>
    public static SpacedBars Choose(
        SpacedRequest request,
        IReadOnlyList<BarSize> stock,
        Action<Sheet, SpacedBars> check
    )
    {
        var sizes = request.Size is { } size ? [size] : stock;
        if (request.Spacing is { } spacing)
        {
            return new SpacedBars(sizes[0], spacing, request.IsMesh);
        }

        var usual = sizes.SelectMany(one => UsualSpacings.Select(apart => new SpacedBars(one, apart)));
        var trials = usual.Concat(sizes.Select(one => new SpacedBars(one, ClosestSpacing))).ToList();
        List<Check> ChecksOf(SpacedBars trial)
        {
            var draft = Worksheet.Scratch();
            check(draft, trial);
            return draft.Book.Checks;
        }

        return trials.Find(trial => ChecksOf(trial).TrueForAll(one => one.Holds))
            ?? trials.MinBy(trial => ChecksOf(trial).Max(one => one.Ratio))!;
    }
}
