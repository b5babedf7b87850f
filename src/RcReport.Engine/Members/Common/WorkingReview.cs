namespace RcReport.Engine.Members.Common;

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

/// <summary>A value from elsewhere beside ours, in the same units. <paramref name="LastDigit"/> is what its last typed digit is worth.</summary>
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
    private const double Tolerance = 0.005;
    private const double CoarsestRounding = 0.02;

    private readonly MemberResult member;
    private readonly IReadOnlyList<ReferenceComparison> given;
    private readonly Dictionary<Step, Carried> carried = [];
    private readonly List<ReferenceComparison> reviewed = [];

    private WorkingReview(MemberResult member, IReadOnlyList<ReferenceComparison> given) =>
        (this.member, this.given) = (member, given);

    /// <summary>The values in the order of the working, each after those that it uses.</summary>
    public static List<ReferenceComparison> Of(MemberResult member, IReadOnlyList<ReferenceComparison> given)
    {
        var review = new WorkingReview(member, given);
        foreach (var step in given.Count == 0 ? [] : member.Steps.Intersect(given.Select(one => one.Step)))
        {
            review.Carry(step);
        }

        return review.reviewed;
    }

    /// <summary>The same formula worked in two places, such as wu for flexure and for shear, is one step to the author.</summary>
    private static bool IsTwin(Step a, Step b) =>
        a.Name == b.Name
        && a.Value == b.Value
        && a.Formula is { } one
        && b.Formula is { } other
        && PlainFormula.Write(one) == PlainFormula.Write(other)
        && a.Uses.SequenceEqual(b.Uses);

    private Carried Carry(Step step)
    {
        if (carried.TryGetValue(step, out var known))
        {
            return known;
        }

        var before = member.Behind(step).Select(Carry).ToList();
        var (isTainted, value) = (before.Exists(one => one.IsTainted), before.Count == 0 ? null : Recompute(step));
        var result = new Carried(
            value ?? step.Value,
            isTainted,
            before.Exists(one => one.IsUnsure) || (isTainted && value is null)
        );
        if (given.FirstOrDefault(one => one.Step == step) is { } theirs)
        {
            bool Matches(double ours) =>
                Math.Abs(theirs.Value - ours)
                <= Math.Clamp(0.501 * theirs.LastDigit, Tolerance * Math.Abs(ours), CoarsestRounding * Math.Abs(ours))
                    + 1e-12;
            var finding =
                Matches(step.Value) ? Finding.Agrees
                : Matches(result.Value)
                    ? isTainted ? Finding.Follows
                        : Finding.Agrees
                : result.IsUnsure ? Finding.MayFollow
                : Finding.Slip;
            reviewed.Add(theirs with { Recomputed = result.Value, Finding = finding });
            result = new(
                theirs.Value,
                finding != Finding.Agrees
                    || (isTainted && Math.Abs(result.Value - step.Value) > 1e-9 * Math.Abs(step.Value)),
                false
            );
        }
        else if (given.FirstOrDefault(one => IsTwin(one.Step, step)) is { } twin)
        {
            result = Carry(twin.Step);
        }

        return carried[step] = result;
    }

    /// <summary>Null where the step has no formula, or their numbers give it no value.</summary>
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

    /// <summary>A step's value in the author's working, whether a slip lies behind it, and whether its effect is unknown.</summary>
    private sealed record Carried(double Value, bool IsTainted, bool IsUnsure);
}
