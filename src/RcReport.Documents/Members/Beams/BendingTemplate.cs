using RcReport.Documents.Members.Common;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Beams;

/// <summary>What the sheets share of all members that are worked as beams: beams, floors, frames and specimens.</summary>
internal abstract class BendingTemplate(MemberResult result, Printing printing) : MemberTemplate(result, printing)
{
    private const string Service = "service";

    private static readonly string[] DataFamilies =
    [
        "concrete",
        "steel",
        "floor",
        "section",
        "geometry",
        "stiffness",
        "sizing",
        "combinations",
    ];

    private readonly MemberResult result = result;

    /// <summary>The bars and stirrups that the project file gives, by zone.</summary>
    protected abstract IReadOnlyDictionary<Place, ZoneRequest> RequestedSteel { get; }

    protected override Face? TensionFaceOf(Group group) => group.Tension;

    /// <summary>The conditions of service are stated only where deflection may be asked for.</summary>
    protected override LessonGivens Givens()
    {
        var asksDeflection =
            result.Answers.Count == 0
            || result.Answers.Any(answer => answer.Step is null or { Group.Family: "deflection" });
        List<Group> service = asksDeflection ? [.. result.Book.Family(Service)] : [];
        List<Group> data = [.. DataFamilies.SelectMany(result.Book.Family), .. service];
        return new(data, new GivenSteel(Words).Of(RequestedSteel), service);
    }
}
