namespace RcReport.Engine.Members.Common;

/// <summary>What a review finds of one value in someone else's working.</summary>
internal enum Finding
{
    /// <summary>It agrees with ours, or differs only through the rounding of earlier values.</summary>
    Agrees,

    /// <summary>It is wrong, even from the author's own earlier numbers.</summary>
    Slip,

    /// <summary>It is what the author's own earlier numbers give.</summary>
    Follows,

    /// <summary>It rests on a slip through a step that cannot be worked again, such as an analysis.</summary>
    MayFollow,
}

/// <summary>
/// A value from elsewhere beside ours, in the same units. <paramref name="LastDigit"/> is what its last typed digit is
/// worth.
/// </summary>
internal sealed record ReferenceComparison(Step Step, double Value, double LastDigit)
{
    /// <summary>Ours less theirs, as a share of theirs; null where theirs is zero.</summary>
    public double? Difference => Value == 0 ? null : (Step.Value - Value) / Math.Abs(Value);

    /// <summary>What the step comes to from the author's own earlier numbers.</summary>
    public double Recomputed { get; init; }

    public Finding Finding { get; init; }
}

/// <summary>Works a solution again from someone else's numbers, to tell a slip from its consequences.</summary>
internal sealed class WorkingReview
{
    /// <summary>Values that differ by this share always agree, however many digits were typed.</summary>
    private const double Tolerance = 0.005;

    /// <summary>Values that differ by more than this share never agree, however few digits were typed.</summary>
    private const double CoarsestRounding = 0.02;

    /// <summary>Rounding moves a number by up to half of its last digit.</summary>
    private const double HalfADigit = 0.501;

    // Floating-point error: as an amount, and as a share of a value.
    private const double AbsoluteError = 1e-12;
    private const double RelativeError = 1e-9;

    private readonly MemberResult member;
    private readonly IReadOnlyList<ReferenceComparison> given;
    private readonly Dictionary<Step, Carried> carried = [];
    private readonly List<ReferenceComparison> reviewed = [];

    private WorkingReview(MemberResult member, IReadOnlyList<ReferenceComparison> given)
    {
        this.member = member;
        this.given = given;
    }

    /// <summary>
    /// The values in the order of the working, each after those that it uses, and each with its finding.
    /// </summary>
    public static List<ReferenceComparison> Of(MemberResult member, IReadOnlyList<ReferenceComparison> given)
    {
        if (given.Count == 0)
        {
            return [];
        }

        var review = new WorkingReview(member, given);
        foreach (var step in member.Steps.Intersect(given.Select(one => one.Step)))
        {
            review.Carry(step);
        }

        return review.reviewed;
    }

    /// <summary>
    /// The same formula worked in two places, such as wu for flexure and for shear, is one step to the author.
    /// </summary>
    private static bool IsTwin(Step a, Step b) =>
        a.Name == b.Name
        && a.Value == b.Value
        && a.Formula is { } one
        && b.Formula is { } other
        && PlainFormula.Write(one) == PlainFormula.Write(other)
        && a.Uses.SequenceEqual(b.Uses);

    /// <summary>Their value is ours, as far as its typed digits can tell.</summary>
    private static bool Matches(ReferenceComparison theirs, double ours)
    {
        var size = Math.Abs(ours);
        var allowed = Math.Clamp(HalfADigit * theirs.LastDigit, Tolerance * size, CoarsestRounding * size);
        return Math.Abs(theirs.Value - ours) <= allowed + AbsoluteError;
    }

    private static Finding Judge(ReferenceComparison theirs, Carried reworked)
    {
        if (Matches(theirs, theirs.Step.Value))
        {
            return Finding.Agrees;
        }

        if (Matches(theirs, reworked.Value))
        {
            return reworked.RestsOnSlip ? Finding.Follows : Finding.Agrees;
        }

        return reworked.IsUnsure ? Finding.MayFollow : Finding.Slip;
    }

    /// <summary>
    /// The value that the author carries forward from a step: their own, or what their earlier ones give.
    /// </summary>
    private Carried Carry(Step step)
    {
        if (carried.TryGetValue(step, out var known))
        {
            return known;
        }

        var result = Rework(step);
        if (given.FirstOrDefault(one => one.Step == step) is { } theirs)
        {
            result = Review(theirs, result);
        }
        else if (given.FirstOrDefault(one => IsTwin(one.Step, step)) is { } twin)
        {
            result = Carry(twin.Step);
        }

        carried[step] = result;
        return result;
    }

    /// <summary>Works a step from the author's earlier values. One that cannot be worked again keeps ours.</summary>
    private Carried Rework(Step step)
    {
        List<Carried> earlier = [];
        foreach (var input in member.Behind(step))
        {
            earlier.Add(Carry(input));
        }

        var value = earlier.Count == 0 ? null : Recompute(step);
        var restsOnSlip = earlier.Exists(one => one.RestsOnSlip);
        var isUnsure = earlier.Exists(one => one.IsUnsure) || (restsOnSlip && value is null);
        return new Carried(value ?? step.Value, restsOnSlip, isUnsure);
    }

    /// <summary>Lists the finding on one of the author's values, which later steps then start from.</summary>
    private Carried Review(ReferenceComparison theirs, Carried reworked)
    {
        var finding = Judge(theirs, reworked);
        reviewed.Add(theirs with { Recomputed = reworked.Value, Finding = finding });

        var ours = theirs.Step.Value;
        var isMovedBySlip = reworked.RestsOnSlip && Math.Abs(reworked.Value - ours) > RelativeError * Math.Abs(ours);
        return new Carried(theirs.Value, RestsOnSlip: finding != Finding.Agrees || isMovedBySlip, IsUnsure: false);
    }

    /// <summary>
    /// A step's value from the author's numbers; null where it has no formula, or they give it no value.
    /// </summary>
    private double? Recompute(Step step)
    {
        try
        {
            var value = step.Formula is { } formula ? Evaluate(formula) : step.Solve?.Invoke(Evaluate);
            return value is { } number && double.IsFinite(number) ? number : null;
        }
        catch (ArithmeticException)
        {
            return null;
        }
    }

    private double Evaluate(Expr node) =>
        node is Step step ? Carry(step).Value : node.Apply([.. node.Operands.Select(Evaluate)]);

    /// <summary>
    /// A step's value in the author's working, whether a slip lies behind it, and whether the slip's effect is
    /// unknown.
    /// </summary>
    private sealed record Carried(double Value, bool RestsOnSlip, bool IsUnsure);
}
