using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>What design chose for a beam: enough to work its sheet again without a search.</summary>
/// <param name="Cages">The steel of each zone.</param>
/// <param name="FailedIds">The checks that no bars could mend.</param>
/// <param name="Larger">A section in which they could; null if none is needed or found.</param>
internal sealed record Choice(IReadOnlyDictionary<Place, Cage> Cages, IReadOnlyList<string> FailedIds, Shape? Larger)
{
    public static Choice For(PreparedBeam beam, Shape shape, bool looksForLarger)
    {
        var design = Designer.Design(beam);
        List<string> failed = beam.Beam.LeavesBarsOpen ? [.. design.Failures.Select(check => check.Id)] : [];
        return new(
            design.Cages,
            failed,
            failed.Count > 0 && looksForLarger ? SectionSearch.Larger(beam.Beam, shape) : null
        );
    }
}
