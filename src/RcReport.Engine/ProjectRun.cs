using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Studies;

namespace RcReport.Engine;

/// <summary>One calculation of a project. It goes on past an error in the input, so as to report them all.</summary>
/// <param name="project">The project.</param>
/// <param name="options">Says which members and studies are wanted.</param>
/// <param name="edition">The edition for every member; null for those that the project names.</param>
/// <param name="cancellation">Looked at between members.</param>
internal sealed class ProjectRun(
    Project project,
    CalculationOptions options,
    Edition? edition,
    CancellationToken cancellation
)
{
    /// <summary>A beam's steps take half a megabyte, so a larger project keeps only what design chose.</summary>
    private const int MaximumMembersKept = 100;

    /// <summary>The errors in the input that only a calculation could find.</summary>
    public Reading Problems { get; } = new();

    /// <summary>The chosen members in the order of the file, with null for each one that was refused.</summary>
    /// <param name="observe">Sees each member's results as soon as they are known, on any thread.</param>
    public Member?[] CalculateMembers(Action<MemberResult>? observe)
    {
        var chosen = project.File.Members.Where(member => IsChosen(member.Identity.Id)).Select(UnderEdition).ToList();
        var keepsSteps = chosen.Count <= MaximumMembersKept;
        return InParallel.Map(chosen, member => CalculateMember(member, keepsSteps, observe));
    }

    /// <summary>The chosen studies, less any of which a variant was refused.</summary>
    public List<StudyResult> CalculateStudies()
    {
        List<StudyResult> results = [];
        foreach (var study in project.File.Studies.Where(study => IsChosen(study.Id)))
        {
            // A study that compares editions keeps its own.
            var variesEdition = study.Keys.Contains("code", StringComparer.OrdinalIgnoreCase);
            var members = study.Variants.Select(one => variesEdition ? one.Member : UnderEdition(one.Member)).ToList();
            var variants = InParallel.Map(members, Calculate);
            if (!variants.Contains(null))
            {
                results.Add(new(study, [.. variants!], Problems));
            }
        }

        return results;
    }

    private bool IsChosen(string id) => options.Only is null || options.Only.Contains(id);

    private IMember UnderEdition(IMember member) => edition is null ? member : member.With(edition);

    private Member? CalculateMember(IMember member, bool keepsSteps, Action<MemberResult>? observe)
    {
        var result = Calculate(member);
        if (result is null)
        {
            return null;
        }

        result.CompareReferences(Problems);
        observe?.Invoke(result);
        return new Member(result, keepsSteps);
    }

    /// <summary>A member's results; null where its input proves wrong, with the error recorded.</summary>
    private MemberResult? Calculate(IMember member)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            var kind = project.Kinds.First(one => one.Owns(member));
            return Problems.Try(() => kind.Calculate(member).WithInputWarnings());
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new MemberFaultException(member.Identity.Id, fault);
        }
    }
}
