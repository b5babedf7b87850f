using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Tries every count of top and bottom bars in each zone, for when adding bar by bar has led nowhere.</summary>
internal sealed class CountSearch(PreparedBeam beam, SteelPlan plan)
{
    /// <summary>Leaves the plan with the first counts at which flexure holds. False where some zone has none.</summary>
    public bool Run()
    {
        foreach (var zone in beam.Demand.Zones)
        {
            var isFound = SearchZone(zone);
            if (!isFound)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>For each count on the opposite face, every count on the main one from that of its estimate.</summary>
    private bool SearchZone(Place zone)
    {
        var mainFace = Faces.Both.MaxBy(face => beam.Demand.Moment(zone, face));
        var main = plan.BarsAt(zone, mainFace);
        var opposite = plan.BarsAt(zone, mainFace.Opposite());
        var firstStep = main?.Step ?? 0;
        while (true)
        {
            main?.Step = firstStep;
            var isFound = SearchMainFace(zone, main);
            if (isFound || opposite is not { IsFull: false })
            {
                return isFound;
            }

            opposite.Add();
        }
    }

    /// <summary>Stops at a count that is too brittle, since more bars are only more so.</summary>
    private bool SearchMainFace(Place zone, FacePlan? main)
    {
        while (true)
        {
            var failures = FailuresIn(zone);
            var isBrittle = failures.Exists(check =>
                check is { Remedy.Kind: RemedyKind.MoreCompressionBars, IsUtilisation: false }
            );
            if (failures.Count == 0 || isBrittle || main is not { IsFull: false })
            {
                return failures.Count == 0;
            }

            main.Add();
        }
    }

    private List<Check> FailuresIn(Place zone)
    {
        var book = new Worksheet(isDraft: true);
        _ = new CheckedZones(book, beam, new Dictionary<Place, Cage> { [zone] = plan.CageOf(zone) });
        return book.Checks.FindAll(check => !check.Holds && DependsOnCounts(check));
    }

    /// <summary>Ties and skin bars are mended afterwards, whatever the counts.</summary>
    private bool DependsOnCounts(Check check) =>
        check.Remedy.Kind != RemedyKind.CloserStirrups && plan.IsOpenTo(check.Remedy) && check.Group.Family != "skin";
}
