using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>The legs and spacing of one zone's stirrups, tightened step by step. Spacings are in mm.</summary>
/// <param name="request">What the user fixed.</param>
/// <param name="size">The bar.</param>
/// <param name="legsThatFit">The numbers of legs that fit the section, from two upward.</param>
internal sealed class StirrupPlan(StirrupRequest request, BarSize size, IReadOnlyList<int> legsThatFit)
{
    /// <summary>Closer stirrups hinder placing the concrete, so more legs and larger bars come first.</summary>
    private const double ComfortableSpacing = 100;

    /// <summary>A spacing this little over a limit still meets it.</summary>
    private const double SpacingTolerance = 1e-6;

    /// <summary>An area this little short of the need, as a share of it, still meets it.</summary>
    private const double AreaTolerance = 1e-9;

    /// <summary>Strengthening always gains at least this share, so that it never stands still.</summary>
    private const double SmallestGain = 1e-6;

    /// <summary>The spacings that are used on site, the widest first.</summary>
    private static readonly double[] Spacings = [300, 275, 250, 225, 200, 175, 150, 125, 100, 90, 80, 70, 60, 50];

    private readonly IReadOnlyList<int> legCounts = request.Legs is { } given ? [given] : legsThatFit;
    private double maximumSpacing = Spacings[0];
    private int minimumLegs = request.Legs ?? ClosedStirrup.Legs;

    /// <summary>The stirrups as they stand.</summary>
    public Stirrups Stirrups { get; private set; } =
        new(request.Legs ?? ClosedStirrup.Legs, size, request.Spacing ?? Spacings[0]);

    /// <summary>The user fixed the spacing.</summary>
    public bool IsGiven => request.Spacing is not null;

    /// <summary>The code asks for none here, and they have been spaced to hold the cage.</summary>
    public bool IsIdle { get; private set; }

    public StirrupPlan Copy() => (StirrupPlan)MemberwiseClone();

    /// <summary>Takes a spacing whatever the limits so far, for where the code asks for no stirrups.</summary>
    public bool MakeIdle(double spacing)
    {
        IsIdle = true;
        maximumSpacing = spacing;
        return ChangeTo(Stirrups with { Spacing = spacing });
    }

    /// <summary>Holds the spacing within a limit from here on. False where nothing changes.</summary>
    public bool LimitSpacing(double limit)
    {
        maximumSpacing = Math.Min(maximumSpacing, limit + SpacingTolerance);
        if (IsGiven)
        {
            return false;
        }

        var allowed = Spacings.FirstOrDefault(spacing => spacing <= maximumSpacing, Spacings[^1]);
        return ChangeTo(Stirrups with { Spacing = Math.Min(Stirrups.Spacing, allowed) });
    }

    /// <summary>Has at least so many legs from here on, as far as they fit. False where nothing changes.</summary>
    public bool RequireLegs(int legs)
    {
        var fitting = legCounts.FirstOrDefault(count => count >= legs, legCounts[^1]);
        minimumLegs = Math.Max(minimumLegs, fitting);
        return ChangeTo(Stirrups with { Legs = Math.Max(Stirrups.Legs, minimumLegs) });
    }

    /// <summary>Takes the fewest legs, at the widest spacing, that give so many times an area. False where none do.</summary>
    /// <param name="failed">Stirrups that were too weak.</param>
    /// <param name="factor">The area that is needed over theirs.</param>
    /// <param name="mayCrowd">No larger bar can be had, so the spacing may be closer than is comfortable.</param>
    /// <param name="maximumLegs">The most legs that have bars to hold.</param>
    public bool Strengthen(Stirrups failed, double factor, bool mayCrowd, int maximumLegs)
    {
        var gain = Math.Max(factor * (1 - AreaTolerance), 1 + SmallestGain);
        var mostLegs = legCounts.LastOrDefault(legs => legs <= Math.Max(maximumLegs, minimumLegs), legCounts[0]);
        var enough = OptionsGiving(failed.Legs / failed.Spacing * gain, mostLegs);

        // A limit on spacing may itself be closer than is comfortable.
        var widestAllowed = Array.Find(Spacings, spacing => spacing <= maximumSpacing);
        var closestComfortable = Math.Min(ComfortableSpacing, widestAllowed);
        var chosen = enough.Find(option => option.Spacing >= closestComfortable);
        if (chosen is null && mayCrowd)
        {
            chosen = enough.MaxBy(option => option.Spacing);
            Stirrups = Stirrups with { Legs = mostLegs, Spacing = Spacings[^1] };
        }

        Stirrups = chosen ?? Stirrups;
        return chosen is not null;
    }

    /// <summary>For each number of legs, from the fewest, the widest allowed spacing that gives so many legs per mm.</summary>
    private List<Stirrups> OptionsGiving(double legsPerLength, int mostLegs)
    {
        List<Stirrups> options = [];
        foreach (var legs in legCounts.Where(legs => legs >= minimumLegs && legs <= mostLegs))
        {
            var index = Array.FindIndex(Spacings, spacing =>
                spacing <= maximumSpacing && legs / spacing >= legsPerLength
            );
            if (index >= 0)
            {
                options.Add(Stirrups with { Legs = legs, Spacing = Spacings[index] });
            }
        }

        return options;
    }

    private bool ChangeTo(Stirrups next)
    {
        var isNew = next != Stirrups;
        Stirrups = next;
        return isNew;
    }
}
