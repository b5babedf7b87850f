using RcReport.Engine.Input;
using RcReport.Engine.Loads;

namespace RcReport.Engine.Members.Common;

/// <summary>A calculated member. The ribs or beams of a floor or a frame are its parts, each designed as a beam.</summary>
/// <param name="identity">Its id and edition.</param>
/// <param name="part">Its name within the floor or frame that it is a part of.</param>
internal abstract class MemberResult(Identity identity, string? part = null)
{
    public Identity Identity { get; } = identity;

    public Worksheet Book { get; } = new() { Part = part };

    /// <summary>Its id, followed by its name as a part.</summary>
    public string Title => Book.Part is null ? Identity.Id : $"{Identity.Id}/{Book.Part}";

    /// <summary>The members that it is made of, which may be of any kind.</summary>
    public virtual IReadOnlyList<MemberResult> Parts => [];

    /// <summary>The program chose some of its main bars, so that it is a design and not only a check.</summary>
    public virtual bool IsDesigned => Parts.Any(one => one.IsDesigned);

    /// <summary>Works the member again from what its design chose, for a large project; null where it must be kept.</summary>
    public virtual Func<MemberResult>? Recipe => null;

    public virtual IReadOnlyList<LoadRow> LoadRows => [];

    /// <summary>Null where forces are given factored.</summary>
    public virtual LoadCombinations? Combinations => null;

    public IEnumerable<Check> Checks => Books.SelectMany(book => book.Checks);

    public IEnumerable<Step> Steps => Books.SelectMany(book => book.Steps);

    public IEnumerable<Message> Warnings =>
        Book.Warnings.Concat(
            Parts.SelectMany(one =>
                one.Book.Warnings.Select(warning => new Message("captions.in_part", one.Book.Part!, warning))
            )
        );

    public IEnumerable<Message> NotChecked => Books.SelectMany(book => book.NotChecked).Distinct();

    public IReadOnlyList<ReferenceComparison> References { get; private set; } = [];

    /// <summary>What the member's `ask` names.</summary>
    public IReadOnlyList<Answer> Answers { get; private set; } = [];

    /// <summary>Null for a laboratory sheet that checks nothing.</summary>
    public Check? Governing => field ??= Worksheet.Governing(Checks);

    /// <summary>False for a laboratory sheet that checks nothing.</summary>
    public bool HasVerdict => Governing is not null || Status != Status.Pass;

    public double Ratio => Governing?.Ratio ?? 0;

    public Status Status =>
        Governing is { Holds: false } ? Status.Fail
        : Books.Any(book => book.IsIncomplete) ? Status.Incomplete
        : Status.Pass;

    private IEnumerable<Worksheet> Books => Parts.Select(one => one.Book).Prepend(Book);

    /// <summary>Repeats the doubts about the member's input, ahead of those of its calculation.</summary>
    public MemberResult WithInputWarnings()
    {
        Book.Warnings.InsertRange(0, Identity.Warnings.Distinct());
        return this;
    }

    /// <summary>What a step was found from. A force from the stiffness method rests on the whole model and its loads.</summary>
    public IEnumerable<Step> Behind(Step step) =>
        step.Kind != StepKind.Analysis
            ? step.Uses
            : Book.Family("geometry")
                .Concat(Book.Family("floor"))
                .Concat(Book.Family("stiffness"))
                .SelectMany(group => group.Steps)
                .Concat(LoadRows.SelectMany(row => row.Values.Concat(row.Positions)))
                .Where(input => input.Kind != StepKind.Analysis)
                .Distinct();

    /// <summary>Reviews the user's reference values, and reports those, and the questions, that name no step.</summary>
    public void CompareReferences(Reading reading)
    {
        var steps = Identity.References.Count + Identity.Asked.Count == 0 ? [] : Steps.ToDictionary(step => step.Id);
        Step Find(string id, Location location) =>
            steps.GetValueOrDefault(id)
            ?? throw new InputException(
                location,
                new("errors.unknown_step", id, Identity.Id, Keywords.Nearest(id, steps.Keys))
            );
        ReferenceComparison Compare(ReferenceValue reference) =>
            Find(reference.StepId, reference.Location) is var step
                ? new(
                    step,
                    ReferenceValues.In(reference, step.Unit),
                    ReferenceValues.In(reference with { Number = reference.LastDigit }, step.Unit)
                )
                : null!;
        References = WorkingReview.Of(
            this,
            [
                .. Identity
                    .References.Select(reference => reading.Try(() => Compare(reference)))
                    .OfType<ReferenceComparison>(),
            ]
        );
        Answers =
        [
            .. Identity
                .Asked.Select(asked =>
                    Identity.AskedWords.Contains(asked.Id)
                        ? new(asked.Id, null)
                        : reading.Try(() => new Answer(asked.Id, Find(asked.Id, asked.Location)))
                )
                .OfType<Answer>(),
        ];
    }
}

/// <summary>Something that a problem asks for: a step, or with none the bars, the stirrups, the section or the verdict.</summary>
internal sealed record Answer(string Id, Step? Step);
