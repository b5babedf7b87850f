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
    /// <summary>Designs a beam.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="shape">Its section.</param>
    /// <param name="looksForLarger">Where no bars will do, search for a section in which some would.</param>
    public static Choice Design(PreparedBeam beam, Shape shape, bool looksForLarger)
    {
        var design = Designer.Design(beam);
        if (!beam.Beam.LeavesBarsOpen || design.Failures.Count == 0)
        {
            return new Choice(design.Cages, FailedIds: [], Larger: null);
        }

        var failedIds = design.Failures.Select(check => check.Id).ToList();
        var larger = looksForLarger ? SectionSearch.Larger(beam.Beam, shape) : null;
        return new Choice(design.Cages, failedIds, larger);
    }
}
