using RcReport.Engine.Codes.Register;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;

namespace RcReport.Engine.Members.Common;

/// <summary>
/// A calculated member. The ribs or beams of a floor or a frame are its parts, each designed as a beam.
/// </summary>
/// <param name="identity">Its id and edition.</param>
/// <param name="part">Its name within the floor or frame that it is a part of.</param>
internal abstract class MemberResult(Identity identity, string? part = null)
{
    public Identity Identity { get; } = identity;

    /// <summary>Its own steps, checks and warnings, without those of its parts.</summary>
    public Worksheet Book { get; } = new() { Part = part, Accepted = identity.Accepted };

    /// <summary>Its id, followed by its name as a part.</summary>
    public string Title => Book.Part is null ? Identity.Id : $"{Identity.Id}/{Book.Part}";

    /// <summary>The members that it is made of, which may be of any kind.</summary>
    public virtual IReadOnlyList<MemberResult> Parts => [];

    /// <summary>The program chose some of its main bars, so that it is a design and not only a check.</summary>
    public virtual bool IsDesigned => Parts.Any(one => one.IsDesigned);

    /// <summary>
    /// Works the member again from what its design chose, for a large project; null where it must be kept.
    /// </summary>
    public virtual Func<MemberResult>? Recipe => null;

    /// <summary>The rows of its table of loads.</summary>
    public virtual IReadOnlyList<LoadRow> LoadRows => [];

    /// <summary>The combinations that it is designed for; null where forces are given factored.</summary>
    public virtual LoadCombinations? Combinations => null;

    /// <summary>Its checks, followed by those of its parts.</summary>
    public IEnumerable<Check> Checks => Books.SelectMany(book => book.Checks);

    /// <summary>Its steps, followed by those of its parts.</summary>
    public IEnumerable<Step> Steps => Books.SelectMany(book => book.Steps);

    /// <summary>Its own warnings, then those of its parts, each with the part's name.</summary>
    public IEnumerable<Message> Warnings => Book.Warnings.Concat(Parts.SelectMany(WarningsOfPart));

    public IEnumerable<Message> NotChecked => Books.SelectMany(book => book.NotChecked).Distinct();

    /// <summary>What is not checked in this member for a reason of its own. Its register has the rest.</summary>
    public IEnumerable<Message> OwnOmissions =>
        Book.NotChecked.Where(IsOwnOmission).Concat(Parts.SelectMany(one => one.OwnOmissions)).Distinct();

    /// <summary>The user's reference values, each beside its step and with a finding.</summary>
    public IReadOnlyList<ReferenceComparison> References { get; private set; } = [];

    /// <summary>What the member's `ask` names.</summary>
    public IReadOnlyList<Answer> Answers { get; private set; } = [];

    /// <summary>The check that decides the verdict; null for a sheet that checks nothing, or that finds a capacity and no fault.</summary>
    public Check? Governing =>
        field ??= Worksheet.Governing(
            Strengths.Count > 0 ? Checks.Where(check => check.Fails) : Checks.Where(MayGovern)
        );

    /// <summary>Its design strengths, where it has no forces and gives these in place of a verdict; else empty.</summary>
    public virtual IReadOnlyList<Message> Strengths => [];

    /// <summary>The checks that do not hold, and that the engineer answers for. They leave the verdict and the ratio alone.</summary>
    public IEnumerable<Check> AcceptedChecks => Checks.Where(check => check.IsAccepted);

    /// <summary>There is something to pass or fail. A laboratory sheet may check nothing.</summary>
    public bool HasVerdict => Governing is not null || Status != Status.Pass;

    public double Ratio => Governing?.Ratio ?? 0;

    public Status Status
    {
        get
        {
            if (Governing is { Holds: false })
            {
                return Status.Fail;
            }

            return Books.Any(book => book.IsIncomplete) ? Status.Incomplete : Status.Pass;
        }
    }

    /// <summary>
    /// The families of steps that, with the loads, make up the model that the member's analysis rests on.
    /// </summary>
    protected virtual IReadOnlyList<string> ModelFamilies => ["geometry", "floor", "stiffness"];

    /// <summary>The keys of what is never checked in members like it, which its register gives as reasons.</summary>
    protected virtual IReadOnlyList<string> GeneralOmissions => [];

    private IEnumerable<Worksheet> Books => Parts.Select(one => one.Book).Prepend(Book);

    /// <summary>Repeats the doubts about the member's input, ahead of those of its calculation.</summary>
    /// <exception cref="InputException">`accept` names a check that cannot be accepted.</exception>
    public MemberResult WithInputWarnings()
    {
        Book.Warnings.InsertRange(0, Identity.Accepted?.Review([.. Checks]) ?? []);
        Book.Warnings.InsertRange(0, Identity.Warnings.Distinct());
        return this;
    }

    /// <summary>
    /// What a step was found from. A force from the stiffness method rests on the whole model and its loads.
    /// </summary>
    public IEnumerable<Step> Behind(Step step)
    {
        if (step.Kind != StepKind.Analysis)
        {
            return step.Uses;
        }

        var model = ModelFamilies.SelectMany(Book.Family).SelectMany(group => group.Steps);
        var loads = LoadRows.SelectMany(row => row.Values.Concat(row.Positions));
        return model.Concat(loads).Where(input => input.Kind != StepKind.Analysis).Distinct();
    }

    /// <summary>
    /// Reviews the user's reference values and answers their questions. An id that names no step is an error.
    /// </summary>
    public void CompareReferences(Reading reading)
    {
        if (Identity.References.Count == 0 && Identity.Asked.Count == 0)
        {
            return;
        }

        var steps = Steps.ToDictionary(step => step.Id);
        References = WorkingReview.Of(this, PairReferences(reading, steps));
        Answers = FindAnswers(reading, steps);
    }

    /// <summary>What became of each clause that its kind claims, in it and in its parts. Each call works it out again.</summary>
    public List<Ruling> Clauses() => Register().Rulings();

    /// <summary>Whether a check may be the one that gives the member its ratio. One that fails always may.</summary>
    protected virtual bool MayGovern(Check check) => !check.IsAccepted;

    /// <summary>Rules on every subject that its kind claims. Its parts rule on their own.</summary>
    protected abstract void RuleOnClauses(ClauseRegister register);

    private static IEnumerable<Message> WarningsOfPart(MemberResult part) =>
        part.Book.Warnings.Select(warning => new Message("captions.in_part", part.Book.Part!, warning));

    /// <summary>Sets a reference value beside its step, in the step's units.</summary>
    private static ReferenceComparison Pair(ReferenceValue reference, Step step)
    {
        var value = ReferenceValues.In(reference, step.Unit);
        var lastDigit = ReferenceValues.In(reference with { Number = reference.LastDigit }, step.Unit);
        return new ReferenceComparison(step, value, lastDigit);
    }

    private bool IsOwnOmission(Message omission) => !GeneralOmissions.Contains(omission.Key);

    private ClauseRegister Register()
    {
        var register = new ClauseRegister(Identity.Code, new RecordedWork([.. Books]));
        RuleOnClauses(register);
        foreach (var one in Parts)
        {
            register.Include(one.Register());
        }

        return register;
    }

    private List<ReferenceComparison> PairReferences(Reading reading, Dictionary<string, Step> steps)
    {
        List<ReferenceComparison> pairs = [];
        foreach (var reference in Identity.References)
        {
            var pair = reading.Try(() => Pair(reference, FindStep(steps, reference.StepId, reference.Location)));
            if (pair is not null)
            {
                pairs.Add(pair);
            }
        }

        return pairs;
    }

    private List<Answer> FindAnswers(Reading reading, Dictionary<string, Step> steps)
    {
        List<Answer> answers = [];
        foreach (var (id, location) in Identity.Asked)
        {
            if (Identity.AskedWords.Contains(id))
            {
                answers.Add(new Answer(id, Step: null));
                continue;
            }

            var step = reading.Try(() => FindStep(steps, id, location));
            if (step is not null)
            {
                answers.Add(new Answer(id, step));
            }
        }

        return answers;
    }

    private Step FindStep(Dictionary<string, Step> steps, string id, Location location)
    {
        if (steps.TryGetValue(id, out var step))
        {
            return step;
        }

        var error = Keywords.Unknown("errors.unknown_step", "errors.unknown_step_among", id, steps.Keys, Identity.Id);
        throw new InputException(location, error);
    }
}

/// <summary>
/// Something that a problem asks for: a step, or with none the bars, the stirrups, the section or the verdict.
/// </summary>
internal sealed record Answer(string Id, Step? Step);
