using RcReport.Engine.Analysis;
using RcReport.Engine.Floors;
using RcReport.Engine.Frames;
using RcReport.Engine.Input;

namespace RcReport.Engine.Results;

/// <summary>A calculated beam, floor or frame. The ribs or beams of a floor or a frame are its parts, each designed as a beam.</summary>
/// <param name="basis">Its id, edition and materials.</param>
/// <param name="part">Its name within the floor or frame that it is a part of.</param>
internal abstract class MemberResult(Beam basis, string? part = null)
{
    public Beam Beam { get; } = basis;

    public Worksheet Book { get; } = new() { Part = part };

    /// <summary>Its id, followed by its name as a part.</summary>
    public string Title => Book.Part is null ? Beam.Id : $"{Beam.Id}/{Book.Part}";

    public IReadOnlyList<BeamResult> Parts { get; protected set; } = [];

    /// <summary>The beams whose bars the member has: itself, or its parts.</summary>
    public IReadOnlyList<BeamResult> Designs => this is BeamResult beam ? [beam] : Parts;

    public abstract IReadOnlyList<LoadRow> LoadRows { get; }

    /// <summary>Null where forces are given factored.</summary>
    public abstract LoadCombinations? Combinations { get; }

    public IEnumerable<Check> Checks => Books.SelectMany(book => book.Checks);

    public IEnumerable<Step> Steps => Books.SelectMany(book => book.Steps);

    public IEnumerable<Message> Warnings => Book.Warnings.Concat(Parts.SelectMany(one => one.Book.Warnings.Select(warning => new Message("captions.in_part", one.Book.Part!, warning))));

    public IEnumerable<Message> NotChecked => Books.SelectMany(book => book.NotChecked).Distinct();

    public IReadOnlyList<ReferenceComparison> References { get; private set; } = [];

    public Check Governing => field ??= Worksheet.Governing(Checks)!;

    public Status Status => !Governing.Holds ? Status.Fail : Books.Any(book => book.IsIncomplete) ? Status.Incomplete : Status.Pass;

    private IEnumerable<Worksheet> Books => Parts.Select(one => one.Book).Prepend(Book);

    public static MemberResult Of(IMember member)
    {
        MemberResult result = member switch { Floor floor => new FloorResult(floor), Frame frame => new FrameResult(frame), _ => new BeamResult(member.Basis) };
        result.Book.Warnings.InsertRange(0, member.Basis.Warnings.Distinct());
        if (member is Structure structure && structure.Types.Where(type => result.Parts.All(one => one.Book.Part != type.Key)).ToList() is [var unknown, ..])
        {
            throw new InputException(unknown.Value.Location, new("errors.unknown_type", unknown.Key, string.Join(", ", result.Parts.Select(one => one.Book.Part))));
        }

        return result;
    }

    /// <summary>Sets the user's reference values beside their steps, and reports those that name none.</summary>
    public void CompareReferences(Reading reading)
    {
        var steps = Beam.References.Count == 0 ? [] : Steps.ToList();
        ReferenceComparison Compare(ReferenceValue reference) => steps.Find(step => step.Id == reference.StepId) is { } step
            ? new(step, ReferenceValues.In(reference, step.Unit))
            : throw new InputException(reference.Location, new("errors.unknown_step", reference.StepId, Beam.Id, Words.Nearest(reference.StepId, [.. steps.Select(one => one.Id)])));
        References = [.. Beam.References.Select(reference => reading.Try(() => Compare(reference))).OfType<ReferenceComparison>()];
    }
}
