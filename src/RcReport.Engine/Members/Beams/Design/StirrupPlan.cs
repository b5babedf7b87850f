using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>The legs and spacing of one zone's stirrups, tightened step by step.</summary>
internal sealed class StirrupPlan
{
    private const double Widest = 300;

    /// <summary>Closer stirrups hinder placing the concrete, so more legs and larger bars come first.</summary>
    private const double Comfortable = 100;

    private static readonly double[] Spacings = [300, 275, 250, 225, 200, 175, 150, 125, 100, 90, 80, 75, 70, 60, 50];

    private readonly StirrupRequest request;
    private readonly IReadOnlyList<int> legCounts;
    private double limit = Widest;
    private int leastLegs;

    /// <param name="request">What the user fixed.</param>
    /// <param name="size">The bar.</param>
    /// <param name="legCounts">The numbers of legs that fit the section, from two upward.</param>
    public StirrupPlan(StirrupRequest request, BarSize size, IReadOnlyList<int> legCounts)
    {
        (this.request, this.legCounts, leastLegs) = (
            request,
            request.Legs is { } legs ? [legs] : legCounts,
            request.Legs ?? 2
        );
        Stirrups = new(leastLegs, size, request.Spacing ?? Widest);
    }

    public Stirrups Stirrups { get; private set; }

    public bool IsGiven => request.Spacing is not null;

    /// <summary>Holds the spacing within a limit from now on. False where nothing changes.</summary>
    public bool Limit(double spacing)
    {
        limit = Math.Min(limit, spacing + 1e-6);
        return !IsGiven
            && Change(
                Stirrups with
                {
                    Spacing = Math.Min(
                        Stirrups.Spacing,
                        Array.Find(Spacings, step => step <= limit) is > 0 and var found ? found : Spacings[^1]
                    ),
                }
            );
    }

    /// <summary>Has at least so many legs from now on, as far as they fit. False where nothing changes.</summary>
    public bool Widen(int legs)
    {
        leastLegs = Math.Max(leastLegs, legCounts.FirstOrDefault(count => count >= legs, legCounts[^1]));
        return Change(Stirrups with { Legs = Math.Max(Stirrups.Legs, leastLegs) });
    }

    /// <summary>Takes the fewest legs, at the widest spacing, that give so many times the area. False where none do.</summary>
    public bool Strengthen(double factor, bool mayCrowd)
    {
        var needed = Stirrups.Legs / Stirrups.Spacing * Math.Max(factor * (1 - 1e-9), 1 + 1e-6);
        var spacings = Array.FindAll(Spacings, step => step <= limit);
        var closest = Math.Min(Comfortable, spacings.FirstOrDefault());
        var options = legCounts
            .Where(legs => legs >= leastLegs)
            .SelectMany(legs => spacings.Select(spacing => Stirrups with { Legs = legs, Spacing = spacing }));
        var enough = options
            .Where(option => option.Legs / option.Spacing >= needed)
            .OrderBy(option => option.Spacing < closest ? -option.Spacing : double.MinValue)
            .FirstOrDefault();
        return enough is null
            ? mayCrowd && Change(Stirrups with { Legs = legCounts[^1], Spacing = Spacings[^1] })
            : (mayCrowd || enough.Spacing >= closest) && Change(enough);
    }

    private bool Change(Stirrups next)
    {
        var isNew = next != Stirrups;
        Stirrups = next;
        return isNew;
    }
}
