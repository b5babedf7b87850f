using RcReport.Engine.Members.Common;
using RcReport.Engine.Studies;

namespace RcReport.Engine;

/// <summary>The results of a project.</summary>
public sealed class Calculation
{
    internal Calculation(Project project, IReadOnlyList<Member> members, IReadOnlyList<StudyResult> studies)
    {
        Project = project;
        Members = members;
        Studies = studies;
    }

    /// <summary>The project that was calculated.</summary>
    public Project Project { get; }

    /// <summary>
    /// The material tests, beams, floors, frames, specimens and imports, each kind in the order of the project file.
    /// </summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>The worst of the members' verdicts.</summary>
    public Status Status => Members.Select(member => member.Status).DefaultIfEmpty().MaxBy(Badness);

    internal CalculationOptions Options { get; init; } = new();

    /// <summary>The studies, which compare variants and do not enter the verdict.</summary>
    internal IReadOnlyList<StudyResult> Studies { get; }

    /// <summary>Takes what is wanted from each member, without holding all their steps at once.</summary>
    internal T[] Map<T>(Func<MemberResult, T> take) => InParallel.Map(Members, member => take(member.Result));

    private static int Badness(Status status) =>
        status switch
        {
            Status.Fail => 2,
            Status.Incomplete => 1,
            _ => 0,
        };
}

/// <summary>The results of one member.</summary>
public sealed class Member
{
    private readonly Func<MemberResult>? recalculate;

    /// <param name="result">Its results.</param>
    /// <param name="isKept">False to let go of its steps, and work them again whenever they are asked for.</param>
    internal Member(MemberResult result, bool isKept)
    {
        Identity = result.Identity;
        Status = result.Status;
        Ratio = result.Ratio;
        HasVerdict = result.HasVerdict;
        HasAcceptedChecks = result.AcceptedChecks.Any();
        HasReservations = result.NotChecked.Any() || result.Warnings.Any();
        if (isKept || result.Recipe is null)
        {
            Kept = result;
        }
        else
        {
            recalculate = result.Recipe;
        }
    }

    /// <summary>Its <c>id</c> in the project file.</summary>
    public string Id => Identity.Id;

    /// <summary>The edition that it was checked to.</summary>
    public string Code => Identity.Code.Name;

    /// <summary>Its verdict.</summary>
    public Status Status { get; }

    /// <summary>
    /// The ratio of the worst failed check, or else of the strength or deflection that works hardest; 0 where nothing
    /// is checked. An accepted check is left out.
    /// </summary>
    public double Ratio { get; }

    /// <summary>Every check. In a large project each call works them out again.</summary>
    public IReadOnlyList<CheckResult> Checks => [.. Result.Checks.Select(check => new CheckResult(check))];

    /// <summary>Every step. In a large project each call works them out again.</summary>
    public IReadOnlyList<StepResult> Steps => [.. Result.Steps.Select(step => new StepResult(step))];

    internal Identity Identity { get; }

    internal bool HasVerdict { get; }

    internal bool HasAcceptedChecks { get; }

    /// <summary>It has warnings, or things that were not checked.</summary>
    internal bool HasReservations { get; }

    /// <summary>Its results, where they are held in memory.</summary>
    internal MemberResult? Kept { get; }

    /// <summary>Its results, worked again if they were not kept.</summary>
    internal MemberResult Result => Kept ?? recalculate!();
}

/// <summary>A requirement that a member passes or fails.</summary>
public sealed class CheckResult
{
    private readonly Check check;

    internal CheckResult(Check check) => this.check = check;

    /// <summary>The check's id, such as <c>span1.flexure.strength</c>.</summary>
    public string Id => check.Id;

    /// <summary>Pass, fail or accepted.</summary>
    public Status Status => check.Status;

    /// <summary>The engineer's reason where the check is accepted, and otherwise null.</summary>
    public string? Reason => check.AcceptedBecause;

    /// <summary>Demand over capacity, at most 999.</summary>
    public double Ratio => check.Ratio;

    /// <summary>The clause or the principle.</summary>
    public string Source => check.Source.ToString();
}

/// <summary>A named value of a calculation.</summary>
public sealed class StepResult
{
    private readonly Step step;

    internal StepResult(Step step) => this.step = step;

    /// <summary>The step's id, such as <c>span1.flexure.phiMn</c>.</summary>
    public string Id => step.Id;

    /// <summary>The value at full precision, in <see cref="Unit"/>.</summary>
    public double Value => step.Value / step.Unit.Exported.Scale;

    /// <summary>The unit, such as <c>kNm</c>; empty for a pure number.</summary>
    public string Unit => step.Unit.Exported.Symbol;

    /// <summary>The clause, the method or the principle.</summary>
    public string Source => step.Source.ToString();
}
